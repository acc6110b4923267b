/** What liquidity holds between two prices. x is a pool's first token and y its second. */
import { divUp, smaller } from "../integer.ts";
import { indexAbove, Q96, sqrtPriceAt, type TickSource } from "./ticks.ts";

/** A concentrated pool without its ticks. */
export interface Curve {
  kind: "concentrated";
  /** All that it holds for its positions, their uncollected fees included. They do not set the price. */
  reserves: bigint[];
  feeBps: number;
  tickSpacing: number;
  /** √(y per x) · 2^96. */
  sqrtPrice: bigint;
  /** The tick at or below the price. After a fall that ends exactly on a stop, it is the one below that stop. */
  tick: number;
  /** Of the ranges that hold `tick`. */
  liquidity: bigint;
}

/** A pool of two tokens in which each position provides liquidity over a range of prices. */
export interface ConcentratedPool extends Curve {
  /** Where ranges end, in order. A swap needs only those that it can reach. */
  ticks: number[];
  /** In step with `ticks`: what the active liquidity gains when the price rises through each. */
  liquidityNets: bigint[];
}

export interface TickRange {
  lowerTick: number;
  upperTick: number;
}

/** Of one position. 128 bits would hold only a million whole 24-decimal tokens in the narrowest range. */
export const MAX_LIQUIDITY = (1n << 160n) - 1n;

export function ticksOf({ ticks, liquidityNets }: ConcentratedPool): TickSource {
  return {
    nearest: (tick, down) => ticks[indexAbove(ticks, tick) - (down ? 1 : 0)],
    liquidityNet: (tick) => liquidityNets[indexAbove(ticks, tick) - 1] as bigint,
  };
}

export function isInRange({ tick }: Pick<Curve, "tick">, { lowerTick, upperTick }: TickRange): boolean {
  return lowerTick <= tick && tick < upperTick;
}

/** How much of x (index 0) or y `liquidity` holds between two roots, the lower first. */
export function amountBetween(index: number, low: bigint, high: bigint, liquidity: bigint, roundUp: boolean): bigint {
  const width = liquidity * (high - low);
  const numerator = index === 0 ? width * Q96 : width;
  const denominator = index === 0 ? low * high : Q96;
  return roundUp ? divUp(numerator, denominator) : numerator / denominator;
}

/** The roots of a range's ends, and between them the price, or the end that it has passed. */
export function rootsOf(sqrtPrice: bigint, { lowerTick, upperTick }: TickRange): [bigint, bigint, bigint] {
  const low = sqrtPriceAt(lowerTick);
  const high = sqrtPriceAt(upperTick);
  return [low, sqrtPrice < low ? low : smaller(sqrtPrice, high), high];
}

/** What a position holds: x above the price and y below it. Round up for a deposit, and down for a withdrawal. */
export function rangeAmounts(sqrtPrice: bigint, range: TickRange, liquidity: bigint, roundUp: boolean): bigint[] {
  const [low, price, high] = rootsOf(sqrtPrice, range);
  return [amountBetween(0, price, high, liquidity, roundUp), amountBetween(1, low, price, liquidity, roundUp)];
}

/** The most liquidity that `amounts` pay for. */
export function rangeLiquidityDown(sqrtPrice: bigint, range: TickRange, amounts: bigint[]): bigint {
  const [low, price, high] = rootsOf(sqrtPrice, range);
  const fromX = (): bigint => ((amounts[0] as bigint) * price * high) / ((high - price) * Q96);
  if (price === low) return fromX();
  const fromY = ((amounts[1] as bigint) * Q96) / (price - low);
  return price === high ? fromY : smaller(fromX(), fromY);
}
