import { isAccountId } from "@estuary/amm-contracts";
import type { Network } from "@estuary/bridge-adapter";
import { z } from "zod";
import { createSavedStore } from "./store.ts";

/** By the network's name. With no entry, the console trades on the server's exchange. */
const choiceStore = createSavedStore<Record<string, string>>(
  "exchange",
  z.record(z.string(), z.string().refine(isAccountId)),
  {},
);

/** Read once for each page load, so that a choice made in another tab never changes what this one is about to sign. */
export function chosenExchange({ name }: Network): string | undefined {
  return new Map(Object.entries(choiceStore.get())).get(name);
}

/**
 * Loads the page anew, since pool numbers, quotes and listings that were read from one exchange mean nothing on another.
 * @param exchangeId Undefined goes back to the server's.
 */
export function switchExchange({ name }: Network, exchangeId: string | undefined, path: string): void {
  const { [name]: _, ...others } = choiceStore.get();
  choiceStore.set(exchangeId ? { ...others, [name]: exchangeId } : others);
  location.assign(path);
}
