// Tokens that could not be paid out, held for their owner. One record per owner and token, so that nobody can
// bloat another's record with junk tokens until a callback runs out of gas on it.

import { near } from "near-sdk-js";
import type { ChainAddress } from "../../interface/address.ts";
import type { FeeBound } from "../../interface/fees.ts";
import type { ClaimView } from "../../interface/views.ts";
import { KEY } from "../ledger/keys.ts";
import { inheritedBound, mergeBounds } from "./fees.ts";
import { findReserved, saveReserved } from "./reserve.ts";

/** Who paid for a claim's own record, and gets it back when the claim is paid. */
export type Funding = "sponsor" | "prepaid";

export interface Claim extends FeeBound {
  amount: bigint;
}

export interface StoredClaim extends Claim {
  funding: Funding | "reserve";
}

export function findClaim(owner: ChainAddress, tokenId: string): StoredClaim | null {
  const record = near.storageRead(KEY.claim(owner, tokenId));
  if (record === null) {
    const reserved = findReserved(owner, tokenId);
    return reserved && { ...reserved, funding: "reserve" };
  }
  const [held, maxFee, funding, firm] = record.split("|") as [string, string, string, string?];
  const bound = firm
    ? { maxFee: BigInt(maxFee), firm: firm === "1" }
    : inheritedBound(tokenId, owner, BigInt(held), BigInt(maxFee), true);
  return { amount: BigInt(held), ...bound, funding: funding === "s" ? "sponsor" : "prepaid" };
}

/** Adds to an owner's claim. @param held Their claim so far; without one, `funding` pays for the record. */
export function addToClaim(
  owner: ChainAddress,
  tokenId: string,
  added: Claim,
  held: StoredClaim | null,
  funding: StoredClaim["funding"],
): void {
  const sum = held ? { amount: held.amount + added.amount, ...mergeBounds(held, added) } : added;
  if (funding === "reserve") saveReserved(owner, tokenId, sum);
  else near.storageWrite(KEY.claim(owner, tokenId), `${sum.amount}|${sum.maxFee}|${funding.charAt(0)}|${+sum.firm}`);
}

export function removeClaim(owner: ChainAddress, tokenId: string, { funding }: StoredClaim): void {
  if (funding === "reserve") saveReserved(owner, tokenId, null);
  else near.storageRemove(KEY.claim(owner, tokenId));
}

export function claimView(owner: ChainAddress, token_id: string, held: Claim): ClaimView {
  return { owner, token_id, amount: `${held.amount}`, max_fee: `${held.maxFee}`, firm: held.firm };
}
