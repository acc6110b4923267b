// What the responses' schemas are made of.
import type { Chain, ChainAddress } from "@estuary/amm-contracts";
import { z } from "zod";

export const text = z.string();
export const amount = text.regex(/^\d+$/);
export const signedAmount = text.regex(/^-?\d+$/);
export const time = z.number();
export const count = z.number();
export const address = text as unknown as z.ZodType<ChainAddress>;
export const chain = text as unknown as z.ZodType<Chain>;

/** Typed and documented as today's values. One that a later server adds passes through, so keep a default case. */
export function openEnum<const Value extends string>(values: readonly Value[]): z.ZodType<Value> {
  return text.meta({ examples: [...values] }) as unknown as z.ZodType<Value>;
}
