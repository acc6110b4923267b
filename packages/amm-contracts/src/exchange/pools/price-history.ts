// A pool's time-weighted average price.
//
// The average is geometric, so it is the same from both sides of a pair, and a price pushed a millionfold for one
// second moves it by under 1%. A price counts only for the seconds after the block that set it, so trades within
// a block add nothing. Prices are kept as ticks, which are whole numbers; no amount is ever computed from them.
import { type Curve, MathError, type Pool, spotWeights } from "@estuary/amm-math";
import { LEAST_AVERAGE_SECONDS } from "../../interface/concentrated.ts";
import { TWAP_PERIOD_SECONDS } from "../../interface/limits.ts";
import type { Ratio } from "../../interface/views.ts";

/** A tick is a millionth of a natural logarithm: about 0.0001% of the price. */
const TICKS_PER_LOG = 1e6;
const MANTISSA_BITS = 40;
/** The fastest that a concentrated pool's recorded price follows its own: 3% a minute. */
const MAX_TICKS_PER_SECOND = 500;
/** A larger jump starts a young history again, or its first second could set the price to be chased from. */
const MAX_YOUNG_JUMP_TICKS = 30_000;

export interface PriceHistory {
  updatedAt: number;
  /** 0 until the pool's first period is over, then a whole period. */
  previousSeconds: number;
  currentSeconds: number;
  /** For each token, its ticks in the pool's first token, summed over every second of the period. */
  previous: number[];
  current: number[];
  /** Concentrated pools only: the second token's ticks as last recorded, and the idle seconds not yet made up for. */
  trail?: [recorded: number, idleSeconds: number];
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

/**
 * Beyond a concentrated pool's real liquidity, one unit of it buys any price, and none at all leaves the price where
 * it happens to be. So the recorded price has a top speed, and time with no range active is left out. Only when that
 * passes a period does the history start again: a short visit must not wipe it, nor an old average pass as fresh.
 */
function followCurve(history: PriceHistory, pool: Curve, now: number): PriceHistory {
  const spot = spotTicks(pool)[1] as number;
  const elapsed = now - history.updatedAt;
  const [last = spot, idle = 0] = history.trail ?? [];
  const age = history.previousSeconds + history.currentSeconds;
  const recorded = age > 0 ? last : spot;
  if (pool.liquidity === 0n) {
    if (idle + elapsed > TWAP_PERIOD_SECONDS) return emptyHistory(2, now);
    return { ...history, updatedAt: now, trail: [recorded, idle + elapsed] };
  }
  const gap = spot - recorded;
  if (age < LEAST_AVERAGE_SECONDS && Math.abs(gap) > MAX_YOUNG_JUMP_TICKS)
    return followCurve(emptyHistory(2, history.updatedAt), pool, now);
  const chase = Math.min(elapsed, Math.floor(Math.abs(gap) / MAX_TICKS_PER_SECOND));
  const moved = Math.sign(gap) * chase * MAX_TICKS_PER_SECOND;
  const chased = chase > 0 ? extend(history, [0, recorded + moved / 2], history.updatedAt + chase) : history;
  const next = extend(chased, [0, spot], now);
  next.trail = [chase < elapsed ? spot : recorded + moved, Math.max(idle - elapsed, 0)];
  return next;
}

/** The history up to `now`. Call it before the reserves change, as they give the price since the last update. */
export function historyUpTo(history: PriceHistory, pool: Pool | Curve, now: number): PriceHistory {
  if (now <= history.updatedAt) return history;
  if (pool.kind === "concentrated") return followCurve(history, pool, now);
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
  /** The spot price, if there is no history that can be trusted. */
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
  const isRanged = pool.kind === "concentrated";
  const upToNow = isRanged ? historyUpTo(history, pool, now) : extend(history, ticks, now);
  const { previous, current } = upToNow;
  const ofPair = (values: number[]): number => (values[indexIn] as number) - (values[indexOut] as number);
  let seconds = upToNow.previousSeconds + upToNow.currentSeconds;
  if (isRanged && (pool.liquidity === 0n || seconds < LEAST_AVERAGE_SECONDS)) seconds = 0;
  const spot = ofPair(ticks);
  return { spot, seconds, average: seconds === 0 ? spot : (ofPair(previous) + ofPair(current)) / seconds };
}
