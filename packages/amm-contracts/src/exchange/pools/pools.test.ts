import { LOCKED_SHARES } from "@estuary/amm-math";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { E18, expectRefusal, NEAR, PUPPET_WASM, YOCTO } from "../../../test/chain.ts";
import { hop, startExchange } from "../../../test/exchange.ts";
import { poolCreationCost, STORAGE_BYTES, storageCost, TWAP_PERIOD_SECONDS } from "../../interface/index.ts";

let w, a, b, usd, alice;
const PAID = { deposit: NEAR };
const asAlice = (method, args, options = YOCTO) => w.send(alice, w.exchange, method, args, options);

beforeAll(async () => {
  w = await startExchange();
  [a, b] = [await w.token("a.near", { listed: false }), await w.token("b.near", { listed: false })];
  usd = await w.token("usd.near", { decimals: 6 });
  alice = await w.account("alice.near");
});
afterEach(() => w.audit());
afterAll(() => w?.stop());

async function fundAlice() {
  await w.join(alice);
  for (const token of [a, b]) await w.deposit(alice, token, 2000n * E18);
}

/** A new pool, whose only provider is Alice. */
async function alicesPool() {
  const pool_id = (await asAlice("add_simple_pool", { tokens: [a, b], fee: 30 }, PAID)).value;
  const added = await asAlice("add_liquidity", { pool_id, amounts: [100n * E18, 400n * E18] }, PAID);
  return { pool_id, added };
}

describe("creating a pool", () => {
  test("anyone can, for the cost of its storage, and the exchange fetches its tokens' metadata", async () => {
    const [args, cost] = [{ tokens: [a, b], fee: 30 }, poolCreationCost(2, 2)];
    expectRefusal(await asAlice("add_simple_pool", args, { deposit: cost - 1n }), `attach ${cost} yoctoNEAR`);
    const before = await w.nearBalance(alice);
    expect((await asAlice("add_simple_pool", args, { deposit: 100n * NEAR })).value).toBe(0);
    expect(before - (await w.nearBalance(alice))).toBeLessThan(NEAR);

    const pool = {
      pool_kind: "SIMPLE_POOL",
      token_account_ids: ["a.near", "b.near"],
      amounts: ["0", "0"],
      total_fee: 30,
      shares_total_supply: "0",
      amp: 0,
    };
    expect(await w.get("get_pool", { pool_id: 0 })).toEqual(pool);
    expect(await w.get("get_pools", { from_index: 0, limit: 10 })).toEqual([pool]);
    expect(await w.get("get_pool_by_ids", { pool_ids: [0] })).toEqual([pool]);
    expect(await w.get("get_token", { token_id: a })).toMatchObject({
      symbol: "A.NEA",
      decimals: 18,
      listed: false,
      pool_count: 1,
    });
  });

  test("bad pools and pages are refused", async () => {
    for (const [method, args, reason] of [
      ["add_simple_pool", { tokens: [], fee: 30 }, "BAD_POOL"],
      ["add_simple_pool", { tokens: [a, a], fee: 30 }, "BAD_POOL"],
      ["add_simple_pool", { tokens: [a, w.exchange], fee: 30 }, "BAD_POOL"],
      ["add_simple_pool", { tokens: [a, b, usd], fee: 30 }, "TOO_LARGE"],
      ["add_simple_pool", { tokens: [a, b], fee: 1001 }, "fee must be a whole number from 0 to 1000"],
      ["add_stable_swap_pool", { tokens: [a, b], fee: 4, amp_factor: 0 }, "amp_factor must be"],
    ]) {
      expectRefusal(await asAlice(method, args, PAID), reason);
    }
    expect(await w.get("get_pools", { from_index: 5 })).toEqual([]);
    await expect(w.get("get_pools", { limit: 501 })).rejects.toThrow("a page holds at most 500");
    for (const pool_id of [0.5, "abc", null, -1])
      await expect(w.get("get_pool", { pool_id })).rejects.toThrow("pool_id must be");
  });

  test("a stable pool waits for decimals, follows a correction, and keeps those of its first deposit", async () => {
    const shy = await w.token("shy.near", { listed: false, code: PUPPET_WASM });
    await w.script(shy, "ft_metadata", { returns: "nonsense" });
    const pool_id = (await asAlice("add_stable_swap_pool", { tokens: [shy, usd], fee: 4, amp_factor: 100 }, PAID))
      .value;
    await w.deposit(w.lp, shy, E18);
    await w.deposit(w.lp, usd, 10n ** 6n);
    const add = () =>
      w.send(w.lp, w.exchange, "add_stable_liquidity", { pool_id, amounts: [E18, 10n ** 6n], min_shares: 0n }, PAID);
    expectRefusal(await add(), "NO_METADATA");

    const report = async (symbol, decimals) => {
      await w.script(shy, "ft_metadata", { returns: JSON.stringify({ symbol, decimals }) });
      await w.call(alice, w.exchange, "refresh_token", { token_id: shy });
    };
    await report("OLD", 0);
    await report("NEW", 18);
    expect((await add()).failures).toEqual([]);
    await report(`|"${"é".repeat(99)}`, 2);
    expect(await w.get("get_token", { token_id: shy })).toMatchObject({ symbol: `|"${"é".repeat(22)}`, decimals: 2 });
    expect(await w.get("get_stable_pool", { pool_id })).toMatchObject({
      decimals: [18, 6],
      c_amounts: [`${E18}`, `${E18}`],
      amp: 100,
    });
  });
});

describe("liquidity", () => {
  beforeAll(async () => {
    await fundAlice();
    await w.join(w.owner);
  });

  test("the first deposit sets the price and locks a few shares", async () => {
    const { pool_id, added } = await alicesPool();
    expect(added.value).toBe(`${10n ** 24n - LOCKED_SHARES}`);
    expect(await w.get("mft_balance_of", { token_id: `:${pool_id}`, account_id: w.exchange })).toBe(`${LOCKED_SHARES}`);

    const { tokens, k } = await w.get("get_pool_details", { pool_id });
    expect(k).toBe(`${40_000n * E18 * E18}`);
    expect(tokens[1]).toMatchObject({ token_id: "b.near", symbol: "B.NEA", reserve: `${400n * E18}` });
    expect(Number(tokens[1].price.numerator) / Number(tokens[1].price.denominator)).toBe(0.25);
    expect(await w.get("get_positions", { account_id: alice })).toEqual([{ pool_id, shares: added.value }]);
  });

  test("a later deposit takes only the pool's proportion, within its minimums", async () => {
    const { pool_id } = await alicesPool();
    const before = await w.depositOf(alice, b);
    const args = { pool_id, amounts: [10n * E18, 400n * E18] };
    expectRefusal(await asAlice("add_liquidity", { ...args, min_amounts: [0n, 41n * E18] }), "SLIPPAGE");
    expectRefusal(await asAlice("add_liquidity", { ...args, min_shares: 10n ** 24n }), "SLIPPAGE");
    expectRefusal(await asAlice("add_liquidity", { ...args, amounts: [E18] }), "must have 2 amounts");
    expectRefusal(await asAlice("add_liquidity", { ...args, amounts: [10n ** 30n, 10n ** 30n] }), "NOT_ENOUGH_BALANCE");
    expectRefusal(await asAlice("add_liquidity", args, {}), "BAD_DEPOSIT");
    await asAlice("add_liquidity", args);
    expect(Number(before - (await w.depositOf(alice, b))) / 1e18).toBeCloseTo(40, 9);
  });

  test("removal debits shares, so they cannot be removed twice", async () => {
    const { pool_id } = await alicesPool();
    const shares = BigInt(await w.get("get_pool_shares", { pool_id, account_id: alice }));
    const pool = await w.get("get_pool", { pool_id });
    const args = { pool_id, shares: (shares * 2n) / 3n, min_amounts: [0n, 0n] };
    expectRefusal(await asAlice("remove_liquidity", { ...args, min_amounts: pool.amounts }), "SLIPPAGE");
    const predicted = await w.get("predict_remove_liquidity", args);
    expect([await w.get("get_pool_fee", args), await w.get("get_pool_total_shares", args)]).toEqual([
      30,
      pool.shares_total_supply,
    ]);
    const { value } = await asAlice("remove_liquidity", args);
    expect(value).toEqual(predicted);
    expect(value).toEqual(
      pool.amounts.map((reserve) => `${(BigInt(reserve) * args.shares) / BigInt(pool.shares_total_supply)}`),
    );
    expect((await asAlice("remove_liquidity", args)).succeeded).toBe(false);
    expectRefusal(
      await w.send(w.lp, w.exchange, "remove_liquidity", { ...args, shares: 10n ** 20n }, YOCTO),
      "NOT_REGISTERED",
    );
  });

  test("a first depositor who shrinks and inflates a pool cannot rob the next", async () => {
    const pool_id = await w.pool([a, b], [1000n, 1000n], { fee: 1000 });
    const shares = BigInt(await w.get("get_pool_shares", { pool_id, account_id: w.lp })) - 1n;
    await w.call(w.lp, w.exchange, "remove_liquidity", { pool_id, shares, min_amounts: [0n, 0n] }, YOCTO);
    for (const token_id of [a, b]) {
      await w.deposit(w.owner, token_id, E18);
      await w.admin("add_one_sided_liquidity", { pool_id, token_id, amount: E18 });
    }

    const before = await w.depositOf(alice, a);
    const minted = (await asAlice("add_liquidity", { pool_id, amounts: [E18 + 12345n, E18 + 12345n] }, PAID)).value;
    await asAlice("remove_liquidity", { pool_id, shares: minted, min_amounts: [0n, 0n] });
    expect(before - (await w.depositOf(alice, a))).toBeLessThanOrEqual(2n);
  });

  test("the owner's one-sided liquidity moves the price and K, and mints nothing", async () => {
    const pool_id = await w.pool([a, b], [E18, E18]);
    await w.deposit(w.owner, a, E18);
    await w.admin("add_one_sided_liquidity", { pool_id, token_id: a, amount: E18 });
    expect(await w.get("get_pool", { pool_id })).toMatchObject({
      amounts: [`${2n * E18}`, `${E18}`],
      shares_total_supply: `${10n ** 24n}`,
    });
    expect((await w.get("get_pool_details", { pool_id })).k).toBe(`${2n * E18 * E18}`);
  });

  test("a stable pool takes and gives uneven amounts, for a fee", async () => {
    const pool_id = await w.pool([a, usd], [1000n * E18, 10n ** 9n], { amp: 100 });
    const amounts = [10n * E18, 0n];
    expectRefusal(await asAlice("add_liquidity", { pool_id, amounts }, PAID), "use add_stable_liquidity");
    const predicted = await w.get("predict_add_stable_liquidity", { pool_id, amounts });
    const minted = BigInt(
      (await asAlice("add_stable_liquidity", { pool_id, amounts, min_shares: 9n * E18 }, PAID)).value,
    );
    expectRefusal(
      await asAlice("remove_liquidity_by_tokens", { pool_id, amounts, max_burn_shares: minted }),
      "SLIPPAGE",
    );
    const predictedBurn = await w.get("predict_remove_liquidity_by_tokens", { pool_id, amounts: [0n, 9_900_000n] });
    const burnt = await asAlice("remove_liquidity_by_tokens", {
      pool_id,
      amounts: [0n, 9_900_000n],
      max_burn_shares: minted,
    });
    expect(BigInt(burnt.value)).toBeGreaterThan((minted * 98n) / 100n);
    expect([`${minted}`, burnt.value]).toEqual([predicted, predictedBurn]);
    expect(await w.depositOf(alice, usd)).toBe(9_900_000n);
  });

  test("amplification ramps slowly, and only upwards", async () => {
    const pool_id = await w.pool([a, usd], [E18, 10n ** 6n], { amp: 100 });
    const ramp = async (amp_factor, seconds) =>
      w.send(w.owner, w.exchange, "ramp_amp", { pool_id, amp_factor, ends_at: (await w.now()) + seconds }, YOCTO);
    expectRefusal(await ramp(200, 3600), "ends_at must be");
    expectRefusal(await ramp(1001, 100_000), "from 100 to 1000");
    expectRefusal(await ramp(99, 100_000), "from 100 to 1000");
    await ramp(200, 100_000);
    await w.wait(50_200);
    await w.admin("stop_ramp", { pool_id });
    await w.wait(50_000);
    expect((await w.get("get_pool", { pool_id })).amp).toBe(150);
  });
});

describe("shares", () => {
  let pool_id, share, receiver;
  const held = async (account_id) => BigInt(await w.get("mft_balance_of", { ...share, account_id }));

  beforeAll(async () => {
    await fundAlice();
    ({ pool_id } = await alicesPool());
    share = { token_id: `:${pool_id}` };
    receiver = await w.puppet("receiver.near");
    await asAlice("mft_register", { ...share, account_id: receiver }, PAID);
  });

  test("move to a registered account", async () => {
    const newcomer = await w.account("newcomer.near");
    const args = { ...share, receiver_id: newcomer, amount: 100n };
    expectRefusal(await asAlice("mft_transfer", args), "NOT_REGISTERED");
    await asAlice("mft_register", { ...share, account_id: newcomer }, { deposit: storageCost(STORAGE_BYTES.position) });
    expect(await w.get("mft_has_registered", { ...share, account_id: newcomer })).toBe(true);
    for (const [change, reason] of [
      [{ receiver_id: alice }, "BAD_RECIPIENT"],
      [{ receiver_id: w.exchange }, "BAD_RECIPIENT"],
      [{ token_id: `${pool_id}` }, "token_id must be"],
      [{ amount: 10n ** 30n }, "NOT_ENOUGH_BALANCE"],
    ]) {
      expectRefusal(await asAlice("mft_transfer", { ...args, ...change }), reason);
    }
    await asAlice("mft_transfer", args);
    expect(await held(newcomer)).toBe(100n);
    expect(await w.get("mft_total_supply", share)).toBe((await w.get("get_pool", { pool_id })).shares_total_supply);
    expect(await w.get("mft_metadata", share)).toMatchObject({ spec: "mft-1.0.0", decimals: 24 });
  });

  test.each([
    [{ returns: '"30"' }, 70n],
    [{ panic: "no" }, 0n],
    [{ returns: "{}" }, 0n],
  ])("a hook %j keeps %i", async (script, kept) => {
    await w.script(receiver, "mft_on_transfer", script);
    const before = await held(receiver);
    const outcome = await asAlice("mft_transfer_call", { ...share, receiver_id: receiver, amount: 100n, msg: "" });
    expect([outcome.value, (await held(receiver)) - before]).toEqual([`${kept}`, kept]);
  });

  test("a sender cannot close a position that shares may return to", async () => {
    const sender = await w.puppet("sender.near");
    await asAlice("mft_register", { ...share, account_id: sender }, PAID);
    await asAlice("mft_transfer", { ...share, receiver_id: sender, amount: 5n });
    const close = { to: w.exchange, method: "mft_unregister", args: share, deposit: 1n };
    await w.script(receiver, "mft_on_transfer", {
      calls: [{ to: sender, method: "run", args: { calls: [close] } }],
      returns: '"5"',
    });
    expectRefusal(
      await w.send(
        sender,
        w.exchange,
        "mft_transfer_call",
        { ...share, receiver_id: receiver, amount: 5n, msg: "" },
        YOCTO,
      ),
      "NOT_EMPTY",
    );
    expect(await held(sender)).toBe(5n);

    await w.call(sender, w.exchange, "mft_transfer", { ...share, receiver_id: alice, amount: 5n }, YOCTO);
    await w.call(sender, w.exchange, "mft_unregister", share, YOCTO);
    expect(await w.get("mft_has_registered", { ...share, account_id: sender })).toBe(false);
  });
});

describe("the time-weighted price", () => {
  beforeAll(fundAlice);

  async function average(pool_id, token_in = a, token_out = b) {
    const { numerator, denominator, window_seconds } = await w.get("get_twap", { pool_id, token_in, token_out });
    return { price: Number(numerator) / Number(denominator), window_seconds };
  }
  const sell = (pool_id, amount_in) => hop(pool_id, a, b, { amount_in });

  test("is not moved by trades within a block, however large", async () => {
    const pool_id = await w.pool([a, b], [E18, 4n * E18], { fee: 0 });
    await w.wait(2 * TWAP_PERIOD_SECONDS);
    await w.call(alice, w.exchange, "swap", { actions: [sell(pool_id, 1000n * E18), hop(pool_id, b, a)] }, YOCTO);
    await w.wait(60);
    expect((await average(pool_id)).price).toBeCloseTo(4, 4);
    expect((await average(pool_id, b, a)).price).toBeCloseTo(0.25, 5);
  });

  test("follows a lasting price by the time it has held", async () => {
    const pool_id = await w.pool([a, b], [E18, 4n * E18], { fee: 0 });
    await w.wait(TWAP_PERIOD_SECONDS);
    await w.call(alice, w.exchange, "swap", { actions: [sell(pool_id, E18)] }, YOCTO);
    const swappedAt = await w.now();
    await w.wait(900);
    const { price, window_seconds } = await average(pool_id);
    expect(window_seconds).toBeGreaterThanOrEqual(2700);
    expect(price).toBeCloseTo(4 ** (1 - ((await w.now()) - swappedAt) / window_seconds), 1);

    await w.wait(2 * TWAP_PERIOD_SECONDS);
    expect((await average(pool_id)).price).toBeCloseTo(1, 5);
  });

  test("covers stable pools, in raw units", async () => {
    const pool_id = await w.pool([a, usd], [E18, 10n ** 6n], { amp: 100 });
    await w.wait(100);
    expect((await average(pool_id, usd, a)).price / 1e12).toBeCloseTo(1, 5);
  });
});
