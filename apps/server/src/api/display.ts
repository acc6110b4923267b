// What the operator tells the server about tokens, for showing them. Nothing that is signed depends on it.
import { z } from "zod";
import { count, text, time } from "./fields.ts";

/** The token logos that the console carries. */
export const LOGO_NAMES = [
  "arb",
  "aurora",
  "bnb",
  "btc",
  "dai",
  "eth",
  "near",
  "pol",
  "sol",
  "usdc",
  "usdt",
  "wbtc",
] as const;
export type LogoName = (typeof LOGO_NAMES)[number];

export const logosSchema = z.object({
  logos: z.record(text, text).describe(`By NEAR token id, one of ${LOGO_NAMES.join(", ")}.`),
});
export type Logos = z.infer<typeof logosSchema>;

export const pricesSchema = z.object({
  block: z.object({ height: count, time }).nullable().describe("Null, with no items, while the index is behind."),
  stablecoins: z.array(text).describe("The tokens that the operator counts as a dollar."),
  items: z.array(
    z.object({
      tokenId: text,
      dollars: z.number().describe("For one whole token."),
      decimals: count,
      depth: z.number().nullable().describe("Dollars on one side of the shallowest pool on the way to a stablecoin."),
      poolId: count.nullable().describe("The pool that gave the price. This and `depth` are null for a stablecoin."),
    }),
  ),
});
export type Prices = z.infer<typeof pricesSchema>;
