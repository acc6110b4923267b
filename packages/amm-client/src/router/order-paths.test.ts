import { encodePaths, hopCount } from "@estuary/amm-contracts";
import { describe, expect, it } from "vitest";
import { generateMarket } from "../../../../bench/router-market.ts";
import { orderPaths, quoteRoute, quoteSwap } from "../index.ts";

const { market, trades } = generateMarket(200, 40, 7);
const requests = trades
  .map(({ tokenIn, tokenOut, amountIn }) => ({ tokenIn: tokenIn.id, tokenOut: tokenOut.id, amountIn }))
  .filter((request) => {
    try {
      return quoteSwap(market, { ...request, split: false });
    } catch {
      return false;
    }
  });
const widest = requests.reduce((best, next) =>
  quoteSwap(market, next).routes.length > quoteSwap(market, best).routes.length ? next : best,
);

describe("an order's paths", () => {
  it.each([{}, { hops: 5 }, { bytes: 30 }, { hops: 7, bytes: 45 }])("fit %o, and price as quoted", (orderRoom) => {
    let split = 0;
    for (const request of requests) {
      const quote = quoteSwap(market, { ...request, orderRoom });
      const paths = orderPaths(quote);
      expect(hopCount(paths)).toBeLessThanOrEqual(orderRoom.hops ?? 12);
      expect(encodePaths(paths).length).toBeLessThanOrEqual(orderRoom.bytes ?? 230);
      expect(quoteRoute(market, { ...request, ...paths }).routes).toEqual(quote.routes);
      expect(quote.amountOut).toBeGreaterThanOrEqual(quoteSwap(market, { ...request, split: false }).amountOut);
      if (paths.splits) split++;
    }
    expect(split).toBeGreaterThan(5);
  });

  it("are one path where there is room for none", () => {
    const quote = quoteSwap(market, { ...widest, orderRoom: { bytes: 0 } });
    expect(quote.routes).toEqual(quoteSwap(market, { ...widest, split: false }).routes);
  });

  it("are refused for a split that no message can name, an exact output, and shares that leave nothing", () => {
    expect(() => orderPaths(quoteSwap(market, widest))).toThrow("whole basis points");
    const { amountIn, ...pair } = widest;
    expect(() => quoteSwap(market, { ...pair, amountOut: 5n, orderRoom: {} })).toThrow("amount to sell");
    const { route } = orderPaths(quoteSwap(market, { ...widest, split: false }));
    expect(() => quoteRoute(market, { ...widest, route, splits: [{ shareBps: 10_000, route }] })).toThrow("share");
  });
});
