import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { E18, expectRefusal, YOCTO } from "../../../test/chain.ts";
import { hop } from "../../../test/exchange.ts";
import { AMOUNT, FEE, startScenario, TIMELOCK, TRADER, units } from "../../../test/scenario.ts";
import { evmWallet, signLeave } from "../../../test/wallets.ts";
import { positionFee, STORAGE_BYTES, storageCost, TGAS, TWAP_PERIOD_SECONDS } from "../../interface/index.ts";

const wallet = evmWallet("provider");
const OWNER = wallet.address;
let s;

const submit = (method, args, options) => s.send(s.stranger, s.exchange, method, args, options);
const zapFields = (more) => ({ refundTo: OWNER, route: [], zap: { poolId: 0 }, ...more });
const zap = (more, amount) => s.arrive(zapFields(more), amount);
const budget = async () => BigInt((await s.get("get_config")).sponsor_budget);
const held = (owner = OWNER) => s.get("get_held_positions", { owner });

/** Pool 1 is stable, of B and two more tokens. D has no route home. */
async function addStablePool() {
  const [c, d] = [await s.token("c.near"), await s.token("d.near")];
  await s.pool([s.b, c, d], Array(3).fill(9000n * E18), { fee: 4, amp: 100 });
  await s.route(c, "eth", FEE);
  await s.wait(TIMELOCK);
  return [c, d];
}
const INTO_STABLE = { route: [{ poolId: 0, outIndex: 1 }], zap: { poolId: 1 } };

beforeEach(async () => {
  s = await startScenario();
});
afterEach(() => s.audit());

describe("a zap", () => {
  test("mints what its preview said, leaves only dust, and pays the sponsor for its record once", async () => {
    await s.admin("set_protocol_share", { share_bps: 5000 });
    const message = await s.order(zapFields());
    const { delivered } = await s.get("preview_order", { token_id: s.a, amount: AMOUNT, message });
    const [before, bytes] = [await budget(), await s.storageUsage(s.exchange)];
    const outcome = await zap({ minDelivered: BigInt(delivered) });

    const [added] = outcome.events("liquidity_added");
    expect(added).toMatchObject({ account_id: OWNER, shares: delivered, order_id: "test" });
    expect(outcome.events("fees_changed")).toMatchObject([{ delta: `${positionFee(FEE, "eth")}`, reason: "sponsor" }]);
    expect(before - (await budget())).toBe(storageCost(STORAGE_BYTES.heldPosition));
    expect((await s.storageUsage(s.exchange)) - bytes).toBeLessThan(STORAGE_BYTES.heldPosition);
    const back = await s.get("predict_remove_liquidity", { pool_id: 0, shares: delivered });
    for (const [i, amount] of added.amounts.entries()) expect(BigInt(amount) - BigInt(back[i])).toBeLessThan(8n);

    expect((await zap()).events("fees_changed")).toEqual([]);
    expect(await held()).toHaveLength(1);
  });

  test("takes a token that is not the pool's, into a stable pool", async () => {
    await addStablePool();
    const outcome = await zap(INTO_STABLE);
    const [{ amount_out }] = outcome.events("swap");
    expect(outcome.events("liquidity_added")).toMatchObject([{ pool_id: 1, amounts: [amount_out, "0", "0"] }]);
  });

  test("is refunded like any order when it misses, whatever the cause, and changes no pool", async () => {
    const [, d] = await addStablePool();
    const { value: empty } = await s.call(
      s.lp,
      s.exchange,
      "add_simple_pool",
      { tokens: [s.a, d], fee: 30 },
      { deposit: 10n ** 24n },
    );
    const pools = await s.get("get_pool_states");
    const cases = [
      [{ minDelivered: 10n ** 30n }, "SLIPPAGE"],
      [{ deadline: 1 }, "DEADLINE"],
      [{ zap: { poolId: 99 } }, "UNKNOWN_POOL"],
      [{ zap: { poolId: 1 } }, "BAD_ROUTE"],
      [{ zap: { poolId: empty } }, "NO_LIQUIDITY"],
      [{ recipient: "near:estuary.near" }, "BAD_RECIPIENT"],
      [{ ...INTO_STABLE, homeAt: 2_000_000_000 }, "NO_BRIDGE_ROUTE"],
    ];
    for (const [fields, code] of cases) expect((await zap(fields)).events("order_refused")).toMatchObject([{ code }]);
    await s.admin("pause", { token_id: s.b });
    expect((await zap()).events("order_refused")).toMatchObject([{ code: "PAUSED" }]);
    await s.admin("resume", { token_id: s.b });
    await s.emptySponsor();
    expect((await zap()).events("order_refused")).toMatchObject([{ code: "NOT_ENOUGH_STORAGE" }]);

    expect(s.paid(OWNER, s.a)).toBe(BigInt(cases.length + 2) * (AMOUNT - FEE));
    expect(await s.get("get_pool_states")).toEqual(pools);
  });

  test("with a bound on the average is refunded, not sandwiched", async () => {
    await s.wait(TWAP_PERIOD_SECONDS);
    await s.transfer(s.stranger, s.a, 500n * E18, { actions: [hop(0, s.a, s.b)] });
    expect((await zap({ maxTwapDeviationBps: 100 })).events("order_refused")).toMatchObject([{ code: "TWAP" }]);
  });

  test("gives a NEAR account ordinary shares, which leave into one token on another chain", async () => {
    const message = await s.order(zapFields({ refundTo: "near:stranger.near" }));
    const [{ shares }] = (await s.transfer(s.stranger, s.a, AMOUNT, message)).events("liquidity_added");
    expect(await s.get("mft_balance_of", { token_id: ":0", account_id: s.stranger })).toBe(shares);

    const into = { token_id: s.a, recipient: TRADER, min_delivered: AMOUNT, paths: ["", "0:0"] };
    expectRefusal(await s.as(s.stranger, "leave_pool", { pool_id: 0, shares, into }), "SLIPPAGE");
    const args = { pool_id: 0, shares, into: { ...into, min_delivered: units(99) } };
    expectRefusal(await submit("leave_pool", args), "BAD_DEPOSIT");
    expect((await s.as(s.stranger, "leave_pool", args)).failures).toEqual([]);
    expect(s.paid(TRADER, s.a)).toBeGreaterThan(units(99));
    expect(await s.sharesOf(0, s.stranger)).toBe(0n);
  });
});

describe("leaving", () => {
  test("stays open in a pause, where leaving into one token does not, and gives the sponsor its NEAR back", async () => {
    const before = await budget();
    await zap();
    await s.admin("pause");
    const into = { token_id: "b.near", recipient: OWNER, min_delivered: "1", paths: ["0:1", ""] };
    expectRefusal(await submit("leave_pool", await signLeave(s, wallet, { into })), "PAUSED");

    const args = await signLeave(s, wallet);
    expectRefusal(await submit("leave_pool", args, { gas: 200n * TGAS }), "NOT_ENOUGH_GAS");
    const [{ amounts }] = (await submit("leave_pool", args)).events("liquidity_removed");
    expect([s.paid(OWNER, s.a), s.paid(OWNER, s.b)]).toEqual(amounts.map((amount) => BigInt(amount) - FEE));
    expect(await held()).toEqual([]);
    expect(await budget()).toBe(before);
  });

  test("pays no more than the signed fee, though the owner raises it and closes the route first", async () => {
    await zap();
    const args = await signLeave(s, wallet, { max_fees: [2n * FEE, 2n * FEE] });
    await s.route(s.a, "eth", units(10));
    await s.admin("remove_route", { token_id: s.b, chain: "eth" });
    const [{ amounts }] = (await submit("leave_pool", args)).events("liquidity_removed");
    expect([s.paid(OWNER, s.a), s.paid(OWNER, s.b)]).toEqual([BigInt(amounts[0]) - 2n * FEE, BigInt(amounts[1]) - FEE]);
  });

  test("holds as claims the tokens that have no route, or for which a transaction has no gas", async () => {
    const [c, d] = await addStablePool();
    await zap(INTO_STABLE);
    await zap(INTO_STABLE);
    const half = BigInt((await held())[0].shares) / 2n;
    const args = await signLeave(s, wallet, { pool_id: 1, shares: half });
    const { payouts } = await s.get("preview_leave_pool", args);
    await submit("leave_pool", args);
    expect([s.paid(OWNER, s.b), s.paid(OWNER, c), null]).toEqual(
      payouts.map(({ delivered }) => delivered && BigInt(delivered)),
    );
    expect(await s.claimOf(OWNER, d)).toBe(BigInt(payouts[2].amount));

    await s.route(d, "eth", FEE);
    await s.pushClaim(OWNER, d);
    const rest = await signLeave(s, wallet, { pool_id: 1 });
    expect((await s.get("preview_leave_pool", rest)).payouts[2].delivered).toBeNull();
    expectRefusal(await submit("leave_pool", rest, { deposit: 10n ** 24n }), "BAD_DEPOSIT");
    const [{ amounts }] = (await submit("leave_pool", rest)).events("liquidity_removed");
    expect(await s.claimOf(OWNER, d)).toBe(BigInt(amounts[2]));
    await s.pushClaim(OWNER, d);
    expect(await s.claimOf(OWNER, d)).toBe(0n);
  });

  test("into one token refuses paths that end elsewhere, are too few or are too long", async () => {
    const leave = (paths) =>
      s.as(s.lp, "leave_pool", {
        pool_id: 0,
        shares: 10n ** 20n,
        into: { token_id: s.b, recipient: TRADER, min_delivered: 1n, paths },
      });
    expectRefusal(await leave(["", ""]), "BAD_ROUTE");
    expectRefusal(await leave(["0:1"]), "BAD_ARGUMENT");
    expectRefusal(await leave([`0:1${";9=0:1".repeat(11)}`, "0:0,0:1"]), "TOO_LARGE");
    expectRefusal(await leave(["0:1\nPay to: me", ""]), "BAD_MESSAGE");
  });
});

describe("an owner who cannot sign", () => {
  const sendHome = (home_at) => submit("send_position_home", { pool_id: 0, owner: TRADER, home_at });

  test("is sent home by anyone after their date, at the fee of the day they came", async () => {
    const homeAt = (await s.now()) + 10 * TIMELOCK;
    await zap({ refundTo: TRADER, homeAt });
    expectRefusal(await sendHome(homeAt), "NOT_DUE");

    // The owner lets a high fee become public, and then adds dust in the hope of resetting the bound.
    for (const token of [s.a, s.b]) await s.route(token, "eth", units(5));
    await s.wait(10 * TIMELOCK + 1);
    await zap({ refundTo: TRADER, homeAt }, units("0.001"));
    // Nor can dust take it down to a fee that no relayer accepts.
    await s.route(s.a, "eth", 0n);
    await zap({ refundTo: TRADER, homeAt }, 10n ** 3n);
    await s.route(s.a, "eth", units(5));
    await s.admin("pause");
    const [{ amounts }] = (await sendHome(homeAt)).events("liquidity_removed");
    expect([s.paid(TRADER, s.a), s.paid(TRADER, s.b)]).toEqual(amounts.map((amount) => BigInt(amount) - FEE));
    expectRefusal(await sendHome(homeAt), "NOT_REGISTERED");
  });

  test.each([0n, units(1_000_000)])("has their own day's fee, though dust came first at a fee of %s", async (fee) => {
    const homeAt = (await s.now()) + 10 * TIMELOCK;
    await s.route(s.a, "eth", fee);
    await s.wait(TIMELOCK + 1);
    await zap({ refundTo: TRADER, homeAt }, units("0.1"));
    await s.route(s.a, "eth", FEE);
    await s.wait(TIMELOCK + 1);
    await zap({ refundTo: TRADER, homeAt });
    await s.route(s.a, "eth", units(5));
    await s.wait(10 * TIMELOCK);
    const [{ amounts }] = (await sendHome(homeAt)).events("liquidity_removed");
    expect(s.paid(TRADER, s.a)).toBe(BigInt(amounts[0]) - FEE);
  });

  test("keeps their own date, or none, whatever date a stranger's gift names", async () => {
    const homeAt = (await s.now()) + 1000;
    for (const fields of [{ homeAt: 1 }, {}, { homeAt }, { homeAt: 2 }]) await zap({ refundTo: TRADER, ...fields });
    const [, undated, dated, last] = await held(TRADER);
    expectRefusal(await sendHome(undefined), "FORBIDDEN");
    expectRefusal(await sendHome(0), "FORBIDDEN");
    await sendHome(1);
    expect(await held(TRADER)).toEqual([last, undated, dated]);
    await sendHome(2);
    expect(await held(TRADER)).toEqual([dated, undated]);
    expectRefusal(
      await s.send(s.owner, s.exchange, "leave_pool", { pool_id: 0, owner: TRADER, shares: 1n }, YOCTO),
      "FORBIDDEN",
    );
  });
});
