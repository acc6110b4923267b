// Orders that sell in parts, or fill in part, through a concentrated pool.
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { E18, expectRefusal, NEAR } from "../../../test/chain.ts";
import { hop } from "../../../test/exchange.ts";
import { closeRange, createRanged, openRange, rangedPool } from "../../../test/ranges.ts";
import { AMOUNT, FEE, startScenario, units } from "../../../test/scenario.ts";
import { evmWallet, signAction } from "../../../test/wallets.ts";
import { cancelOrderAction, LEAST_AVERAGE_SECONDS } from "../../interface/index.ts";

const wallet = evmWallet("ranged pieces");
const OWNER = wallet.address;
const RESTED = AMOUNT - FEE;
/** A floor a third below the price, and 1% allowed for the pool's fee and a part's own impact. */
const IN_PARTS = { parts: { count: 4, everySeconds: 60 }, maxAverageLossBps: 100, minDelivered: units(90) };
let s, poolId, wide, narrow;

const fill = (amount) => s.send(s.stranger, s.exchange, "fill_order", { order_number: 0, amount });
const rest = (fields, amount) =>
  s.arrive({ refundTo: OWNER, mayRest: true, route: [{ poolId, outIndex: 1 }], ...fields }, amount);
async function cancel() {
  const signed = await signAction(s, wallet, cancelOrderAction(0, "test"));
  return s.call(s.stranger, s.exchange, "cancel_order", { order_number: 0, signed });
}
async function sell(token, amount) {
  const actions = [hop(poolId, token, token === s.a ? s.b : s.a)];
  return BigInt((await s.transfer(s.stranger, token, amount, { actions })).events("swap")[0].amount_out);
}
const boughtBy = (outcome) => BigInt(outcome.events("order_part_filled")[0].bought);
const tick = async () => (await rangedPool(s, poolId)).tick;

beforeEach(async () => {
  s = await startScenario();
  for (const token of [s.a, s.b]) await s.deposit(s.lp, token, 100_000n * E18);
  await s.give(s.b, s.stranger, 100_000n * E18);
  // 1.4 B for each A. Some 70 A move the price to the narrow range's lower end.
  poolId = await createRanged(s, [s.a, s.b], { fee: 5, tick: 3365 });
  wide = await openRange(s, s.lp, poolId, 0, 6000, 5_000n * E18);
  narrow = await openRange(s, s.lp, poolId, 3330, 3400, 40_000n * E18);
});
afterEach(() => s.audit());

describe("an order in parts", () => {
  test("waits for the pool's average, sells across a range's end, and pays out once", async () => {
    // The last part leaves the deep range.
    await rest({ ...IN_PARTS, maxAverageLossBps: 200 });
    expectRefusal(await fill(), "no price history");
    await s.wait(LEAST_AVERAGE_SECONDS);
    let bought = 0n;
    for (let part = 0; part < 4; part++) {
      expect(s.paid(OWNER, s.b)).toBe(0n);
      const quoted = await s.quote(poolId, s.a, RESTED / 4n, s.b);
      expect(boughtBy(await fill())).toBe(quoted);
      bought += quoted;
      await s.wait(60);
    }
    expect(await tick()).toBeLessThan(3330);
    expect(s.paid(OWNER, s.b)).toBe(bought - FEE);
    const { fees } = await s.get("get_range", narrow);
    expect(BigInt(fees[0])).toBeGreaterThan(0n);
  });

  test("cannot be sandwiched by a filler who pushes the price out of the deep range", async () => {
    await s.wait(LEAST_AVERAGE_SECONDS);
    await rest(IN_PARTS);
    const before = await s.balance(s.a, s.stranger);
    const proceeds = await sell(s.a, 300n * E18);
    await s.wait(10);
    // Far above its floor, so only the average stops it.
    expect(await s.quote(poolId, s.a, RESTED / 4n, s.b)).toBeGreaterThan(units(30));
    expectRefusal(await fill(), "below the average rate");
    await sell(s.b, proceeds);
    expect(await s.balance(s.a, s.stranger)).toBeLessThan(before);
    expect(boughtBy(await fill())).toBeGreaterThan(units("34.9"));
  });

  test("nor by a provider who leaves only a range of their own, at the order's floor", async () => {
    await s.wait(LEAST_AVERAGE_SECONDS);
    await rest(IN_PARTS);
    for (const position of [wide, narrow]) await closeRange(s, s.lp, position);
    await openRange(s, s.lp, poolId, -500, -490, 1_000_000n * E18);
    expect(await s.quote(poolId, s.a, RESTED / 4n, s.b)).toBeGreaterThan(units(90) / 4n + FEE);
    expectRefusal(await fill(), "no price history");
    // One unit of liquidity at the old price brings the average back, and it is still the old one.
    await openRange(s, s.lp, poolId, 3360, 3370, 1n);
    expectRefusal(await fill(), "below the average rate");
  });

  test("gives back what is bought and what is left, though its pool has been emptied and paused", async () => {
    await s.wait(LEAST_AVERAGE_SECONDS);
    await rest(IN_PARTS);
    const bought = boughtBy(await fill());
    for (const position of [wide, narrow]) await closeRange(s, s.lp, position);
    await s.admin("pause");
    await cancel();
    expect([s.paid(OWNER, s.b), s.paid(OWNER, s.a)]).toEqual([bought - FEE, RESTED - RESTED / 4n - FEE]);
  });
});

describe("a limit order with a least fill", () => {
  test("takes what the deep range gives at its limit, and the rest when the price returns", async () => {
    const minDelivered = units("139.6");
    expect((await rest({ minDelivered, leastFill: units(10) })).events("order_rested")).toHaveLength(1);
    expectRefusal(await fill(), "below its floor");
    const first = boughtBy(await fill(units(50)));
    expectRefusal(await fill(), "below its floor");
    expect(s.paid(OWNER, s.b)).toBe(0n);

    await sell(s.b, 100n * E18);
    const bought = first + boughtBy(await fill());
    expect(s.paid(OWNER, s.b)).toBe(bought - FEE);
    expect(bought - FEE).toBeGreaterThanOrEqual(minDelivered);
  });

  test("that is past the pool's liquidity rests, fills as far as that goes, and expires with both tokens", async () => {
    await closeRange(s, s.lp, wide);
    expect((await rest({ minDelivered: units(130), leastFill: units(10) })).events("order_rested")).toHaveLength(1);
    expectRefusal(await fill(), "too little liquidity");
    expect(await tick()).toBe(3365);
    const bought = boughtBy(await fill(units(55)));
    expectRefusal(await fill(units(10)), "too little liquidity");

    await s.wait(3601);
    await s.call(s.stranger, s.exchange, "expire_order", { order_number: 0 });
    expect([s.paid(OWNER, s.b), s.paid(OWNER, s.a)]).toEqual([bought - FEE, RESTED - units(55) - FEE]);
  });

  test("splits each piece over a concentrated pool and a simple one, and pays its integrator for each", async () => {
    await s.call(s.lp, s.exchange, "register_integrator", { max_fee_bps: 100 }, { deposit: NEAR });
    const splits = [{ shareBps: 1000, route: [{ poolId: 0, outIndex: 1 }] }];
    const minDelivered = units("138.2");
    await rest({ minDelivered, leastFill: units(10), splits, integrator: { number: 0, feeBps: 100 } });
    const before = await s.depositOf(s.lp, s.b);
    const first = await fill(units(30));
    await sell(s.b, 150n * E18);
    const swaps = [first, await fill()].flatMap((outcome) => outcome.events("swap"));
    expect(swaps.map(({ pool_id }) => pool_id)).toEqual([poolId, 0, poolId, 0]);
    const gross = swaps.reduce((sum, { amount_out }) => sum + BigInt(amount_out), 0n);
    const earned = (await s.depositOf(s.lp, s.b)) - before;
    expect(gross / 100n - earned).toBeOneOf([0n, 1n]);
    expect(s.paid(OWNER, s.b)).toBe(gross - earned - FEE);
    expect(gross - earned - FEE).toBeGreaterThanOrEqual(minDelivered);
  });
});
