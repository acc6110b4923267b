// What was signed is what is paid, against an owner who gains by raising a fee.
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { E18, expectRefusal } from "../../../test/chain.ts";
import { AMOUNT, FEE, OUTPUT, startScenario, TIMELOCK, TRADER, units } from "../../../test/scenario.ts";
import { FEE_RISE_SECONDS } from "../../interface/index.ts";

const NEWCOMER = "near:newcomer.near";
const MISSED = { minDelivered: 999n * E18 };
let w;

beforeEach(async () => {
  w = await startScenario();
});
afterEach(() => w.audit());

const routeOf = async (token_id) => (await w.get("get_token", { token_id })).routes[0];

describe("a swap's output", () => {
  test("keeps its minimum when the fee is raised while its payout fails", async () => {
    await w.pauseBridge(true);
    const order = await w.held(() => w.arrive({ minDelivered: 135n * E18 }));
    w.runUpTo(order, "on_bridged");
    await w.route(w.b, "eth", 30n * E18);
    w.runtime.settle();
    await w.pauseBridge(false);

    await w.pushClaim(TRADER, w.b);
    expect(OUTPUT / FEE).toBe(13_685n);
    expect(w.paid(TRADER, w.b)).toBe(OUTPUT - FEE);
  });

  test("keeps its minimum when the fee doubles on its claim, however late it is paid", async () => {
    await w.route(w.b, "eth", E18);
    await w.pauseBridge(true);
    await w.arrive({ minDelivered: OUTPUT - E18 });
    await w.route(w.b, "eth", 2n * E18);
    await w.wait(100 * TIMELOCK);
    // A push that fails must not loosen the bound either.
    await w.pushClaim(TRADER, w.b);
    await w.pauseBridge(false);

    await w.pushClaim(TRADER, w.b);
    expect(w.paid(TRADER, w.b)).toBe(OUTPUT - E18);
  });

  test("keeps its minimum when the sponsor's fee is raised in flight", async () => {
    const fields = { recipient: NEWCOMER, registerRecipient: true, minDelivered: OUTPUT - FEE };
    const order = await w.held(() => w.arrive(fields));
    w.runUpTo(order, "on_transfer");
    await w.admin("set_sponsorship", { token_id: w.b, fee: 30n * E18 });
    w.runtime.settle();
    expect(await w.balance(w.b, "newcomer.near")).toBe(OUTPUT - FEE);
  });
});

describe("a refund that signed no bound", () => {
  test("pays the fee that was public, not one raised while it crossed", async () => {
    await w.admin("pause");
    await w.route(w.a, "eth", 25n * E18);
    await w.admin("set_sponsorship", { token_id: w.a, fee: 25n * E18 });
    await w.wait(TIMELOCK - 1);
    await w.arrive();
    await w.arrive({ refundTo: NEWCOMER });
    expect([w.paid(TRADER, w.a), await w.balance(w.a, "newcomer.near")]).toEqual([AMOUNT - FEE, AMOUNT - FEE]);
  });

  test("is not loosened by raising in many steps, or by closing and reopening the route", async () => {
    for (let fee = 1n; fee <= 8n; fee++) {
      await w.admin("remove_route", { token_id: w.a, chain: "eth" });
      await w.route(w.a, "eth", fee * E18);
      await w.wait(TIMELOCK / 10);
    }
    await w.arrive(MISSED);
    expect(w.paid(TRADER, w.a)).toBe(AMOUNT - FEE);
  });

  test("pays a higher fee once it has been public for the timelock, and a lower one at once", async () => {
    await w.route(w.a, "eth", E18);
    await w.wait(TIMELOCK);
    await w.arrive(MISSED);
    expect(w.paid(TRADER, w.a)).toBe(AMOUNT - E18);
    await w.route(w.a, "eth", 5n);
    await w.arrive(MISSED);
    expect(w.paid(TRADER, w.a)).toBe(2n * AMOUNT - E18 - 5n);
  });

  test("loses at most a twentieth to a route that was opened after it was signed", async () => {
    const owner = TRADER.replace("eth", "base");
    await w.route(w.a, "base", 25n * E18);
    await w.arrive({ ...MISSED, refundTo: owner });
    expect(w.paid(owner, w.a)).toBe(95n * E18);
  });

  test("stays whole when a sponsor's fee of over 1% comes with a new listing", async () => {
    await w.admin("remove_whitelisted_tokens", { tokens: [w.a] });
    await w.admin("set_sponsorship", { token_id: w.a, fee: 25n * E18 });
    await w.wait(TIMELOCK);
    await w.admin("extend_whitelisted_tokens", { tokens: [w.a] });
    await w.arrive({ ...MISSED, refundTo: NEWCOMER });
    expect(await w.claimOf(NEWCOMER, w.a)).toBe(AMOUNT);
  });

  test("keeps the bound of the day on which it came to rest", async () => {
    await w.arrive({ ...MISSED, mayRest: true });
    await w.route(w.a, "eth", 20n * E18);
    await w.wait(2 * TIMELOCK);
    await w.call(w.stranger, w.exchange, "expire_order", { order_number: 0 });
    expect(w.paid(TRADER, w.a)).toBe(AMOUNT - 2n * FEE);
  });
});

describe("a refund that signed its bound", () => {
  test.each([
    ["follows a rise within it at once", "0.02", "0.02"],
    ["pays no more than it", "25", "0.03"],
  ])("%s", async (_, raised, paid) => {
    await w.route(w.a, "eth", units(raised));
    await w.arrive({ ...MISSED, maxRefundFee: 3n * FEE });
    expect(w.paid(TRADER, w.a)).toBe(AMOUNT - units(paid));
  });

  test("keeps it when the order has a field that this version does not know", async () => {
    const message = await w.order({ refundTo: TRADER, maxRefundFee: FEE / 2n });
    const outcome = await w.bridged(w.a, AMOUNT, `${message}|Q1`);
    expect(outcome.events("order_refused")).toMatchObject([{ code: "BAD_MESSAGE" }]);
    expect(await w.get("get_claim", { owner: TRADER, token_id: w.a })).toMatchObject({ max_fee: `${FEE / 2n}` });
  });

  test("shares it between resting and going home", async () => {
    await w.arrive({ ...MISSED, mayRest: true, maxRefundFee: 3n * FEE });
    await w.route(w.a, "eth", 20n * E18);
    await w.wait(TIMELOCK);
    await w.call(w.stranger, w.exchange, "expire_order", { order_number: 0 });
    expect(w.paid(TRADER, w.a)).toBe(AMOUNT - 3n * FEE);
  });

  test("goes home at once if resting would leave too little of it for the way", async () => {
    const outcome = await w.arrive({ ...MISSED, mayRest: true, maxRefundFee: 2n * FEE - 1n });
    expect(outcome.events("order_refused")).toMatchObject([{ code: "CANNOT_REST" }]);
    expect(w.paid(TRADER, w.a)).toBe(AMOUNT - FEE);
  });
});

describe("whoever covers a claim's fee", () => {
  const cover = (args) => w.as(w.stranger, "claim", { token_id: w.a, owner: TRADER, cover_fee: true, ...args });

  beforeEach(async () => {
    await w.arrive(MISSED, 3n * FEE);
    await w.join(w.stranger);
    await w.deposit(w.stranger, w.a, AMOUNT);
    await w.admin("confirm_route", { token_id: w.a, chain: "eth", fee: AMOUNT, keep_fee: true });
  });

  test("pays up to the fee that was public, not one raised just ahead of them", async () => {
    await cover();
    expect([await w.depositOf(w.stranger, w.a), w.paid(TRADER, w.a)]).toEqual([AMOUNT - FEE / 4n, (9n * FEE) / 4n]);
  });

  test("cannot force it out underpaid by covering nothing", async () => {
    for (const fee of [1n, AMOUNT]) await w.route(w.a, "eth", fee);
    expectRefusal(await cover(), "FEE_TOO_HIGH");
  });

  test("pays today's fee, up to what they signed", async () => {
    expectRefusal(await cover({ max_cover: FEE / 4n }), "FEE_TOO_HIGH");
    await w.route(w.a, "eth", 2n * FEE);
    await cover({ max_cover: 2n * FEE });
    expect(await w.depositOf(w.stranger, w.a)).toBe(AMOUNT - (5n * FEE) / 4n);
  });
});

describe("the fee setter", () => {
  const setFee = (fee, signer = w.stranger) => w.as(signer, "set_route_fee", { token_id: w.a, chain: "eth", fee });

  test("can double a fee in an hour, in any number of steps", async () => {
    expectRefusal(await setFee(FEE), "FORBIDDEN");
    await w.admin("set_fee_setter", { account_id: w.stranger });
    for (const fee of [FEE + 1n, 2n * FEE]) expect((await setFee(fee)).failures).toEqual([]);
    expectRefusal(await setFee(2n * FEE + 1n), "FEE_TOO_HIGH");
    await w.wait(FEE_RISE_SECONDS);
    expect(await routeOf(w.a)).toMatchObject({ fee_ceiling: `${4n * FEE}`, public_fee: `${FEE}` });
    expect((await setFee(4n * FEE)).failures).toEqual([]);
  });

  test("can halve it in an hour and never reach 0, where the owner lowers it at once", async () => {
    await w.admin("set_fee_setter", { account_id: w.stranger });
    for (const fee of [FEE - 1n, FEE / 2n]) expect((await setFee(fee)).failures).toEqual([]);
    expectRefusal(await setFee(FEE / 2n - 1n), `at least ${FEE / 2n}`);
    await w.wait(FEE_RISE_SECONDS);
    expect((await routeOf(w.a)).fee_floor).toBe(`${FEE / 4n}`);
    expect((await setFee(1n, w.owner)).failures).toEqual([]);
    expectRefusal(await setFee(0n), "at least 1");
  });
});

test("a route that keeps its fee offers the relayer none, and costs the trader the same", async () => {
  await w.admin("confirm_route", { token_id: w.b, chain: "eth", fee: FEE, keep_fee: true });
  const outcome = await w.arrive({ minDelivered: OUTPUT - FEE });
  expect(outcome.events("payout")).toMatchObject([{ bridge_fee: "0" }]);
  expect([w.paid(TRADER, w.b), (await w.liabilities(w.b)).fees]).toEqual([OUTPUT - FEE, FEE]);
});
