// Dollars are floating point and for display only: no amount that is signed or paid is computed from them.

export interface DollarPrice {
  tokenId: string;
  /** For one whole token. */
  dollars: number;
  /** Of the token on NEAR. */
  decimals: number;
  /** Dollars on one side of the shallowest pool between the token and a stablecoin. Null for a stablecoin itself. */
  depth: number | null;
  /** The pool that gave the price. Null for a stablecoin itself. */
  poolId: number | null;
}

/** By NEAR token id. A token with no price that can be trusted is absent. */
export type DollarPrices = ReadonlyMap<string, DollarPrice>;

/** A price vouches for no more than this many times its depth, or a small pool could make a minted hoard the largest. */
export const MAX_VALUE_OVER_DEPTH = 20;

/**
 * Undefined without a price, or for more than the price can vouch for.
 * @param decimals Those of `amount`, if it is of a copy on another chain that has fewer.
 */
export function dollarValue(price: DollarPrice | undefined, amount: bigint, decimals?: number): number | undefined {
  if (!price) return undefined;
  const value = (Number(amount) / 10 ** (decimals ?? price.decimals)) * price.dollars;
  return price.depth === null || Math.abs(value) <= price.depth * MAX_VALUE_OVER_DEPTH ? value : undefined;
}

/** The sum of `amounts`, which follow `tokenIds`. Undefined if any but a zero has no value: a part would mislead. */
export function dollarTotal(prices: DollarPrices, tokenIds: string[], amounts: bigint[]): number | undefined {
  let total = 0;
  for (const [index, tokenId] of tokenIds.entries()) {
    const amount = amounts[index] ?? 0n;
    const value = amount === 0n ? 0 : dollarValue(prices.get(tokenId), amount);
    if (value === undefined) return undefined;
    total += value;
  }
  return total;
}
