// Curve's invariant by bisection at 2^-64 of a unit. Slow, and shares no code or method with the package.
import type { StablePool } from "../src/index.ts";

export const ONE = 1n << 64n;

export const scalesOf = ({ decimals }: StablePool) =>
  decimals.map((places) => 10n ** BigInt(Math.max(18, ...decimals) - places) * ONE);

const balancesOf = (pool: StablePool) => scalesOf(pool).map((scale, i) => pool.reserves[i] * scale);

/** A·nⁿ·Σx + D ≥ A·D·nⁿ + Dⁿ⁺¹/(nⁿ·Πx), multiplied out. */
function atLeast(balances: bigint[], amp: bigint, d: bigint) {
  const n = BigInt(balances.length);
  const sum = balances.reduce((a, b) => a + b);
  const denominator = balances.reduce((a, b) => a * b, n ** n);
  return (amp * n ** n * sum + d) * denominator >= amp * d * n ** n * denominator + d ** (n + 1n);
}

/** The last value for which `test` holds. */
function bisect(high: bigint, test: (value: bigint) => boolean) {
  let low = 0n;
  while (high - low > 1n) {
    const middle = (low + high) / 2n;
    if (test(middle)) low = middle;
    else high = middle;
  }
  return low;
}

export function preciseD(pool: StablePool) {
  const balances = balancesOf(pool);
  return bisect(balances.reduce((a, b) => a + b) + 1n, (d) => atLeast(balances, pool.amp, d));
}

/** The output before any fee, in units of `scalesOf`. */
export function preciseOutput(pool: StablePool, i: number, j: number, amountIn: bigint) {
  const d = preciseD(pool);
  const balances = balancesOf(pool);
  balances[i] += amountIn * scalesOf(pool)[i];
  return bisect(balances[j], (out) => atLeast(balances.with(j, balances[j] - out), pool.amp, d));
}
