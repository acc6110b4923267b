import { type ConcentratedSwap, MathError, type SwapTerms, swapConcentrated } from "@estuary/amm-math";
import { MAX_CROSSINGS } from "../../../interface/concentrated.ts";
import { fail } from "../../../runtime/fail.ts";
import { setReserves } from "../record.ts";
import type { RangedPool } from "./record.ts";
import { tickOf, tickSourceOf } from "./ticks.ts";

/** As `checked`. A price that is out of a swap's reach is a missed one, which a later price can cure. */
export function withinReach<T>(pool: RangedPool, compute: () => T): T {
  try {
    return compute();
  } catch (error) {
    if (!(error instanceof MathError)) throw error;
    if (error.code !== "NO_LIQUIDITY") fail(error.code, error.message);
    return fail("SLIPPAGE", `pool ${pool.id} has too little liquidity within the ${MAX_CROSSINGS} ticks of one swap`);
  }
}

/** Changes the pool in memory only, and not at all if it throws. */
export function swapAlongTicks(pool: RangedPool, terms: SwapTerms): ConcentratedSwap {
  const { math, feeGrowth } = pool;
  const swap = withinReach(pool, () => swapConcentrated(math, tickSourceOf(pool), terms));
  setReserves(pool, swap.reserves);
  math.sqrtPrice = swap.sqrtPrice;
  math.tick = swap.tick;
  math.liquidity = swap.liquidity;

  const { indexIn } = terms;
  const before = feeGrowth[indexIn] as bigint;
  for (const crossing of swap.crossed) {
    const { outside } = tickOf(pool, crossing.tick);
    outside[indexIn] = before + crossing.feeGrowth - (outside[indexIn] as bigint);
    outside[1 - indexIn] = (feeGrowth[1 - indexIn] as bigint) - (outside[1 - indexIn] as bigint);
  }
  feeGrowth[indexIn] = before + swap.feeGrowth;
  return swap;
}
