// Tokens that could not be paid out, held for their owner. One record per owner and token, so that nobody can
// bloat another's record with junk tokens until a callback runs out of gas on it.

import { near } from "near-sdk-js";
import type { ChainAddress } from "../../interface/address.ts";
import { STORAGE_BYTES, storageCost } from "../../interface/storage-costs.ts";
import { changeSponsorBudget, sponsorBudget } from "../ledger/budgets.ts";
import { KEY } from "../ledger/keys.ts";
import { changePrepaidClaims, loadToken, sponsorFeeOf } from "../ledger/tokens.ts";

/** Who paid for a claim's storage, and gets it back when the claim is paid. */
export type Funding = "sponsor" | "prepaid";

export interface Claim {
  amount: bigint;
  maxFee: bigint;
  funding: Funding;
}

export const CLAIM_COST = storageCost(STORAGE_BYTES.claim);

export function findClaim(owner: ChainAddress, tokenId: string): Claim | null {
  const record = near.storageRead(KEY.claim(owner, tokenId));
  if (record === null) return null;
  const [amount, maxFee, funding] = record.split("|") as [string, string, string];
  return { amount: BigInt(amount), maxFee: BigInt(maxFee), funding: funding === "s" ? "sponsor" : "prepaid" };
}

export function saveClaim(owner: ChainAddress, tokenId: string, { amount, maxFee, funding }: Claim): void {
  near.storageWrite(KEY.claim(owner, tokenId), `${amount}|${maxFee}|${funding.charAt(0)}`);
}

export function removeClaim(owner: ChainAddress, tokenId: string): void {
  near.storageRemove(KEY.claim(owner, tokenId));
}

/** Finds a payer for one more record. The sponsor skips amounts below its fee, so dust cannot tie up its budget. */
export function takeFunding(tokenId: string, amount: bigint): Funding | null {
  const token = loadToken(tokenId);
  const fee = sponsorFeeOf(token);
  if (fee > 0n && amount >= fee && sponsorBudget() >= CLAIM_COST) {
    changeSponsorBudget(-CLAIM_COST);
    return "sponsor";
  }
  if (token.prepaid_claims === 0) return null;
  changePrepaidClaims(tokenId, -1);
  return "prepaid";
}

export function releaseFunding(tokenId: string, funding: Funding | undefined): void {
  if (funding === "sponsor") changeSponsorBudget(CLAIM_COST);
  else if (funding === "prepaid") changePrepaidClaims(tokenId, 1);
}
