// Every owner can leave, with no NEAR account and no help from the operator.
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { E18, expectRefusal } from "../../../test/chain.ts";
import { AMOUNT, FEE, OUTPUT, startScenario, TIMELOCK, TRADER } from "../../../test/scenario.ts";

const SOLANA = "sol:9xQeWvG816bUx9EPjHmaT23yvVM2ZWbrrpZb9PusVFin";
const WHALE = 10_000_000_000n * E18;
let w;

beforeEach(async () => {
  w = await startScenario();
});
afterEach(async () => {
  await w.audit();
  expect(Object.fromEntries(w.promises.findings)).toEqual({});
});

describe("a closed route", () => {
  const close = (token_id) => w.admin("remove_route", { token_id, chain: "eth" });

  test("still takes a resting order home, even from a paused exchange that has delisted the token", async () => {
    await w.arrive({ minDelivered: 999n * E18, mayRest: true });
    await close(w.a);
    await w.admin("pause");
    await w.admin("remove_whitelisted_tokens", { tokens: [w.a] });
    await w.wait(TIMELOCK);
    await w.call(w.stranger, w.exchange, "expire_order", { order_number: 0 });
    expect(w.paid(TRADER, w.a)).toBe(AMOUNT - 2n * FEE);
  });

  test("still pays claims and refunds, and stops new orders", async () => {
    await w.pauseBridge(true);
    await w.arrive();
    await w.pauseBridge(false);
    for (const token of [w.a, w.b]) await close(token);
    await w.pushClaim(TRADER, w.b);
    expect((await w.arrive()).events("order_refused")).toMatchObject([{ code: "NO_BRIDGE_ROUTE" }]);
    expect([w.paid(TRADER, w.b), w.paid(TRADER, w.a)]).toEqual([OUTPUT - FEE, AMOUNT - FEE]);
  });
});

describe("past Solana's 64 bits", () => {
  test.each([
    ["two refunds that merged", [WHALE, WHALE], 2n],
    ["one refund", [4n * WHALE], 3n],
  ])("%s go in parts, which together cost no more than was signed", async (_, amounts, parts) => {
    await w.route(w.a, "sol", FEE, 9);
    await w.pauseBridge(true);
    for (const amount of amounts) await w.arrive({ refundTo: SOLANA, deadline: 1 }, amount);
    await w.pauseBridge(false);

    for (let part = 0n; part < parts; part++) expect((await w.pushClaim(SOLANA, w.a)).failures).toEqual([]);
    expect(await w.claimOf(SOLANA, w.a)).toBe(0n);
    const due = amounts.reduce((sum, amount) => sum + amount - FEE, 0n);
    expect(due - w.paid(SOLANA, w.a)).toBeLessThan(10n ** 9n);
  });
});

test.each([
  ["answers null", { returns: "null" }],
  ["fails", { panic: "no" }],
])("nothing is sent to a bridge that %s when asked for the token's address", async (_, script) => {
  w.promises.bridgeKnowsTokens = false;
  await w.script(w.bridge, "get_token_address", script);
  await w.arrive();
  await w.arrive({ deadline: 1 });
  await w.pushClaim(TRADER, w.b);
  expect([await w.claimOf(TRADER, w.b), await w.claimOf(TRADER, w.a)]).toEqual([OUTPUT, AMOUNT]);

  w.promises.bridgeKnowsTokens = true;
  await w.route(w.b, "eth", FEE);
  await w.pushClaim(TRADER, w.b);
  expect(w.paid(TRADER, w.b)).toBe(OUTPUT - FEE);
});

describe("a token whose ft_transfer_call fails", () => {
  test("after it has moved the payout is not paid twice", async () => {
    await w.script(w.b, "ft_resolve_transfer", { panic: "late" });
    expect((await w.arrive()).events("payout")).toMatchObject([{ unconfirmed: true }]);
    expect(w.paid(TRADER, w.b)).toBe(OUTPUT - FEE);
    expectRefusal(await w.pushClaim(TRADER, w.b), "NO_CLAIM");
  });

  test("before it has moved anything leaves a claim", async () => {
    await w.script(w.b, "ft_transfer_call", { panic: "early" });
    await w.arrive();
    expect(await w.claimOf(TRADER, w.b)).toBe(OUTPUT);
  });
});
