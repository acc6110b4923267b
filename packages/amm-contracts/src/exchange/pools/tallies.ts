// A running sum of what a token's pools hold, kept only while a recovery of it is announced. Anyone can make more
// pools than one call can read, so they are counted over several, and those counted are followed as they change.

import { near } from "near-sdk-js";
import { isConcentratedPoolId } from "../../interface/concentrated.ts";
import type { U128 } from "../../interface/views.ts";
import { billOperator } from "../ledger/budgets.ts";
import { config, saveConfig } from "../ledger/config.ts";
import { KEY } from "../ledger/keys.ts";

export interface Tally {
  /** How many of the token's pools have been counted. */
  counted: number;
  /** Its share pools below this id have been. Null once all its pools have, later ones included. */
  nextPoolId: number | null;
  /** The same for its concentrated pools, whose ids are a sequence of their own. */
  nextConcentratedId?: number;
  /** Their reserves and uncollected fees. */
  sum: string;
  /** The surplus that the recovery found. */
  present: U128 | null;
}

const TALLY_BYTES = 290;

export function findTally(tokenId: string): Tally | null {
  return JSON.parse(near.storageRead(KEY.tally(tokenId)) ?? "null");
}

export function saveTally(tokenId: string, tally: Tally): void {
  near.storageWrite(KEY.tally(tokenId), JSON.stringify(tally));
}

function changeTallyCount(delta: number): void {
  saveConfig({ ...config(), tallyCount: config().tallyCount + delta });
  billOperator(delta * TALLY_BYTES);
}

/** Begins one, or begins it again. */
export function startTally(tokenId: string): void {
  if (!findTally(tokenId)) changeTallyCount(1);
  saveTally(tokenId, { counted: 0, nextPoolId: 0, sum: "0", present: null });
}

export function dropTally(tokenId: string): void {
  if (near.storageRemove(KEY.tally(tokenId))) changeTallyCount(-1);
}

export function adjustTally(tokenId: string, poolId: number, delta: bigint): void {
  const tally = delta === 0n ? null : findTally(tokenId);
  if (!tally) return;
  const { nextPoolId, nextConcentratedId = 0 } = tally;
  if (nextPoolId !== null && poolId >= (isConcentratedPoolId(poolId) ? nextConcentratedId : nextPoolId)) return;
  saveTally(tokenId, { ...tally, sum: `${BigInt(tally.sum) + delta}` });
}
