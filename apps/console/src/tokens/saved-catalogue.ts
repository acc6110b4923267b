// The token list takes a request for each token on each chain, so a visit starts from the last one's.
import { type ChainAddress, chainOf } from "@estuary/amm-contracts";
import { type CatalogueToken, foreignChainsOf, type Network } from "@estuary/bridge-adapter";
import { z } from "zod";
import { createSavedStore } from "../data/store.ts";

/** An older list is not shown even while the new one loads. */
const KEPT_MS = 86_400_000;

const address = z.string().regex(/^[a-z]+:[\w.-]+$/) as unknown as z.ZodType<ChainAddress>;
const entrySchema = z.object({
  address,
  nearId: z.string(),
  origin: address,
  symbol: z.string(),
  decimals: z.int().min(0).max(255),
  isNativeCoin: z.boolean(),
  listed: z.boolean(),
  paused: z.boolean(),
  canReceive: z.boolean(),
});
const store = createSavedStore(
  "tokens",
  z.object({ source: z.string(), savedAt: z.number(), entries: z.array(entrySchema) }).nullable(),
  null,
);

/** Local chains reuse their accounts' names, but not their ports. */
function sourceOf({ name, near }: Network): string {
  return [name, near.rpcUrl, near.bridge, near.exchange].join(" ");
}

export function saveCatalogue(network: Network, entries: CatalogueToken[]): void {
  store.set({ source: sourceOf(network), savedAt: Date.now(), entries });
}

export function savedCatalogue(network: Network): CatalogueToken[] | undefined {
  const saved = store.get();
  if (saved?.source !== sourceOf(network)) return undefined;
  const age = Date.now() - saved.savedAt;
  const chains: string[] = ["near", ...foreignChainsOf(network)];
  const isKnown = (each: ChainAddress): boolean => chains.includes(each.slice(0, each.indexOf(":")));
  if (age < 0 || age > KEPT_MS || !saved.entries.every((entry) => isKnown(entry.address) && isKnown(entry.origin)))
    return undefined;
  return saved.entries.map((entry) => ({ ...entry, chain: chainOf(entry.address) }));
}
