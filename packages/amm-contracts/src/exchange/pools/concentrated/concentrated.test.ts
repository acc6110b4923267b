import { MAX_TICK, parseSqrtPrice, rangeAmounts, sqrtPriceAt } from "@estuary/amm-math";
import { afterEach, beforeAll, describe, expect, test } from "vitest";
import { E18, expectRefusal, NEAR, YOCTO } from "../../../../test/chain.ts";
import { hop, nearAddress, startExchange } from "../../../../test/exchange.ts";
import { closeRange, createRanged, openRange, rangedPool } from "../../../../test/ranges.ts";
import { startSteppedChain } from "../../../../test/stepped-chain.ts";
import { concentratedPoolCost, MAX_CROSSINGS, RANGE_BYTES, storageCost, TGAS } from "../../../interface/index.ts";

const FUNDS = 2n ** 126n;
let w, a, b, alice, bob;

beforeAll(async () => {
  w = await startExchange({ protocol_share_bps: 2000 }, { chain: startSteppedChain() });
  const options = { supply: 2n ** 128n - 1n, sponsorFee: 1000n };
  [a, b] = [await w.token("a.near", options), await w.token("b.near", options)];
  [alice, bob] = [await w.account("alice.near"), await w.account("bob.near")];
  for (const user of [alice, bob]) await w.join(user);
  for (const user of [alice, bob, w.lp]) for (const token of [a, b]) await w.deposit(user, token, FUNDS);
  await w.call(w.owner, w.exchange, "fund_sponsor", {}, { deposit: NEAR });
});
afterEach(() => w.audit());

const as = (user, method, args, attached = YOCTO) => w.send(user, w.exchange, method, args, attached);
const sell = (pool, token, amount_in) =>
  as(bob, "swap", { actions: [hop(pool, token, token === a ? b : a, { amount_in })] });
async function sold(...trade) {
  const outcome = await sell(...trade);
  expect(outcome.failures).toEqual([]);
  return BigInt(outcome.value);
}
const deposits = (user) => Promise.all([a, b].map((token) => w.depositOf(user, token)));
const feesOf = async ({ position_id }) => (await w.get("get_range", { position_id })).fees.map(BigInt);
const dustOf = async (pool) => (await rangedPool(w, pool)).amounts.map(Number);

describe("a pool", () => {
  test("has an id of its own, and stays out of the released views", async () => {
    const simple = await w.pool([a, b], [E18, E18]);
    const before = await w.nearBalance(w.exchange);
    const pool = await createRanged(w, [a, b], { fee: 30 });
    expect((await w.nearBalance(w.exchange)) - before).toBeGreaterThanOrEqual(concentratedPoolCost(0));
    expect([simple, pool, await w.pool([a, b], [E18, E18])]).toEqual([0, 1_000_000, 1]);
    expect(await w.get("get_config")).toMatchObject({ pool_count: 2, concentrated_pool_count: 1 });
    expect(await w.get("get_pools")).toHaveLength(2);
    expect(await rangedPool(w, pool)).toMatchObject({ tick_spacing: 60, tick: 0, liquidity: "0", ticks: [] });
    expectRefusal(await as(alice, "add_liquidity", { pool_id: pool, amounts: [1n, 1n] }), "is concentrated");
    const range = { lower_tick: 0, upper_tick: 60, amounts: [1n, 1n] };
    expectRefusal(await as(alice, "open_range", { pool_id: simple, ...range }), "is not concentrated");
  });

  test.each([
    [{ sqrt_price: "1" }, "beyond the ticks"],
    [{ sqrt_price: sqrtPriceAt(MAX_TICK) }, "beyond the ticks"],
    [{ sqrt_price: "0x10" }, "sqrt_price must be"],
    [{ fee: 1001 }, "fee must be"],
    [{ tokens: ["a.near", "a.near"] }, "must all differ"],
    [{ tokens: ["a.near"] }, "at least two"],
  ])("is refused with %o", async (change, cause) => {
    const args = { tokens: [a, b], fee: 5, sqrt_price: sqrtPriceAt(0), ...change };
    expectRefusal(await as(alice, "add_concentrated_pool", args, { deposit: NEAR }), cause);
  });

  test("trades billions of a 24-decimal token against a 6-decimal one, in its narrowest range", async () => {
    const pool = await createRanged(w, [a, b], { sqrt_price: parseSqrtPrice("5", [24, 6]) });
    const lower_tick = Math.floor((await rangedPool(w, pool)).tick / 10) * 10;
    const amounts = [9n * 10n ** 33n, 45n * 10n ** 15n];
    const args = { pool_id: pool, lower_tick, upper_tick: lower_tick + 10, amounts };
    const position = (await w.call(alice, w.exchange, "open_range", args, { deposit: NEAR })).value;
    const dollars = Number(await sold(pool, a, 10n ** 33n)) / 1e6;
    expect(dollars / 5e9).toBeGreaterThan(0.999);
    expect(dollars / 5e9).toBeLessThan(0.9995);
    expect(Number(await sold(pool, b, 5_000_000n)) / 1e24).toBeCloseTo(1, 2);
    expect(Number((await closeRange(w, alice, position)).fees[0]) / 1e24).toBeCloseTo(1e9 * 0.0005 * 0.8, 3);
    expect((await dustOf(pool))[1]).toBeLessThan(10);
  });

  test("takes more liquidity than 128 bits hold", async () => {
    const pool = await createRanged(w, [a, b], { tick: 5 });
    const position = await openRange(w, alice, pool, 0, 10, 2n ** 130n);
    expect(await sold(pool, a, 10n ** 33n)).toBeGreaterThan(999n * 10n ** 30n);
    await closeRange(w, alice, position);
  });
});

describe("a position", () => {
  test("earns only while in range, in proportion, and its fees are collected apart", async () => {
    const pool = await createRanged(w, [a, b], { fee: 100, tick: 100 });
    const wide = await openRange(w, alice, pool, -2000, 2000, 1000n * E18);
    const narrow = await openRange(w, w.lp, pool, 0, 200, 3000n * E18);
    const far = await openRange(w, alice, pool, 1000, 1200, 3000n * E18);
    await sold(pool, a, E18);
    const [ofWide, ofNarrow, ofFar] = await Promise.all([wide, narrow, far].map(feesOf));
    expect(Number(ofWide[0]) / 1e18).toBeCloseTo(0.002, 9);
    expect(Number(ofNarrow[0]) / 1e18).toBeCloseTo(0.006, 9);
    expect([ofWide[1], ...ofFar]).toEqual([0n, 0n, 0n]);
    expect(Number((await rangedPool(w, pool)).protocol_fees[0]) / 1e18).toBeCloseTo(0.002, 9);

    const late = await openRange(w, bob, pool, 0, 200, 3000n * E18);
    expect(await feesOf(late)).toEqual([0n, 0n]);
    const before = await deposits(alice);
    expect((await as(alice, "collect_range_fees", wide)).value).toMatchObject({ liquidity: "0", amounts: ["0", "0"] });
    expect(await deposits(alice)).toEqual([before[0] + ofWide[0], before[1]]);
    expect(await feesOf(wide)).toEqual([0n, 0n]);
    await w.call(bob, w.exchange, "collect_fees", { pool_ids: [pool] });
    expect((await rangedPool(w, pool)).protocol_fees).toEqual(["0", "0"]);
  });

  test("is its owner's alone, and holds them to their limits", async () => {
    const pool = await createRanged(w, [a, b]);
    const { position_id, liquidity } = await openRange(w, alice, pool, -100, 100, E18);
    for (const method of ["add_to_range", "remove_from_range", "collect_range_fees", "leave_range"]) {
      expectRefusal(await as(bob, method, { position_id, amounts: [E18, E18] }), "FORBIDDEN");
      expectRefusal(await as(alice, method, { position_id, amounts: [E18, E18] }, {}), "BAD_DEPOSIT");
    }
    expectRefusal(await as(bob, "send_range_home", { position_id }, {}), "FORBIDDEN");
    const remove = (more) => as(alice, "remove_from_range", { position_id, ...more });
    expectRefusal(await remove({ liquidity: BigInt(liquidity) + 1n }), "NOT_ENOUGH_BALANCE");
    expectRefusal(await remove({ liquidity: "-1" }), "BAD_ARGUMENT");
    expectRefusal(await remove({ min_amounts: [E18, 0n] }), "SLIPPAGE");
    expectRefusal(await remove({ position_id: 999 }), "UNKNOWN_POSITION");

    const open = (more, attached = { deposit: NEAR }) =>
      as(
        alice,
        "open_range",
        { pool_id: pool, lower_tick: -10, upper_tick: 10, amounts: [E18, E18], ...more },
        attached,
      );
    expectRefusal(await open({ lower_tick: -5 }), "multiples of 10");
    expectRefusal(await open({ lower_tick: 10 }), "from a lower tick");
    expectRefusal(await open({ amounts: [E18, 0n] }), "ZERO_AMOUNT");
    expectRefusal(await open({ amounts: [E18, 5n * E18], min_amounts: [0n, 2n * E18] }), "SLIPPAGE");
    expectRefusal(await open({ amounts: [2n * FUNDS, 2n * FUNDS] }), "NOT_ENOUGH_BALANCE");
    expectRefusal(await open({}, {}), "BAD_DEPOSIT");
  });

  test("can be left, and its fees collected, in a pause", async () => {
    const pool = await createRanged(w, [a, b]);
    const position = await openRange(w, alice, pool, -100, 100, 1000n * E18);
    const { position_id } = position;
    await sold(pool, a, E18);
    await w.admin("pause");
    expectRefusal(await sell(pool, a, E18), "PAUSED");
    expectRefusal(await as(alice, "add_to_range", { position_id, amounts: [E18, E18] }), "PAUSED");
    expect((await as(alice, "collect_range_fees", { position_id })).value.fees[0]).not.toBe("0");
    await w.call(alice, w.exchange, "remove_from_range", { position_id, liquidity: E18 }, YOCTO);
    expect((await w.call(alice, w.exchange, "leave_range", { position_id }, YOCTO)).events("payout")).toHaveLength(2);
    await w.admin("resume");
  });

  test("prepays its storage, and gets it back", async () => {
    const owner = await w.account(`${"x".repeat(59)}.near`);
    await w.join(owner);
    for (const token of [a, b]) await w.deposit(owner, token, 10n ** 30n);
    const pool = await createRanged(w, [a, b]);
    const [bytes, near] = [await w.storageUsage(w.exchange), await w.nearBalance(w.exchange)];
    const position = await openRange(w, owner, pool, -887_270, 887_270, 10n ** 29n);
    expect((await w.nearBalance(w.exchange)) - near).toBeGreaterThanOrEqual(storageCost(RANGE_BYTES));
    // Six fee counters can still grow to 80 characters, three amounts of liquidity to 60, and the rest by 150.
    const room = 6 * 79 + 3 * 30 + 150;
    expect((await w.storageUsage(w.exchange)) - bytes + room).toBeLessThanOrEqual(RANGE_BYTES);
    const held = await w.nearBalance(owner);
    await closeRange(w, owner, position);
    expect((await w.nearBalance(owner)) - held).toBeGreaterThan((storageCost(RANGE_BYTES) * 9n) / 10n);
    expect((await w.storageUsage(w.exchange)) - bytes).toBeLessThanOrEqual(2);
  });
});

describe("an order", () => {
  let pool;
  const REFUND_TO = "near:bob.near";
  const toCross = (ticks) =>
    (rangeAmounts(sqrtPriceAt(ticks * 10 + 5), { lowerTick: 0, upperTick: 1000 }, 1000n * E18, true)[1] * 10_000n) /
    9995n;
  const arrive = async (amount, fields) =>
    w.bridged(b, amount, await w.order({ refundTo: REFUND_TO, route: [{ poolId: pool, outIndex: 0 }], ...fields }));

  beforeAll(async () => {
    pool = await createRanged(w, [a, b]);
    await openRange(w, alice, pool, -1000, 1000, 1000n * E18);
    for (let tick = 10; tick < 700; tick += 20) await openRange(w, bob, pool, tick, tick + 10, 1n);
  });

  test("past the cap or the liquidity has missed its price, and is refunded or rests", async () => {
    for (const amount of [toCross(MAX_CROSSINGS + 1), 10n ** 30n]) {
      const refused = await arrive(amount);
      expect(refused.events("order_refused")).toMatchObject([{ code: "SLIPPAGE" }]);
      expect(refused.events("payout")).toMatchObject([{ kind: "refund", amount: `${amount}` }]);
    }
    const [{ order_number }] = (await arrive(toCross(MAX_CROSSINGS + 1), { mayRest: true })).events("order_rested");
    expect((await rangedPool(w, pool)).tick).toBe(0);
    await w.call(bob, w.exchange, "cancel_order", { order_number }, YOCTO);
  });

  test("counts crossings over all its hops", async () => {
    const route = [0, 1].map((outIndex) => ({ poolId: pool, outIndex }));
    expect((await arrive(toCross(40), { route })).events("order_refused")).toMatchObject([{ code: "SLIPPAGE" }]);
    const swaps = (await arrive(toCross(MAX_CROSSINGS))).events("swap");
    expect(swaps).toMatchObject([{ pool_id: pool, sqrt_price: (await rangedPool(w, pool)).sqrt_price }]);
    expect((await rangedPool(w, pool)).tick).toBeGreaterThanOrEqual(MAX_CROSSINGS * 10);
  });

  test("crosses all three kinds at once", async () => {
    const stable = await w.pool([a, b], [100n * E18, 100n * E18], { amp: 100 });
    const simple = await w.pool([a, b], [E18, E18]);
    const route = [simple, pool, stable].map((poolId, i) => ({ poolId, outIndex: i % 2 }));
    const swaps = (await arrive(E18 / 100n, { route })).events("swap");
    expect(swaps.map(({ pool_id }) => pool_id)).toEqual([simple, pool, stable]);
  });
});

describe("the time-weighted price", () => {
  const twap = async (pool_id) => {
    const view = await w.get("get_twap", { pool_id, token_in: a, token_out: b });
    return [Number(view.numerator) / Number(view.denominator), view.window_seconds];
  };

  test("holds an order against a price that was just pushed", async () => {
    const pool = await createRanged(w, [a, b], { tick: 6932 });
    await openRange(w, alice, pool, 0, 10_000, 1000n * E18);
    await w.wait(1000);
    await sold(pool, a, 50n * E18);
    expect((await twap(pool))[0]).toBeCloseTo(2, 2);
    const fields = { refundTo: nearAddress(bob), route: [{ poolId: pool, outIndex: 1 }], maxTwapDeviationBps: 100 };
    expect((await w.bridged(a, E18, await w.order(fields))).events("order_refused")).toMatchObject([{ code: "TWAP" }]);
  });

  test("hardly moves for a spike that one unit of liquidity bought", async () => {
    const pool = await createRanged(w, [a, b], { fee: 30 });
    await openRange(w, alice, pool, -600, 600, 1000n * E18);
    await openRange(w, bob, pool, 600, 887_220, 1n);
    await w.wait(1800);
    const bought = await sold(pool, b, 32n * E18);
    expect((await rangedPool(w, pool)).tick).toBeGreaterThan(800_000);
    await w.wait(10);
    await sold(pool, a, bought);
    await w.wait(60);
    expect((await twap(pool))[0]).toBeCloseTo(1, 3);
  });

  test("is not set by a new pool's first second", async () => {
    const pool = await createRanged(w, [a, b], { fee: 30, tick: 160_000 });
    await openRange(w, bob, pool, 600, 887_220, 1n);
    await w.wait(2);
    await openRange(w, alice, pool, -600, 600, 1000n * E18);
    await sold(pool, a, 29n * E18);
    await w.wait(400);
    const [average, seconds] = await twap(pool);
    expect(seconds).toBeGreaterThanOrEqual(400);
    expect(average).toBeCloseTo(1, 1);
  });

  test("is delayed by a spike in its first five minutes, and not set by it", async () => {
    const pool = await createRanged(w, [a, b], { fee: 30 });
    await openRange(w, alice, pool, -600, 600, 1000n * E18);
    await openRange(w, bob, pool, 600, 887_220, 1n);
    await w.wait(290);
    const bought = await sold(pool, b, 32n * E18);
    await w.wait(20);
    expect((await twap(pool))[1]).toBe(0);
    await sold(pool, a, bought);
    await w.wait(290);
    expect((await twap(pool))[1]).toBe(0);
    await w.wait(10);
    const [average, seconds] = await twap(pool);
    expect(seconds).toBeGreaterThanOrEqual(300);
    expect(average).toBeCloseTo(1, 3);
  });

  test("is set by a price that a young pool holds for five minutes", async () => {
    const pool = await createRanged(w, [a, b]);
    await openRange(w, alice, pool, -10_000, 10_000, 1000n * E18);
    await w.wait(290);
    await sold(pool, b, 100n * E18);
    await w.wait(300);
    expect((await twap(pool))[0]).toBeCloseTo(1.21, 3);
  });

  test("follows a lasting move", async () => {
    const pool = await createRanged(w, [a, b]);
    await openRange(w, alice, pool, -10_000, 10_000, 1000n * E18);
    await w.wait(1000);
    await sold(pool, b, 100n * E18);
    await w.wait(4000);
    expect((await twap(pool))[0]).toBeCloseTo(1.21, 3);
  });

  test("outlasts a short time with no range active, and not a long one", async () => {
    const pool = await createRanged(w, [a, b], { tick: 5 });
    const reopenAfter = async (position, seconds) => {
      await closeRange(w, alice, position);
      expect((await twap(pool))[1]).toBe(0);
      await w.wait(seconds);
      return openRange(w, alice, pool, 0, 10, 1000n * E18);
    };
    const first = await openRange(w, alice, pool, 0, 10, 1000n * E18);
    await w.wait(1000);
    const second = await reopenAfter(first, 1000);
    expect((await twap(pool))[1]).toBeGreaterThanOrEqual(1000);
    await w.wait(1);
    await reopenAfter(second, 1000);
    await w.wait(200);
    expect((await twap(pool))[1]).toBe(0);
    await w.wait(100);
    expect((await twap(pool))[1]).toBeLessThan(400);
    expect((await twap(pool))[1]).toBeGreaterThanOrEqual(300);
  });
});

describe("the incident at", () => {
  test("KyberSwap: an input at a tick's edge does not count liquidity twice", async () => {
    for (const [token, back, edge] of [
      [a, b, 10],
      [b, a, 100],
    ]) {
      for (const offset of [-2n, -1n, 0n, 1n]) {
        const pool = await createRanged(w, [a, b], { tick: 53, fee: 1 });
        await openRange(w, alice, pool, -1000, 1000, 7n * E18);
        const before = await deposits(bob);
        const own = await openRange(w, bob, pool, 10, 100, 10n ** 26n + 12_345n);
        const { sqrt_price, liquidity } = await rangedPool(w, pool);
        const range = { lowerTick: Math.min(edge, 53), upperTick: Math.max(edge, 53) };
        const net = rangeAmounts(sqrtPriceAt(edge), range, BigInt(liquidity), true)[token === a ? 0 : 1];
        const bought = await sold(pool, token, (net * 10_000n + 9998n) / 9999n + offset);
        const after = await rangedPool(w, pool);
        // One unit short stops before the tick, and the exact amount crosses it.
        expect(BigInt(after.liquidity) < BigInt(liquidity)).toBe(offset >= 0n);
        expect(after.sqrt_price).not.toBe(sqrt_price);
        await w.audit();
        await sold(pool, back, bought);
        await closeRange(w, bob, own);
        const gains = (await deposits(bob)).map((held, i) => held - before[i]);
        expect(gains[0] <= 0n && gains[1] <= 0n).toBe(true);
      }
    }
  });

  test("Cetus: the most liquidity in a narrow, extreme range is paid for in full", async () => {
    for (const lower_tick of [-887_270, -500_000, 300_000, 887_260]) {
      for (const tick of [lower_tick - 1, lower_tick + 5, lower_tick + 11]) {
        const pool_id = await createRanged(w, [a, b], { tick });
        await openRange(w, alice, pool_id, -887_270, 887_270, 1000n);
        let opened = 0;
        for (const bits of [0n, 20n, 64n, 84n, 100n, 124n, 127n]) {
          const before = await deposits(bob);
          const args = { pool_id, lower_tick, upper_tick: lower_tick + 10, amounts: [2n ** bits, 2n ** bits] };
          const { value, failures } = await as(bob, "open_range", args, { deposit: NEAR });
          for (const failure of failures) expect(failure).toMatch(/ERR_(OVERFLOW|ZERO_AMOUNT|NOT_ENOUGH_BALANCE)/);
          if (!value) continue;
          opened++;
          expect(BigInt(value.liquidity)).toBeLessThan(2n ** 160n);
          await closeRange(w, bob, value);
          for (const [i, held] of (await deposits(bob)).entries()) expect(held).toBeLessThanOrEqual(before[i]);
        }
        expect(opened).toBeGreaterThan(0);
      }
    }
  });

  test("Bunni: dust withdrawals from a squeezed pool take nothing from the others", async () => {
    const pool = await createRanged(w, [a, b], { fee: 100 });
    const honest = await openRange(w, alice, pool, -887_200, 887_200, 10n ** 9n);
    const before = await deposits(bob);
    const own = await openRange(w, bob, pool, -887_200, 887_200, 10n ** 9n);
    const buy = (token_in, token_out, amount_out) =>
      w.call(
        bob,
        w.exchange,
        "swap_by_output",
        { actions: [{ pool_id: pool, token_in, token_out, amount_out }] },
        YOCTO,
      );
    await buy(a, b, 2n * 10n ** 9n - 30n);
    expect((await dustOf(pool))[1]).toBeLessThan(40);

    const { position_id } = own;
    for (let i = 0; i < 44; i++) {
      await w.call(bob, w.exchange, "remove_from_range", { position_id, liquidity: 10n ** 7n }, YOCTO);
    }
    expect((await rangedPool(w, pool)).liquidity).toBe(`${2n * 10n ** 9n - 44n * 10n ** 7n}`);
    await sold(pool, b, 1_575_000_000n);
    await closeRange(w, bob, own);
    const gains = (await deposits(bob)).map((held, i) => held - before[i]);
    expect(gains[0] + gains[1]).toBeLessThan(0n);
    const { amounts } = await closeRange(w, alice, honest);
    expect((BigInt(amounts[0]) + 1n) * (BigInt(amounts[1]) + 1n)).toBeGreaterThanOrEqual(10n ** 18n);
    for (const dust of await dustOf(pool)) expect(dust).toBeLessThan(100);
  });
});

test("a recovery's count follows concentrated pools, in whatever order they were made", async () => {
  const token = await w.token("c.near");
  for (const user of [alice, bob]) await w.deposit(user, token, 1000n * E18);
  const pools = [];
  for (let i = 0; i < 40; i++) {
    pools.push(i % 2 ? await w.pool([token, b], [E18, E18]) : await createRanged(w, [token, b]));
    if (i % 2 === 0) await openRange(w, alice, pools[i], -1000, 1000, 10n * E18);
  }
  await w.call(token, token, "ft_transfer", { receiver_id: w.exchange, amount: 777n }, YOCTO);
  w.surplus.set("c.near", 777n);

  const present = async () => (await w.get("get_token", { token_id: token })).recovery.present;
  let calls = 0;
  await as(w.owner, "announce_recovery", { token_id: token, amount: 777n }, { deposit: NEAR, gas: 20n * TGAS });
  for (let gas = 25n; (await present()) === null && gas < 100n; gas++) {
    for (const pool of pools) {
      await w.call(bob, w.exchange, "swap", { actions: [hop(pool, token, b, { amount_in: 10n ** 9n })] }, YOCTO);
    }
    await as(w.owner, "count_recovery", { token_id: token }, { deposit: 1n, gas: gas * TGAS });
    calls++;
  }
  expect(calls).toBeGreaterThan(1);
  expect(await present()).toBe("777");
});
