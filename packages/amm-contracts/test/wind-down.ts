// Everyone leaves an exchange, with no help from its owner.
import { expect } from "vitest";
import { chainOf, decodeOrder, localAddressOf, MAX_RESTING_SECONDS } from "../src/interface/index.ts";
import { NEAR, YOCTO } from "./chain.ts";

/** One call for each part of the largest claim that a test makes. */
const MAX_PARTS = 200;

async function endOrders(w, keyOf, anyone) {
  const openOrders = () => w.get("get_orders");
  for (const { order_number, message } of await openOrders()) {
    const { refundTo } = decodeOrder(message);
    if (chainOf(refundTo) === "near")
      await w.send(await keyOf(refundTo), w.exchange, "cancel_order", { order_number }, YOCTO);
  }
  await w.wait(MAX_RESTING_SECONDS + 1);
  for (let orders = await openOrders(); orders.length > 0; orders = await openOrders()) {
    for (const { order_number } of orders) {
      expect((await w.send(anyone, w.exchange, "expire_order", { order_number })).succeeded).toBe(true);
    }
  }
}

async function takeDeposits(w, holder) {
  await w.call(holder, w.exchange, "storage_deposit", {}, { deposit: NEAR });
  for (const { pool_id, shares } of await w.get("get_positions", { account_id: holder })) {
    const min_amounts = (await w.get("get_pool", { pool_id })).amounts.map(() => 0n);
    const { failures } = await w.send(holder, w.exchange, "remove_liquidity", { pool_id, shares, min_amounts }, YOCTO);
    // Shares worth less than one unit of every token have nothing to take out.
    for (const failure of failures) expect(failure).toContain("worth less than one unit");
  }
  for (const [token_id, amount] of Object.entries(await w.get("get_deposits", { account_id: holder }))) {
    if (amount === "0") continue;
    await w.register(token_id, holder);
    const before = await w.balance(token_id, holder);
    await w.call(holder, w.exchange, "withdraw", { token_id, amount }, YOCTO);
    expect(await w.balance(token_id, holder)).toBe(before + BigInt(amount));
  }
}

/**
 * NEAR users act with their own keys. For owners on other chains, a new account with no role and no tokens makes
 * the calls that are open to anyone. Returns the claims that could not be paid, by `owner token`.
 * @param holders Every account that can have a deposit or a position.
 */
export async function windDown(w, holders) {
  const anyone = await w.account("anyone.near");
  const keyOf = async (owner, accountId = localAddressOf(owner)) =>
    w.runtime.account(accountId) ? { accountId } : w.account(accountId);

  await endOrders(w, keyOf, anyone);
  for (const parked of w.replay.parked.filter(Boolean)) {
    expect((await w.restore(anyone, parked.index)).failures).toEqual([]);
  }

  const stuck = new Map();
  for (const [token_id, owner, held] of w.replay.entries("claims")) {
    if (held === 0n) continue;
    const signer = chainOf(owner) === "near" ? await keyOf(owner) : anyone;
    if (signer !== anyone) await w.register(token_id, signer);
    let outcome;
    for (let part = 0; part < MAX_PARTS && w.replay.get(`claims ${token_id} ${owner}`) > 0n; part++) {
      outcome = await w.send(signer, w.exchange, "claim", { token_id, owner });
      if (outcome.failures.length > 0) break;
    }
    const amount = await w.claimOf(owner, token_id);
    if (amount > 0n) stuck.set(`${owner} ${token_id}`, { amount, failure: outcome.failures.join() });
  }

  for (const holder of holders) await takeDeposits(w, holder);
  for (const { token_id } of await w.get("get_tokens")) {
    const unpaid = [...stuck].reduce(
      (sum, [key, { amount }]) => (key.endsWith(` ${token_id}`) ? sum + amount : sum),
      0n,
    );
    expect(await w.liabilities(token_id)).toMatchObject({ deposits: 0n, orders: 0n, claims: unpaid });
  }
  return stuck;
}
