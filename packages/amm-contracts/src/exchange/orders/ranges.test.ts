// Positions in concentrated pools that are opened by a zap, and left by signature or by date.
import { afterEach, beforeAll, describe, expect, test } from "vitest";
import { E18, expectRefusal, NEAR, YOCTO } from "../../../test/chain.ts";
import { hop } from "../../../test/exchange.ts";
import { createRanged, openRange, rangedPool, signLeaveRange } from "../../../test/ranges.ts";
import { AMOUNT, FEE, startScenario } from "../../../test/scenario.ts";
import { evmWallet, solanaWallet } from "../../../test/wallets.ts";
import { decodeOrder, RANGE_BYTES, rangeFee, storageCost } from "../../interface/index.ts";

const AROUND = { lowerTick: 3000, upperTick: 3720 };
let s, poolId;
let serial = 0;

beforeAll(async () => {
  s = await startScenario();
  await s.call(s.owner, s.exchange, "fund_sponsor", {}, { deposit: NEAR });
  for (const token of [s.a, s.b]) await s.deposit(s.lp, token, 100_000n * E18);
  await s.give(s.b, s.stranger, 100_000n * E18);
  poolId = await createRanged(s, [s.a, s.b], { fee: 30, tick: 3365 });
  await openRange(s, s.lp, poolId, 0, 6000, 20_000n * E18);
  await openRange(s, s.lp, poolId, 3300, 3420, 20_000n * E18);
});
afterEach(() => s.audit());

const newOwner = () => evmWallet(`ranges${serial++}`);
const zapFields = (owner, range = AROUND) => ({ refundTo: owner.address, route: [], zap: { poolId, range } });
async function zap(owner, fields = {}) {
  const outcome = await s.arrive({ ...zapFields(owner), ...fields });
  expect(outcome.events("order_refused")).toEqual([]);
  return { ...outcome.events("range_changed")[0], outcome };
}
const submit = (args, method = "leave_range") => s.send(s.stranger, s.exchange, method, args);
const sponsorBudget = async () => BigInt((await s.get("get_config")).sponsor_budget);
async function tradeBothWays() {
  const [bought] = (await s.transfer(s.stranger, s.a, 600n * E18, { actions: [hop(poolId, s.a, s.b)] })).events("swap");
  await s.transfer(s.stranger, s.b, bought.amount_out, { actions: [hop(poolId, s.b, s.a)] });
}

describe("a zap into a range", () => {
  test.each([
    ["around the price", AROUND, [], [true, true]],
    ["above it", { lowerTick: 4200, upperTick: 4800 }, [], [true, false]],
    ["below it", { lowerTick: -600, upperTick: 600 }, [], [false, true]],
    ["after a route", AROUND, [{ poolId: 0, outIndex: 1 }], [true, true]],
  ])("%s mints what was previewed, and leaves only dust", async (_, range, route, holds) => {
    const owner = newOwner();
    const fields = { ...zapFields(owner, range), route };
    const message = await s.order(fields);
    expect(decodeOrder(message).zap).toEqual({ poolId, range });
    const { delivered } = await s.get("preview_order", { token_id: s.a, amount: AMOUNT, message });
    const budget = await sponsorBudget();
    const { outcome, amounts, position_id } = await zap(owner, { ...fields, minDelivered: BigInt(delivered) });

    expect(await s.get("get_ranges", { owner: owner.address })).toMatchObject([{ position_id, liquidity: delivered }]);
    expect(amounts.map((amount) => amount !== "0")).toEqual(holds);
    const [sponsor, ...dust] = outcome.events("fees_changed");
    expect(sponsor).toMatchObject({ reason: "sponsor", delta: `${rangeFee(FEE)}` });
    for (const { delta } of dust) expect(BigInt(delta)).toBeLessThan(100n);
    expect(await sponsorBudget()).toBe(budget - storageCost(RANGE_BYTES));
    expect((await submit(await signLeaveRange(s, owner, { position_id }))).failures).toEqual([]);
    expect(await sponsorBudget()).toBe(budget);
  });

  test("is refunded, and changes no pool, if it misses or is malformed", async () => {
    const empty = await createRanged(s, [s.a, s.b], { fee: 30, tick: 3365 });
    const before = await rangedPool(s, poolId);
    for (const [fields, code] of [
      [{ minDelivered: 10n ** 30n }, "SLIPPAGE"],
      [{ zap: { poolId, range: { lowerTick: 3001, upperTick: 3720 } } }, "BAD_POOL"],
      [{ zap: { poolId, range: { lowerTick: 3720, upperTick: 3000 } } }, "BAD_POOL"],
      [{ zap: { poolId } }, "BAD_POOL"],
      [{ zap: { poolId: 0, range: AROUND } }, "BAD_POOL"],
      [{ zap: { poolId: empty, range: AROUND } }, "ZERO_AMOUNT"],
    ]) {
      const owner = newOwner();
      const outcome = await s.arrive({ ...zapFields(owner), ...fields });
      expect(outcome.events("order_refused")).toMatchObject([{ code }]);
      expect(s.paid(owner.address, s.a)).toBe(AMOUNT - FEE);
    }
    expect(await rangedPool(s, poolId)).toEqual(before);
    const message = await s.order(zapFields(newOwner()));
    for (const ticks of ["3000", "-0:60", "0:887273", "0:60:120", "0:", "+60:120"]) {
      expect(() => decodeOrder(message.replace("3000:3720", ticks))).toThrow("tick");
    }
  });

  test("is refunded rather than lose what a gap in the liquidity keeps it from selling", async () => {
    const thin = await createRanged(s, [s.a, s.b], { fee: 30, tick: 3365 });
    await openRange(s, s.lp, thin, 3300, 3420, 100n * E18);
    const outcome = await s.arrive({
      ...zapFields(newOwner()),
      zap: { poolId: thin, range: AROUND },
      minDelivered: 0n,
    });
    expect(outcome.events("order_refused")).toMatchObject([{ code: "SLIPPAGE" }]);
  });

  test("by a NEAR account is that account's, and its storage goes back to the sponsor", async () => {
    const budget = await sponsorBudget();
    const message = await s.order(zapFields({ address: "near:stranger.near" }));
    const [{ position_id }] = (await s.transfer(s.stranger, s.a, AMOUNT, message)).events("range_changed");
    const left = await s.call(s.stranger, s.exchange, "leave_range", { position_id }, YOCTO);
    expect(left.events("payout")).toMatchObject([{ recipient: "near:stranger.near" }, { token_id: "b.near" }]);
    expect(await sponsorBudget()).toBe(budget);
  });
});

describe("an owner's signature", () => {
  test("collects fees once, and then closes the position, even in a pause", async () => {
    const owner = newOwner();
    const { position_id, liquidity } = await zap(owner);
    await tradeBothWays();
    const { fees, amounts } = await s.get("get_range", { position_id });
    await s.admin("pause");
    const collect = await signLeaveRange(s, owner, { position_id, liquidity: "0" });
    expect((await submit(collect)).failures).toEqual([]);
    expect([s.a, s.b].map((token) => s.paid(owner.address, token))).toEqual(fees.map((fee) => BigInt(fee) - FEE));
    expect(await s.get("get_range", { position_id })).toMatchObject({ liquidity, fees: ["0", "0"] });
    expectRefusal(await submit(collect), "BAD_SIGNATURE");

    const close = await signLeaveRange(s, owner, { position_id, min_amounts: amounts });
    expect((await submit(close)).failures).toEqual([]);
    expect(s.paid(owner.address, s.b)).toBe(BigInt(fees[1]) + BigInt(amounts[1]) - 2n * FEE);
    expectRefusal(await submit(close), "UNKNOWN_POSITION");
    await s.admin("resume");
  });

  test("covers every term, and no other position or owner", async () => {
    const owner = newOwner();
    const [{ position_id }, other] = [await zap(owner), await zap(owner)];
    const args = await signLeaveRange(s, owner, { position_id, liquidity: "1000", min_amounts: ["1", "1"] });
    const into = { token_id: "b.near", recipient: owner.address, min_delivered: "0", paths: ["0:1", ""] };
    for (const change of [
      { position_id: other.position_id },
      { liquidity: "1001" },
      { liquidity: undefined },
      { min_amounts: undefined },
      { max_fees: [E18, E18] },
      { min_amounts: undefined, into },
    ]) {
      expectRefusal(await submit({ ...args, ...change }), "BAD_SIGNATURE");
    }
    const thief = { ...newOwner(), address: owner.address };
    expectRefusal(await submit(await signLeaveRange(s, thief, { position_id })), "BAD_SIGNATURE");
    expectRefusal(await submit({ position_id }), "FORBIDDEN");
    await s.wait(601);
    expectRefusal(await submit(args), "DEADLINE");
  });

  test("from Solana leaves into one token, through the pool as the position leaves it", async () => {
    await s.route(s.b, "sol", FEE, 9);
    const owner = solanaWallet("ranges");
    const { position_id } = await zap(owner, { zap: { poolId, range: { lowerTick: 3180, upperTick: 3480 } } });
    const into = { token_id: "b.near", recipient: owner.address, min_delivered: "0", paths: [`${poolId}:1`, ""] };
    const [{ delivered }] = (await s.get("preview_leave_range", { position_id, into })).payouts;
    const leave = async (min_delivered) =>
      submit(await signLeaveRange(s, owner, { position_id, into: { ...into, min_delivered } }));
    expectRefusal(await leave(`${BigInt(delivered) + 1n}`), "SLIPPAGE");
    expect((await leave(delivered)).events("payout")).toMatchObject([{ amount: delivered, recipient: owner.address }]);
  });
});

test("anyone sends a dated position home after its date, at the fee of its zap", async () => {
  const owner = newOwner();
  const { position_id } = await zap(owner, { homeAt: (await s.now()) + 500_000 });
  expectRefusal(await submit({ position_id }, "send_range_home"), "NOT_DUE");
  await s.route(s.a, "eth", 100n * FEE);
  await s.wait(500_001);
  const { amounts, fees } = await s.get("get_range", { position_id });
  expect((await submit({ position_id }, "send_range_home")).failures).toEqual([]);
  expect(s.paid(owner.address, s.a)).toBe(BigInt(amounts[0]) + BigInt(fees[0]) - FEE);
  expect(await s.get("get_ranges", { owner: owner.address })).toEqual([]);
});
