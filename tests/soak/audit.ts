// What must hold at the end. Money is read from the chains, never from the servers.
import assert from "node:assert/strict";
import { getSolvency } from "@estuary/amm-client";
import { localAddressOf } from "@estuary/amm-contracts";
import type { BridgeAdapter } from "@estuary/bridge-adapter";
import { createSolanaBuilder } from "@estuary/bridge-adapter/solana";
import type { Devnet } from "@estuary/devnet";
import type { ApiClient, Swap } from "@estuary/server/api";
import { Connection, PublicKey } from "@solana/web3.js";
import { DOLLARS, type Purse, type Transfer } from "./workload.ts";

/** The dearest route's fee, the sponsor's, and the pool's fee and slope all fit in this. */
const MAX_COST = 1_000_000n;
/** With the hosted relayer, the keeper may double a route's fee. */
const MAX_HOSTED_COST = 2n * MAX_COST;
const MAX_GAIN = 100_000n;

export interface Ledger {
  /** Each must have ended once. */
  ended: Transfer[];
  /** Reorganised away, so they must have had no effect. */
  dropped: Transfer[];
  /** Reorganised away after a filler had delivered them, so they must have ended once, at its cost. */
  gifts?: Transfer[];
  /** Its proof never came. */
  stuck: Transfer;
}

const balanceOf = (devnet: Devnet, { token, owner }: Purse): Promise<bigint> => devnet.balanceOf(token, owner);

/** The purse that should be paid, and the one that should not. */
const pursesOf = ({ kind, payout, refund }: Transfer): [Purse, Purse] =>
  kind === "swap" ? [payout, refund] : [refund, payout];

export async function isPaid(devnet: Devnet, transfer: Transfer): Promise<boolean> {
  return (await balanceOf(devnet, pursesOf(transfer)[0])) > 0n;
}

async function lockedOnHome(devnet: Devnet, home: keyof typeof DOLLARS): Promise<bigint> {
  const { origin } = devnet.tokens[DOLLARS[home]];
  if (home !== "sol") return devnet.balanceOf(origin, `${home}:${devnet.network.evm[home].bridge}`);
  const connection = new Connection(devnet.network.sol.rpcUrl, "confirmed");
  const vault = createSolanaBuilder({ addresses: devnet.network.sol, connection }).deriveVault(
    new PublicKey(localAddressOf(origin)),
  );
  return BigInt((await connection.getTokenAccountBalance(vault)).value.amount);
}

/** What is locked on a token's own chain is what circulates on NEAR, plus the one transfer that is stuck between. */
export async function auditSupply(devnet: Devnet, adapter: BridgeAdapter, stuck: Transfer): Promise<void> {
  for (const [home, key] of Object.entries(DOLLARS) as [keyof typeof DOLLARS, string][]) {
    const { nearId } = devnet.tokens[key];
    const minted = BigInt(await adapter.rpc.view<string>(nearId, "ft_total_supply"));
    const inFlight = stuck.home === home ? stuck.amount : 0n;
    assert.equal(await lockedOnHome(devnet, home), minted + inFlight, `${key} is not conserved`);
    assert.equal(
      await devnet.balanceOf(`near:${nearId}`, `near:${devnet.network.near.bridge}`),
      0n,
      `${key} is left on the bridge`,
    );
    assert.equal(
      (await getSolvency(adapter.exchange(), nearId)).surplus,
      0n,
      `the exchange's ${key} is not what it owes`,
    );
  }
}

/** Resolves with what was paid. */
async function auditPurses(devnet: Devnet, transfer: Transfer): Promise<bigint> {
  const { hash, amount } = transfer;
  const [due, other] = pursesOf(transfer);
  const paid = await balanceOf(devnet, due);
  const maxCost = devnet.hosted ? MAX_HOSTED_COST : MAX_COST;
  assert(paid > amount - maxCost && paid < amount + MAX_GAIN, `${hash} sent ${amount} and was paid ${paid}`);
  assert.equal(await balanceOf(devnet, other), 0n, `${hash} was both swapped and refunded`);
  return paid;
}

async function auditEnding(devnet: Devnet, api: ApiClient, transfer: Transfer): Promise<void> {
  const { hash, kind } = transfer;
  const [due] = pursesOf(transfer);
  const paid = await auditPurses(devnet, transfer);
  const state = kind === "swap" ? "delivered" : "refunded";
  const tracked = await api.getTransfer(hash);
  assert.deepEqual([tracked.state, tracked.output?.amount], [state, `${paid}`], `tracking ${hash}: ${tracked.summary}`);
  const { items } = await api.getTransfers({ account: due.owner });
  const listed = items.map((item) => [item.sourceTx, item.state, item.output?.amount]);
  assert.deepEqual(listed, [[hash, state, `${paid}`]], `the list of ${due.owner}`);
}

async function auditSwapList(api: ApiClient, { ended, dropped, stuck, gifts = [] }: Ledger): Promise<void> {
  const swaps: Swap[] = [];
  for (let cursor: string | undefined | null; cursor !== null; ) {
    const page = await api.getSwaps({ limit: 100, cursor });
    swaps.push(...page.items);
    cursor = page.next;
  }
  const ours = new Set([...ended, ...dropped, ...gifts, stuck].map(({ order }) => order.id));
  assert.deepEqual(
    swaps
      .map(({ orderId }) => orderId)
      .filter((id) => ours.has(id))
      .sort(),
    [...ended, ...gifts].flatMap(({ kind, order }) => (kind === "swap" ? order.id : [])).sort(),
    "the index does not have each swap once",
  );
  const counted = (await api.getPools()).items.reduce((sum, pool) => sum + pool.swaps24h, 0);
  assert.equal(counted, swaps.length, "the pools' totals do not count each swap once");
}

/** @throws AssertionError at the first thing that does not hold. */
export async function audit(devnet: Devnet, adapter: BridgeAdapter, api: ApiClient, ledger: Ledger): Promise<void> {
  const { ended, dropped, stuck } = ledger;
  await auditSupply(devnet, adapter, stuck);
  const left = [...ended];
  const auditRest = async (): Promise<void> => {
    for (let transfer = left.pop(); transfer; transfer = left.pop()) await auditEnding(devnet, api, transfer);
  };
  await Promise.all(Array.from({ length: 4 }, auditRest));
  for (const transfer of [...dropped, stuck]) {
    for (const purse of pursesOf(transfer))
      assert.equal(await balanceOf(devnet, purse), 0n, `${transfer.hash} was paid`);
  }
  for (const gift of ledger.gifts ?? []) await auditPurses(devnet, gift);
  await auditSwapList(api, ledger);

  const { state, summary } = await api.getTransfer(stuck.hash);
  assert.equal(state, "stalled");
  assert.match(summary, /guardians have not signed/);
  assert.deepEqual(
    (await api.getStalled()).items.map(({ sourceTx }) => sourceTx),
    [stuck.hash],
  );
}
