/**
 * Curve's invariant over n balances x of equal decimals, with Ann = A·nⁿ:
 *
 *     Ann·Σx + D = Ann·D + Dⁿ⁺¹ / (nⁿ·Πx)
 *
 * It is solved in two ways. The `estimate…` functions round as Curve and Ref Finance do, so that amounts agree with
 * theirs to the unit; their error has no fixed sign. The others are exact, and decide what is safe for the pool.
 */
import { MAX_NEWTON_STEPS, noConvergence, quadraticRootDown } from "./integer.ts";

/** Exact values of D are counted in this fraction of a unit, so that rounding them costs a trader next to nothing. */
export const FINE = 0x1_0000_0000n;

/** Enough for pools up to about a billion to one. Past that, Curve's iteration crawls or never settles. */
const MAX_ESTIMATE_STEPS = 16;

export interface Curve {
  n: bigint;
  /** nⁿ */
  nn: bigint;
  /** A·nⁿ */
  ann: bigint;
}

/** Σx and Πx, leaving out the balance at `skip`, folded into the invariant's terms at `FINE` scale. */
function terms(curve: Curve, balances: bigint[], skip: number): { leverage: bigint; product: bigint } {
  let sum = 0n;
  let product = curve.nn;
  for (let i = 0; i < balances.length; i++) {
    if (i === skip) continue;
    const balance = (balances[i] as bigint) * FINE;
    sum += balance;
    product *= balance;
  }
  return { leverage: curve.ann * sum, product };
}

/** `**` is several times dearer in the contract's engine. */
function power(base: bigint, exponent: number): bigint {
  let result = base;
  for (let i = 1; i < exponent; i++) result *= base;
  return result;
}

/** Whether the balances' true D is at least `fineD`. No division, so no rounding. */
export function reaches(curve: Curve, balances: bigint[], fineD: bigint): boolean {
  const { leverage, product } = terms(curve, balances, -1);
  return (leverage - (curve.ann - 1n) * fineD) * product >= power(fineD, balances.length + 1);
}

/** D in `FINE` units, exactly rounded. A `hint` near D, in whole units, saves steps and cannot change the result. */
export function fineD(curve: Curve, balances: bigint[], rounding: "down" | "up", hint?: bigint): bigint {
  // The root of Dⁿ⁺¹ + slope·D = target. The left side is convex, so Newton's method descends to the root's floor.
  const count = balances.length;
  const { leverage, product } = terms(curve, balances, -1);
  const slope = (curve.ann - 1n) * product;
  const target = leverage * product;

  let d: bigint;
  if (hint === undefined) {
    // D is at most Σx, which is close when the pool is balanced, and at most ⁿ⁺¹√target, which is close when not.
    const sum = leverage / curve.ann;
    const root = 1n << BigInt(Math.ceil((target.toString(16).length * 4) / (count + 1)));
    d = sum < root ? sum : root;
  } else {
    d = hint * FINE;
  }

  let dn = power(d, count);
  for (let step = 0; step < MAX_NEWTON_STEPS; step++) {
    const scaled = curve.n * dn;
    d = (scaled * d + target) / (scaled + dn + slope);
    dn = power(d, count);
    const reached = (dn + slope) * d;
    if (reached <= target) return rounding === "up" && reached < target ? d + 1n : d;
  }
  throw noConvergence();
}

/** The least balance at `index` with which the balances reach `fineD`. */
export function balanceUp(curve: Curve, balances: bigint[], index: number, fineD: bigint): bigint {
  const { leverage, product } = terms(curve, balances, index);
  const shortOf = (power(fineD, balances.length + 1) - 1n) / (product * FINE);
  return quadraticRootDown(curve.ann * FINE, leverage - (curve.ann - 1n) * fineD, shortOf) + 1n;
}

export function estimateD(curve: Curve, balances: bigint[]): bigint {
  const { n, ann } = curve;
  const count = balances.length;
  const divisors: bigint[] = [];
  let sum = 0n;
  for (let i = 0; i < count; i++) {
    sum += balances[i] as bigint;
    divisors.push((balances[i] as bigint) * n);
  }
  const leverage = ann * sum;
  const annLessOne = ann - 1n;

  let d = sum;
  for (let step = 0; step < MAX_ESTIMATE_STEPS; step++) {
    let dp = d;
    for (let i = 0; i < count; i++) dp = (dp * d) / (divisors[i] as bigint);
    const ndp = dp * n;
    const next = ((leverage + ndp) * d) / (annLessOne * d + ndp + dp);
    const change = next - d;
    if (change <= 1n && change >= -1n) return next;
    d = next;
  }
  return fineD(curve, balances, "down") / FINE;
}

/** The balance at `indexOut` that keeps `d`, after the one at `indexIn` has changed. */
export function estimateBalance(
  curve: Curve,
  balances: bigint[],
  indexIn: number,
  indexOut: number,
  d: bigint,
): bigint {
  let sum = balances[indexIn] as bigint;
  let c = (d * d) / sum;
  for (let i = 0; i < balances.length; i++) {
    if (i === indexIn || i === indexOut) continue;
    sum += balances[i] as bigint;
    c = (c * d) / (balances[i] as bigint);
  }
  return quadraticRootDown(1n, sum + d / curve.ann - d, (c * d) / (curve.ann * curve.nn));
}
