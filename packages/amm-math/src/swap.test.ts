import { createRequire } from "node:module";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { preciseD, preciseOutput, scalesOf } from "../test/bisection.ts";
import {
  amountUpTo,
  anyPool,
  codeOf,
  SEED,
  simplePool,
  stablePool,
  unlessRefused,
  usualStablePool,
  wildStablePool,
  withPair,
} from "../test/pools.ts";
import { invariant, swapExactIn, swapExactOut, U128_MAX } from "./index.ts";

// Their ES modules do not load in Node.
const require = createRequire(import.meta.url);
const { CurrencyAmount, Token } = require("@uniswap/sdk-core");
const { Pair } = require("@uniswap/v2-sdk");

const share = fc.oneof(fc.constantFrom(0, 5000), fc.integer({ min: 0, max: 5000 }));
const eitherSwap = fc.constantFrom(swapExactIn, swapExactOut);

describe("simple pools", () => {
  it("agree with Uniswap v2 to the unit, in both directions", () => {
    const [a, b] = [1, 2].map((n) => new Token(1, `0x${"0".repeat(39)}${n}`, 18));
    const of = (token, amount) => CurrencyAmount.fromRawAmount(token, amount.toString());
    let compared = 0;
    const property = fc.property(amountUpTo(112), amountUpTo(112), amountUpTo(100), (x, y, amount) => {
      const pair = new Pair(of(a, x), of(b, y));
      const sold = unlessRefused(() => swapExactIn(simplePool([x, y]), 0, 1, amount, 0));
      if (sold) expect(String(sold.amountOut)).toBe(pair.getOutputAmount(of(a, amount), false)[0].quotient.toString());
      else expect(() => pair.getOutputAmount(of(a, amount), false)).toThrow();
      const bought = unlessRefused(() => swapExactOut(simplePool([x, y]), 0, 1, amount, 0));
      if (bought)
        expect(String(bought.amountIn)).toBe(pair.getInputAmount(of(b, amount), false)[0].quotient.toString());
      if (sold && bought) compared++;
    });
    fc.assert(property, { seed: SEED, numRuns: 150 });
    expect(compared).toBeGreaterThan(25);
  });

  it("leave the protocol's fee out of the reserves", () => {
    expect(swapExactIn(simplePool([5_000_000n, 10_000_000n]), 0, 1, 1_000_000n, 2000)).toEqual({
      amountIn: 1_000_000n,
      amountOut: 1_662_497n,
      protocolFee: 600n,
      reserves: [5_999_400n, 8_337_503n],
    });
  });
});

describe("stable pools", () => {
  it("trade a dollar for a dollar across decimals", () => {
    const pool = stablePool([10n ** 12n, 10n ** 24n, 10n ** 30n], [6, 18, 24], { feeBps: 0 });
    expect(swapExactIn(pool, 1, 0, 10n ** 18n, 0).amountOut).toBe(999_999n);
    expect(swapExactOut(pool, 0, 2, 10n ** 24n, 0).amountIn).toBe(1_000_001n);
  });

  it("pay what a precise bisection gives, less the fee and a few units", () => {
    const property = fc.property(withPair(usualStablePool), fc.bigInt(1n, 2000n), ({ pool, i, j }, perMille) => {
      const amountIn = (pool.reserves[i] * perMille) / 1000n;
      const exact = (preciseOutput(pool, i, j, amountIn) * BigInt(10_000 - pool.feeBps)) / 10_000n / scalesOf(pool)[j];
      const { amountOut } = swapExactIn(pool, i, j, amountIn, 5000);
      // One unit of D is worth many of a token that the pool has a hundred times too much of.
      expect(Math.abs(Number(exact - amountOut))).toBeLessThanOrEqual(pool.decimals[j] < 16 ? 1 : 100);
    });
    fc.assert(property, { seed: SEED, numRuns: 200 });
  });

  it("charge for an exact output what selling would need, and not a useful unit more", () => {
    const property = fc.property(withPair(usualStablePool), fc.bigInt(1n, 850n), ({ pool, i, j }, perMille) => {
      const amountOut = (pool.reserves[j] * perMille) / 1000n;
      const { amountIn } = swapExactOut(pool, i, j, amountOut, 0);
      const net = (paid) => (preciseOutput(pool, i, j, paid) * BigInt(10_000 - pool.feeBps)) / 10_000n;
      const wanted = amountOut * scalesOf(pool)[j];
      expect(net(amountIn)).toBeGreaterThanOrEqual(wanted);
      expect(net(amountIn - 1n)).toBeLessThan(wanted + (2n << 64n));
    });
    fc.assert(property, { seed: SEED, numRuns: 100 });
  });

  it("never lower the true D, however imbalanced", () => {
    const pools = withPair(fc.oneof(usualStablePool, wildStablePool));
    const property = fc.property(
      pools,
      eitherSwap,
      amountUpTo(110),
      share,
      ({ pool, i, j }, swap, amount, shareBps) => {
        const result = unlessRefused(() => swap(pool, i, j, amount, shareBps));
        fc.pre(result !== undefined);
        expect(preciseD({ ...pool, reserves: result.reserves })).toBeGreaterThanOrEqual(preciseD(pool));
      },
    );
    fc.assert(property, { seed: SEED, numRuns: 400 });
  });
});

describe("every swap", () => {
  it("converges, passes its own check, conserves tokens and does not depend on the protocol's share", () => {
    const property = fc.property(
      withPair(anyPool),
      eitherSwap,
      amountUpTo(128),
      share,
      ({ pool, i, j }, swap, amount, shareBps) => {
        const result = unlessRefused(() => swap(pool, i, j, amount, shareBps));
        const feeless = unlessRefused(() => swap(pool, i, j, amount, 0));
        if (!result) return feeless === undefined;
        const { amountIn, amountOut, protocolFee, reserves } = result;
        const expected = pool.reserves
          .with(i, pool.reserves[i] + amountIn - protocolFee)
          .with(j, pool.reserves[j] - amountOut);
        return (
          amountIn === feeless.amountIn &&
          amountOut === feeless.amountOut &&
          amountIn > 0n &&
          amountOut > 0n &&
          protocolFee === (amountIn * BigInt(pool.feeBps * shareBps)) / 10n ** 8n &&
          reserves.every((reserve, k) => reserve === expected[k] && reserve > 0n && reserve <= U128_MAX) &&
          invariant({ ...pool, reserves }) >= invariant(pool)
        );
      },
    );
    fc.assert(property, { seed: SEED, numRuns: Number(process.env.MATH_RUNS ?? 6000) });
  });

  it("cannot be reversed for a profit", () => {
    const property = fc.property(withPair(anyPool), amountUpTo(110), ({ pool, i, j }, amount) => {
      const there = unlessRefused(() => swapExactIn(pool, i, j, amount, 0));
      const back =
        there && unlessRefused(() => swapExactIn({ ...pool, reserves: there.reserves }, j, i, there.amountOut, 0));
      return !back || back.amountOut <= amount;
    });
    fc.assert(property, { seed: SEED, numRuns: 2000 });
  });

  it.each([simplePool([1000n, 1000n]), stablePool([1000n, 1000n], [6, 6])])(
    "names why a $kind pool refuses",
    (pool) => {
      expect(codeOf(() => swapExactIn(pool, 0, 1, 0n, 0))).toBe("ZERO_AMOUNT");
      expect(codeOf(() => swapExactOut(pool, 0, 1, -1n, 0))).toBe("ZERO_AMOUNT");
      expect(codeOf(() => swapExactIn(pool, 0, 1, 1n, 0))).toBe("ZERO_AMOUNT");
      expect(codeOf(() => swapExactOut(pool, 0, 1, 1000n, 0))).toBe("NO_LIQUIDITY");
      expect(codeOf(() => swapExactIn({ ...pool, reserves: [0n, 0n] }, 0, 1, 5n, 0))).toBe("NO_LIQUIDITY");
      expect(codeOf(() => swapExactIn(pool, 0, 1, U128_MAX, 0))).toBe("OVERFLOW");
      expect(codeOf(() => swapExactIn(pool, 0, 0, 5n, 0))).toBe("BAD_POOL");
      expect(codeOf(() => swapExactIn(pool, 0, 2, 5n, 0))).toBe("BAD_POOL");
      expect(codeOf(() => swapExactIn(pool, 0, 1, 5n, 5001))).toBe("BAD_POOL");
      expect(codeOf(() => swapExactIn({ ...pool, feeBps: 10_000 }, 0, 1, 5n, 0))).toBe("BAD_POOL");
    },
  );

  it.each([{ decimals: [6, 25] }, { decimals: [6, -1] }, { decimals: [] }, { amp: 0n }, { amp: 1_000_001n }])(
    "refuses a stable pool with bad settings (%#)",
    (fault) => {
      expect(codeOf(() => swapExactIn(stablePool([1000n, 1000n], [6, 6], fault), 0, 1, 5n, 0))).toBe("BAD_POOL");
    },
  );
});
