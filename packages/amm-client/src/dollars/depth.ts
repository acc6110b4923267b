// How much money stands behind a pool's price for one pair.
import { amountsNearPrice, MathError, spotWeights, ticksInFactor } from "@estuary/amm-math";
import { swapInPool } from "../router/pool-swap.ts";
import type { AnyPool } from "../views/concentrated.ts";

/** Dollars on each side of a pair, below which a pool sets no price. */
export const MIN_PRICE_DEPTH = 5_000;
/** A pool proves its depth by quoting this part of it in both directions. */
const PROBE_SHARE = 0.02;
/** What that round trip must keep. A constant-product pool loses 4% of it, and its fee twice. */
const MIN_ROUND_TRIP = 0.9;
/** An average that is further than this factor from the price now no longer describes the market. */
const MAX_DRIFT = 1.25;

/** One pair of a pool, seen from the token whose price is known. */
export interface Pair {
  pool: AnyPool;
  known: number;
  other: number;
  /** Dollars for one raw unit of the known token. */
  unitDollars: number;
  /** Raw units of the known token for one of the other, on average. */
  average: number;
}

function orElse<Value>(compute: () => Value, fallback: Value): Value {
  try {
    return compute();
  } catch (error) {
    if (error instanceof MathError) return fallback;
    throw error;
  }
}

/** Reserves alone do not show that anyone could trade at the price: a fee may forbid it, or the curve be steep there. */
function absorbs({ pool, known, other, unitDollars }: Pair, dollars: number): boolean {
  const amount = BigInt(Math.ceil(dollars / unitDollars));
  const sell = (indexIn: number, indexOut: number, sold: bigint): bigint =>
    swapInPool(pool, { indexIn, indexOut, amount: sold, exactIn: true, protocolShareBps: 0 }).amountOut;
  return orElse(() => Number(sell(other, known, sell(known, other, amount))) >= Number(amount) * MIN_ROUND_TRIP, false);
}

/** What a wrong price would put at risk. Tokens in a range far from the price are not, however many there are. */
export function reservesAtRisk(pool: AnyPool): bigint[] {
  return pool.kind === "concentrated" ? amountsNearPrice(pool, ticksInFactor(MAX_DRIFT)) : pool.reserves;
}

/**
 * The dollars on the pair's smaller side, so that no swap can raise it; 0 below `MIN_PRICE_DEPTH`.
 * @param reserves The part of the pool's reserves that counts.
 */
export function depthOf(pair: Pair, reserves: bigint[]): number {
  const { known, other, unitDollars, average } = pair;
  const sides = Math.min(Number(reserves[known]), Number(reserves[other]) * average) * unitDollars;
  if (!Number.isFinite(sides)) return 0;
  for (let depth = sides; depth >= MIN_PRICE_DEPTH; depth /= 2) if (absorbs(pair, depth * PROBE_SHARE)) return depth;
  return 0;
}

export function hasDrifted({ pool, known, other, average }: Pair): boolean {
  return orElse(() => {
    const weights = spotWeights(pool);
    const drift = Number(weights[other]) / Number(weights[known]) / average;
    return !(drift <= MAX_DRIFT && drift >= 1 / MAX_DRIFT);
  }, true);
}
