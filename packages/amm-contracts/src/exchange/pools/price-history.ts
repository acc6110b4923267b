// A pool's time-weighted average price.
//
// The average is geometric, so it is the same from both sides of a pair, and a price pushed a millionfold for one
// second moves it by under 1%. A price counts only for the seconds after the block that set it, so trades within
// a block add nothing. Prices are kept as ticks, which are whole numbers; no amount is ever computed from them.
import { type Curve, MathError, type Pool, spotWeights } from "@estuary/amm-math";
import { TWAP_PERIOD_SECONDS } from "../../interface/limits.ts";
import type { Ratio } from "../../interface/views.ts";

/** A tick is a millionth of a natural logarithm: about 0.0001% of the price. */
const TICKS_PER_LOG = 1e6;
const MANTISSA_BITS = 40;

export interface PriceHistory {
  updatedAt: number;
  /** 0 until the pool's first period is over, then a whole period. */
  previousSeconds: number;
  currentSeconds: number;
  /** For each token, its ticks in the pool's first token, summed over every second of the period. */
  previous: number[];
  current: number[];
}

export function emptyHistory(tokenCount: number, now: number): PriceHistory {
  const zeros: number[] = new Array(tokenCount).fill(0);
  return { updatedAt: now, previousSeconds: 0, currentSeconds: 0, previous: zeros, current: zeros };
}

export function toTicks(price: number): number {
  return Math.round(Math.log(price) * TICKS_PER_LOG);
}

export function ticksToRatio(ticks: number): Ratio {
  const log2 = ticks / TICKS_PER_LOG / Math.LN2;
  const exponent = Math.floor(log2);
  const mantissa = BigInt(Math.round(2 ** (log2 - exponent + MANTISSA_BITS)));
  const shift = BigInt(exponent - MANTISSA_BITS);
  return shift >= 0n
    ? { numerator: `${mantissa << shift}`, denominator: "1" }
    : { numerator: `${mantissa}`, denominator: `${1n << -shift}` };
}

function spotTicks(pool: Pool | Curve): number[] {
  const weights = spotWeights(pool);
  const first = Number(weights[0]);
  return weights.map((weight, i) => (i === 0 ? 0 : toTicks(Number(weight) / first)));
}

function extend(history: PriceHistory, ticks: number[], now: number): PriceHistory {
  const { updatedAt, currentSeconds, current } = history;
  const seconds = currentSeconds + now - updatedAt;
  const currentPlus = (added: number): number[] => ticks.map((tick, i) => (current[i] as number) + tick * added);
  const constantFor = (span: number): number[] => ticks.map((tick) => tick * span);

  if (seconds < TWAP_PERIOD_SECONDS) {
    return { ...history, updatedAt: now, currentSeconds: seconds, current: currentPlus(now - updatedAt) };
  }
  const spill = seconds % TWAP_PERIOD_SECONDS;
  return {
    updatedAt: now,
    previousSeconds: TWAP_PERIOD_SECONDS,
    currentSeconds: spill,
    previous:
      seconds < 2 * TWAP_PERIOD_SECONDS
        ? currentPlus(TWAP_PERIOD_SECONDS - currentSeconds)
        : constantFor(TWAP_PERIOD_SECONDS),
    current: constantFor(spill),
  };
}

/** The history up to `now`. Call it before the reserves change, as they give the price since the last update. */
export function historyUpTo(history: PriceHistory, pool: Pool | Curve, now: number): PriceHistory {
  if (now <= history.updatedAt) return history;
  if (pool.kind === "concentrated") {
    // Where no range is active a price costs nothing to set, so that time is left out. Starting again instead would
    // let a trader wipe the average by visiting such a price.
    return pool.liquidity > 0n ? extend(history, spotTicks(pool), now) : { ...history, updatedAt: now };
  }
  try {
    if (pool.shares > 0n) return extend(history, spotTicks(pool), now);
  } catch (error) {
    // A pool too lopsided to price starts its history again: that must not stop anyone leaving it.
    if (!(error instanceof MathError)) throw error;
  }
  return emptyHistory(pool.reserves.length, now);
}

export interface PairTicks {
  spot: number;
  /** The spot price, if there is no history yet or no liquidity at that price. */
  average: number;
  seconds: number;
}

/** The price of one token of a funded pool in another, now and on average. */
export function pairTicks(
  history: PriceHistory,
  pool: Pool | Curve,
  now: number,
  indexIn: number,
  indexOut: number,
): PairTicks {
  const ticks = spotTicks(pool);
  const { previous, current, previousSeconds, currentSeconds } = extend(history, ticks, now);
  const ofPair = (values: number[]): number => (values[indexIn] as number) - (values[indexOut] as number);
  const seconds = pool.kind === "concentrated" && pool.liquidity === 0n ? 0 : previousSeconds + currentSeconds;
  const spot = ofPair(ticks);
  return { spot, seconds, average: seconds === 0 ? spot : (ofPair(previous) + ofPair(current)) / seconds };
}
