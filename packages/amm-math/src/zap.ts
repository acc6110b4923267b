import { quadraticRootDown } from "./integer.ts";
import { BPS, type SimplePool } from "./pool.ts";

/**
 * How much of `amount` to sell in a simple pool so that the rest and the proceeds are in the pool's new proportion.
 *
 * With reserve x, g of a sale left after the fee, and k of it left in the pool after the protocol's share, a sale of
 * s buys g·s/x of what remains of the other reserve. That must equal (amount − s)/(x + k·s).
 */
export function zapSaleDown(pool: SimplePool, indexIn: number, amount: bigint, protocolShareBps: number): bigint {
  const x = pool.reserves[indexIn] as bigint;
  const g = BigInt(10_000 - pool.feeBps);
  const k = BigInt(100_000_000 - pool.feeBps * protocolShareBps);
  return quadraticRootDown(g * k, x * (BPS + g) * BPS * BPS, amount * x * BPS * BPS * BPS);
}
