import { MathError } from "./errors.ts";

/** Every search starts close to its answer. The property tests drive the most extreme pools and stay within this. */
export const MAX_NEWTON_STEPS = 20;

export function noConvergence(): MathError {
  return new MathError("NO_CONVERGENCE", "The pool's equation could not be solved. Try another amount or pool.");
}

export function smaller(a: bigint, b: bigint): bigint {
  return a < b ? a : b;
}

export function larger(a: bigint, b: bigint): bigint {
  return a > b ? a : b;
}

/** For a ≥ 0 and b > 0. */
export function divUp(a: bigint, b: bigint): bigint {
  return (a + b - 1n) / b;
}

/** The largest y ≥ 0 with a·y² + b·y ≤ c, for a > 0 and c ≥ 0. */
export function quadraticRootDown(a: bigint, b: bigint, c: bigint): bigint {
  // A double gives the first 50 bits for the price of one bigint step. It only picks the starting point: from any
  // point right of the vertex, Newton's method lands on or above the root and then descends to its exact floor.
  const linear = Number(b);
  const constant = Number(c);
  const radical = Math.sqrt(linear * linear + 4 * Number(a) * constant);
  const seed = linear > 0 ? (2 * constant) / (radical + linear) : (radical - linear) / (2 * Number(a));

  let y = BigInt(Math.floor(seed) + 1);
  let ay = a * y;
  for (let step = 0; step < MAX_NEWTON_STEPS; step++) {
    y = (ay * y + c) / (ay + ay + b);
    ay = a * y;
    if ((ay + b) * y <= c) return y;
  }
  throw noConvergence();
}

export function sqrtDown(value: bigint): bigint {
  return quadraticRootDown(1n, 0n, value);
}
