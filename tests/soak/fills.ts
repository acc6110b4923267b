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
/** Transfers are of 10 to 30 dollars, so this turns some away. */
const MAX_TRANSFER = 28_000_000n;
/**
 * The limit on what is outstanding: this much, and more for each transfer of the run. A loss keeps its place under the
 * limit for a day, so a fixed one would end the filling after a few reorganisations.
 */
const OUTSTANDING = { least: 250_000_000n, perTransfer: 3_000_000n };
/** Of the transfers that meet the filler's terms. With fewer filled, the run is hardly a test of fills. */
const MIN_FILLED_SHARE = 0.5;
const FILLED_HOMES = ["eth", "base"] as const;

export interface FillReport {
  /** Filled, and repaid with the fee. */
  repaid: number;
  /** Filled, and then reorganised away. */
  lost: number;
  /** Met the filler's terms, and waited for finality all the same. */
  missed: number;
  /** Offered no fee, or were too large. */
  declined: number;
  lostDollars: number;
  earnedDollars: number;
}

const limitFor = (transfers: number): bigint => OUTSTANDING.least + OUTSTANDING.perTransfer * BigInt(transfers);

export function meetsTerms({ fee, amount }: Transfer): boolean {
  return fee >= FILL_FEE && amount - fee <= MAX_TRANSFER;
}

export function fillerOptions({ filler, tokens }: Devnet, transfers: number): Devnet["filler"] {
  const terms = { minFee: FILL_FEE, maxTransfer: MAX_TRANSFER, maxOutstanding: limitFor(transfers) };
  const limits = FILLED_HOMES.map((home) => [tokens[DOLLARS[home]].nearId, terms]);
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
  { ended, gifts, before, transfers }: { ended: Transfer[]; gifts: Transfer[]; before: bigint[]; transfers: number },
): Promise<FillReport> {
  const repaid: Transfer[] = [];
  for (const transfer of ended.filter(({ source }) => source !== "near")) {
    assert(!(await isOwed(adapter, transfer)), `${transfer.hash} ended, and its filler is still owed`);
    const { steps } = await api.getTransfer(transfer.hash);
    if (!steps.some(({ kind }) => kind === "prove")) repaid.push(transfer);
  }
  for (const transfer of [...repaid, ...gifts])
    assert(meetsTerms(transfer), `${transfer.hash} was filled against the filler's terms`);

  assert(repaid.length > 0 && gifts.length > 0, "no fill was repaid, or none was undone, so the run shows nothing");
  const fillable = ended.filter(meetsTerms).length;
  assert(repaid.length >= MIN_FILLED_SHARE * fillable, `only ${repaid.length} of ${fillable} transfers were filled`);

  const [after, { tokens: books }] = [await readInventory(devnet), await api.getFiller()];
  const totals = { lost: 0n, earned: 0n };
  for (const [index, home] of FILLED_HOMES.entries()) {
    const earned = repaid.reduce((sum, each) => sum + (each.home === home ? each.fee : 0n), 0n);
    const lost = gifts.reduce((sum, each) => sum + (each.home === home ? each.amount - each.fee : 0n), 0n);
    assert.equal(after[index], before[index] + earned - lost, `the filler's dollars of ${home} do not add up`);
    assert(lost <= limitFor(transfers), `reorganisations of ${home} cost the filler more than its limit`);
    const book = books.find(({ tokenId }) => tokenId === devnet.tokens[DOLLARS[home]].nearId);
    assert.deepEqual([book.earned, book.lost, book.outstanding], [`${earned}`, `${lost}`, "0"], `the books of ${home}`);
    totals.lost += lost;
    totals.earned += earned;
  }
  return {
    repaid: repaid.length,
    lost: gifts.length,
    missed: fillable - repaid.length,
    declined: ended.filter(({ fillKey }) => fillKey).length - fillable,
    lostDollars: Number(totals.lost) / 1e6,
    earnedDollars: Number(totals.earned) / 1e6,
  };
}
