// What must hold of the exchange as a whole.
import { invariant } from "@estuary/amm-math";
import { expect } from "vitest";
import { STORAGE_BYTES, storageCost } from "../../src/interface/index.ts";

const mathOf = ({ pool_kind, amounts, decimals, amp }) =>
  pool_kind === "SIMPLE_POOL"
    ? { kind: "simple", reserves: amounts.map(BigInt) }
    : { kind: "stable", reserves: amounts.map(BigInt), decimals, amp: BigInt(amp) };

export function expectValuePerShareKept(before, after) {
  const [was, is] = [BigInt(before.shares_total_supply), BigInt(after.shares_total_supply)];
  // A step of a ramp changes D with no trade, and the two cannot be told apart between two readings.
  if (was === 0n || before.amp !== after.amp) return;
  const [old, current] = [invariant(mathOf(before)), invariant(mathOf(after))];
  // K grows with the square of the supply. D grows with the supply, and is rounded down.
  const kept =
    after.pool_kind === "SIMPLE_POOL" ? current * was * was >= old * is * is : (current + 1n) * was > old * is;
  expect(kept, JSON.stringify({ before, after })).toBe(true);
}

async function expectSharesSumToSupply(w, holders, pools) {
  const positions = (
    await Promise.all([...holders, w.exchange].map((account_id) => w.get("get_positions", { account_id })))
  ).flat();
  const abroad = new Set(w.replay.entries("shares").flatMap(([, holder]) => (holder.includes(":") ? holder : [])));
  for (const owner of abroad) positions.push(...(await w.get("get_held_positions", { owner })));
  for (const { id, shares_total_supply } of pools) {
    const held = positions.reduce((sum, { pool_id, shares }) => (pool_id === id ? sum + BigInt(shares) : sum), 0n);
    expect(held).toBe(BigInt(shares_total_supply));
  }
}

/** The NEAR that is not staked covers everything that anyone could withdraw or has prepaid. */
async function expectNearCovered(w, holders, config) {
  const balances = await Promise.all(holders.map((account_id) => w.get("storage_balance_of", { account_id })));
  const prepaid = (await w.get("get_tokens")).reduce((sum, token) => sum + token.prepaid_claims, 0);
  const owed = [
    config.sponsor_budget,
    config.operator_balance,
    ...balances.map((balance) => balance?.available ?? 0),
  ].reduce((sum, part) => sum + BigInt(part), 0n);
  const free = (await w.nearBalance(w.exchange)) - storageCost(await w.storageUsage(w.exchange));
  expect(free).toBeGreaterThanOrEqual(owed + storageCost(prepaid * STORAGE_BYTES.claim));
}

/** With nothing in flight. */
export async function expectBooksKept(w, holders, { pools, config }) {
  await w.audit();
  await expectSharesSumToSupply(w, holders, pools);
  await expectNearCovered(w, holders, config);
}
