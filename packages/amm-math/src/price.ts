import type { Curve } from "./concentrated/curve.ts";
import type { Pool } from "./pool.ts";
import { FINE, fineD } from "./stable-curve.ts";
import { stableState, toBalances } from "./stable-state.ts";

/** Keeps 18 significant digits in a stable pool's weights. */
const WEIGHT_UNIT = 1_000_000_000_000_000_000n;

/**
 * x·y for a simple pool. For a stable pool, Curve's D rounded down, at 18 decimals or its tokens' largest.
 * Zero for an empty pool.
 */
export function invariant(pool: Pool): bigint {
  if (pool.kind === "simple") return (pool.reserves[0] as bigint) * (pool.reserves[1] as bigint);
  if (pool.reserves.includes(0n)) return 0n;
  const state = stableState(pool);
  return fineD(state, toBalances(state, pool.reserves), "down") / FINE;
}

/**
 * Before fees, one raw unit of token i is worth `weights[i] / weights[j]` raw units of token j at the margin.
 * The weights of an empty pool are zero, unless it is concentrated.
 */
export function spotWeights(pool: Pool | Curve): bigint[] {
  if (pool.kind === "concentrated") return [pool.sqrtPrice * pool.sqrtPrice, 1n << 192n];
  if (pool.kind === "simple") return [pool.reserves[1] as bigint, pool.reserves[0] as bigint];
  if (pool.reserves.includes(0n)) return pool.reserves.map(() => 0n);

  // The invariant's slope along balance x is Ann + P/x, where P = Dⁿ⁺¹/(nⁿ·Πx).
  const state = stableState(pool);
  const balances = toBalances(state, pool.reserves);
  const d = fineD(state, balances, "down");
  let numerator = d * WEIGHT_UNIT;
  let denominator = state.nn * FINE;
  for (const balance of balances) {
    numerator *= d;
    denominator *= balance * FINE;
  }
  const p = numerator / denominator;
  const flat = state.ann * WEIGHT_UNIT;
  return balances.map((balance, i) => (flat + p / balance) * (state.scales[i] as bigint));
}
