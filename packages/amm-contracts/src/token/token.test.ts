import { U128_MAX } from "@estuary/amm-math";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { expectRefusal, NEAR, REGISTRATION, startChain, TOKEN_WASM, YOCTO } from "../../test/chain.ts";
import { TGAS, TOKEN_ACCOUNT_BYTES } from "../interface/index.ts";

const metadata = { spec: "ft-1.0.0", name: "Zoë's 🌊", symbol: "Z\u0000Z", decimals: 6 };

let chain, token, alice, bob, receiver;
let serial = 0;

const events = (outcome, contract = token) =>
  outcome.logsOf(contract).map((log) => JSON.parse(log.slice("EVENT_JSON:".length)));
const supply = async () => BigInt(await chain.view(token, "ft_total_supply"));

async function holder(amount, make = chain.account) {
  const account = await make(`holder${serial++}.near`);
  await chain.give(token, account, amount);
  return account;
}

beforeAll(async () => {
  chain = await startChain();
  token = await chain.token("token.near");
  [alice, bob, receiver] = [await holder(1000n), await holder(1n), await holder(1n, chain.puppet)];
});
afterAll(() => chain?.stop());

describe("creation", () => {
  const args = { owner_id: "alice.near", total_supply: U128_MAX, metadata };

  test("only its own account or its parent can initialise it, once", async () => {
    const fresh = await chain.account("fresh.test.near", TOKEN_WASM);
    expectRefusal(await chain.send(alice, fresh, "new", args), "FORBIDDEN");
    expectRefusal(await chain.send(alice, fresh, "storage_deposit", {}, { deposit: NEAR }), "NOT_INITIALIZED");

    const created = await chain.call(chain.root, fresh, "new", args);
    expect(created.logsOf(fresh)).toEqual([
      `EVENT_JSON:{"standard":"nep141","version":"1.0.0","event":"ft_mint","data":[{"owner_id":"alice.near","amount":"${U128_MAX}"}]}`,
    ]);
    expect(await chain.balance(fresh, "alice.near")).toBe(U128_MAX);
    expect(await chain.view(fresh, "ft_metadata")).toEqual({
      ...metadata,
      icon: null,
      reference: null,
      reference_hash: null,
    });
    expectRefusal(await chain.send(fresh, fresh, "new", args), "ALREADY_INITIALIZED");
  });

  test("bad metadata or supply is refused by name", async () => {
    const fresh = await chain.account("fresh.near", TOKEN_WASM);
    for (const [change, reason] of [
      [{ total_supply: U128_MAX + 1n }, "total_supply must be"],
      [{ metadata: { ...metadata, spec: "ft-2" } }, "metadata.spec must be"],
      [{ metadata: { ...metadata, decimals: 1.5 } }, "metadata.decimals must be"],
      [{ metadata: { ...metadata, reference: "x" } }, "go together"],
      [{ metadata: { ...metadata, reference: "x", reference_hash: "abc" } }, "reference_hash must be"],
      [{ metadata: undefined }, "metadata is missing"],
    ]) {
      expectRefusal(await chain.send(fresh, fresh, "new", { ...args, ...change }), reason);
    }
  });
});

describe("ft_transfer", () => {
  const transfer = (args, options = YOCTO) =>
    chain.send(alice, token, "ft_transfer", { receiver_id: bob, amount: 1n, ...args }, options);

  test("moves tokens and logs the memo as text", async () => {
    const memo = 'ünï "quoted"\n\u0000 🌊';
    const outcome = await transfer({ amount: 10n, memo });
    expect(events(outcome)[0].data).toEqual([
      { old_owner_id: alice.accountId, new_owner_id: bob.accountId, amount: "10", memo },
    ]);
    expect([await chain.balance(token, alice), await chain.balance(token, bob)]).toEqual([990n, 11n]);
  });

  test("refusals name their cause and change nothing", async () => {
    const before = await chain.balance(token, alice);
    expectRefusal(await transfer({}, { deposit: 0n }), "BAD_DEPOSIT");
    expectRefusal(await transfer({}, { deposit: 2n }), "BAD_DEPOSIT");
    expectRefusal(await transfer({ receiver_id: alice }), "BAD_RECIPIENT");
    expectRefusal(await transfer({ amount: 0n }), "ZERO_AMOUNT");
    expectRefusal(await transfer({ amount: before + 1n }), "NOT_ENOUGH_BALANCE");
    expectRefusal(await transfer({ amount: U128_MAX }), "NOT_ENOUGH_BALANCE");
    expectRefusal(await transfer({ receiver_id: "nobody.near" }), "NOT_REGISTERED");
    expectRefusal(await transfer({ memo: "m".repeat(1025) }), "TOO_LARGE");
    expect(await chain.balance(token, alice)).toBe(before);
  });

  // `BigInt` accepts most of these.
  test.each([
    [""],
    ["-1"],
    ["0x10"],
    [" 1"],
    ["1\n"],
    ["1.0"],
    ["1e3"],
    ["01"],
    ["+1"],
    ["١"],
    [1],
    [true],
    [[]],
    [null],
    [`${U128_MAX + 1n}`],
    [{ value: "1", typeInfo: "bigint" }],
  ])("the amount %j is refused", async (amount) =>
    expectRefusal(await transfer({ amount }), "ERR_BAD_ARGUMENT: amount must be a whole number"),
  );

  test.each([["a"], ["Alice.near"], ["a..b"], [".a"], ["a-"], ["a b"], ["a|b"], ["a\n"], ["a".repeat(65)], [5]])(
    "the account id %j is refused",
    async (receiver_id) =>
      expectRefusal(await transfer({ receiver_id }), "receiver_id must be a valid NEAR account id"),
  );

  test.each([
    ["{", "must be valid JSON"],
    ["[]", "must be a JSON object"],
    ["null", "must be a JSON object"],
    ["", "receiver_id is missing"],
    ["[".repeat(10_000), "nested more than 64"],
    [`{"memo":"${"x".repeat(20_000)}"}`, "the limit is 16384"],
  ])("malformed arguments %# are refused", async (json, reason) => {
    expectRefusal(await chain.send(alice, token, "ft_transfer", json, YOCTO), reason);
  });
});

describe("ft_transfer_call", () => {
  async function sendAll(script, sender) {
    const from = sender ?? (await holder(100n));
    await chain.script(receiver, "ft_on_transfer", script);
    const before = await chain.balance(token, receiver);
    const outcome = await chain.send(
      from,
      token,
      "ft_transfer_call",
      { receiver_id: receiver, amount: 100n, msg: "" },
      YOCTO,
    );
    const kept = (await chain.balance(token, receiver)) - before;
    return { outcome, result: { used: outcome.value, back: await chain.balance(token, from), kept } };
  }

  test.each([
    ["keeps all", { returns: '"0"' }, 100n],
    ["keeps part", { returns: '"40"' }, 60n],
    ["returns all", { returns: '"100"' }, 0n],
    ["returns more than it got", { returns: '"101"' }, 0n],
    ["panics", { panic: "no" }, 0n],
    ["runs out of gas", { spin: true }, 0n],
    ["returns nothing", {}, 0n],
    ["returns a number", { returns: "0" }, 0n],
    ["returns a negative amount", { returns: '"-5"' }, 0n],
    ["returns a lone quote", { returns: '"' }, 0n],
    ["returns deep JSON", { returns: "[", repeat: 50_000 }, 0n],
    ["returns megabytes", { returns: "x", repeat: 3_000_000 }, 0n],
  ])("a receiver that %s", async (_, script, kept) => {
    // The sender's whole balance is in flight, so a refund finds it at zero, which must not read as unregistered.
    expect((await sendAll(script)).result).toEqual({ used: `${kept}`, back: 100n - kept, kept });
  });

  test("a receiver that has spent the tokens returns only what it still holds", async () => {
    const held = await chain.balance(token, receiver);
    const spend = { to: token, method: "ft_transfer", args: { receiver_id: bob, amount: held + 70n }, deposit: 1n };
    const { result } = await sendAll({ calls: [spend], returns: '"100"' });
    expect(result).toMatchObject({ used: "70", back: 30n });
    expect(await chain.balance(token, receiver)).toBe(0n);
  });

  test("the refund of a sender who unregistered in flight is burnt", async () => {
    const sender = await holder(100n, chain.puppet);
    const leave = { to: token, method: "storage_unregister", deposit: 1n };
    const before = await supply();
    const { outcome, result } = await sendAll(
      { calls: [{ to: sender, method: "run", args: { calls: [leave] } }], returns: '"40"' },
      sender,
    );
    expect(result).toEqual({ used: "100", back: 0n, kept: 60n });
    expect(await supply()).toBe(before - 40n);
    expect(events(outcome).at(-1)).toMatchObject({ event: "ft_burn", data: [{ amount: "40", memo: "refund" }] });
  });

  test("a receiver with no contract gets nothing", async () => {
    const before = await chain.balance(token, alice);
    const outcome = await chain.send(
      alice,
      token,
      "ft_transfer_call",
      { receiver_id: bob, amount: 5n, msg: "" },
      YOCTO,
    );
    expect([outcome.value, await chain.balance(token, alice)]).toEqual(["0", before]);
  });

  test("too little gas is refused, and the resolver is private", async () => {
    const args = { receiver_id: receiver, amount: 5n, msg: "" };
    expectRefusal(
      await chain.send(alice, token, "ft_transfer_call", args, { ...YOCTO, gas: 8n * TGAS }),
      "NOT_ENOUGH_GAS",
    );
    const forged = { sender_id: bob, receiver_id: alice, amount: 5n };
    expectRefusal(await chain.send(bob, token, "ft_resolve_transfer", forged), "Function is private");
  });
});

describe("storage", () => {
  const registered = { total: `${REGISTRATION}`, available: "0" };

  test("registering keeps exactly its price, which covers the longest account", async () => {
    const account_id = "x".repeat(64);
    expect(await chain.view(token, "storage_balance_bounds")).toEqual({ min: registered.total, max: registered.total });
    expect(await chain.view(token, "storage_balance_of", { account_id })).toBeNull();
    expectRefusal(
      await chain.send(bob, token, "storage_deposit", { account_id }, { deposit: REGISTRATION - 1n }),
      "BAD_DEPOSIT",
    );

    const [bytes, near] = [await chain.storageUsage(token), await chain.nearBalance(bob)];
    for (let i = 0; i < 2; i++) {
      expect((await chain.call(bob, token, "storage_deposit", { account_id }, { deposit: 100n * NEAR })).value).toEqual(
        registered,
      );
    }
    expect(near - (await chain.nearBalance(bob))).toBeLessThan(NEAR);
    await chain.call(token, token, "ft_transfer", { receiver_id: account_id, amount: 10n ** 35n }, YOCTO);
    expect((await chain.storageUsage(token)) - bytes).toBeLessThanOrEqual(TOKEN_ACCOUNT_BYTES);
  });

  test("nothing is available to withdraw", async () => {
    expect((await chain.call(bob, token, "storage_withdraw", {}, YOCTO)).value).toEqual(registered);
    expectRefusal(await chain.send(bob, token, "storage_withdraw", { amount: 1n }, YOCTO), "NOT_ENOUGH_BALANCE");
    expectRefusal(await chain.send(chain.root, token, "storage_withdraw", {}, YOCTO), "NOT_REGISTERED");
  });

  test("unregistering with a balance needs force, and burns it", async () => {
    const leaver = await holder(7n);
    const before = await supply();
    expectRefusal(await chain.send(leaver, token, "storage_unregister", { force: true }), "BAD_DEPOSIT");
    expectRefusal(await chain.send(leaver, token, "storage_unregister", {}, YOCTO), "NOT_EMPTY");

    const forced = await chain.call(leaver, token, "storage_unregister", { force: true }, YOCTO);
    expect(events(forced)).toMatchObject([{ event: "ft_burn", data: [{ owner_id: leaver.accountId, amount: "7" }] }]);
    expect(await supply()).toBe(before - 7n);
    expect(await chain.view(token, "storage_balance_of", { account_id: leaver })).toBeNull();
    expect((await chain.call(leaver, token, "storage_unregister", {}, YOCTO)).value).toBe(false);
  });
});
