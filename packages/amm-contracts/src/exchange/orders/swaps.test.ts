import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { E18, expectRefusal, toJson, YOCTO } from "../../../test/chain.ts";
import { hop, startExchange } from "../../../test/exchange.ts";

let w, a, b, c, usd6, usd24, alice, bob;
const [AB, BC, AB2, STABLE] = [0, 1, 2, 3];

beforeAll(async () => {
  w = await startExchange({ protocol_share_bps: 2000 });
  [a, b, c] = [await w.token("a.near"), await w.token("b.near"), await w.token("c.near")];
  [usd6, usd24] = [await w.token("usd6.near", { decimals: 6 }), await w.token("usd24.near", { decimals: 24 })];
  await w.pool([a, b], [1000n * E18, 2000n * E18]);
  await w.pool([b, c], [3000n * E18, 1000n * E18]);
  await w.pool([a, b], [500n * E18, 1000n * E18], { fee: 5 });
  await w.pool([usd6, c, usd24], [10n ** 12n, 10n ** 24n, 10n ** 30n], { fee: 4, amp: 200 });
  [alice, bob] = [await w.account("alice.near"), await w.account("bob.near")];
  for (const token of [a, b, c, usd6, usd24]) {
    await w.give(token, alice, 10_000n * E18);
    await w.register(token, bob);
  }
  await w.join(bob);
  await w.deposit(bob, a, 10n * E18);
});
afterEach(() => w.audit());
afterAll(() => w?.stop());

/** Runs `act` and returns how the holder's balances changed. */
async function changes(holder, tokens, act) {
  const read = () => Promise.all(tokens.map((token) => w.balance(token, holder)));
  const before = await read();
  const outcome = await act();
  return { outcome, deltas: (await read()).map((balance, i) => balance - before[i]) };
}

describe("by transfer", () => {
  test("one hop pays the constant-product amount, with no registration on the exchange", async () => {
    const expected = (E18 * 9970n * 2000n * E18) / (10_000n * 1000n * E18 + E18 * 9970n);
    expect(await w.quote(AB, a, E18, b)).toBe(expected);
    const message = { force: 0, actions: [hop(AB, a, b, { min_amount_out: expected })] };
    const { outcome, deltas } = await changes(alice, [a, b], () => w.transfer(alice, a, E18, message));
    expect(deltas).toEqual([-E18, expected]);
    expect(outcome.events("swap")).toEqual([
      {
        trader: "near:alice.near",
        pool_id: AB,
        token_in: "a.near",
        amount_in: `${E18}`,
        token_out: "b.near",
        amount_out: `${expected}`,
        protocol_fee: `${(E18 * 6n) / 10_000n}`,
      },
    ]);
    expect(outcome.events("payout")).toEqual([
      { token_id: "b.near", recipient: "near:alice.near", amount: `${expected}`, kind: "swap" },
    ]);
  });

  test("three hops cross both kinds of pool and pay another recipient", async () => {
    const expected = await w.quote(STABLE, c, await w.quote(BC, b, await w.quote(AB, a, E18, b), c), usd6);
    const message = { actions: [hop(AB, a, b), hop(BC, b, c), hop(STABLE, c, usd6)], swap_out_recipient: bob };
    const { deltas } = await changes(bob, [b, c, usd6], () => w.transfer(alice, a, E18, message));
    expect(deltas).toEqual([0n, 0n, expected]);
  });

  test("a stable pool trades mixed decimals near one to one", async () => {
    const out = await w.quote(STABLE, usd6, 1000n * 10n ** 6n, usd24);
    expect(Number(out) / 1e27).toBeCloseTo(0.9996, 4);
  });

  test("a split is held to its total minimum, and unspent input goes back to the sender", async () => {
    const total = (await w.quote(AB, a, 2n * E18, b)) + (await w.quote(AB2, a, E18, b));
    const actions = [hop(AB, a, b, { amount_in: 2n * E18 }), hop(AB2, a, b, { amount_in: E18 })];
    expectRefusal(await w.transfer(alice, a, 5n * E18, { actions, min_amount_out: total + 1n }), "SLIPPAGE");
    const { outcome, deltas } = await changes(alice, [a, b], () =>
      w.transfer(alice, a, 5n * E18, { actions, min_amount_out: total }),
    );
    expect(deltas).toEqual([-3n * E18, total]);
    expect(outcome.value).toBe(`${3n * E18}`);
  });

  test("an exact output over two hops costs what the views say", async () => {
    const cost = (pool_id, token_in, token_out, amount_out) =>
      w.get("get_return_by_output", { pool_id, token_in, token_out, amount_out });
    const needed = BigInt(await cost(AB, a, b, await cost(BC, b, c, E18)));
    const actions = (max_amount_in) => [
      { pool_id: BC, token_in: b, token_out: c, amount_out: E18, amount_in: null },
      { pool_id: AB, token_in: a, token_out: b, max_amount_in },
    ];
    expectRefusal(await w.transfer(alice, a, 9n * E18, { actions: actions(needed - 1n) }), "SLIPPAGE");
    expectRefusal(await w.transfer(alice, a, needed - 1n, { actions: actions(undefined) }), "NOT_ENOUGH_BALANCE");
    const { deltas } = await changes(alice, [a, b, c], () =>
      w.transfer(alice, a, 9n * E18, { actions: actions(needed) }),
    );
    expect(deltas).toEqual([-needed, 0n, E18]);
  });

  test("a route back to its input pays the recipient", async () => {
    const expected = await w.quote(AB2, b, await w.quote(AB, a, E18, b), a);
    const message = { actions: [hop(AB, a, b), hop(AB2, b, a)], swap_out_recipient: bob, min_amount_out: expected };
    expectRefusal(await w.transfer(alice, a, E18, { ...message, min_amount_out: expected + 1n }), "SLIPPAGE");
    expect((await changes(bob, [a], () => w.transfer(alice, a, E18, message))).deltas).toEqual([expected]);
  });

  test("every refusal names its cause and gives the input back", async () => {
    const one = [hop(AB, a, b)];
    await w.join(alice);
    await w.deposit(alice, b, 10n * E18);
    for (const [message, reason] of [
      [{ actions: [hop(AB, a, b, { min_amount_out: 3n * E18 })] }, "SLIPPAGE"],
      [{ actions: one, deadline: (await w.now()) - 1 }, "DEADLINE"],
      [{ actions: one, deadline: Date.now() }, "deadline must be"],
      [{ actions: [hop(99, a, b)] }, "UNKNOWN_POOL"],
      [{ actions: [hop(0.5, a, b)] }, "pool_id must be"],
      [{ actions: [hop("0", a, b)] }, "pool_id must be"],
      [{ actions: [hop(AB, a, c)] }, "BAD_ROUTE"],
      [{ actions: [hop(AB, a, a)] }, "BAD_ROUTE"],
      [{ actions: [hop(AB, a, b), hop(BC, c, b)] }, "BAD_ROUTE"],
      [{ actions: [] }, "BAD_ROUTE"],
      [{ actions: [...one, { pool_id: BC, token_in: b, token_out: c, amount_out: 1n }] }, "cannot mix"],
      [{ actions: [{ pool_id: AB, token_in: a, token_out: b }] }, "needs min_amount_out"],
      [{ actions: [hop(AB, a, b, { amount_in: 0n })] }, "ZERO_AMOUNT"],
      [{ actions: [hop(AB, a, b, { amount_in: E18 + 1n })] }, "NOT_ENOUGH_BALANCE"],
      // Alice has b on deposit, which a message must not reach.
      [{ actions: [hop(BC, b, c, { amount_in: E18 })] }, "NOT_ENOUGH_BALANCE"],
      [{ actions: one, swap_out_recipient: w.bridge }, "BAD_RECIPIENT"],
      [{ actions: one, swap_out_recipient: w.exchange }, "BAD_RECIPIENT"],
      [{ actions: one, client_echo: "x" }, "client_echo"],
      [{ actions: Array(13).fill(one[0]) }, "13 items; the limit is 12"],
      ["swap please", "BAD_MESSAGE"],
      ["[".repeat(4000), "nested more than"],
      [toJson({ actions: one, pad: "x".repeat(5000) }), "the limit is 4096"],
    ]) {
      const { outcome, deltas } = await changes(alice, [a], () => w.transfer(alice, a, E18, message));
      expectRefusal(outcome, reason);
      expect(deltas).toEqual([0n]);
    }
  });

  test("the most actions allowed fit one transaction", async () => {
    const actions = Array.from({ length: 12 }, () => hop(STABLE, usd6, usd24, { amount_in: 10n ** 6n }));
    const outcome = await w.transfer(alice, usd6, 12n * 10n ** 6n, { actions });
    expect([outcome.failures, outcome.events("swap").length]).toEqual([[], 12]);
  });
});

describe("from deposits", () => {
  const swap = (method, args, options = YOCTO) => w.send(bob, w.exchange, method, args, options);

  test("exact input and exact output move only deposits", async () => {
    const expected = await w.quote(AB, a, E18, b);
    const actions = [hop(AB, a, b, { amount_in: E18 })];
    expectRefusal(await swap("swap", { actions }, {}), "BAD_DEPOSIT");
    expectRefusal(await swap("swap_by_output", { actions }), "BAD_ROUTE");
    expectRefusal(await swap("swap", { actions: [hop(AB, a, b)] }), "amount_in is missing");
    expectRefusal(await swap("swap", { actions: [hop(AB, a, b, { amount_in: 11n * E18 })] }), "NOT_ENOUGH_BALANCE");
    expect((await swap("swap", { actions })).value).toBe(`${expected}`);

    const paid = BigInt(
      (await swap("swap_by_output", { actions: [{ pool_id: AB, token_in: a, token_out: b, amount_out: 5n }] })).value,
    );
    expect(await w.get("get_deposits", { account_id: bob })).toEqual({
      "a.near": `${9n * E18 - paid}`,
      "b.near": `${expected + 5n}`,
    });
  });

  test("with a recipient the output is paid out", async () => {
    const expected = await w.quote(AB, a, E18, b);
    const args = { actions: [hop(AB, a, b, { amount_in: E18 })], swap_out_recipient: alice };
    expect((await changes(alice, [b], () => swap("swap", args))).deltas).toEqual([expected]);
  });
});

describe("fees", () => {
  const protocolFee = (E18 * 6n) / 10_000n;

  test("a listed referrer shares the protocol's fee, and the trader's price is the same", async () => {
    const message = { actions: [hop(AB, a, b)], referral_id: bob };
    expect((await w.transfer(alice, a, E18, message)).events("swap")[0].referral_fee).toBeUndefined();

    await w.admin("set_referrer", { account_id: bob, share_bps: 2500 });
    const [before, amount_out] = [await w.depositOf(bob, a), `${await w.quote(AB, a, E18, b)}`];
    expect((await w.transfer(alice, a, E18, message)).events("swap")).toMatchObject([
      { amount_out, referral_fee: `${protocolFee / 4n}`, protocol_fee: `${(protocolFee * 3n) / 4n}` },
    ]);
    expect(await w.depositOf(bob, a)).toBe(before + protocolFee / 4n);
  });

  test("a trader who refers themselves loses neither side of it", async () => {
    await w.admin("set_referrer", { account_id: bob, share_bps: 2500 });
    const before = await w.depositOf(bob, a);
    await w.call(bob, w.exchange, "swap", { actions: [hop(AB, a, b, { amount_in: E18 })], referral_id: bob }, YOCTO);
    expect(await w.depositOf(bob, a)).toBe(before - E18 + protocolFee / 4n);
  });

  test("the owner collects exactly the protocol's fees, and a failed withdrawal keeps them", async () => {
    await w.transfer(alice, a, E18, { actions: [hop(AB, a, b)] });
    const { pool_fees } = await w.liabilities(a);
    await w.call(alice, w.exchange, "collect_fees", { pool_ids: [AB, AB2, AB] });
    await w.send(w.owner, w.exchange, "withdraw_fees", { token_id: a }, YOCTO);
    expect(await w.liabilities(a)).toMatchObject({ pool_fees: 0n, fees: pool_fees });

    const { deltas } = await changes(bob, [a], () => w.admin("withdraw_fees", { token_id: a, receiver_id: bob }));
    expect(deltas).toEqual([pool_fees]);
    expectRefusal(await w.send(w.owner, w.exchange, "withdraw_fees", { token_id: a }, YOCTO), "ZERO_AMOUNT");
  });
});
