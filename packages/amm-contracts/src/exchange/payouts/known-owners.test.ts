// Tokens whose owner is known are never the operator's to send, whatever a stranger or the owner has used up.
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { E18, expectRefusal, NEAR } from "../../../test/chain.ts";
import { hop } from "../../../test/exchange.ts";
import { AMOUNT, ethAddress, FEE, startScenario, TIMELOCK, TRADER } from "../../../test/scenario.ts";
import { EMPTY_LEAF, GAS, RESERVED_CLAIMS, STORAGE_BYTES } from "../../interface/index.ts";
import { KEY } from "../ledger/keys.ts";

let w;

beforeEach(async () => {
  w = await startScenario();
});
afterEach(async () => {
  await w.audit();
  for (const token of [w.a, w.b]) expect((await w.liabilities(token)).strays).toBe(0n);
});

const budget = async () => (await w.get("get_config")).sponsor_budget;
const refundTo = (number, amount) => w.arrive({ refundTo: ethAddress(number), deadline: 1 }, amount);
const dustSwap = (swap_out_recipient) =>
  w.transfer(w.stranger, w.a, 1000n, { actions: [hop(0, w.a, w.b)], swap_out_recipient });

/** Leaves no sponsor, no prepaid record and a reserve full of claims of `amount`, with the bridge refusing payouts. */
async function useEverythingUp(amount) {
  await w.emptySponsor();
  await w.pauseBridge(true);
  const { prepaid_claims } = await w.get("get_token", { token_id: w.a });
  for (let i = 1; i <= prepaid_claims + RESERVED_CLAIMS; i++) await refundTo(i, amount);
  expect((await w.get("get_config")).parked_claim_count).toBe(0);
}

describe("a stranger on NEAR", () => {
  test("cannot make the next order a stray with 400 small swaps to unregistered accounts", async () => {
    const before = await budget();
    let refused = 0;
    for (let i = 0; i < 400; i++) if (/NOT_ENOUGH_STORAGE/.test((await dustSwap(`sock${i}.near`)).failures)) refused++;
    expect([refused, await budget()]).toEqual([396, before]);

    await w.emptySponsor();
    await w.pauseBridge(true);
    const [{ amount_out }] = (await w.arrive()).events("swap");
    await w.pauseBridge(false);
    await w.pushClaim(TRADER, w.b);
    expect(w.paid(TRADER, w.b)).toBe(BigInt(amount_out) - FEE);
  });

  test("who has a storage balance pays for each record that they cause", async () => {
    await w.join(w.stranger);
    const available = async () => BigInt((await w.get("storage_balance_of", { account_id: w.stranger })).available);
    const before = await available();
    for (let i = 0; i < 10; i++) await dustSwap(`sock${i}.near`);
    expect(before - (await available())).toBe((10n * BigInt(STORAGE_BYTES.claim) * NEAR) / 100_000n);
    expect((await w.get("get_token", { token_id: w.b })).prepaid_claims).toBe(4);
  });
});

test("a delisted token cannot spend the storage balance of whoever calls it", async () => {
  await w.join(w.stranger);
  const before = await w.get("storage_balance_of", { account_id: w.stranger });
  await w.admin("remove_whitelisted_tokens", { tokens: [w.a] });
  const roundTrip = { actions: [hop(0, w.a, w.b), hop(0, w.b, w.a)], swap_out_recipient: "sock.near" };
  expect((await w.transfer(w.stranger, w.a, E18, roundTrip)).events("claim_changed")).toHaveLength(1);
  expect(await w.get("storage_balance_of", { account_id: w.stranger })).toEqual(before);
});

test("a recovery announced in advance cannot reach a refund that arrives with everything used up", async () => {
  await w.admin("announce_recovery", { token_id: w.a, amount: AMOUNT });
  await w.wait(TIMELOCK);
  await useEverythingUp(2n * AMOUNT);
  await w.admin("pause");
  const [{ index }] = (await w.arrive()).events("claim_parked");

  expectRefusal(await w.as(w.owner, "apply_recovery", { token_id: w.a }), "NOT_ENOUGH_BALANCE");
  const theft = { token_id: w.a, amount: AMOUNT, recipient: "near:owner.near" };
  expectRefusal(await w.as(w.owner, "return_stray", theft), "NOT_ENOUGH_BALANCE");
  await w.pauseBridge(false);
  await w.restore(w.stranger, index);
  await w.pushClaim(TRADER, w.a);
  expect(w.paid(TRADER, w.a)).toBe(AMOUNT - FEE);
});

describe("the reserve", () => {
  test("gives the place of its smallest claim to a larger one, and parks the smaller", async () => {
    await useEverythingUp(E18);
    const [parked] = (await w.arrive({ deadline: 1 })).events("claim_parked");
    expect([await w.claimOf(TRADER, w.a), parked.amount]).toEqual([AMOUNT, `${E18}`]);
    await w.pauseBridge(false);
    await w.restore(w.stranger, parked.index);
    await w.pushClaim(parked.owner, w.a);
    expect(w.paid(parked.owner, w.a)).toBe(E18 - FEE);
  });

  test("outlives a delisting, but a delisted token cannot fill another's", async () => {
    await w.admin("remove_whitelisted_tokens", { tokens: [w.a] });
    await useEverythingUp(E18);
    for (let i = 1; i <= 4; i++) await w.arrive({ refundTo: ethAddress(i) }, E18);
    expect((await w.arrive()).events("claim_parked")).toHaveLength(1);
  });
});

describe("parked claims", () => {
  test("take no storage beyond what was billed, and each comes out once", async () => {
    await useEverythingUp(AMOUNT);
    const before = await w.storageUsage(w.exchange);
    for (let i = 100; i < 131; i++) await refundTo(i, E18);
    expect((await w.storageUsage(w.exchange)) - before).toBeLessThan(6 * 65 + 50);

    await w.pauseBridge(false);
    for (const index of [30, 0, 15, 16, 1]) {
      const { owner } = w.replay.parked[index];
      await w.restore(w.stranger, index);
      await w.pushClaim(owner, w.a);
      expect(w.paid(owner, w.a)).toBe(E18 - FEE);
    }
  });

  test("cannot be restored with other details, with an old proof, twice, or for nothing", async () => {
    await useEverythingUp(AMOUNT);
    for (const number of [100, 101]) await refundTo(number, E18);
    const [first, second] = [w.restoreArgs(0), w.restoreArgs(1)];
    const restore = (args, deposit = NEAR) => w.send(w.stranger, w.exchange, "restore_claim", args, { deposit });

    expect(await w.get("get_parked_range")).toEqual({ count: 2, peaks: [expect.stringMatching(/^[0-9a-f]{64}$/)] });
    const forgeries = { owner: TRADER, token_id: w.b, amount: AMOUNT, max_fee: E18, firm: false, index: 1, proof: [] };
    for (const [field, value] of Object.entries(forgeries))
      expectRefusal(await restore({ ...first, [field]: value }), "BAD_PROOF");
    expectRefusal(await restore({ ...first, index: 2 }), "NO_CLAIM");
    expectRefusal(await restore(first, 1n), "NOT_ENOUGH_STORAGE");

    expect((await restore(first)).failures).toEqual([]);
    expectRefusal(await restore(first), "BAD_PROOF");
    expectRefusal(await restore(second), "BAD_PROOF");
    expect((await restore({ ...second, proof: [EMPTY_LEAF] })).failures).toEqual([]);
  });

  test("fit a callback's gas and their billed bytes when four billion have gone before", async () => {
    await useEverythingUp(E18);
    const record = [2 ** 32 - 1, ...Array(32).fill("f".repeat(64))].join("|");
    expect(record.length + 41).toBeLessThanOrEqual(STORAGE_BYTES.parkedClaims);
    w.runtime.patch(w.exchange.accountId, KEY.parkedClaims, Buffer.from(record));

    const outcome = await w.arrive({ deadline: 1 });
    expect(outcome.events("claim_parked")).toMatchObject([{ index: 2 ** 32 - 1 }]);
    expect(outcome.receiptsOf(w.exchange).at(-1).gas_burnt).toBeLessThan(Number(GAS.callback));
  });
});
