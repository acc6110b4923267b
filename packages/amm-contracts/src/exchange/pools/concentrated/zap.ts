import { checkRange, depositAllInRange, saleForRange } from "@estuary/amm-math";
import { indexOfToken } from "../record.ts";
import type { Trade } from "../trade.ts";
import { changeRange, type PlannedChange } from "./liquidity.ts";
import { emptyRange, type RangeTerms } from "./positions.ts";
import { withinReach } from "./swap.ts";
import { tickSourceOf } from "./ticks.ts";

export interface RangeMinted extends Pick<PlannedChange, "store"> {
  liquidity: bigint;
  /** Per token, the dust that did not fit the range's proportion. The caller must book it. */
  leftOver: bigint[];
}

/** Turns one of a pool's tokens into a new position, within a trade. It first sells what the range needs of the other. */
export function depositOneTokenInRange(trade: Trade, terms: RangeTerms, tokenId: string, amount: bigint): RangeMinted {
  const pool = trade.rangedPool(terms.poolId);
  const index = indexOfToken(pool, tokenId);
  const sale = withinReach(pool, () => {
    checkRange(pool.math, terms);
    return saleForRange(pool.math, tickSourceOf(pool), terms, index, amount, trade.crossingsLeft);
  });
  const bought =
    sale > 0n ? trade.swap(pool.id, tokenId, pool.tokenIds[1 - index] as string, "in", sale).amountOut : 0n;
  const held = index === 0 ? [amount - sale, bought] : [bought, amount - sale];

  const { liquidity } = withinReach(pool, () => depositAllInRange(pool.math, terms, held));
  const { amounts, store } = changeRange(pool, emptyRange(terms), liquidity);
  return { liquidity, leftOver: held.map((had, i) => had - (amounts[i] as bigint)), store };
}
