import fc from "fast-check";
import { expect, test } from "vitest";
import { feeShortfall } from "./hosted-fees.ts";

test.each([
  [{ nativeFee: 100n, tokenFee: 10n }, { fee: 10n, nativeFee: 0n }, 0n],
  [{ nativeFee: 100n, tokenFee: 10n }, { fee: 4n, nativeFee: 10n }, 50n],
  [{ nativeFee: 100n, tokenFee: null }, { fee: 999n, nativeFee: 30n }, 70n],
  [{ nativeFee: 0n, tokenFee: 10n }, { fee: 9n, nativeFee: 999n }, null],
  [{ nativeFee: 0n, tokenFee: null }, { fee: 0n, nativeFee: 0n }, 0n],
])("against %o, an offer of %o lacks %s", (quote, offer, expected) => {
  expect(feeShortfall(quote, offer)).toBe(expected);
});

test("the shortfall is the least that makes the two shares add up to one", () => {
  const amount = (min: bigint) => fc.bigInt(min, 10n ** 6n);
  const property = fc.property(amount(1n), amount(1n), amount(0n), amount(0n), (nativeFee, tokenFee, fee, coin) => {
    const isEnough = (added: bigint) => fee * nativeFee + (coin + added) * tokenFee >= nativeFee * tokenFee;
    const shortfall = feeShortfall({ nativeFee, tokenFee }, { fee, nativeFee: coin });
    return isEnough(shortfall) && (shortfall === 0n || !isEnough(shortfall - 1n));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
