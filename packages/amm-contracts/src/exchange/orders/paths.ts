// An order's paths through the pools, and the bounds that compare them with the time-weighted price.
import { type OrderPaths, pathAmounts } from "../../interface/order-fields.ts";
import { fail } from "../../runtime/fail.ts";
import { requireNotPaused } from "../ledger/access.ts";
import { now } from "../ledger/clock.ts";
import { checked, pairOf, pairTicks, type Trade, toTicks } from "../pools/index.ts";

export interface Leg {
  pool: ReturnType<Trade["pool"]>;
  tokenIn: string;
  tokenOut: string;
  pair: [number, number];
}

export interface Paths extends Pick<OrderPaths, "splits"> {
  /** The first path, then one for each split. */
  legs: Leg[][];
  tokenOut: string;
}

export function legOf(pool: Leg["pool"], tokenIn: string, tokenOut: string): Leg {
  requireNotPaused(pool.tokenIds);
  return { pool, tokenIn, tokenOut, pair: pairOf(pool, tokenIn, tokenOut) };
}

export function resolvePaths(trade: Trade, { route, splits }: OrderPaths, firstToken: string): Paths {
  let tokenOut = firstToken;
  const resolve = (hops: OrderPaths["route"]): Leg[] => {
    tokenOut = firstToken;
    return hops.map(({ poolId, outIndex }) => {
      const pool = trade.pool(poolId);
      const tokenIn = tokenOut;
      tokenOut = pool.tokenIds[outIndex] ?? fail("BAD_ROUTE", `pool ${poolId} has no token ${outIndex}`);
      return legOf(pool, tokenIn, tokenOut);
    });
  };
  const legs = [resolve(route)];
  const end = tokenOut;
  for (const split of splits ?? []) {
    legs.push(resolve(split.route));
    if (tokenOut !== end) fail("BAD_ROUTE", `one path ends in ${end}, and another in ${tokenOut}`);
  }
  return { legs, splits, tokenOut };
}

/** Returns what all the paths give together. */
export function swapAlong(trade: Trade, { legs, splits }: Paths, amount: bigint): bigint {
  const amounts = splits ? pathAmounts(amount, splits) : [amount];
  let total = 0n;
  for (let i = 0; i < legs.length; i++) {
    let carried = amounts[i] as bigint;
    if (i > 0 && carried === 0n) continue;
    for (const leg of legs[i] as Leg[])
      carried = trade.swap(leg.pool.id, leg.tokenIn, leg.tokenOut, "in", carried).amountOut;
    total += carried;
  }
  return total;
}

/** Of a whole path. Ask before the trade swaps, as that moves the spot. */
function ticksOf(legs: Leg[]): { spot: number; average: number } {
  const sum = { spot: 0, average: 0 };
  for (const { pool, pair } of legs) {
    const { spot, average, seconds } = checked(() => pairTicks(pool.history, pool.math, now(), pair[0], pair[1]));
    if (seconds === 0) fail("TWAP", `pool ${pool.id} has no price history yet`);
    sum.spot += spot;
    sum.average += average;
  }
  return sum;
}

/** A sandwich must move the spot price before the order lands, and cannot move the average with it. */
export function requireNearAverage(paths: Leg[][], maxDeviationBps: number | undefined): void {
  if (maxDeviationBps === undefined) return;
  for (const { spot, average } of paths.map(ticksOf)) {
    if (spot - average < toTicks(1 - maxDeviationBps / 10_000))
      fail("TWAP", `the rate is more than ${maxDeviationBps} basis points below its average`);
  }
}

/** What the amount would give at the average rates, with no fee and no impact. Only a threshold, so a float will do. */
export function outputAtAverage({ legs, splits }: Paths, amount: bigint): number {
  return pathAmounts(amount, splits).reduce(
    (sum, part, i) => sum + Number(part) * Math.E ** (ticksOf(legs[i] as Leg[]).average / toTicks(Math.E)),
    0,
  );
}
