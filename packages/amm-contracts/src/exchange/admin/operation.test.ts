import { readFileSync } from "node:fs";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { E18, EXCHANGE_WASM, expectRefusal, NEAR, PUPPET_WASM, YOCTO } from "../../../test/chain.ts";
import { codeHashOf, hop, nearAddress, startExchange } from "../../../test/exchange.ts";
import { ANNOUNCEMENT_GRACE_SECONDS, STATE_VERSION, STORAGE_BYTES, storageCost } from "../../interface/index.ts";
import { EXCHANGE_ABI_PATH } from "../../wasm.ts";

const TIMELOCK = 3600;
let w, a, b, c, alice, guardian;

const as = (signer, method, args = {}, options = YOCTO) => w.send(signer, w.exchange, method, args, options);
const codeHash = async () => (await w.worker.provider.viewAccount(w.exchange.accountId)).code_hash;

beforeAll(async () => {
  w = await startExchange({ guardians: ["guardian.near"], timelock_seconds: TIMELOCK });
  [a, b, c] = [await w.token("a.near"), await w.token("b.near"), await w.token("c.near")];
  await w.pool([a, b], [1000n * E18, 1000n * E18]);
  await w.pool([a, c], [1000n * E18, 1000n * E18], { amp: 100 });
  [alice, guardian] = [await w.account("alice.near"), await w.account("guardian.near")];
  for (const token of [a, b, c]) await w.give(token, alice, 100n * E18);
});
afterEach(() => w.audit());
afterAll(() => w?.stop());

describe("initialisation", () => {
  const init = { owner_id: "owner.near", bridge_id: "bridge.near" };

  test("new is for the exchange's own account, once", async () => {
    const fresh = await w.account("one.test.near", EXCHANGE_WASM);
    for (const stranger of [alice, w.root]) expectRefusal(await w.send(stranger, fresh, "new", init), "FORBIDDEN");
    expectRefusal(await w.send(alice, fresh, "new_subaccount", init), "FORBIDDEN");
    expectRefusal(await w.send(alice, fresh, "storage_deposit", {}, { deposit: NEAR }), "NOT_INITIALIZED");
    expectRefusal(await w.send(fresh, fresh, "new", { ...init, protocol_share_bps: 5001 }), "from 0 to 5000");
    await w.call(fresh, fresh, "new", init);
    expect(await w.view(fresh, "get_config")).toMatchObject({
      ...init,
      state_version: STATE_VERSION,
      wnear_id: null,
      timelock_seconds: 172_800,
    });
    expectRefusal(await w.send(fresh, fresh, "new", init), "ALREADY_INITIALIZED");
    expectRefusal(await w.send(w.root, fresh, "new_subaccount", init), "ALREADY_INITIALIZED");
  });

  test("a parent creates one in a single transaction, and the owner cannot spend users' NEAR on settings", async () => {
    const balance = storageCost(EXCHANGE_WASM.length + 2_000 + STORAGE_BYTES.parkedClaims);
    const batch = alice.batch("dex.alice.near").createAccount().transfer(balance).deployContract(EXCHANGE_WASM);
    expect((await w.transact(batch.functionCall("new_subaccount", init))).failures).toEqual([]);

    await w.call(alice, "dex.alice.near", "storage_deposit", {}, { deposit: 100n * NEAR });
    const list = (options) => w.send(w.owner, "dex.alice.near", "extend_whitelisted_tokens", { tokens: [a] }, options);
    expectRefusal(await list(YOCTO), "NOT_ENOUGH_STORAGE");
    expect((await list({ deposit: NEAR })).failures).toEqual([]);
  });
});

describe("strangers", () => {
  const methods = WebAssembly.Module.exports(new WebAssembly.Module(EXCHANGE_WASM))
    .filter(({ kind }) => kind === "function")
    .map(({ name }) => name);
  const source = readFileSync(new URL("../../interface/methods.ts", import.meta.url), "utf8");
  const declaredIn = (text) => [...text.matchAll(/^ {2}"?(\w+)"?\(/gm)].map(([, name]) => name);
  const callsFrom = (comment) => declaredIn(source.slice(source.indexOf(comment), source.indexOf("ExchangeHooks")));
  const [guardians, owners] = [callsFrom("// The owner's or a guardian's"), callsFrom("// The owner's.")];

  test("whatever the interface does not declare is a private callback", async () => {
    const { functions } = JSON.parse(readFileSync(EXCHANGE_ABI_PATH, "utf8")).body;
    const declared = functions.filter(({ modifiers }) => !modifiers?.includes("private")).map(({ name }) => name);
    expect(methods).toEqual(expect.arrayContaining(declared));
    const callbacks = methods.filter((name) => !declared.includes(name));
    expect(callbacks).toContain("migrate");
    for (const method of callbacks) expectRefusal(await as(w.owner, method, {}, {}), "Function is private");
  });

  test("each privileged method refuses them, a guardian in the owner's, and a key that cannot attach NEAR", async () => {
    expect(owners.length).toBeGreaterThan(20);
    for (const method of guardians) expectRefusal(await as(alice, method), "FORBIDDEN");
    for (const method of owners) expectRefusal(await as(guardian, method), "FORBIDDEN");
    expectRefusal(await as(w.owner, "pause", {}, {}), "BAD_DEPOSIT");
  });
});

describe("pausing", () => {
  const swap = (pool, out) => w.transfer(alice, a, E18, { actions: [hop(pool, a, out)] });

  test("stops swaps and new liquidity, and never an exit", async () => {
    await w.deposit(w.lp, a, E18);
    await w.transfer(alice, a, E18, { actions: [hop(0, a, b)], swap_out_recipient: "absent.near" });
    await as(guardian, "pause");
    expect((await w.get("metadata")).state).toBe("Paused");
    expectRefusal(await swap(0, b), "PAUSED");
    expectRefusal(await as(w.lp, "add_liquidity", { pool_id: 0, amounts: [1n, 1n] }), "PAUSED");
    expectRefusal(
      await as(w.lp, "remove_liquidity_by_tokens", { pool_id: 1, amounts: [E18, 0n], max_burn_shares: 2n * E18 }),
      "PAUSED",
    );

    for (const pool_id of [0, 1])
      await w.call(w.lp, w.exchange, "remove_liquidity", { pool_id, shares: 10n ** 20n, min_amounts: [1n, 1n] }, YOCTO);
    await w.call(w.lp, w.exchange, "withdraw", { token_id: a, amount: 0n }, YOCTO);
    await w.register(b, "absent.near");
    await w.call(alice, w.exchange, "claim", { token_id: b, owner: "near:absent.near" });
    await w.admin("resume");
  });

  test("of one token stops only its pools", async () => {
    for (let i = 0; i < 2; i++) await as(guardian, "pause", { token_id: b });
    expectRefusal(await swap(0, b), "b.near is paused");
    expect((await swap(1, c)).failures).toEqual([]);
    await w.admin("resume", { token_id: b });
    expect((await swap(0, b)).failures).toEqual([]);
  });
});

describe("settings", () => {
  test("ownership moves in two steps", async () => {
    await w.admin("propose_owner", { owner_id: alice });
    expect((await w.get("get_config")).owner_id).toBe("owner.near");
    await as(alice, "accept_ownership");
    expectRefusal(await as(w.owner, "set_guardians", { guardians: [] }), "FORBIDDEN");
    await as(alice, "propose_owner", { owner_id: w.owner });
    await w.admin("accept_ownership");
    expect(await w.get("get_config")).toMatchObject({ owner_id: "owner.near", pending_owner_id: null });
  });

  test("fees and the timelock are capped", async () => {
    expectRefusal(await as(w.owner, "set_protocol_share", { share_bps: 5001 }), "from 0 to 5000");
    expectRefusal(
      await as(w.owner, "set_sponsorship", { token_id: a, fee: 1n, registration_deposit: NEAR }),
      "at most",
    );
    expectRefusal(await as(w.owner, "set_timelock", { seconds: TIMELOCK - 1 }), "only be lengthened");
    expectRefusal(await as(w.owner, "withdraw_sponsor", { amount: 1n }), "NOT_ENOUGH_BALANCE");
  });

  test("the operator can take back their own NEAR, and no more", async () => {
    const amount = BigInt((await w.get("get_config")).operator_balance);
    expectRefusal(await as(w.owner, "withdraw_operator_balance", { amount: amount + 1n }), "NOT_ENOUGH_BALANCE");
    await w.admin("withdraw_operator_balance", { amount: amount - NEAR });
    expect((await w.get("get_config")).operator_balance).toBe(`${NEAR}`);
    await w.call(w.lp, w.exchange, "storage_withdraw", {}, YOCTO);
  });

  test("listing can be undone", async () => {
    await w.admin("remove_whitelisted_tokens", { tokens: [c, c] });
    expect(await w.get("get_whitelisted_tokens")).toEqual(["a.near", "b.near"]);
    expect((await w.get("get_tokens")).map((token) => token.listed)).toEqual([true, true, false]);
  });

  test("a route opens only if the bridge knows the token there", async () => {
    expectRefusal(await as(w.owner, "confirm_route", { token_id: a, chain: "base", fee: 1n }), "NO_BRIDGE_ROUTE");
    expectRefusal(await as(w.owner, "confirm_route", { token_id: a, chain: "near", fee: 1n }), "chain must be one of");
    expect((await w.route(a, "sol", 5n, 9)).value).toMatchObject({ chain: "sol", fee: "5", unit: "1000000000" });
    await w.admin("remove_route", { token_id: a, chain: "sol" });
    expect((await w.get("get_token", { token_id: a })).routes).toEqual([]);
  });
});

test("tokens sent with no hook are recovered after the timelock, and no more than arrived", async () => {
  await w.call(a, a, "ft_transfer", { receiver_id: w.exchange, amount: E18 }, YOCTO);
  const token = { token_id: a };
  expectRefusal(await as(w.owner, "apply_recovery", token), "NOT_ANNOUNCED");
  await w.admin("announce_recovery", { ...token, amount: E18 + 1n });
  expectRefusal(await as(w.owner, "apply_recovery", token), "TIMELOCK");
  await w.wait(TIMELOCK);
  expectRefusal(await as(w.owner, "apply_recovery", token), "NOT_ENOUGH_BALANCE");
  await as(guardian, "cancel_recovery", token);

  await w.admin("announce_recovery", { ...token, amount: E18 });
  await w.wait(TIMELOCK);
  await w.admin("apply_recovery", token);
  const before = await w.balance(a, alice);
  await w.admin("return_stray", { ...token, amount: E18, recipient: nearAddress(alice) });
  expect(await w.balance(a, alice)).toBe(before + E18);
});

describe("upgrading a locked account", () => {
  /** The same program with a custom section added, hence another hash. */
  const NEXT = Buffer.concat([EXCHANGE_WASM, Buffer.from([0, 5, 4, ...Buffer.from("next")])]);

  async function announceAndWait(code) {
    await w.admin("announce_upgrade", { code_hash: codeHashOf(code) });
    expectRefusal(await as(w.owner, "apply_upgrade", code), "TIMELOCK");
    await w.wait(TIMELOCK);
  }

  test("a failed migration leaves the old code and state", async () => {
    await w.transact(w.exchange.batch(w.exchange).deleteKey((await w.exchange.getKey()).getPublicKey()));
    expectRefusal(await as(w.owner, "announce_upgrade", { code_hash: "abc" }), "code_hash must be");
    await announceAndWait(PUPPET_WASM);
    expectRefusal(await as(w.owner, "apply_upgrade", PUPPET_WASM), "this migration fails");
    expect(await codeHash()).toBe(codeHashOf(EXCHANGE_WASM));

    await w.wait(ANNOUNCEMENT_GRACE_SECONDS + 1);
    expectRefusal(await as(w.owner, "apply_upgrade", PUPPET_WASM), "has lapsed");
    await as(guardian, "cancel_upgrade");
    expectRefusal(await as(w.owner, "apply_upgrade", PUPPET_WASM), "NOT_ANNOUNCED");
  });

  test("only the announced code is deployed, and it finds every balance", async () => {
    await announceAndWait(NEXT);
    expectRefusal(await as(w.owner, "apply_upgrade", PUPPET_WASM), "not the announced");
    const applied = await w.call(w.owner, w.exchange, "apply_upgrade", NEXT, YOCTO);
    expect(applied.events("upgrade_applied")).toEqual([{ code_hash: codeHashOf(NEXT), state_version: STATE_VERSION }]);
    expect([await codeHash(), (await w.get("get_config")).upgrade]).toEqual([codeHashOf(NEXT), null]);
  });

  test("state of another version is refused", async () => {
    const fresh = await w.account("future.near", EXCHANGE_WASM);
    await fresh.patchState("STATE", `${STATE_VERSION + 1}|bridge.near||0|0|0`);
    expectRefusal(await w.send(fresh, fresh, "migrate"), "BAD_VERSION");
  });
});
