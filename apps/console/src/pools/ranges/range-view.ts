// A concentrated pool's prices as the console shows them: of its base token, which may be its second.
import type { RangedPool } from "@estuary/amm-client";
import { formatRange, type PairDecimals, type TickRange } from "@estuary/amm-math";
import type { Token, TokenBook } from "../../tokens/token.ts";
import { tokensOf } from "../pool-figures.ts";

export interface RangeView {
  base: Token;
  quote: Token;
  decimals: PairDecimals;
  tickSpacing: number;
  /** Of the pool's price, as shown. */
  tick: number;
  /** From the pool's ticks to those shown, and back. */
  turn(range: TickRange): TickRange;
}

export function rangeViewOf(pool: RangedPool, book: TokenBook, isFlipped = false): RangeView {
  const usual = tokensOf(pool, book);
  const [base, quote] = isFlipped ? [usual.quote, usual.base] : [usual.base, usual.quote];
  const isTurned = base.nearId !== pool.tokens[0];
  return {
    base,
    quote,
    decimals: [base.decimals, quote.decimals],
    tickSpacing: pool.tickSpacing,
    tick: isTurned ? -pool.tick - 1 : pool.tick,
    turn: ({ lowerTick, upperTick }) =>
      isTurned ? { lowerTick: 0 - upperTick, upperTick: 0 - lowerTick } : { lowerTick, upperTick },
  };
}

/** @param range In the pool's own ticks. */
export function describeRange({ base, quote, decimals, tickSpacing, turn }: RangeView, range: TickRange): string {
  return `${formatRange(turn(range), decimals, tickSpacing).join(" – ")} ${quote.symbol} per ${base.symbol}`;
}
