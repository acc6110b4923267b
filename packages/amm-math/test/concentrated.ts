import { type ConcentratedPool, isInRange, rangeAmounts, sqrtPriceAt, tickSpacingFor } from "../src/index.ts";

export type RangeSpec = [lowerTick: number, upperTick: number, liquidity: bigint];

/** A pool at a tick's price that holds just these positions. */
export function concentratedPool(feeBps: number, tick: number, positions: RangeSpec[]): ConcentratedPool {
  const sqrtPrice = sqrtPriceAt(tick);
  const nets = new Map<number, bigint>();
  let reserves = [0n, 0n];
  let liquidity = 0n;
  for (const [lowerTick, upperTick, added] of positions) {
    const range = { lowerTick, upperTick };
    nets.set(lowerTick, (nets.get(lowerTick) ?? 0n) + added).set(upperTick, (nets.get(upperTick) ?? 0n) - added);
    reserves = rangeAmounts(sqrtPrice, range, added, true).map((amount, i) => amount + (reserves[i] as bigint));
    if (isInRange({ tick }, range)) liquidity += added;
  }
  const ticks = [...nets.keys()].sort((a, b) => a - b);
  const liquidityNets = ticks.map((each) => nets.get(each) as bigint);
  const tickSpacing = tickSpacingFor(feeBps);
  return { kind: "concentrated", reserves, feeBps, tickSpacing, sqrtPrice, tick, liquidity, ticks, liquidityNets };
}
