import { MAX_CROSSINGS } from "@estuary/amm-contracts";
import { rangeAmounts, sqrtPriceAt } from "@estuary/amm-math";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { concentratedPool } from "../../../amm-math/test/concentrated.ts";
import { quoteSwap, swapInPool } from "../index.ts";

const E18 = 10n ** 18n;
const PAIR = { tokenIn: "aa", tokenOut: "bb" };
const tokens = ["aa", "bb"];
const simple = (depth) => ({ kind: "simple", id: 0, tokens, reserves: [depth, depth], feeBps: 30, shares: E18 });
const marketOf = (pools, ranged) => ({
  block: { height: 1 },
  config: { paused: false, protocol_share_bps: 2000 },
  pools,
  concentratedPools: ranged.map((pool, i) => ({ ...pool, id: 1_000_000 + i, tokens })),
  tokens: new Map(),
});

/** Ranges end on each of the first hundred ticks below the price. */
const dusty = () =>
  concentratedPool(5, 2005, [
    [0, 2550, 1000n * E18],
    ...Array.from({ length: 50 }, (_, i) => [1990 - 20 * i, 2000 - 20 * i, 1n]),
  ]);
const toReach = (tick) => rangeAmounts(sqrtPriceAt(tick), { lowerTick: tick, upperTick: 2005 }, 1000n * E18, true)[0];

function crossingsOf({ concentratedPools }, { routes }) {
  return routes
    .flatMap(({ hops }) => hops)
    .reduce((sum, { poolId, amountIn: amount }) => {
      const pool = concentratedPools.find(({ id }) => id === poolId);
      const request = { indexIn: 0, indexOut: 1, amount, exactIn: true, protocolShareBps: 0, maxCrossings: 999 };
      return sum + (pool ? swapInPool(pool, request).crossings : 0);
    }, 0);
}

describe("a route with concentrated pools", () => {
  it("is no worse than the best of forty splits by hand", () => {
    const position = fc.tuple(
      fc.integer({ min: -300, max: 100 }),
      fc.integer({ min: 1, max: 300 }),
      fc.bigInt(E18, 9000n * E18),
    );
    const property = (positions, amount, exactIn, isForward) => {
      const specs = positions.map(([start, width, liquidity]) => [start * 10, (start + width) * 10, liquidity]);
      const market = marketOf([simple(1000n * E18)], [concentratedPool(5, 3, specs)]);
      const pair = isForward ? PAIR : { tokenIn: "bb", tokenOut: "aa" };
      const quote = quoteSwap(market, { ...pair, ...(exactIn ? { amountIn: amount } : { amountOut: amount }) });
      const side = exactIn ? "amountOut" : "amountIn";
      const terms = { indexIn: +!isForward, indexOut: +isForward, exactIn, protocolShareBps: 2000 };
      const result = (pool, part) => (part > 0n ? swapInPool(pool, { ...terms, amount: part })[side] : 0n);
      for (let step = 0n; step <= 40n; step++) {
        const part = (amount * step) / 40n;
        let total;
        try {
          total = result(market.concentratedPools[0], part) + result(market.pools[0], amount - part);
        } catch {
          break;
        }
        expect(Number(exactIn ? quote[side] - total : total - quote[side]) / Number(total)).toBeGreaterThan(-1e-5);
      }
    };
    const positions = fc.array(position, { minLength: 1, maxLength: 5 });
    const amounts = fc.bigInt(E18, 400n * E18);
    fc.assert(fc.property(positions, amounts, fc.boolean(), fc.boolean(), property), {
      seed: 16,
      numRuns: 200,
      endOnFailure: true,
    });
  });

  it("fills a narrow pool, and balances the rest between the others", () => {
    const pools = [simple(1000n * E18), { ...simple(3000n * E18), id: 1 }];
    const market = marketOf(pools, [concentratedPool(5, 3, [[-10, 10, 9000n * E18]])]);
    const { routes } = quoteSwap(market, { ...PAIR, amountIn: 100n * E18 });
    const sold = (poolId) => Number(routes.find(({ hops }) => hops[0].poolId === poolId).amountIn);
    expect(sold(1_000_000) / 1e18).toBeCloseTo(5.85, 1);
    expect(sold(1) / sold(0)).toBeCloseTo(3, 4);
  });

  it("keeps within the cap on crossings over all its paths", () => {
    const market = marketOf([simple(10n * E18)], [dusty(), dusty()]);
    const quote = quoteSwap(market, { ...PAIR, amountIn: 2n * toReach(1400) });
    expect(quote.routes).toHaveLength(3);
    expect(crossingsOf(market, quote)).toBeLessThanOrEqual(MAX_CROSSINGS);
    expect(crossingsOf(market, quote)).toBeGreaterThan(MAX_CROSSINGS - 4);
  });

  it("is refused past the cap or the liquidity, with the cause", () => {
    const market = marketOf([], [dusty()]);
    expect(crossingsOf(market, quoteSwap(market, { ...PAIR, amountIn: toReach(1365) }))).toBe(MAX_CROSSINGS);
    expect(() => quoteSwap(market, { ...PAIR, amountIn: toReach(1355) })).toThrow("within reach of one swap");
    expect(() => quoteSwap(market, { ...PAIR, amountOut: 10n ** 30n })).toThrow("do not hold enough");
    expect(() => quoteSwap(marketOf([], [concentratedPool(5, 0, [])]), { ...PAIR, amountIn: E18 })).toThrow(
      "No open pools",
    );
  });
});
