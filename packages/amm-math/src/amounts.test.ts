import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { amountUpTo, codeOf, SEED } from "../test/pools.ts";
import { formatAmount, parseAmount, U128_MAX } from "./index.ts";

describe("parseAmount", () => {
  it.each([
    ["1", 1_000_000n],
    ["0", 0n],
    [" 2.5\n", 2_500_000n],
    [".5", 500_000n],
    [",5", 500_000n],
    ["5.", 5_000_000n],
    ["+5", 5_000_000n],
    ["007", 7_000_000n],
    ["1,5", 1_500_000n],
    ["0,125", 125_000n],
    ["1234,567", 1_234_567_000n],
    ["1.000", 1_000_000n],
    ["1,000.5", 1_000_500_000n],
    ["1.000,5", 1_000_500_000n],
    ["1 000", 1_000_000_000n],
    ["1\u00a0000,500", 1_000_500_000n],
    ["1\u202f000", 1_000_000_000n],
    ["1\u2019000.5", 1_000_500_000n],
    ["1_000", 1_000_000_000n],
    ["1,000,000", 10n ** 12n],
    ["1.000.000", 10n ** 12n],
    ["1,00,000", 10n ** 11n],
    ["0.000 001", 1n],
    ["1.50000000000", 1_500_000n],
    ["\uff11\uff12\uff0e\uff15", 12_500_000n],
    ["\ufeff\u200e3", 3_000_000n],
  ])("reads %j", (text, amount) => {
    expect(parseAmount(text, 6)).toBe(amount);
  });

  it.each([
    ["", "EMPTY"],
    ["  ", "EMPTY"],
    ["-1", "NEGATIVE"],
    ["\u22121", "NEGATIVE"],
    ["1,000", "AMBIGUOUS"],
    ["12,345", "AMBIGUOUS"],
    ["0.0000001", "TOO_MANY_DECIMALS"],
    ["1e6", "MALFORMED"],
    ["0x10", "MALFORMED"],
    ["$5", "MALFORMED"],
    ["5 USDC", "MALFORMED"],
    [".", "MALFORMED"],
    ["1 5", "MALFORMED"],
    ["1.2.3", "MALFORMED"],
    ["1,23.4", "MALFORMED"],
    ["1,000.000,5", "MALFORMED"],
    ["1.000.5", "MALFORMED"],
    ["0,000,001", "MALFORMED"],
    ["1\n000", "MALFORMED"],
    ["2\u00b2", "MALFORMED"],
    ["NaN", "MALFORMED"],
    ["9".repeat(33), "TOO_LARGE"],
    ["1".repeat(100_000), "TOO_LARGE"],
  ])("refuses bad text %#", (text, code) => {
    expect(codeOf(() => parseAmount(text, 6))).toBe(code);
  });

  it("names the cause and the way out", () => {
    expect(() => parseAmount("1,000", 6)).toThrow(
      'The comma in "1,000" could mark thousands or decimals. Write 1000 or 1.',
    );
    expect(() => parseAmount("10,250", 6)).toThrow("Write 10250 or 10.25.");
    expect(() => parseAmount("0.123", 2)).toThrow('"0.123" has 3 decimals, but this token has only 2.');
    expect(() => parseAmount("0.5", 0)).toThrow("whole units only");
  });
});

describe("formatAmount", () => {
  it.each([
    [0n, {}, "0"],
    [1n, {}, "0.000001"],
    [1_500_000n, {}, "1.5"],
    [-1_500_000n, {}, "-1.5"],
    [100_000_000n, {}, "100"],
    [1_234_567_891_234n, { group: true }, "1,234,567.891234"],
    [1_999_999n, { maxDecimals: 2 }, "1.99"],
    [1_990_001n, { maxDecimals: 2, rounding: "up" }, "2"],
    [1n, { maxDecimals: 2 }, "<0.01"],
    [-1n, { maxDecimals: 2 }, ">-0.01"],
    [1_234n, { significantDigits: 2 }, "0.0012"],
    [1_234_567_890n, { significantDigits: 2 }, "1234"],
    [0n, { significantDigits: 2 }, "0"],
  ])("writes %d with %j", (amount, options, text) => {
    expect(formatAmount(amount, 6, options)).toBe(text);
  });

  it("is read back exactly", () => {
    const property = fc.property(
      fc.oneof(amountUpTo(128), fc.constant(U128_MAX)),
      fc.nat(255),
      (amount, decimals) => parseAmount(formatAmount(amount, decimals), decimals) === amount,
    );
    fc.assert(property, { seed: SEED, numRuns: 1000 });
  });
});
