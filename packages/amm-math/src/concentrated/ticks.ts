/** The grid of prices. Tick t stands for 1.0001^t raw units of a pool's second token per raw unit of its first. */
import { sqrtDown } from "../integer.ts";

export const MAX_TICK = 887_272;
export const MIN_TICK = -MAX_TICK;

/** Prices are kept as their square roots, times this. */
export const Q96 = 1n << 96n;
const Q128 = 1n << 128n;
const U256_MAX = (1n << 256n) - 1n;

/** The natural logarithm of the factor by which one tick raises the price's root. */
export const LOG_ROOT_PER_TICK = Math.log1p(0.0001) / 2;

/** For each bit of a tick, 2^128 / √1.0001^(2^bit) to the nearest unit. The squaring keeps 128 spare bits. */
function deriveFactors(): bigint[] {
  const factors: bigint[] = [];
  for (let factor = sqrtDown((10_000n << 512n) / 10_001n); factors.length < 20; factor = (factor * factor) >> 256n) {
    factors.push((factor + Q128 / 2n) >> 128n);
  }
  return factors;
}
const FACTORS = deriveFactors();

/** Rounded as Uniswap v3 rounds it, so that the two can be compared to the unit. */
export function sqrtPriceAt(tick: number): bigint {
  let root = Q128;
  for (let bits = tick < 0 ? -tick : tick, i = 0; bits > 0; bits >>= 1, i++) {
    if (bits & 1) root = (root * (FACTORS[i] as bigint)) >> 128n;
  }
  return ((tick > 0 ? U256_MAX / root : root) + 0xffff_ffffn) >> 32n;
}

export const MIN_SQRT_PRICE = sqrtPriceAt(MIN_TICK);
export const MAX_SQRT_PRICE = sqrtPriceAt(MAX_TICK);

/** The highest tick whose price is at most this one. */
export function tickAt(sqrtPrice: bigint): number {
  // The estimate is within a hundred-thousandth of a tick, so only a price next to a tick needs the exact root.
  const estimate = Math.log(Number(sqrtPrice) / 2 ** 96) / LOG_ROOT_PER_TICK;
  const nearest = Math.round(estimate) | 0;
  const isAbove = Math.abs(estimate - nearest) > 0.001 ? estimate > nearest : sqrtPrice >= sqrtPriceAt(nearest);
  return isAbove ? nearest : nearest - 1;
}

/** Ranges end on multiples of this. None is below 10: dust on every tick would use up a swap's crossings in 0.64%. */
export function tickSpacingFor(feeBps: number): number {
  return feeBps < 30 ? 10 : feeBps < 100 ? 60 : 200;
}

/** Ticks are indexed in words of this many spacings. A swap looks through one word at a time. */
export const WORD_SIZE = 256;

export function wordOf(tick: number, tickSpacing: number): number {
  return Math.floor(tick / (tickSpacing * WORD_SIZE));
}

/** Where the first tick above `tick` is, or would be, in a sorted list. */
export function indexAbove(ticks: number[], tick: number): number {
  let low = 0;
  for (let high = ticks.length; low < high; ) {
    const middle = (low + high) >> 1;
    if ((ticks[middle] as number) > tick) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The ticks at which a pool's ranges end. */
export interface TickSource {
  /** The nearest above `tick`, or with `down` at or below it. It need look no further than `word`. */
  nearest(tick: number, down: boolean, word: number): number | undefined;
  /** What the active liquidity gains when the price rises through one of them. */
  liquidityNet(tick: number): bigint;
}

export interface Stop {
  tick: number;
  /** False at a word's edge where no range ends. */
  endsRange: boolean;
}

/** How far the price can move from `tick` in one step: to the next end of a range, or else to the word's edge. */
export function nextStop(source: TickSource, tickSpacing: number, tick: number, down: boolean): Stop {
  const word = wordOf(down ? tick : tick + tickSpacing, tickSpacing);
  const edge = (word * WORD_SIZE + (down ? 0 : WORD_SIZE - 1)) * tickSpacing;
  const next = source.nearest(tick, down, word);
  if (next !== undefined && (down ? next >= edge : next <= edge)) return { tick: next, endsRange: true };
  return { tick: edge < MIN_TICK ? MIN_TICK : edge > MAX_TICK ? MAX_TICK : edge, endsRange: false };
}
