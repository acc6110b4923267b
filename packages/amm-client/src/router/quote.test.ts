import { MAX_SWAP_ACTIONS } from "@estuary/amm-contracts";
import { MathError, swapExactIn, swapExactOut } from "@estuary/amm-math";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { orderRoute, quoteRoute, quoteSwap } from "../index.ts";

const E18 = 10n ** 18n;
const SHARE_BPS = 2000;
const DECIMALS = { aa: 6, bb: 18, cc: 24, dd: 8, ee: 18 };

const whole = (token, count) => BigInt(count) * 10n ** BigInt(DECIMALS[token]);

/** Reserves are in whole tokens, and `amp` makes it stable. */
function pool(reserves, { feeBps = 30, amp } = {}) {
  const tokens = Object.keys(reserves);
  const common = { tokens, reserves: tokens.map((token) => whole(token, reserves[token])), feeBps, shares: E18 };
  return amp
    ? { ...common, kind: "stable", amp, decimals: tokens.map((token) => DECIMALS[token]) }
    : { ...common, kind: "simple" };
}

const marketOf = (pools, { paused = false, pausedTokens = [] } = {}) => ({
  block: { height: 1 },
  config: { paused, protocol_share_bps: SHARE_BPS },
  pools: pools.map((each, id) => ({ ...each, id })),
  tokens: new Map(pausedTokens.map((token_id) => [token_id, { token_id, paused: true }])),
});

const poolIds = (quote) => quote.routes.map((route) => route.hops.map((hop) => hop.poolId));

function codeOf(operation) {
  try {
    operation();
  } catch (error) {
    return error.code;
  }
}

/** The result of every single path of up to three hops, by exhaustive search. */
function everyPath(pools, from, to, amount, exactIn, visited = [from]) {
  if (from === to) return [amount];
  if (visited.length > 3) return [];
  return pools
    .filter((each) => each.tokens.includes(from))
    .flatMap((each) =>
      each.tokens
        .filter((next) => !visited.includes(next))
        .flatMap((next) => {
          const [i, j] = [each.tokens.indexOf(from), each.tokens.indexOf(next)];
          try {
            const carried = exactIn
              ? swapExactIn(each, i, j, amount, 0).amountOut
              : swapExactOut(each, j, i, amount, 0).amountIn;
            return everyPath(
              pools.filter((other) => other !== each),
              next,
              to,
              carried,
              exactIn,
              [...visited, next],
            );
          } catch (error) {
            if (error instanceof MathError) return [];
            throw error;
          }
        }),
    );
}

/** Runs a quote's hops in the contract's order, and expects every amount to be what the pools give. */
function expectReproducible(market, quote) {
  const exactIn = quote.kind === "exactIn";
  const pools = structuredClone(market.pools);
  const hops = quote.routes.flatMap((route) => (exactIn ? route.hops : route.hops.toReversed()));
  const net = {};
  for (const { poolId, tokenIn, tokenOut, amountIn, amountOut } of hops) {
    const [i, j] = [tokenIn, tokenOut].map((token) => pools[poolId].tokens.indexOf(token));
    const swap = exactIn
      ? swapExactIn(pools[poolId], i, j, amountIn, SHARE_BPS)
      : swapExactOut(pools[poolId], i, j, amountOut, SHARE_BPS);
    expect(swap).toMatchObject({ amountIn, amountOut });
    pools[poolId].reserves = swap.reserves;
    net[tokenIn] = (net[tokenIn] ?? 0n) - amountIn;
    net[tokenOut] = (net[tokenOut] ?? 0n) + amountOut;
  }
  expect(Object.fromEntries(Object.entries(net).filter(([, change]) => change !== 0n))).toEqual({
    [quote.tokenIn]: -quote.amountIn,
    [quote.tokenOut]: quote.amountOut,
  });
  expect(hops.length).toBeLessThanOrEqual(MAX_SWAP_ACTIONS);
}

const anyPool = fc
  .tuple(
    fc.shuffledSubarray(Object.keys(DECIMALS), { minLength: 2, maxLength: 4 }),
    fc.constantFrom(1, 100, 10_000, 1_000_000),
    fc.array(fc.integer({ min: 50, max: 150 }), { minLength: 4, maxLength: 4 }),
    fc.constantFrom(0, 5, 30, 100),
    fc.constantFrom(undefined, undefined, 1n, 2000n),
  )
  .map(([tokens, depth, skew, feeBps, amp]) =>
    pool(Object.fromEntries(tokens.slice(0, amp ? 4 : 2).map((token, i) => [token, depth * skew[i]])), { feeBps, amp }),
  );

describe("on random markets", () => {
  it.each([true, false])("a quote is reproducible, and no single path beats it (exact input: %s)", (exactIn) => {
    let splits = 0;
    const size = fc.constantFrom(1, 70, 5000, 300_000, 20_000_000);
    const property = fc.property(fc.array(anyPool, { minLength: 1, maxLength: 9 }), size, (pools, count) => {
      const market = marketOf(pools);
      const amount = whole("aa", count);
      const request = exactIn
        ? { tokenIn: "aa", tokenOut: "bb", amountIn: amount }
        : { tokenIn: "bb", tokenOut: "aa", amountOut: amount };
      const results = everyPath(market.pools, "aa", "bb", amount, exactIn).sort((a, b) => (a < b === exactIn ? 1 : -1));
      if (results.length === 0) {
        expect(["NO_ROUTE", "NO_LIQUIDITY", "ZERO_AMOUNT"]).toContain(
          codeOf(() => quoteSwap(market, { ...request, split: false })),
        );
        return;
      }
      const single = quoteSwap(market, { ...request, split: false });
      const best = quoteSwap(market, request);
      expect(exactIn ? single.amountOut : single.amountIn).toBe(results[0]);
      expect(exactIn ? best.amountOut >= results[0] : best.amountIn <= results[0]).toBe(true);
      expectReproducible(market, best);
      if (best.routes.length > 1) splits++;
    });
    fc.assert(property, { seed: 3, numRuns: Number(process.env.ROUTER_RUNS ?? 150) });
    expect(splits).toBeGreaterThan(30);
  });
});

describe("splits", () => {
  it("follow the depths of parallel pools", () => {
    const market = marketOf([pool({ bb: 1000, ee: 2000 }), pool({ bb: 3000, ee: 6000 })]);
    const quote = quoteSwap(market, { tokenIn: "bb", tokenOut: "ee", amountIn: 400n * E18 });
    expect(quote.routes.map((route) => Number(route.amountIn) / 1e18)).toEqual([
      expect.closeTo(300, 9),
      expect.closeTo(100, 9),
    ]);
  });

  it("are at least as good as any on a fine grid, across pool kinds", () => {
    const market = marketOf([pool({ aa: 5000, bb: 4000 }, { amp: 500n, feeBps: 5 }), pool({ aa: 90_000, bb: 90_000 })]);
    const step = whole("aa", 10);
    const { amountOut } = quoteSwap(market, { tokenIn: "aa", tokenOut: "bb", amountIn: 1000n * step });
    for (let part = 1n; part < 1000n; part++) {
      const [first, second] = [part, 1000n - part].map(
        (steps, i) => swapExactIn(market.pools[i], 0, 1, steps * step, 0).amountOut,
      );
      expect(amountOut).toBeGreaterThanOrEqual(first + second);
    }
  });

  it("buy more than any one pool holds", () => {
    const market = marketOf([pool({ aa: 100, bb: 100 }), pool({ aa: 100, bb: 100 }, { amp: 10n })]);
    const request = { tokenIn: "aa", tokenOut: "bb", amountOut: 150n * E18 };
    expectReproducible(market, quoteSwap(market, request));
    expect(codeOf(() => quoteSwap(market, { ...request, split: false }))).toBe("NO_LIQUIDITY");
    expect(codeOf(() => quoteSwap(market, { ...request, amountOut: 200n * E18 }))).toBe("NO_LIQUIDITY");
  });

  it("use every one of many equal pools that the contract's limit allows", () => {
    const market = marketOf(Array(30).fill(pool({ aa: 100, bb: 100 })));
    expect(quoteSwap(market, { tokenIn: "aa", tokenOut: "bb", amountIn: whole("aa", 500) }).routes).toHaveLength(
      MAX_SWAP_ACTIONS,
    );
  });

  it("spend nothing on a fraction of a coarse token in the middle of a route", () => {
    const market = marketOf([pool({ bb: 1000, cc: 1000 }), pool({ bb: 1000, aa: 1000 }), pool({ aa: 1000, cc: 1000 })]);
    const { hops } = quoteSwap(market, { tokenIn: "bb", tokenOut: "cc", amountIn: 100n * E18 }).routes[1];
    expect(hops[0].amountIn).toBe(swapExactOut(market.pools[1], 0, 1, hops[0].amountOut, 0).amountIn);
  });

  it("find a shallow way round when all the best paths cross one pool", () => {
    const bottleneck = pool({ bb: 1000, aa: 1000 });
    const onward = Array(6).fill(pool({ aa: 1_000_000, ee: 1_000_000 }));
    const wayRound = [pool({ bb: 100, cc: 100 }), pool({ cc: 1_000_000, ee: 1_000_000 })];
    const market = marketOf([...wayRound, bottleneck, ...onward]);
    const quote = quoteSwap(market, { tokenIn: "bb", tokenOut: "ee", amountIn: 40_000n * E18 });
    expect(poolIds(quote)).toContainEqual([0, 1]);
    // The bottleneck alone cannot pay 1,000.
    expect(quote.amountOut).toBeGreaterThan(1060n * E18);
  });

  it("are not crowded out by many mispriced pools that hold only dust", () => {
    const dust = Array.from({ length: 40 }, () => ({ ...pool({ bb: 1, ee: 1 }), reserves: [1000n, 1_000_000n] }));
    const market = marketOf([...dust, pool({ bb: 1000, ee: 1000 }), pool({ bb: 1000, ee: 1000 })]);
    expect(poolIds(quoteSwap(market, { tokenIn: "bb", tokenOut: "ee", amountIn: 100n * E18 })).flat()).toEqual(
      expect.arrayContaining([40, 41]),
    );
  });
});

describe("a quote", () => {
  const pools = [
    pool({ bb: 1000, ee: 1000 }),
    pool({ bb: 9000, aa: 9000 }),
    pool({ aa: 9000, ee: 9000 }, { amp: 100n, feeBps: 5 }),
  ];
  const request = { tokenIn: "bb", tokenOut: "ee", amountIn: 100n * E18 };

  it("counts a sliver through a stranger's dust pool as a sliver of the price impact", () => {
    const dust = { ...pool({ aa: 1, bb: 1 }), reserves: [10n, 5n * E18] };
    const request = { tokenIn: "aa", tokenOut: "bb", amountIn: whole("aa", 100) };
    const quote = quoteSwap(marketOf([pool({ aa: 1_000_000, bb: 1_000_000 }), dust]), request);
    expect([poolIds(quote).length, quote.amountOut > whole("bb", 100)]).toEqual([2, true]);
    expect(quote.priceImpactBps).toBeLessThan(100);
  });

  it("has its limit, price impact and fees", () => {
    expect(quoteSwap(marketOf(pools), { ...request, maxHops: 1, slippageBps: 100 })).toMatchObject({
      amountOut: 90_661_089_388_014_913_158n,
      minAmountOut: 89_754_478_494_134_764_027n,
      maxAmountIn: 100n * E18,
      priceImpactBps: 906.61,
      feeBps: 30,
      fees: [{ tokenId: "bb", amount: (3n * E18) / 10n }],
    });
  });

  it("gives an order its path, which prices the same", () => {
    const market = marketOf(pools);
    const quote = quoteSwap(market, { ...request, split: false });
    expect(orderRoute(quote)).toEqual([
      { poolId: 1, outIndex: 1 },
      { poolId: 2, outIndex: 1 },
    ]);
    expect(quoteRoute(market, { ...request, route: orderRoute(quote) })).toEqual(quote);
    expect(codeOf(() => orderRoute(quoteSwap(market, request)))).toBe("BAD_ROUTE");
    expect(codeOf(() => quoteRoute(market, { ...request, route: [{ poolId: 2, outIndex: 1 }] }))).toBe("BAD_ROUTE");
  });

  it("is the same after other quotes, and follows a market that is changed in place", () => {
    const market = marketOf([pool({ aa: 1_000, bb: 1_000 }), pool({ aa: 900, bb: 900 })]);
    const request = { tokenIn: "aa", tokenOut: "bb", amountIn: whole("aa", 300) };
    for (const change of [
      () => quoteSwap(market, { tokenIn: "bb", tokenOut: "aa", amountOut: whole("aa", 1_500) }),
      () => market.pools[1].reserves.splice(1, 1, whole("bb", 2_000)),
      () => market.pools.splice(1, 1, { ...pool({ aa: 50, bb: 70 }), id: 1 }),
      () => market.pools.push({ ...pool({ aa: 5_000, bb: 5_000 }), id: 2 }),
      () => market.pools.pop(),
    ]) {
      quoteSwap(market, request);
      change();
      expect(quoteSwap(market, request)).toEqual(quoteSwap(structuredClone(market), request));
    }
  });

  it("avoids paused tokens and empty pools", () => {
    const empty = { ...pool({ bb: 0, ee: 0 }, { amp: 5n }), shares: 0n, decimals: [] };
    expect(poolIds(quoteSwap(marketOf([...pools, empty], { pausedTokens: ["aa"] }), request))).toEqual([[0]]);
  });

  it("avoids a stable pool whose token has since changed its decimals, and names it if there is no other way", () => {
    const [stable, simple] = [pool({ bb: 1_000, ee: 1_000 }, { amp: 100n }), pool({ bb: 10, ee: 10 })];
    const withDecimals = (decimals, ...held) => ({ ...marketOf(held), tokens: new Map([["ee", { decimals }]]) });
    const trade = { tokenIn: "bb", tokenOut: "ee", amountIn: E18, split: false };
    expect(poolIds(quoteSwap(withDecimals(18, stable, simple), trade))).toEqual([[0]]);
    expect(poolIds(quoteSwap(withDecimals(6, stable, simple), trade))).toEqual([[1]]);
    expect(() => quoteSwap(withDecimals(6, stable), trade)).toThrow(
      "Stable pool 0 counts ee with 18 decimals, but the token now has 6",
    );
  });

  it.each([
    ["PAUSED", {}, { paused: true }],
    ["PAUSED", {}, { pausedTokens: ["ee"] }],
    ["NO_ROUTE", { tokenOut: "cc" }],
    ["BAD_ROUTE", { tokenOut: "bb" }],
    ["ZERO_AMOUNT", { amountIn: 0n }],
    ["ZERO_AMOUNT", { amountIn: 1n }],
    ["OVERFLOW", { amountIn: 2n ** 128n }],
    ["BAD_ARGUMENT", { amountIn: 5 }],
    ["BAD_ARGUMENT", { amountOut: 5n }],
    ["BAD_ARGUMENT", { slippageBps: 0.5 }],
    ["BAD_ARGUMENT", { maxHops: 4 }],
  ])("is refused with %s (%#)", (code, change, state = {}) => {
    expect(codeOf(() => quoteSwap(marketOf(pools, state), { ...request, ...change }))).toBe(code);
  });
});
