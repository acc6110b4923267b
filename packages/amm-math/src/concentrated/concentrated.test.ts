import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { concentratedPool } from "../../test/concentrated.ts";
import {
  depositInRange,
  fullRange,
  MAX_SQRT_PRICE,
  MAX_TICK,
  MIN_SQRT_PRICE,
  MIN_TICK,
  parseRange,
  parseSqrtPrice,
  Q96,
  rangeAmounts,
  saleForRange,
  sqrtPriceAt,
  swapConcentrated,
  tickAt,
  ticksOf,
  wholePrice,
  wholePriceAt,
} from "../index.ts";

const RUNS = { seed: 16, numRuns: 400 };
const E18 = 10n ** 18n;
const anyTick = fc.integer({ min: MIN_TICK + 1, max: MAX_TICK - 1 });
const swap = (pool, indexIn, amount, more = {}) =>
  swapConcentrated(pool, ticksOf(pool), {
    indexIn,
    amount,
    exactIn: true,
    protocolShareBps: 0,
    maxCrossings: 64,
    ...more,
  });

describe("ticks", () => {
  it("are powers of 1.0001", () => {
    expect(sqrtPriceAt(0)).toBe(Q96);
    for (const tick of [1, 2, 77, 1000, 4095]) {
      const exact = (10_001n ** BigInt(tick) * Q96 * Q96) / 10_000n ** BigInt(tick);
      const root = sqrtPriceAt(tick);
      expect((root - 1n) ** 2n <= exact && exact <= (root + 1n) ** 2n).toBe(true);
    }
    expect(Number(MAX_SQRT_PRICE) / 2 ** 160).toBeCloseTo(1, 3);
    expect(Number(MIN_SQRT_PRICE) / 2 ** 32).toBeCloseTo(1, 3);
  });

  it("are found again from a root, to the unit", () => {
    const around = (tick, part) => {
      const [root, next] = [sqrtPriceAt(tick), sqrtPriceAt(tick + 1)];
      const between = root + ((next - root) * BigInt(part)) / 100_000n;
      expect([root - 1n, root, between, next - 1n].map(tickAt)).toEqual([tick - 1, tick, tick, tick]);
    };
    const part = fc.oneof(fc.nat(200), fc.nat(99_999));
    fc.assert(fc.property(anyTick, part, around), { ...RUNS, numRuns: 3000 });
    for (const tick of [MIN_TICK + 1, -1, 0, 1, MAX_TICK - 1]) around(tick, 101);
  });
});

describe("a swap", () => {
  const pool = concentratedPool(5, 3, [
    [-1000, 1000, 1000n * E18],
    [-50, 20, 5000n * E18],
    [3000, 3100, 700n * E18],
  ]);

  it("asks no more for an output than the input that bought it", () => {
    const property = (indexIn, amount) => {
      const sold = swap(pool, indexIn, amount);
      const bought = swap(pool, indexIn, sold.amountOut, { exactIn: false });
      expect(bought.amountOut).toBe(sold.amountOut);
      expect(bought.amountIn).toBeLessThanOrEqual(amount + 1n);
    };
    fc.assert(fc.property(fc.nat(1), fc.bigInt(1000n, 55n * E18), property), RUNS);
  });

  it("jumps a gap, and counts the edge of a word as a crossing", () => {
    const through = swap(pool, 1, 57n * E18);
    expect(through.crossed.map(({ tick }) => tick)).toEqual([20, 1000, 3000]);
    expect(through).toMatchObject({ crossings: 4, liquidity: 700n * E18 });
    expect(() => swap(pool, 1, 57n * E18, { maxCrossings: 3 })).toThrow("within reach");
  });

  it("is refused past the liquidity, for nothing, and past the pool's own balance", () => {
    expect(() => swap(pool, 0, 1000n * E18)).toThrow("within reach");
    expect(() => swap(pool, 0, 1n)).toThrow("too small");
    expect(() => swap({ ...pool, reserves: [0n, 5n] }, 0, E18)).toThrow("take value");
  });
});

describe("a deposit", () => {
  it("takes no more than is offered, and is never worth more than it took", () => {
    const amount = fc.bigInt(1n, 2n ** 70n);
    const property = (tick, start, width, x, y) => {
      const pool = concentratedPool(5, tick, []);
      const lowerTick = Math.floor(tick / 10) * 10 + start * 10;
      const range = { lowerTick, upperTick: lowerTick + width * 10 };
      let deposit;
      try {
        deposit = depositInRange(pool, range, [x, y]);
      } catch (error) {
        expect(error.code).toBe("ZERO_AMOUNT");
        return;
      }
      const back = rangeAmounts(pool.sqrtPrice, range, deposit.liquidity, false);
      for (const [i, offered] of [x, y].entries()) {
        expect(deposit.amounts[i] <= offered && back[i] <= deposit.amounts[i]).toBe(true);
      }
    };
    const [tick, start] = [fc.integer({ min: -800_000, max: 800_000 }), fc.integer({ min: -20, max: 5 })];
    fc.assert(fc.property(tick, start, fc.integer({ min: 1, max: 40 }), amount, amount, property), RUNS);
  });

  it("from one token leaves dust, once part of it is sold in the pool", () => {
    const pool = concentratedPool(30, 7, [
      [-60_000, 60_000, 1000n * E18],
      [-120, 60, 5000n * E18],
    ]);
    const property = (indexIn, amount, start, width) => {
      const range = { lowerTick: start * 60, upperTick: (start + width) * 60 };
      const sale = saleForRange(pool, ticksOf(pool), range, indexIn, amount, 64);
      const sold = sale > 0n ? swap(pool, indexIn, sale) : { amountOut: 0n };
      const held = indexIn === 0 ? [amount - sale, sold.amountOut] : [sold.amountOut, amount - sale];
      const { amounts } = depositInRange({ ...pool, ...sold }, range, held);
      expect(held[0] - amounts[0] + held[1] - amounts[1]).toBeLessThan(amount / 10n ** 9n);
    };
    const [start, width] = [fc.integer({ min: -12, max: 8 }), fc.integer({ min: 1, max: 15 })];
    fc.assert(fc.property(fc.nat(1), fc.bigInt(E18 / 100n, 200n * E18), start, width, property), RUNS);
  });
});

describe("prices", () => {
  it("are read in whole tokens", () => {
    for (const text of ["5", "0.000000000001234", "1,250.5"]) {
      const price = wholePrice(parseSqrtPrice(text, [24, 6]), [24, 6]);
      expect(price / Number(text.replace(",", ""))).toBeCloseTo(1, 10);
    }
    const { lowerTick, upperTick } = parseRange("4", "6", [24, 6], 10);
    expect(wholePriceAt(lowerTick, [24, 6])).toBeCloseTo(4, 2);
    expect(wholePriceAt(upperTick, [24, 6])).toBeCloseTo(6, 2);
    expect(parseRange("0", "inf", [24, 6], 60)).toEqual(fullRange(60));
  });

  it.each([
    ["6", "4", "below its high price"],
    ["5", "5.0001", "0.1% apart"],
    ["-1", "4", "A price cannot be negative"],
    ["1", "0", "above zero"],
    ["1", "1e9", "Write the price in full"],
    [`0.${"0".repeat(30)}1`, "4", "between 2^-128"],
  ])("from %s to %s are no range", (low, high, cause) => {
    expect(() => parseRange(low, high, [24, 6], 10)).toThrow(cause);
  });
});
