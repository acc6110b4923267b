// Each listed token's room for the claims of bridged orders, whose senders cannot attach NEAR. The owner cannot
// withdraw it, and dust cannot use it up: when it is full, a larger claim takes the place of the smallest.

import { near } from "near-sdk-js";
import type { ChainAddress } from "../../interface/address.ts";
import { PREPAID_CLAIMS, RESERVED_CLAIMS } from "../../interface/storage-costs.ts";
import { emit } from "../ledger/emit.ts";
import { KEY } from "../ledger/keys.ts";
import { changePrepaidClaims, loadToken } from "../ledger/tokens.ts";
import type { Claim } from "./claims.ts";
import { park } from "./parked.ts";

type Entry = [owner: ChainAddress, amount: string, maxFee: string, firm: 0 | 1];

function loadReserve(tokenId: string): Entry[] | null {
  return JSON.parse(near.storageRead(KEY.reserve(tokenId)) ?? "null");
}

function claimOf(entry: Entry): Claim {
  return { amount: BigInt(entry[1]), maxFee: BigInt(entry[2]), firm: entry[3] === 1 };
}

/** True of every token that has been listed, as soon as it had the prepaid records to spare. */
export function hasReserve(tokenId: string): boolean {
  return near.storageHasKey(KEY.reserve(tokenId));
}

/** Turns the records that a listing prepaid into the token's reserve, once. */
export function ensureReserve(tokenId: string): void {
  const { listed, prepaid_claims } = loadToken(tokenId);
  if (!listed || prepaid_claims < PREPAID_CLAIMS || hasReserve(tokenId)) return;
  changePrepaidClaims(tokenId, -PREPAID_CLAIMS);
  near.storageWrite(KEY.reserve(tokenId), "[]");
}

export function findReserved(owner: ChainAddress, tokenId: string): Claim | null {
  const entry = loadReserve(tokenId)?.find((each) => each[0] === owner);
  return entry ? claimOf(entry) : null;
}

/** A new owner needs `makeRoom` first. Null removes their claim. */
export function saveReserved(owner: ChainAddress, tokenId: string, held: Claim | null): void {
  const entries = (loadReserve(tokenId) as Entry[]).filter((each) => each[0] !== owner);
  if (held) entries.push([owner, `${held.amount}`, `${held.maxFee}`, held.firm ? 1 : 0]);
  near.storageWrite(KEY.reserve(tokenId), JSON.stringify(entries));
}

/** False if the token has no reserve, or it is full of claims that are at least as large. */
export function makeRoom(tokenId: string, wanted: bigint): boolean {
  const entries = loadReserve(tokenId);
  if (!entries) return false;
  if (entries.length < RESERVED_CLAIMS) return true;
  const smallest = entries.reduce((a, b) => (BigInt(b[1]) < BigInt(a[1]) ? b : a));
  const [owner, held] = [smallest[0], claimOf(smallest)];
  if (held.amount >= wanted) return false;

  saveReserved(owner, tokenId, null);
  emit("claim_changed", { owner, token_id: tokenId, delta: `${-held.amount}`, kind: "claim" });
  emit("claim_parked", park(owner, tokenId, held));
  return true;
}
