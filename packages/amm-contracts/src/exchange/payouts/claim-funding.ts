// Who pays for the record of a claim. A NEAR caller can never draw on the sponsor or on the reserve.

import { near } from "near-sdk-js";
import { chainOf } from "../../interface/address.ts";
import { STORAGE_BYTES, storageCost } from "../../interface/storage-costs.ts";
import { fail } from "../../runtime/fail.ts";
import { type Account, changeStoragePaid, findAccount, storageAvailable } from "../ledger/accounts.ts";
import { changeSponsorBudget, sponsorBudget } from "../ledger/budgets.ts";
import { config } from "../ledger/config.ts";
import { changePrepaidClaims, findToken, loadToken, sponsorFeeOf } from "../ledger/tokens.ts";
import { type Funding, findClaim, type StoredClaim } from "./claims.ts";
import { registrationFee } from "./fees.ts";
import { boundOf, type Payout } from "./payout.ts";
import { ensureReserve, hasReserve, makeRoom } from "./reserve.ts";
import { isUnwrapped } from "./unwrap.ts";

export const CLAIM_COST = storageCost(STORAGE_BYTES.claim);

/**
 * Any contract can pose as a token and invent a sender, so only a listed one is believed. One that was listed once
 * is believed about itself, so that delisting cannot keep its refunds from its own reserve.
 */
function isBelieved({ token_in, token_id }: Payout): boolean {
  if (token_in === undefined || findToken(token_in)?.listed) return true;
  return token_in === token_id && hasReserve(token_in);
}

function isBridged(payout: Payout): boolean {
  // State version 1 named no sender. Of its payouts, an order's may have come over the bridge.
  if (payout.sender_id === undefined) return payout.order_id !== undefined;
  return payout.sender_id === config().bridgeId && isBelieved(payout);
}

function isToSender({ recipient, sender_id }: Payout): boolean {
  return recipient === `near:${sender_id}`;
}

/** The caller's account, if its storage balance covers a record. A listed token's word counts if they signed. */
function payingAccount(payout: Payout): Account | null {
  const { sender_id, token_in } = payout;
  if (sender_id === undefined) return null;
  if (token_in !== undefined && (sender_id !== near.signerAccountId() || !findToken(token_in)?.listed)) return null;
  const account = findAccount(sender_id);
  return account && storageAvailable(account) >= CLAIM_COST ? account : null;
}

/** Finds a payer for one more record. The sponsor skips amounts below its fee, so dust cannot tie up its budget. */
export function takeFunding(payout: Payout): StoredClaim["funding"] | null {
  const { token_id } = payout;
  const wanted = BigInt(payout.amount);
  const bridged = isBridged(payout);
  ensureReserve(token_id);
  const token = loadToken(token_id);
  const fee = sponsorFeeOf(token);
  if (bridged && fee > 0n && wanted >= fee && sponsorBudget() >= CLAIM_COST) {
    changeSponsorBudget(-CLAIM_COST);
    return "sponsor";
  }
  // Prepaid records are there for a trader's own payouts. One who pays others brings their own first.
  const account = token.prepaid_claims === 0 || !isToSender(payout) ? payingAccount(payout) : null;
  if (account) {
    // The record has no room for its payer's name, so it joins the token's prepaid ones when the claim is paid.
    changeStoragePaid(account, -CLAIM_COST);
    return "prepaid";
  }
  if (token.prepaid_claims > 0) {
    changePrepaidClaims(token_id, -1);
    return "prepaid";
  }
  return bridged && makeRoom(token_id, wanted) ? "reserve" : null;
}

export function releaseFunding(tokenId: string, funding: Funding | undefined): void {
  if (funding === "sponsor") changeSponsorBudget(CLAIM_COST);
  else if (funding === "prepaid") changePrepaidClaims(tokenId, 1);
}

/**
 * Refuses a NEAR caller's payout to another NEAR account if nobody would pay for its claim. Paying oneself or
 * another chain is never refused, or a stranger could stop all such trades by using up the prepaid records.
 */
export function requireRecordPayer(payout: Payout): void {
  const { token_id, recipient } = payout;
  if (isToSender(payout) || chainOf(recipient) !== "near") return;
  const token = loadToken(token_id);
  if (token.prepaid_claims > 0 || payingAccount(payout) || findClaim(recipient, token_id)) return;
  const isRegistrable = registrationFee(token, BigInt(payout.amount), boundOf(payout)) > 0n;
  if (isRegistrable && !isUnwrapped(token_id, payout.unwrap)) return;
  fail("NOT_ENOUGH_STORAGE", `a payout to ${recipient} may need a claim's record; call prepay_claims for ${token_id}`);
}
