import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { preciseD } from "../test/bisection.ts";
import {
  amountUpTo,
  anyPool,
  codeOf,
  frozen,
  SEED,
  simplePool,
  stablePool,
  unlessRefused,
  usualStablePool,
  wildStablePool,
} from "../test/pools.ts";
import { addLiquidity, LOCKED_SHARES, removeLiquidity, sharesForAmounts, swapExactIn, U128_MAX } from "./index.ts";

const fourAmounts = fc.array(
  fc.oneof({ arbitrary: amountUpTo(110), weight: 5 }, { arbitrary: fc.constant(0n), weight: 1 }),
  { minLength: 4, maxLength: 4 },
);

const moved = (pool, amounts, shares, sign = 1n) => ({
  ...pool,
  reserves: pool.reserves.map((reserve, i) => reserve + sign * amounts[i]),
  shares: pool.shares + sign * shares,
});

function deposit(pool, amounts) {
  const result = addLiquidity(pool, amounts);
  return { ...result, pool: moved(pool, result.amounts, result.shares + result.lockedShares) };
}

function keepsShareValue(before, after) {
  if (before.kind === "stable") return (preciseD(after) + 1n) * before.shares >= preciseD(before) * after.shares;
  const k = ({ reserves }) => reserves[0] * reserves[1];
  return k(after) * before.shares ** 2n >= k(before) * after.shares ** 2n;
}

describe("the first deposit", () => {
  it("mints one whole share of a simple pool, and D of a stable one, less the locked part", () => {
    expect(addLiquidity(simplePool([0n, 0n], 30, 0n), [5n, 7n])).toEqual({
      shares: 10n ** 24n - 1000n,
      lockedShares: 1000n,
      amounts: [5n, 7n],
    });
    const stable = stablePool([0n, 0n], [6, 24], { shares: 0n });
    expect(addLiquidity(stable, [10n ** 6n, 10n ** 24n]).shares).toBe(2n * 10n ** 18n - 1000n);
  });

  it("needs every token, and enough to cover the locked shares", () => {
    expect(codeOf(() => addLiquidity(simplePool([0n, 0n], 30, 0n), [5n, 0n]))).toBe("ZERO_AMOUNT");
    const stable = stablePool([0n, 0n], [18, 18], { shares: 0n });
    expect(codeOf(() => addLiquidity(stable, [10n ** 18n, 0n]))).toBe("ZERO_AMOUNT");
    expect(codeOf(() => addLiquidity(stable, [500n, 500n]))).toBe("ZERO_AMOUNT");
  });

  it.each([simplePool([0n, 0n], 30, 0n), stablePool([0n, 0n], [18, 18], { shares: 0n })])(
    "cannot be used to rob the next depositor in a $kind pool",
    (empty) => {
      const property = fc.property(amountUpTo(20), amountUpTo(90), amountUpTo(90), (kept, gift, saving) => {
        // The attacker keeps a few shares, makes each one dear, waits for the victim and leaves.
        const first = deposit(empty, [10n ** 9n, 10n ** 9n]);
        const refund = removeLiquidity(first.pool, first.shares - kept);
        const inflated = moved(moved(first.pool, refund, first.shares - kept, -1n), [gift, gift], 0n);
        const victim = unlessRefused(() => deposit(inflated, [saving, saving]));
        const loot = victim && unlessRefused(() => removeLiquidity(victim.pool, kept));
        if (loot) expect(refund[0] + loot[0]).toBeLessThanOrEqual(10n ** 9n + gift);
      });
      fc.assert(property, { seed: SEED, numRuns: 300 });
    },
  );

  it("can be made again, at a new price, once every provider has left", () => {
    const first = deposit(simplePool([0n, 0n], 30, 0n), [10n ** 9n, 10n ** 9n]);
    const vacant = moved(first.pool, removeLiquidity(first.pool, first.shares), first.shares, -1n);
    expect(vacant).toMatchObject({ reserves: [1n, 1n], shares: LOCKED_SHARES });

    const second = deposit(vacant, [10n ** 24n, 3n * 10n ** 6n]);
    expect(second.amounts).toEqual([10n ** 24n, 3n * 10n ** 6n]);
    expect(second.lockedShares).toBe(0n);
    expect(removeLiquidity(second.pool, second.shares)[1]).toBe(3n * 10n ** 6n);
    expect(keepsShareValue(vacant, second.pool)).toBe(true);
  });
});

describe("the value of a share", () => {
  it("never falls on a deposit, which takes no more than was offered", () => {
    const pools = fc
      .tuple(anyPool, fc.boolean())
      .map(([pool, vacant]) => frozen(vacant ? { ...pool, shares: LOCKED_SHARES } : pool));
    const property = fc.property(pools, fourAmounts, (pool, amounts) => {
      const offered = Object.freeze(amounts.slice(0, pool.reserves.length));
      const result = unlessRefused(() => deposit(pool, offered));
      fc.pre(result !== undefined);
      expect(result.amounts.every((amount, i) => amount <= offered[i])).toBe(true);
      expect(result.pool.shares).toBeLessThanOrEqual(U128_MAX);
      expect(keepsShareValue(pool, result.pool)).toBe(true);
    });
    fc.assert(property, { seed: SEED, numRuns: Number(process.env.MATH_RUNS ?? 400) });
  });

  it("never falls on a proportional deposit with no fee to hide the rounding", () => {
    const property = fc.property(usualStablePool, fc.bigInt(1n, 3000n), (usual, perMille) => {
      const pool = { ...usual, feeBps: 0, shares: 10n ** 33n };
      return keepsShareValue(
        pool,
        deposit(
          pool,
          pool.reserves.map((reserve) => (reserve * perMille) / 1000n),
        ).pool,
      );
    });
    fc.assert(property, { seed: SEED, numRuns: 150 });
  });

  it("never falls on a withdrawal by shares", () => {
    const property = fc.property(anyPool.map(frozen), amountUpTo(100), (pool, draw) => {
      const shares = draw % (pool.shares - LOCKED_SHARES);
      const amounts = unlessRefused(() => removeLiquidity(pool, shares));
      return !amounts || keepsShareValue(pool, moved(pool, amounts, shares, -1n));
    });
    fc.assert(property, { seed: SEED, numRuns: 200 });
  });

  it("never falls on an uneven withdrawal", () => {
    const property = fc.property(fc.oneof(usualStablePool, wildStablePool).map(frozen), fourAmounts, (pool, draws) => {
      const amounts = pool.reserves.map((reserve, i) => draws[i] % reserve);
      const shares = unlessRefused(() => sharesForAmounts(pool, amounts));
      return shares === undefined || (shares > 0n && keepsShareValue(pool, moved(pool, amounts, shares, -1n)));
    });
    fc.assert(property, { seed: SEED, numRuns: Number(process.env.MATH_RUNS ?? 300) });
  });
});

describe("later deposits", () => {
  it("are trimmed to a simple pool's proportion", () => {
    expect(addLiquidity(simplePool([1000n, 4000n]), [101n, 9999n])).toEqual({
      shares: 10n ** 23n,
      lockedShares: 0n,
      amounts: [101n, 401n],
    });
  });

  it("are no way around a stable pool's swap fee", () => {
    const pool = stablePool([10n ** 12n, 10n ** 12n], [6, 6], { feeBps: 30 });
    const added = deposit(pool, [10n ** 9n, 0n]);
    const { amountOut } = swapExactIn(pool, 0, 1, 10n ** 9n, 0);
    // Within a hundredth of the fee.
    expect(sharesForAmounts(added.pool, [0n, amountOut + 30_000n])).toBeGreaterThan(added.shares);
    expect(sharesForAmounts(added.pool, [0n, amountOut - 30_000n])).toBeLessThan(added.shares);
  });

  it("are refused with the cause, as are withdrawals", () => {
    const pool = stablePool([1000n, 1000n], [6, 6]);
    expect(codeOf(() => addLiquidity(pool, [1n]))).toBe("BAD_POOL");
    expect(codeOf(() => addLiquidity(pool, [0n, 0n]))).toBe("ZERO_AMOUNT");
    expect(codeOf(() => addLiquidity(pool, [-1n, 5n]))).toBe("ZERO_AMOUNT");
    expect(codeOf(() => addLiquidity(pool, [U128_MAX, U128_MAX]))).toBe("OVERFLOW");
    expect(codeOf(() => addLiquidity(simplePool([1n, 1n]), [10n ** 20n, 10n ** 20n]))).toBe("OVERFLOW");
    expect(codeOf(() => removeLiquidity(pool, 1n))).toBe("ZERO_AMOUNT");
    expect(codeOf(() => removeLiquidity(pool, pool.shares + 1n))).toBe("NO_LIQUIDITY");
    expect(codeOf(() => sharesForAmounts(pool, [1000n, 0n]))).toBe("NO_LIQUIDITY");
  });
});
