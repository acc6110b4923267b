import { FOREIGN_CHAINS } from "@estuary/amm-contracts";
import { registrationRecordSchema } from "@estuary/bridge-adapter";
import { z } from "zod";
import { createSavedStore } from "../data/store.ts";

const savedSchema = z.object({
  network: z.string(),
  token: z.string(),
  symbol: z.string(),
  chains: z.array(z.enum(FOREIGN_CHAINS)),
  record: registrationRecordSchema,
});

/** A registration that was started in this browser and has not finished. */
export type SavedRegistration = z.infer<typeof savedSchema>;

export const registrationStore = createSavedStore<SavedRegistration[]>("registrations", z.array(savedSchema), []);

export function findRegistration(network: string, token: string): SavedRegistration | undefined {
  return registrationStore.get().find((saved) => saved.network === network && saved.token === token);
}

export function forgetRegistration(network: string, token: string): void {
  const found = findRegistration(network, token);
  registrationStore.set(registrationStore.get().filter((saved) => saved !== found));
}

export function saveRegistration(registration: SavedRegistration): void {
  const found = findRegistration(registration.network, registration.token);
  registrationStore.set([registration, ...registrationStore.get().filter((saved) => saved !== found)]);
}
