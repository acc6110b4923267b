// The filler's part in a soak: its limits, and an account of its every token, read from the chains.
import assert from "node:assert/strict";
import type { BridgeAdapter } from "@estuary/bridge-adapter";
import { fillOf, getFiller } from "@estuary/bridge-adapter/relay";
import type { Devnet } from "@estuary/devnet";
import type { ApiClient } from "@estuary/server/api";
import { DOLLARS, type Transfer } from "./workload.ts";

/** Long enough for most transfers to be filled before they are final, through faults and on a busy machine. */
export const FILL_FINALITY_MS = 20_000;
export const FILL_FEE = 50_000n;
/** Transfers are of 10 to 30 dollars, so both limits turn some away. */
const LIMITS = { minFee: FILL_FEE, maxTransfer: 28_000_000n, maxOutstanding: 300_000_000n };
const FILLED_HOMES = ["eth", "base"] as const;

export interface FillReport {
  /** Filled, and repaid with the fee. */
  repaid: number;
  /** Filled, and then reorganised away. */
  lost: number;
  /** Offered the fee, and waited for finality. */
  unfilled: number;
  lostDollars: number;
  earnedDollars: number;
}

export function fillerOptions({ filler, tokens }: Devnet): Devnet["filler"] {
  const limits = FILLED_HOMES.map((home) => [tokens[DOLLARS[home]].nearId, LIMITS]);
  return filler && { ...filler, tokens: Object.fromEntries(limits) };
}

export function readInventory(devnet: Devnet): Promise<bigint[]> {
  const owner = `near:${devnet.filler.near.accountId}` as const;
  return Promise.all(FILLED_HOMES.map((home) => devnet.balanceOf(devnet.tokens[DOLLARS[home]].addresses.near, owner)));
}

/** The key of the fill that a transfer would have, in the block that holds it now. */
export async function fillKeyOf(adapter: BridgeAdapter, { source, hash }: Transfer): Promise<string> {
  const { events } = await (await adapter.port(source as "eth")).getTransaction(hash);
  return (
    await fillOf(
      adapter,
      events.find((event) => event.kind === "InitTransfer"),
    )
  ).key;
}

/** The bridge keeps a fill's record until it is repaid, which a dropped transfer's never is. */
export async function isOwed({ rpc, network }: BridgeAdapter, { fillKey }: Transfer): Promise<boolean> {
  return fillKey !== undefined && (await getFiller(rpc, network.near.bridge, fillKey)) !== null;
}

export async function isFillerAtRest(api: ApiClient): Promise<boolean> {
  return (await api.getFiller()).tokens.every(({ outstanding }) => outstanding === "0");
}

/** @param gifts Dropped transfers that the filler had delivered. */
export async function auditFiller(
  devnet: Devnet,
  adapter: BridgeAdapter,
  api: ApiClient,
  { ended, gifts, before }: { ended: Transfer[]; gifts: Transfer[]; before: bigint[] },
): Promise<FillReport> {
  const repaid: Transfer[] = [];
  for (const transfer of ended.filter(({ source }) => source !== "near")) {
    assert(!(await isOwed(adapter, transfer)), `${transfer.hash} ended, and its filler is still owed`);
    const { steps } = await api.getTransfer(transfer.hash);
    if (!steps.some(({ kind }) => kind === "prove")) repaid.push(transfer);
  }
  for (const { hash, fee, amount } of [...repaid, ...gifts])
    assert(fee >= LIMITS.minFee && amount - fee <= LIMITS.maxTransfer, `${hash} was filled against the filler's terms`);

  assert(repaid.length > 0 && gifts.length > 0, "no fill was repaid, or none was undone, so the run shows nothing");

  const [after, { tokens: books }] = [await readInventory(devnet), await api.getFiller()];
  const totals = { lost: 0n, earned: 0n };
  for (const [index, home] of FILLED_HOMES.entries()) {
    const earned = repaid.reduce((sum, each) => sum + (each.home === home ? each.fee : 0n), 0n);
    const lost = gifts.reduce((sum, each) => sum + (each.home === home ? each.amount - each.fee : 0n), 0n);
    assert.equal(after[index], before[index] + earned - lost, `the filler's dollars of ${home} do not add up`);
    assert(lost <= LIMITS.maxOutstanding, `reorganisations of ${home} cost the filler more than its limit`);
    const book = books.find(({ tokenId }) => tokenId === devnet.tokens[DOLLARS[home]].nearId);
    assert.deepEqual([book.earned, book.lost, book.outstanding], [`${earned}`, `${lost}`, "0"], `the books of ${home}`);
    totals.lost += lost;
    totals.earned += earned;
  }
  return {
    repaid: repaid.length,
    lost: gifts.length,
    unfilled: ended.filter(({ fee }) => fee > 0n).length - repaid.length,
    lostDollars: Number(totals.lost) / 1e6,
    earnedDollars: Number(totals.earned) / 1e6,
  };
}
