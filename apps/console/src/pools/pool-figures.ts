import type { AnyPool } from "@estuary/amm-client";
import { formatAmount, spotWeights } from "@estuary/amm-math";
import { formatPrice } from "../text/format.ts";
import { formatToken, type Token, type TokenBook } from "../tokens/token.ts";

export interface PoolTokens {
  tokens: Token[];
  name: string;
  /** The pair that prices are given in at first: a dollar token is the quote, if the pool has one. */
  base: Token;
  quote: Token;
}

export function tokensOf(pool: AnyPool, book: TokenBook): PoolTokens {
  const tokens = pool.tokens.map(book.onNear);
  const listed = tokens.filter((token) => token.listed);
  const quote = (listed.findLast((token) => token.symbol.startsWith("USD")) ?? listed.at(-1) ?? tokens.at(-1)) as Token;
  const base = tokens.find((token) => token !== quote) as Token;
  return { tokens, name: tokens.map((token) => token.symbol).join(" / "), base, quote };
}

function weightOf(pool: AnyPool, weights: bigint[], token: Token): bigint {
  return weights[pool.tokens.indexOf(token.nearId)] ?? 0n;
}

/** The marginal price, before fees. */
export function formatSpotPrice(pool: AnyPool, base: Token, quote: Token): string {
  const weights = spotWeights(pool);
  return formatPrice(
    { ...base, amount: weightOf(pool, weights, quote) },
    { ...quote, amount: weightOf(pool, weights, base) },
  );
}

/** One amount of each of the pool's tokens, added up in `quote` at the pool's own price. */
export function formatValue(pool: AnyPool, amounts: (bigint | string)[], quote: Token): string {
  const weights = spotWeights(pool);
  const unit = weightOf(pool, weights, quote);
  const total = amounts.reduce<bigint>((sum, amount, i) => sum + BigInt(amount) * (weights[i] ?? 0n), 0n);
  return formatToken(unit === 0n ? 0n : total / unit, quote);
}

/** The amount of a simple pool's other token that goes with `amount` of the one at `index`, as text for its field. */
export function matchingAmount(pool: AnyPool, index: number, amount: bigint, decimals: number): string {
  const [own = 1n, other = 0n] = [pool.reserves[index], pool.reserves[1 - index]];
  return formatAmount((amount * other + own - 1n) / own, decimals, { significantDigits: 10, rounding: "up" });
}
