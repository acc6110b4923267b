import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { E18, expectRefusal, NEAR, YOCTO } from "../../../test/chain.ts";
import { hop } from "../../../test/exchange.ts";
import { AMOUNT, FEE, OUTPUT, startScenario, TIMELOCK, units } from "../../../test/scenario.ts";
import { evmWallet, signAction } from "../../../test/wallets.ts";
import { cancelOrderAction, decodeOrder, orderHead, STORAGE_BYTES, TGAS } from "../../interface/index.ts";

const wallet = evmWallet("patient");
const OWNER = wallet.address;
const RESTED = AMOUNT - FEE;
const IN_PARTS = { parts: { count: 4, everySeconds: 60 }, maxAverageLossBps: 500 };
let s;

const keep = (method, args, options) => s.send(s.stranger, s.exchange, method, { order_number: 0, ...args }, options);
const fill = (amount) => keep("fill_order", { amount });
const rest = (fields, amount) => s.arrive({ refundTo: OWNER, mayRest: true, ...fields }, amount);
const cancel = async (options) =>
  keep("cancel_order", { signed: await signAction(s, wallet, cancelOrderAction(0, "test")) }, options);
const sell = (token, amount) =>
  s.transfer(s.stranger, token, amount, { actions: [hop(0, token, token === s.a ? s.b : s.a)] });
const budget = async () => BigInt((await s.get("get_config")).sponsor_budget);
const boughtBy = (outcome) => BigInt(outcome.events("order_part_filled")[0].bought);

beforeEach(async () => {
  s = await startScenario();
  await s.give(s.b, s.stranger, 10n ** 30n);
});
afterEach(() => s.audit());

describe("a split", () => {
  const SPLIT = { splits: [{ shareBps: 4000, route: [{ poolId: 1, outIndex: 1 }] }] };

  test("gives what its paths give, on arrival and after resting, and lists as nine fields", async () => {
    await s.pool([s.a, s.b], [3000n * E18, 4200n * E18]);
    const out = (await s.quote(0, s.a, units(60), s.b)) + (await s.quote(1, s.a, units(40), s.b));
    await rest({ ...SPLIT, minDelivered: out - FEE });
    expect(s.paid(OWNER, s.b)).toBe(out - FEE);
    expect(out).toBeGreaterThan(OUTPUT);

    await rest({ ...SPLIT, minDelivered: out });
    const [{ message, full_message }] = await s.get("get_orders");
    expect([message.split("|").length, orderHead(full_message)]).toEqual([9, message]);
    expect(decodeOrder(full_message)).toMatchObject(SPLIT);
    await sell(s.b, 1000n * E18);
    expect((await fill()).events("swap")).toMatchObject([{ pool_id: 0 }, { pool_id: 1 }]);
  });

  test("whose paths end in different tokens is refunded, though it may rest", async () => {
    await s.pool([s.a, await s.token("junk.near")], [E18, 10n ** 30n]);
    expect((await rest(SPLIT)).events("order_refused")).toMatchObject([{ code: "BAD_ROUTE" }]);
  });
});

describe("an order in parts", () => {
  test("sells one part in each interval, however late the keeper is, and pays out once", async () => {
    const before = await budget();
    await rest({ ...IN_PARTS, minDelivered: units(130) });
    expectRefusal(await fill(RESTED), "BAD_ARGUMENT");
    await s.wait(600);
    let bought = 0n;
    for (let part = 0; part < 4; part++) {
      expect(s.paid(OWNER, s.b)).toBe(0n);
      const { delivered } = await s.get("preview_fill_order", { order_number: 0 });
      const outcome = await fill();
      expect(outcome.events("order_part_filled")).toMatchObject([{ amount: `${RESTED / 4n}`, bought: delivered }]);
      bought += boughtBy(outcome);
      await s.auditTokens();
      await s.wait(59);
      expectRefusal(await fill(), part < 3 ? "NOT_DUE" : "UNKNOWN_ORDER");
      await s.wait(1);
    }
    expect(s.paid(OWNER, s.b)).toBe(bought - FEE);
    expect(await budget()).toBe(before);
  });

  test("returns what is bought and what is left when it is cancelled in a pause, and cannot be starved of gas", async () => {
    const before = await budget();
    await rest(IN_PARTS);
    const bought = boughtBy(await fill());
    await s.admin("pause");
    expectRefusal(await cancel({ gas: 200n * TGAS }), "NOT_ENOUGH_GAS");
    await cancel();
    expect([s.paid(OWNER, s.b), s.paid(OWNER, s.a)]).toEqual([bought - FEE, RESTED - RESTED / 4n - FEE]);
    expect(await budget()).toBe(before);
  });

  test("ends as two claims if the bridge refuses both", async () => {
    await rest(IN_PARTS);
    const bought = boughtBy(await fill());
    await s.emptySponsor();
    await s.pauseBridge(true);
    await s.wait(3601);
    expect((await keep("expire_order")).events("claim_changed")).toHaveLength(2);
    expect([await s.claimOf(OWNER, s.b), await s.claimOf(OWNER, s.a)]).toEqual([bought, RESTED - RESTED / 4n]);
  });

  test("cannot be sandwiched down to its floor by a filler, who loses by trying", async () => {
    // A floor a third below the price, and 0.5% allowed beyond the pool's fee and the part's own impact.
    await rest({ ...IN_PARTS, minDelivered: units(90), maxAverageLossBps: 130 });
    const fair = BigInt((await s.get("preview_fill_order", { order_number: 0 })).delivered);
    const before = await s.balance(s.a, s.stranger);
    const outcomes = [];
    for (const push of [1000n, 100n, 20n, 10n]) {
      const [{ amount_out }] = (await sell(s.a, push * E18)).events("swap");
      outcomes.push(await fill());
      await sell(s.b, BigInt(amount_out));
    }
    for (const outcome of outcomes.slice(0, 3)) expectRefusal(outcome, "TWAP");
    expect(outcomes.some(({ succeeded }) => succeeded) ? boughtBy(outcomes[3]) : fair).toBeGreaterThan(
      (fair * 995n) / 1000n,
    );
    expect(await s.balance(s.a, s.stranger)).toBeLessThan(before);
  });

  test("nor by a filler who takes their liquidity out first", async () => {
    await rest({ ...IN_PARTS, minDelivered: units(90), maxAverageLossBps: 130, maxTwapDeviationBps: 10 });
    const shares = ((await s.sharesOf(0, s.lp)) * 9n) / 10n;
    await s.call(s.lp, s.exchange, "remove_liquidity", { pool_id: 0, shares, min_amounts: [0n, 0n] }, YOCTO);
    expectRefusal(await fill(), "below the average rate");
  });

  test("holds each part to its share of the minimum, whatever an earlier part gained", async () => {
    await rest({ ...IN_PARTS, minDelivered: units(130), maxAverageLossBps: 9999 });
    await sell(s.b, 3000n * E18);
    expect(boughtBy(await fill())).toBeGreaterThan(units(65));
    await s.wait(60);
    await sell(s.a, 1800n * E18);
    expectRefusal(await fill(), "below its floor");
  });

  test("pays the fee of its own day, though the owner raises it before the last part", async () => {
    await rest({ parts: { count: 2, everySeconds: 1 }, maxAverageLossBps: 500 });
    const first = boughtBy(await fill());
    await s.route(s.b, "eth", units(30));
    await s.wait(1);
    const bought = first + boughtBy(await fill());
    expect(s.paid(OWNER, s.b)).toBe(bought - FEE);
  });

  test("pays at most twice the public fee, though the owner raises it both as it arrives and as it ends", async () => {
    await s.route(s.b, "eth", units(30));
    await rest({ parts: { count: 2, everySeconds: 1 }, maxAverageLossBps: 500 });
    const first = boughtBy(await fill());
    await s.wait(1);
    const bought = first + boughtBy(await fill());
    expect(s.paid(OWNER, s.b)).toBe(bought - 2n * FEE);
  });

  test("pays at most 1% to a sponsor who first sets a fee while it sells", async () => {
    const c = await s.token("c.near");
    await s.pool([s.a, c], [5000n * E18, 5000n * E18]);
    await s.wait(60);
    await rest({ ...IN_PARTS, recipient: "near:new.near", route: [{ poolId: 1, outIndex: 1 }] });
    const bought = boughtBy(await fill());
    await s.admin("set_sponsorship", { token_id: c, fee: units(5) });
    await cancel();
    expect(await s.claimOf("near:new.near", c)).toBe(bought);
  });

  test("delivers its minimum even after a higher fee has become public", async () => {
    const deadline = (await s.now()) + 2 * TIMELOCK;
    await rest({ parts: { count: 2, everySeconds: 1 }, maxAverageLossBps: 500, minDelivered: units(135), deadline });
    await fill();
    await s.route(s.b, "eth", units(30));
    await s.wait(TIMELOCK + 1);
    await fill();
    expect(s.paid(OWNER, s.b)).toBe(units(135));
  });

  test("that ends with two payouts leaves gas to register its recipient, whoever ends it", async () => {
    await rest({ ...IN_PARTS, recipient: "near:new.near", registerRecipient: true, minDelivered: units(130) });
    const bought = boughtBy(await fill());
    await s.wait(3601);
    for (let gas = 150n; !(await keep("expire_order", {}, { gas: gas * TGAS })).succeeded; gas += 5n)
      expect(gas).toBeLessThan(300n);
    expect(s.paid("near:new.near", s.b)).toBe(bought - FEE);
  });

  test("cut short, pays no more than its share of the minimum allows, though the fee was raised as it arrived", async () => {
    await s.route(s.b, "eth", units(6));
    await rest({ ...IN_PARTS, minDelivered: units(130) });
    await fill();
    await cancel();
    expect(s.paid(OWNER, s.b)).toBeGreaterThanOrEqual(units(130) / 4n);
  });

  test("is refunded if its parts are dust, or it has no way to be paid", async () => {
    const refusal = async (fields) => (await rest({ ...IN_PARTS, ...fields })).events("order_refused")[0].code;
    expect(await refusal({ parts: { count: 101, everySeconds: 1 } })).toBe("CANNOT_REST");
    expect(await refusal({ recipient: OWNER.replace("eth", "base") })).toBe("NO_BRIDGE_ROUTE");
    expect(await refusal({ route: [{ poolId: 0, outIndex: 0 }] })).toBe("BAD_ROUTE");
  });

  test("at its largest stays within the storage that the sponsor lends", async () => {
    const [x, y] = [
      await s.token(`${"x".repeat(59)}.near`, { sponsorFee: 10n ** 32n }),
      await s.token(`${"y".repeat(59)}.near`, { sponsorFee: 10n ** 32n }),
    ];
    await s.pool([x, y], [8n * 10n ** 35n, 8n * 10n ** 35n]);
    await s.wait(TIMELOCK);
    const long = (letter) => `near:${letter.repeat(59)}.near`;
    const fields = {
      refundTo: long("a"),
      recipient: long("b"),
      route: [{ poolId: 1, outIndex: 1 }],
      minDelivered: 10n ** 34n + 1n,
    };
    const message = await s.order({
      ...fields,
      ...IN_PARTS,
      id: "a".repeat(12),
      mayRest: true,
      registerRecipient: true,
    });
    const before = await s.storageUsage(s.exchange);
    await s.give(x, s.bridge, 10n ** 35n);
    await s.transfer(s.bridge, x, 10n ** 35n, message);
    expect((await fill()).failures).toEqual([]);
    expect(message.length).toBeGreaterThan(220);
    expect((await s.storageUsage(s.exchange)) - before).toBeLessThan(STORAGE_BYTES.order + STORAGE_BYTES.orderProgress);
  });
});

describe("a limit order with a least fill", () => {
  const LIMIT = { minDelivered: units(140), leastFill: units(10) };

  test("fills in pieces at its limit or better, and never takes or leaves less than the least", async () => {
    await rest(LIMIT);
    await sell(s.b, 50n * E18);
    expectRefusal(await fill(), "SLIPPAGE");
    for (const amount of [0n, units(9), RESTED - units(9), RESTED + 1n])
      expectRefusal(await fill(amount), "BAD_ARGUMENT");
    const first = boughtBy(await fill(units(30)));
    expect(await s.get("get_order", { order_number: 0 })).toMatchObject({
      amount: `${RESTED - units(30)}`,
      progress: { bought: `${first}`, parts_left: null },
    });

    await sell(s.b, 200n * E18);
    const bought = first + boughtBy(await fill());
    expect(s.paid(OWNER, s.b)).toBe(bought - FEE);
    expect(bought - FEE).toBeGreaterThanOrEqual(LIMIT.minDelivered);
  });

  test.each(["a", "b"])("is refunded if a filler could leave a piece that the fee on %s would strand", async (name) => {
    await s.route(s[name], "eth", units(4));
    await s.wait(TIMELOCK + 1);
    expect((await rest(LIMIT)).events("order_refused")).toMatchObject([{ code: "CANNOT_REST" }]);
    expect((await rest({ ...LIMIT, leastFill: units(16) })).events("order_rested")).toHaveLength(1);
  });

  test("is the only kind that a filler can fill in part", async () => {
    await rest({ minDelivered: units(140) });
    await sell(s.b, 500n * E18);
    expectRefusal(await fill(units(50)), "BAD_ARGUMENT");
  });
});

describe("an integrator", () => {
  const integrator = { number: 0, feeBps: 100 };
  const register = (max_fee_bps, deposit = NEAR) =>
    s.send(s.lp, s.exchange, "register_integrator", { max_fee_bps }, { deposit });

  test("registers at most 1%, and an order can name no more than that", async () => {
    for (const bps of [0, 101, 1.5]) expectRefusal(await register(bps), "BAD_ARGUMENT");
    expect((await register(20)).value).toBe(0);
    expect(await s.get("get_integrator", { number: 0 })).toEqual({ number: 0, account_id: "lp.near", max_fee_bps: 20 });
    for (const named of [integrator, { number: 1, feeBps: 1 }])
      expect((await rest({ integrator: named })).events("order_refused")).toMatchObject([
        { code: "UNKNOWN_INTEGRATOR" },
      ]);
  });

  test("is paid on fills only, and the minimum counts the fee", async () => {
    await register(100);
    const earned = async (before) => (await s.depositOf(s.lp, s.b)) - before;
    const [before, delivered] = [await s.depositOf(s.lp, s.b), OUTPUT - OUTPUT / 100n - FEE];
    await s.arrive({ refundTo: OWNER, integrator, minDelivered: delivered + 1n });
    expect([s.paid(OWNER, s.a), await earned(before)]).toEqual([AMOUNT - FEE, 0n]);
    await s.arrive({ refundTo: OWNER, integrator, minDelivered: delivered });
    expect([s.paid(OWNER, s.b), await earned(before)]).toEqual([delivered, OUTPUT / 100n]);

    await rest({ ...IN_PARTS, integrator, maxAverageLossBps: 1000 });
    const outcome = await fill();
    const fee = BigInt(outcome.events("swap")[0].amount_out) / 100n;
    await cancel();
    expect(outcome.events("integrator_paid")).toMatchObject([{ amount: `${fee}` }]);
    expect(await earned(before)).toBe(OUTPUT / 100n + fee);
  });

  test("who cannot be paid in the token leaves the fee to the trader", async () => {
    await s.send(s.stranger, s.exchange, "register_integrator", { max_fee_bps: 100 }, { deposit: NEAR });
    await s.arrive({ refundTo: OWNER, integrator });
    expect(s.paid(OWNER, s.b)).toBe(OUTPUT - FEE);
  });
});
