import { spotWeights, swapExactIn } from "@estuary/amm-math";
import { describe, expect, test } from "vitest";
import { concentratedPool } from "../../../amm-math/test/concentrated.ts";
import { priceTokens } from "./prices.ts";
import { dollarTotal, dollarValue } from "./value.ts";

const DECIMALS = { usdc: 6, usdt: 6, near: 24, eth: 18, fake: 18, fake2: 18 };
const units = (token, whole) => BigInt(Math.round(whole * 1e6)) * 10n ** BigInt(DECIMALS[token] - 6);

let nextId = 0;
function pool(holdings, changes = {}) {
  const tokens = Object.keys(holdings);
  const reserves = tokens.map((token) => units(token, holdings[token]));
  return { kind: "simple", id: nextId++, tokens, reserves, feeBps: 30, shares: 10n ** 24n, ...changes };
}

/** As if the pool had stood still for that long. */
function averageOf(still, seconds = 3_600) {
  const weights = spotWeights(still).map(Number);
  return [still.id, { rates: weights.map((weight) => weight / weights[0]), seconds }];
}

function pricesOf(pools, { averages = [], views = {}, ...rest } = {}) {
  const tokens = Object.entries(DECIMALS).map(([id, decimals]) => [
    id,
    { token_id: id, decimals, listed: !id.startsWith("fake"), paused: false, ...views[id] },
  ]);
  return priceTokens({
    pools,
    tokens: new Map(tokens),
    stablecoins: ["usdc"],
    averages: new Map([...pools.map((each) => averageOf(each)), ...averages]),
    ...rest,
  });
}

const pushed = (before, index, amount) => ({
  ...before,
  reserves: swapExactIn(before, index, 1 - index, units(before.tokens[index], amount), 0).reserves,
});
const market = pool({ near: 200_000, usdc: 1_000_000 });

test("prices a token through several pools, as deep as the shallowest", () => {
  const far = pool({ eth: 1_000, near: 600_000 });
  const prices = pricesOf([market, far]);
  expect(prices.get("usdc")).toEqual({ tokenId: "usdc", dollars: 1, decimals: 6, depth: null, poolId: null });
  expect(prices.get("near").dollars).toBeCloseTo(5, 9);
  expect(prices.get("eth")).toMatchObject({ dollars: expect.closeTo(3_000, 6), poolId: far.id });
  expect(prices.get("eth").depth).toBeCloseTo(1_000_000, 3);
  expect(dollarValue(prices.get("eth"), 5n * 10n ** 8n, 9)).toBeCloseTo(1_500, 6);
  expect(dollarTotal(prices, market.tokens, market.reserves)).toBeCloseTo(2_000_000, 3);
  expect(dollarTotal(prices, ["usdc", "fake"], [1_000_000n, 1n])).toBeUndefined();
  expect(dollarTotal(prices, ["usdc", "fake"], [1_000_000n, 0n])).toBe(1);
});

test("gives no price without a stablecoin that the exchange knows", () => {
  expect(pricesOf([market], { stablecoins: [] }).size).toBe(0);
  expect(pricesOf([market], { stablecoins: ["unknown"] }).size).toBe(0);
  expect(pricesOf([market], { views: { usdc: { decimals: null } } }).size).toBe(0);
});

test("a stablecoin that has lost its peg is priced by the others", () => {
  const options = { stablecoins: ["usdc", "usdt"] };
  const broken = pricesOf([pool({ usdc: 80_000, usdt: 100_000 })], options);
  expect([broken.get("usdc").dollars, broken.get("usdt").dollars]).toEqual([1, expect.closeTo(0.8, 9)]);
  expect(pricesOf([pool({ usdc: 99_000, usdt: 100_000 })], options).get("usdt").dollars).toBe(1);
  expect(pricesOf([pool({ usdc: 80, usdt: 100 })], options).get("usdt").dollars).toBe(1);
});

describe("whoever makes a pool to set a price", () => {
  test("gets none from dust, however many pools they make", () => {
    const dust = Array.from({ length: 50 }, () => pool({ fake: 1, usdc: 4_999 }));
    expect(pricesOf(dust).has("fake")).toBe(false);
    expect(pricesOf([pool({ fake: 1, usdc: 5_001 })]).has("fake")).toBe(true);
  });

  test("cannot outbid a deeper market, even one that is further from a stablecoin", () => {
    const prices = pricesOf([pool({ eth: 0.01, usdc: 50_000 }), market, pool({ eth: 100, near: 60_000 })]);
    expect(prices.get("eth").dollars).toBeCloseTo(3_000, 6);
  });

  test("counts in a concentrated pool only what lies near the price", () => {
    const ranged = (positions) => ({ ...concentratedPool(5, 0, positions), id: nextId++, tokens: ["usdt", "usdc"] });
    const near = (dollars) => [-100, 100, units("usdc", dollars * 200)];
    const far = [
      [5000, 5010, 10n ** 16n],
      [-5010, -5000, 10n ** 16n],
    ];
    expect(pricesOf([ranged([near(4_000), ...far])]).has("usdt")).toBe(false);
    const price = pricesOf([ranged([near(50_000), ...far])]).get("usdt");
    expect([price.dollars, price.depth / 50_000]).toEqual([1, expect.closeTo(1, 1)]);
  });

  test("gains no depth by swapping dollars into their own pool", () => {
    const dust = pool({ fake: 1, usdc: 100 });
    expect(pricesOf([pushed(dust, 1, 5_000_000)], { averages: [averageOf(dust)] }).has("fake")).toBe(false);
  });

  test("gains none by a deposit that is newer than the average", () => {
    const own = pool({ near: 2, usdc: 2_000_000 });
    const fresh = new Map([[own.id, own.reserves.map((reserve) => reserve - reserve / 10_000n)]]);
    expect(pricesOf([market, own], { fresh }).get("near").dollars).toBeCloseTo(5, 9);
    expect(pricesOf([market, own], { averages: [averageOf(own, 1_799)] }).get("near").dollars).toBeCloseTo(5, 9);
  });

  test("cannot keep arbitrage out with a fee, a paused token or a token of their own", () => {
    expect(pricesOf([pool({ eth: 1, usdc: 1_000_000 }, { feeBps: 1_000 })]).has("eth")).toBe(false);
    expect(pricesOf([market], { views: { near: { paused: true } } }).has("near")).toBe(false);
    const prices = pricesOf([market, pool({ fake: 1, usdc: 9_000_000 }), pool({ fake: 1, near: 1 })]);
    expect(prices.get("near").dollars).toBeCloseTo(5, 9);
  });

  test("does not move the price by pushing the market, nor hand it to their own pool", () => {
    const own = pool({ near: 10, usdc: 10_000 });
    const after = (dollars) => pricesOf([pushed(market, 1, dollars), own], { averages: [averageOf(market)] });
    expect(after(50_000).get("near").dollars).toBeCloseTo(5, 9);
    expect(after(500_000).has("near")).toBe(false);
  });

  test("cannot have a minted hoard valued at a small pool's price", () => {
    const price = pricesOf([pool({ fake: 6_000, usdc: 6_000 })]).get("fake");
    expect(dollarValue(price, units("fake", 100_000))).toBeCloseTo(100_000, 3);
    expect(dollarValue(price, units("fake", 1e9))).toBeUndefined();
  });
});
