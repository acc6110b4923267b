/** Between ticks and the prices that people use: whole units of a pool's second token per whole unit of its first. */
import { MathError } from "../errors.ts";
import { sqrtDown } from "../integer.ts";
import { AmountError, parseAmount } from "../parse-amount.ts";
import type { TickRange } from "./curve.ts";
import { LOG_ROOT_PER_TICK, MAX_SQRT_PRICE, MAX_TICK, MIN_SQRT_PRICE, sqrtPriceAt, tickAt } from "./ticks.ts";

/** Of a pool's two tokens. */
export type PairDecimals = readonly [number, number];

/** A price is read like an amount with this many decimals, or with more if it is below one. */
const PRICE_DECIMALS = 18;
const SMALL_PRICE_DECIMALS = 38;

/** The root of `numerator / denominator` raw units of the second token per raw unit of the first. */
export function sqrtPriceOf(numerator: bigint, denominator: bigint): bigint {
  const squared = (numerator << 192n) / denominator;
  if (squared < MIN_SQRT_PRICE ** 2n || squared >= MAX_SQRT_PRICE ** 2n) {
    throw new MathError("BAD_POOL", "A price in raw units must be between 2^-128 and 2^128.");
  }
  return sqrtDown(squared);
}

/** The root of a price that is `bps` ten-thousandths of this one. */
export function sqrtPriceTimes(sqrtPrice: bigint, bps: number): bigint {
  return sqrtDown((sqrtPrice * sqrtPrice * BigInt(bps)) / 10_000n);
}

/** @throws AmountError if the text is no number, and MathError if no pool can have that price. */
export function parseSqrtPrice(text: string, [first, second]: PairDecimals): bigint {
  const places = /^\s*0?[.,]/.test(text) ? SMALL_PRICE_DECIMALS : PRICE_DECIMALS;
  let scaled: bigint;
  try {
    scaled = parseAmount(text, places);
  } catch (error) {
    if (!(error instanceof AmountError)) throw error;
    const isTooLong = error.code === "TOO_MANY_DECIMALS" || error.code === "TOO_LARGE";
    const message = isTooLong ? "The price has too many digits." : error.message.replace(/([Aa])n amount/, "$1 price");
    throw new AmountError(error.code, message.replace("the amount", "the price"));
  }
  if (scaled === 0n) throw new MathError("BAD_POOL", "A price must be above zero.");
  return sqrtPriceOf(scaled * 10n ** BigInt(second), 10n ** BigInt(places + first));
}

/** For display. */
export function wholePrice(sqrtPrice: bigint, [first, second]: PairDecimals): number {
  return (Number(sqrtPrice) / 2 ** 96) ** 2 * 10 ** (first - second);
}

/** For display. */
export function wholePriceAt(tick: number, decimals: PairDecimals): number {
  return wholePrice(sqrtPriceAt(tick), decimals);
}

/** The widest range that a pool allows. */
export function fullRange(tickSpacing: number): TickRange {
  const upperTick = MAX_TICK - (MAX_TICK % tickSpacing);
  return { lowerTick: -upperTick, upperTick };
}

/** The closest tick at which a range can end. */
export function snapTick(tick: number, tickSpacing: number): number {
  const { lowerTick, upperTick } = fullRange(tickSpacing);
  return Math.min(Math.max(Math.round(tick / tickSpacing) * tickSpacing, lowerTick), upperTick) | 0;
}

/** The ticks in a change of price by `factor`, not rounded. */
export function ticksInFactor(factor: number): number {
  return Math.log(factor) / (2 * LOG_ROOT_PER_TICK);
}

/** Reads the ends of a range, and moves each to the closest tick that the pool allows. They may be "0" and "inf". */
export function parseRange(low: string, high: string, decimals: PairDecimals, tickSpacing: number): TickRange {
  const from = /^\s*0([.,]0*)?\s*$/.test(low) ? MIN_SQRT_PRICE : parseSqrtPrice(low, decimals);
  const to = /^\s*(inf(inity)?|∞)\s*$/i.test(high) ? MAX_SQRT_PRICE : parseSqrtPrice(high, decimals);
  if (from >= to) throw new MathError("BAD_POOL", "The low price of a range must be below its high price.");
  const [lowerTick, upperTick] = [snapTick(tickAt(from), tickSpacing), snapTick(tickAt(to), tickSpacing)];
  if (lowerTick === upperTick) {
    throw new MathError("BAD_POOL", `The range is too narrow: this pool's prices are ${tickSpacing / 100}% apart.`);
  }
  return { lowerTick, upperTick };
}

/** A range's ends as `parseRange` reads them back. Six digits tell ticks apart a hundred times over. */
export function formatRange(
  range: TickRange,
  decimals: PairDecimals,
  tickSpacing: number,
): [low: string, high: string] {
  const { lowerTick, upperTick } = fullRange(tickSpacing);
  const text = (tick: number): string =>
    wholePriceAt(tick, decimals).toLocaleString("en", { maximumSignificantDigits: 6, useGrouping: false });
  return [
    range.lowerTick === lowerTick ? "0" : text(range.lowerTick),
    range.upperTick === upperTick ? "∞" : text(range.upperTick),
  ];
}
