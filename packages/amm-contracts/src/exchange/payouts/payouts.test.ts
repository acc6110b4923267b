import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { story } from "../../../../../tests/story.ts";
import { E18, expectRefusal, NEAR, PUPPET_WASM, REGISTRATION, YOCTO } from "../../../test/chain.ts";
import { hop, nearAddress, startExchange } from "../../../test/exchange.ts";
import { DEFAULT_TIMELOCK_SECONDS, PREPAID_CLAIMS, STORAGE_BYTES, storageCost, TGAS } from "../../interface/index.ts";

const FEE = 10n ** 15n;
const [AB, AU, AW] = [0, 1, 2];
let w, a, b, unlisted, wnear, alice;

const budget = async () => BigInt((await w.get("get_config")).sponsor_budget);
const storagePaid = async () => BigInt((await w.get("storage_balance_of", { account_id: alice })).total);
const asAlice = (method, args, options = YOCTO) => w.send(alice, w.exchange, method, args, options);
const swapFor = (swap_out_recipient, pool, out, more = {}, options = {}) =>
  w.transfer(alice, a, E18, { actions: [hop(pool, a, out, more)], swap_out_recipient }, options);

beforeAll(async () => {
  w = await startExchange({ wnear_id: "wrap.near" });
  a = await w.token("a.near");
  b = await w.token("b.near", { sponsorFee: FEE, code: PUPPET_WASM });
  unlisted = await w.token("unlisted.near", { listed: false });
  wnear = await w.token("wrap.near", { code: PUPPET_WASM, decimals: 24 });
  await w.pool([a, b], [1000n * E18, 1000n * E18]);
  await w.pool([a, unlisted], [1000n * E18, 1000n * E18]);
  await w.pool([a, wnear], [1000n * E18, 1000n * NEAR]);
  await w.call(w.owner, w.exchange, "fund_sponsor", {}, { deposit: NEAR });
  alice = await w.account("alice.near");
  await w.give(a, alice, 1000n * E18);
});
afterEach(() => w.audit());
afterAll(() => w?.stop());

describe("accounts and deposits", () => {
  const step = story();

  step("a deposit needs a registered account, and a token that is listed or that it chose", async () => {
    expectRefusal(await w.transfer(alice, a, E18, ""), "NOT_REGISTERED");
    expectRefusal(await asAlice("storage_deposit", {}), "BAD_DEPOSIT");
    const { min } = await w.get("storage_balance_bounds");
    expect((await asAlice("storage_deposit", { registration_only: true }, { deposit: NEAR })).value).toEqual({
      total: min,
      available: "0",
    });
    expectRefusal(await w.transfer(alice, a, E18, ""), "NOT_ENOUGH_STORAGE");

    await w.join(alice);
    await w.transfer(alice, a, E18, "");
    await w.give(unlisted, alice, E18);
    expectRefusal(await w.transfer(alice, unlisted, E18, ""), "TOKEN_NOT_ACCEPTED");
    await asAlice("register_tokens", { token_ids: [unlisted] });
    await w.transfer(alice, unlisted, E18, "");
    expect(await w.get("get_deposits", { account_id: alice })).toEqual({
      "a.near": `${E18}`,
      "unlisted.near": `${E18}`,
    });
  });

  step("an account cannot be closed over its deposits, even by force", async () => {
    expectRefusal(await asAlice("storage_unregister", { force: true }), "NOT_EMPTY");
    expectRefusal(await asAlice("unregister_tokens", { token_ids: [a] }), "NOT_EMPTY");
    expectRefusal(await asAlice("storage_withdraw", { amount: NEAR }), "NOT_ENOUGH_BALANCE");
  });

  step("a failed withdrawal is restored, and a good one can drop its entry", async () => {
    await w.call(alice, unlisted, "storage_unregister", {}, YOCTO);
    const args = { token_id: unlisted, amount: 0n, unregister: true };
    expect((await asAlice("withdraw", args)).events("payout_failed")).toHaveLength(1);
    expect(await w.depositOf(alice, unlisted)).toBe(E18);

    await w.register(unlisted, alice);
    expectRefusal(await asAlice("withdraw", args, {}), "BAD_DEPOSIT");
    expectRefusal(await asAlice("withdraw", { ...args, amount: E18 + 1n }), "NOT_ENOUGH_BALANCE");
    expectRefusal(await asAlice("withdraw", args, { ...YOCTO, gas: 20n * TGAS }), "NOT_ENOUGH_GAS");
    expect((await asAlice("withdraw", args)).value).toBe(`${E18}`);
    expect(await w.balance(unlisted, alice)).toBe(E18);
    expect(await w.get("get_user_whitelisted_tokens", { account_id: alice })).toEqual(["a.near"]);
  });

  test("closing an account returns its NEAR; a withdrawal that fails meanwhile becomes a claim", async () => {
    const leaver = await w.account("leaver.near");
    await w.join(leaver);
    await w.deposit(leaver, a, E18);
    await w.call(leaver, a, "storage_unregister", {}, YOCTO);
    const before = await w.nearBalance(leaver);
    const options = { attachedDeposit: 1n, gas: 100n * TGAS };
    const batch = leaver.batch(w.exchange).functionCall("withdraw", { token_id: "a.near", amount: "0" }, options);
    await w.transact(batch.functionCall("storage_unregister", {}, options));

    expect(await w.claimOf(nearAddress(leaver), a)).toBe(E18);
    expect((await w.nearBalance(leaver)) - before).toBeGreaterThan(NEAR / 2n);
  });

  test("a token named like a property of every object is an ordinary token", async () => {
    await w.join(alice);
    const odd = await w.token("constructor");
    await w.deposit(alice, odd, 5n);
    expect(Object.entries(await w.get("get_deposits", { account_id: alice }))).toContainEqual(["constructor", "5"]);
  });
});

describe("a recipient who is not registered", () => {
  beforeAll(async () => {
    await w.join(alice);
    await w.register(unlisted, alice);
  });

  test("is registered by the sponsor, for its fee in kind", async () => {
    const [out, before] = [await w.quote(AB, a, E18, b), await budget()];
    const outcome = await swapFor("new1.near", AB, b, { min_amount_out: out - FEE });
    expect(await w.balance(b, "new1.near")).toBe(out - FEE);
    expect(outcome.events("payout")).toMatchObject([{ amount: `${out - FEE}` }]);
    expect([await budget(), (await w.liabilities(b)).fees]).toEqual([before - REGISTRATION, FEE]);
  });

  test("gets a claim for all of it when the fee would break the minimum, which anyone can push", async () => {
    const [out, before, stored] = [await w.quote(AB, a, E18, b), await budget(), await storagePaid()];
    await swapFor("new2.near", AB, b, { min_amount_out: out - FEE + 1n });
    const claim = { owner: "near:new2.near", token_id: "b.near" };
    expect(await w.get("get_claims", { owner: claim.owner })).toEqual([
      { ...claim, amount: `${out}`, max_fee: "0", firm: false },
    ]);
    expect([await budget(), await storagePaid()]).toEqual([before, stored - storageCost(STORAGE_BYTES.claim)]);

    await asAlice("claim", claim, {});
    expect(await w.claimOf(claim.owner, b)).toBe(out);
    await w.register(b, "new2.near");
    await asAlice("claim", claim, {});
    expect([await w.balance(b, "new2.near"), await budget()]).toEqual([out, before]);
    expectRefusal(await asAlice("claim", claim, {}), "NO_CLAIM");
  });

  test("gets a claim when gas is too short to register them", async () => {
    const out = await w.quote(AB, a, E18, b);
    await swapFor("new3.near", AB, b, {}, { gas: 70n * TGAS });
    expect(await w.claimOf("near:new3.near", b)).toBe(out);
  });

  test("gets a claim when the token asks a huge deposit, and the token gets none of it", async () => {
    await w.script(b, "storage_deposit", { panic: "attach 1000 NEAR" });
    const [out, before] = [await w.quote(AB, a, E18, b), await budget()];
    await swapFor("new4.near", AB, b);
    await w.script(b, "storage_deposit", null);
    expect(await w.claimOf("near:new4.near", b)).toBe(out);
    expect(await budget()).toBe(before - REGISTRATION);
  });

  test("a token that keeps the registration's NEAR and still fails is paid from the budget alone", async () => {
    await w.script(b, "ft_transfer", { calls: [{ to: b, method: "run", args: {} }], fail: true });
    const before = await budget();
    await swapFor("new5.near", AB, b);
    await w.script(b, "ft_transfer", null);
    expect(await w.view(b, "storage_balance_of", { account_id: "new5.near" })).not.toBeNull();
    expect(await budget()).toBe(before - REGISTRATION);
  });

  const step = story();

  step("from a caller with no storage balance uses prepaid claims, and past them the swap is refused", async () => {
    await asAlice("storage_withdraw", {});
    const before = await budget();
    for (let i = 0; i < PREPAID_CLAIMS; i++) {
      expect((await swapFor(`slot${i}.near`, AU, unlisted)).events("claim_changed")).toHaveLength(1);
    }
    expect((await swapFor("slot0.near", AU, unlisted)).events("claim_changed")).toHaveLength(1);
    const held = await w.balance(a, alice);
    expectRefusal(await swapFor("late.near", AU, unlisted), "NOT_ENOUGH_STORAGE");
    expect(await w.balance(a, alice)).toBe(held);
    expect((await swapFor(alice, AU, unlisted)).events("payout")).toHaveLength(1);
    expect(
      (await asAlice("prepay_claims", { token_id: unlisted }, { deposit: storageCost(STORAGE_BYTES.claim) })).value,
    ).toBe(1);
    expect((await swapFor("late.near", AU, unlisted)).events("claim_changed")).toHaveLength(1);
    expect(await budget()).toBe(before);
  });

  step("keeps their claim when a push fails while every record is taken", async () => {
    const claim = { owner: "near:slot1.near", token_id: unlisted };
    const held = await w.claimOf(claim.owner, unlisted);
    await Promise.all([w.send(w.lp, w.exchange, "claim", claim), swapFor("rival.near", AU, unlisted)]);
    expect(await w.claimOf(claim.owner, unlisted)).toBe(held);
  });
});

describe("wNEAR", () => {
  const unwrapFor = (swap_out_recipient) =>
    w.transfer(alice, a, E18, { actions: [hop(AW, a, wnear)], swap_out_recipient, skip_unwrap_near: false });

  test("is paid as NEAR on request, also to an implicit account that does not exist yet", async () => {
    for (const [recipient, before] of [
      [w.lp, await w.nearBalance(w.lp)],
      ["ab".repeat(32), 0n],
    ]) {
      const out = await w.quote(AW, a, E18, wnear);
      expect((await unwrapFor(recipient)).events("payout")).toMatchObject([{ amount: `${out}`, unwrapped: true }]);
      expect((await w.nearBalance(recipient)) - before).toBe(out);
    }
  });

  test("is wrapped again and claimable if the account does not exist", async () => {
    const out = await w.quote(AW, a, E18, wnear);
    await unwrapFor("ghost.near");
    expect(await w.claimOf("near:ghost.near", wnear)).toBe(out);
  });

  test("that the bridge delivered as plain NEAR is recovered, and nobody's storage NEAR with it", async () => {
    await w.transact(w.bridge.batch(w.exchange).transfer(50n * NEAR));
    const recover = async (amount) => {
      await w.admin("announce_recovery", { token_id: wnear, amount, native: true });
      await w.wait(DEFAULT_TIMELOCK_SECONDS);
      return w.send(w.owner, w.exchange, "apply_recovery", { token_id: wnear }, YOCTO);
    };
    // Gas rewards are surplus too, but come to far less than the one NEAR that each account has paid.
    expectRefusal(await recover(50n * NEAR + (NEAR * 3n) / 4n), "NOT_ENOUGH_BALANCE");
    await recover(50n * NEAR);
    expect((await w.liabilities(wnear)).strays).toBe(50n * NEAR);
  });

  test("stays on deposit if unwrapping fails", async () => {
    await w.join(alice);
    await w.deposit(alice, wnear, NEAR);
    const withdraw = () => asAlice("withdraw", { token_id: wnear, amount: NEAR, skip_unwrap_near: false });
    await w.script(wnear, "near_withdraw", { panic: "no" });
    await withdraw();
    expect(await w.depositOf(alice, wnear)).toBe(NEAR);
    await w.script(wnear, "near_withdraw", null);
    expect((await withdraw()).events("payout")).toMatchObject([{ amount: `${NEAR}`, unwrapped: true }]);
  });
});
