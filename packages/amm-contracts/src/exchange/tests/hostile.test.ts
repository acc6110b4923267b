// A token that lies in every way it can. It may ruin its own pool, and nothing else.
import { U128_MAX } from "@estuary/amm-math";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { E18, expectRefusal, NEAR, PUPPET_WASM, toJson, YOCTO } from "../../../test/chain.ts";
import { hop, nearAddress, startExchange } from "../../../test/exchange.ts";

const [AB, EVIL_A] = [0, 1];
let w, a, b, evil, victim, untouched;

const safeFromIt = async () => ({
  pool: await w.get("get_pool", { pool_id: AB }),
  deposits: await w.get("get_deposits", { account_id: victim }),
  storage: await w.get("storage_balance_of", { account_id: victim }),
  ...(({ sponsor_budget, operator_balance }) => ({ sponsor_budget, operator_balance }))(await w.get("get_config")),
});
const invent = (sender_id, amount, message) =>
  w.send(evil, w.exchange, "ft_on_transfer", {
    sender_id,
    amount,
    msg: typeof message === "string" ? message : toJson(message),
  });
const buyEvil = (swap_out_recipient) =>
  w.transfer(victim, a, E18, { actions: [hop(EVIL_A, a, evil)], swap_out_recipient });

beforeAll(async () => {
  w = await startExchange();
  [a, b] = [await w.token("a.near", { sponsorFee: 1n }), await w.token("b.near", { sponsorFee: 1n })];
  evil = await w.token("evil.near", { listed: false, honest: false, code: PUPPET_WASM });
  await w.pool([a, b], [1000n * E18, 1000n * E18]);
  await w.pool([evil, a], [1000n * E18, 1000n * E18]);
  await w.call(w.owner, w.exchange, "fund_sponsor", {}, { deposit: NEAR });
  victim = await w.account("victim.near");
  await w.join(victim);
  await w.deposit(victim, a, 100n * E18);
  await w.give(a, victim, 100n * E18);
  await w.register(a, evil);
  untouched = { state: await safeFromIt(), near: await w.nearBalance(w.exchange) };
});
afterEach(async () => {
  await w.audit();
  expect(await safeFromIt()).toEqual(untouched.state);
  expect(await w.nearBalance(w.exchange)).toBeGreaterThanOrEqual(untouched.near);
});
afterAll(() => w?.stop());

test.each([
  ["panics", { panic: "no" }],
  ["burns all its gas", { spin: true }],
])("a transfer that %s leaves a claim, and the sponsor does not pay it to register anyone", async (_, script) => {
  await w.script(evil, "ft_transfer", script);
  const [out, before] = [await w.quote(EVIL_A, a, E18, evil), await w.claimOf(nearAddress(victim), evil)];
  await buyEvil();
  expect(await w.claimOf(nearAddress(victim), evil)).toBe(before + out);
});

test.each([
  ["nonsense", { returns: "\u0000}{" }],
  ["deep JSON", { returns: "[", repeat: 100_000 }],
])("a transfer that returns %s counts as made", async (_, script) => {
  await w.script(evil, "ft_transfer", script);
  const outcome = await buyEvil();
  expect([outcome.failures, outcome.events("payout").length]).toEqual([[], 1]);
});

test("calling back in during a withdrawal finds the deposit already debited", async () => {
  await w.script(evil, "ft_transfer", null);
  await w.join(evil);
  await w.call(evil, w.exchange, "register_tokens", { token_ids: [evil] }, YOCTO);
  await invent(evil, E18, "");
  const again = { to: w.exchange, method: "withdraw", args: { token_id: evil, amount: E18 }, deposit: 1n };
  await w.script(evil, "ft_transfer", { calls: [again] });
  // The token's call has only the gas of a transfer, which is enough to reach the exchange's check.
  expectRefusal(await w.send(evil, w.exchange, "withdraw", again.args, YOCTO), "NOT_ENOUGH_BALANCE");
  expect(await w.depositOf(evil, evil)).toBe(0n);
  await w.script(evil, "ft_transfer", null);
});

test("an invented sender spends nobody's deposits or storage", async () => {
  expectRefusal(await invent(victim, E18, ""), "TOKEN_NOT_ACCEPTED");
  const theft = { actions: [hop(AB, a, b, { amount_in: E18 })], swap_out_recipient: evil };
  expectRefusal(await invent(victim, E18, theft), "NOT_ENOUGH_BALANCE");
  expectRefusal(await invent(victim, E18, { ...theft, actions: [hop(AB, a, b)] }), "NOT_ENOUGH_BALANCE");
  expectRefusal(
    await invent(victim, E18, { ...theft, actions: [{ pool_id: AB, token_in: a, token_out: b, amount_out: 5n }] }),
    "NOT_ENOUGH_BALANCE",
  );
  expectRefusal(await invent(victim, E18, await w.order({ refundTo: nearAddress(evil) })), "does not hold evil.near");
});

test("posing as the bridge gets it no storage from the sponsor", async () => {
  const route = [{ poolId: EVIL_A, outIndex: 1 }];
  await w.script(evil, "ft_transfer", { panic: "no" });
  for (let i = 0; i < 8; i++) {
    const message = await w.order({ refundTo: `near:sock${i}.near`, route, minDelivered: U128_MAX, mayRest: true });
    expect((await invent(w.bridge, U128_MAX / 2n, message)).events("order_refused")).toMatchObject([
      { code: "CANNOT_REST" },
    ]);
  }
  expect((await w.get("get_token", { token_id: evil })).prepaid_claims).toBe(0);
});

test("invented amounts take at most its own pool", async () => {
  const reserve = BigInt((await w.get("get_pool", { pool_id: EVIL_A })).amounts[1]);
  const message = { actions: [hop(EVIL_A, evil, a)] };
  expectRefusal(await invent(evil, U128_MAX, message), "OVERFLOW");
  await invent(evil, U128_MAX / 2n, message);
  expect(await w.balance(a, evil)).toBeGreaterThan((reserve * 99n) / 100n);
  expect(await w.balance(a, evil)).toBeLessThan(reserve);
});
