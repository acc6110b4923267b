import fc from "fast-check";
import { MathError, type Pool, type SimplePool, type StablePool, U128_MAX } from "../src/index.ts";

export const SEED = 20_261_220;

export const simplePool = (reserves: bigint[], feeBps = 30, shares = 10n ** 24n): SimplePool => ({
  kind: "simple",
  reserves,
  feeBps,
  shares,
});

export const stablePool = (reserves: bigint[], decimals: number[], more: Partial<StablePool> = {}): StablePool => ({
  kind: "stable",
  reserves,
  decimals,
  feeBps: 5,
  amp: 240n,
  shares: 10n ** 24n,
  ...more,
});

/** Spread evenly over orders of magnitude, from 1 to 2^bits. */
export const amountUpTo = (bits: number) =>
  fc.tuple(fc.noBias(fc.integer({ min: 0, max: bits - 1 })), fc.bigInt(0n, U128_MAX)).map(([size, noise]) => {
    const top = 1n << BigInt(size);
    return top + (noise % top);
  });

const fee = fc.oneof(fc.constantFrom(0, 1, 5, 30), fc.integer({ min: 0, max: 1000 }));
const amp = fc.oneof(fc.constantFrom(1n, 240n, 1_000_000n), fc.bigInt(1n, 5000n));
const supply = amountUpTo(100).map((shares) => shares + 1001n);
const decimalsList = fc.array(fc.oneof(fc.constantFrom(6, 18, 18, 24), fc.integer({ min: 0, max: 24 })), {
  minLength: 2,
  maxLength: 4,
});

const anySimplePool = fc
  .tuple(amountUpTo(128), amountUpTo(128), fee, supply)
  .map(([x, y, feeBps, shares]) => simplePool([x, y], feeBps, shares));

/** Thousands to billions of each token, within a hundred to one. */
export const usualStablePool = fc
  .tuple(
    decimalsList,
    fc.array(fc.bigInt(10n ** 22n, 10n ** 24n), { minLength: 4, maxLength: 4 }),
    fc.bigInt(1n, 1000n),
    fee,
    amp,
    supply,
  )
  .map(([decimals, sizes, scale, feeBps, amp, shares]) =>
    stablePool(
      decimals.map((places, i) => (sizes[i] * scale * 10n ** BigInt(places)) / 10n ** 18n),
      decimals,
      { feeBps, amp, shares },
    ),
  );

/** Any reserves at all: one unit against 2^128. */
export const wildStablePool = fc
  .tuple(
    decimalsList,
    fc.array(fc.oneof(amountUpTo(128), fc.constantFrom(1n, U128_MAX / 2n)), { minLength: 4, maxLength: 4 }),
    fee,
    amp,
    supply,
  )
  .map(([decimals, reserves, feeBps, amp, shares]) =>
    stablePool(reserves.slice(0, decimals.length), decimals, { feeBps, amp, shares }),
  );

export const anyPool = fc.oneof(anySimplePool, usualStablePool, wildStablePool);

export const withPair = <P extends Pool>(pools: fc.Arbitrary<P>) =>
  fc.tuple(pools, fc.nat(), fc.nat()).map(([pool, a, b]) => {
    const count = pool.reserves.length;
    return { pool: frozen(pool), i: a % count, j: ((a % count) + 1 + (b % (count - 1))) % count };
  });

/** Any write to the pool then throws. */
export function frozen<P extends Pool>(pool: P): P {
  Object.freeze(pool.reserves);
  return Object.freeze(pool);
}

/** Undefined if the pool refuses for a reason that depends on the amounts. Any other error is a defect. */
export function unlessRefused<T>(operation: () => T): T | undefined {
  try {
    return operation();
  } catch (error) {
    if (error instanceof MathError && ["ZERO_AMOUNT", "NO_LIQUIDITY", "OVERFLOW"].includes(error.code))
      return undefined;
    throw error;
  }
}

export function codeOf(operation: () => unknown): string | undefined {
  try {
    operation();
  } catch (error) {
    return (error as MathError).code;
  }
}
