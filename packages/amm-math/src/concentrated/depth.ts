/** Where a pool's liquidity lies. */
import { type ConcentratedPool, isInRange, rangeAmounts, type TickRange } from "./curve.ts";
import { indexAbove } from "./ticks.ts";

export interface Band extends TickRange {
  liquidity: bigint;
}

/** The active liquidity between each of the pool's known ticks and the next, from low to high. */
export function liquidityBands({ ticks, liquidityNets, tick, liquidity }: ConcentratedPool): Band[] {
  let level = liquidityNets.slice(0, indexAbove(ticks, tick)).reduce((below, net) => below - net, liquidity);
  return ticks.slice(1).map((upperTick, i) => {
    level += liquidityNets[i] as bigint;
    return { lowerTick: ticks[i] as number, upperTick, liquidity: level };
  });
}

/** What the pool would pay of each token as its price moved `ticks` either way, as far as its ticks are known. */
export function amountsNearPrice(pool: ConcentratedPool, ticks: number): bigint[] {
  let totals = [0n, 0n];
  for (const band of liquidityBands(pool)) {
    const lowerTick = Math.max(band.lowerTick, Math.ceil(pool.tick - ticks));
    const upperTick = Math.min(band.upperTick, Math.floor(pool.tick + ticks));
    if (lowerTick >= upperTick) continue;
    const held = rangeAmounts(pool.sqrtPrice, { lowerTick, upperTick }, band.liquidity, false);
    totals = totals.map((total, i) => total + (held[i] as bigint));
  }
  return totals;
}

/** The pool once a position has lost this liquidity. Ticks that it alone used stay listed, and gain nothing. */
export function withoutLiquidity<Pool extends ConcentratedPool>(pool: Pool, range: TickRange, removed: bigint): Pool {
  const lostAt = (tick: number): bigint =>
    tick === range.lowerTick ? removed : tick === range.upperTick ? -removed : 0n;
  const paid = rangeAmounts(pool.sqrtPrice, range, removed, false);
  return {
    ...pool,
    reserves: pool.reserves.map((reserve, i) => reserve - (paid[i] as bigint)),
    liquidity: pool.liquidity - (isInRange(pool, range) ? removed : 0n),
    liquidityNets: pool.liquidityNets.map((net, i) => net - lostAt(pool.ticks[i] as number)),
  };
}
