import fc from "fast-check";
import { expect, it } from "vitest";
import { ONE, preciseD, preciseOutput, scalesOf } from "../test/bisection.ts";
import { SEED, simplePool, stablePool, usualStablePool, wildStablePool, withPair } from "../test/pools.ts";
import { ampAt, invariant, spotWeights } from "./index.ts";

it("gives x·y, and the exact floor of D", () => {
  expect(invariant(simplePool([3n, 7n]))).toBe(21n);
  expect(invariant(stablePool([10n ** 6n, 10n ** 18n], [6, 18]))).toBe(2n * 10n ** 18n);
  const property = fc.property(
    fc.oneof(usualStablePool, wildStablePool),
    (pool) => invariant(pool) === preciseD(pool) / ONE,
  );
  fc.assert(property, { seed: SEED, numRuns: 300 });
});

it("weighs tokens by the price of a vanishing trade", () => {
  expect(spotWeights(simplePool([3n, 7n]))).toEqual([7n, 3n]);
  const property = fc.property(withPair(usualStablePool), ({ pool: usual, i, j }) => {
    // The price depends only on proportions, so one unit of a pool that is a trillion times larger is marginal.
    const large = { ...usual, reserves: usual.reserves.map((reserve) => reserve * 10n ** 12n) };
    const measured = Number(preciseOutput(large, i, j, 1n)) / Number(scalesOf(large)[j]);
    const weights = spotWeights(usual);
    expect(Number(weights[i]) / Number(weights[j]) / measured).toBeCloseTo(1, 9);
  });
  fc.assert(property, { seed: SEED, numRuns: 100 });
});

it("gives zeros for an empty pool", () => {
  for (const pool of [simplePool([0n, 0n]), stablePool([0n, 0n], [])]) {
    expect(invariant(pool)).toBe(0n);
    expect(spotWeights(pool)).toEqual([0n, 0n]);
  }
});

it("ramps the amplification in a straight line, rounding towards the start", () => {
  const at = (from, to) =>
    [50, 100, 133, 199, 200, 999].map((now) => Number(ampAt({ from, to, start: 100, end: 200 }, now)));
  expect(at(10, 20)).toEqual([10, 10, 13, 19, 20, 20]);
  expect(at(20, 10)).toEqual([20, 20, 17, 11, 10, 10]);
  expect(ampAt({ from: 5, to: 5, start: 0, end: 0 }, 0)).toBe(5n);
});
