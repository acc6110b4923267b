// Other sites know only pairs, so a pool of three or four tokens is one for each two of them.
import type { Market } from "@estuary/amm-client";
import { formatAmount } from "@estuary/amm-math";
import { type PoolTerms, pairKey } from "./pool-book.ts";

export interface Pair {
  /** The pool's id for a pool's only pair, and otherwise `pool-first-second`, by the tokens' places in the pool. */
  id: string;
  poolId: number;
  places: [number, number];
  tokenIds: [string, string];
}

/** The most that DEX Screener reads. */
const MAX_PLACES = 50;
const PRICE_DIGITS = 18;

function pairAt({ id, tokenIds }: Omit<PoolTerms, "feeBps">, first: number, second: number): Pair {
  return {
    id: tokenIds.length === 2 && first === 0 ? `${id}` : `${id}-${pairKey(first, second)}`,
    poolId: id,
    places: [first, second],
    tokenIds: [tokenIds[first] as string, tokenIds[second] as string],
  };
}

/** Each in the pool's own order. */
export function pairsOf(pool: Omit<PoolTerms, "feeBps">): Pair[] {
  const places = [...pool.tokenIds.keys()];
  return places.flatMap((first) => places.slice(first + 1).map((second) => pairAt(pool, first, second)));
}

/** The same tokens the other way round, which only charts offer. */
export function inverseOf(pool: Omit<PoolTerms, "feeBps">, { places: [first, second] }: Pair): Pair {
  return pairAt(pool, second, first);
}

export function poolIdOf(pairId: string): number | undefined {
  const [, digits] = /^(\d{1,15})(?:-\d-\d)?$/.exec(pairId) ?? [];
  return digits === undefined ? undefined : Number(digits);
}

/** Undefined until both tokens have told the exchange. */
export function decimalsOf({ tokens }: Market, { tokenIds }: Pair): [number, number] | undefined {
  const [first, second] = tokenIds.map((id) => tokens.get(id)?.decimals);
  return typeof first === "number" && typeof second === "number" ? [first, second] : undefined;
}

/** Whole tokens, in decimal. */
export function wholeTokens(amount: bigint | string, decimals: number): string {
  const excess = Math.max(0, decimals - MAX_PLACES);
  return formatAmount(BigInt(amount) / 10n ** BigInt(excess), decimals - excess);
}

/** Whole second tokens for a whole first one, rounded down. Undefined if that comes to nothing. */
export function priceOf(amounts: [bigint | string, bigint | string], decimals: [number, number]): string | undefined {
  const divisor = BigInt(amounts[0]) * 10n ** BigInt(decimals[1]);
  const scaled = divisor > 0n ? (BigInt(amounts[1]) * 10n ** BigInt(decimals[0] + MAX_PLACES)) / divisor : 0n;
  return scaled > 0n ? formatAmount(scaled, MAX_PLACES, { significantDigits: PRICE_DIGITS }) : undefined;
}

/** A token's own words as one short line that is never empty. */
export function labelOf(text: string | null | undefined, fallback: string, maxLength: number): string {
  const line = (text ?? "").slice(0, 1_000).replace(/[\p{C}\p{Z}]+/gu, " ");
  return [...(line.trim() || fallback)].slice(0, maxLength).join("").trim();
}

export function symbolOf({ tokens }: Market, tokenId: string): string {
  return labelOf(tokens.get(tokenId)?.symbol, tokenId, 20).replaceAll(" ", "_");
}
