// What seeding made, as a devnet reports it and as its data folder keeps it.
import { type ChainAddress, parseChainAddress } from "@estuary/amm-contracts";
import { isNativeCoin } from "@estuary/bridge-adapter";
import { z } from "zod";
import { DEVNET_CHAINS } from "../local-chain.ts";
import { TOKEN_KEYS, type TokenKey } from "./catalogue.ts";

/** Each level includes those before it. */
export const SEED_LEVELS = ["bridge", "exchange", "pools", "history"] as const;
export type SeedLevel = (typeof SEED_LEVELS)[number];

const address = z.custom<ChainAddress>(
  (value) => typeof value === "string" && (parseChainAddress(value) !== null || isNativeCoin(value as ChainAddress)),
  "expected chain:address",
);

const tokenSchema = z.object({
  name: z.string(),
  symbol: z.string(),
  /** On NEAR and on its own chain. */
  decimals: z.int(),
  origin: address,
  nearId: z.string(),
  addresses: z.partialRecord(z.enum(["near", ...DEVNET_CHAINS]), address),
});

const poolSchema = z.object({
  id: z.int(),
  kind: z.enum(["simple", "stable", "concentrated"]),
  tokens: z.array(z.string()),
});

export const seededSchema = z.object({
  /** Only those of the chains that run. */
  tokens: z.partialRecord(z.enum(TOKEN_KEYS), tokenSchema),
  /** A token a chain that the bridge has never seen, held by the issuer. */
  unregisteredTokens: z.array(address),
  pools: z.array(poolSchema),
});

export type SeededToken = z.infer<typeof tokenSchema>;
export type SeededPool = z.infer<typeof poolSchema>;
export type Seeded = z.infer<typeof seededSchema>;
export type SeededTokens = Seeded["tokens"];

export function entriesOf(tokens: SeededTokens): [TokenKey, SeededToken][] {
  return Object.entries(tokens) as [TokenKey, SeededToken][];
}
