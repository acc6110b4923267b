import { near } from "near-sdk-js";
import { KEY } from "../ledger/keys.ts";

export const REFERRER_BYTES = 110;

/** The referrer's part of the protocol's share, in basis points; 0 if the account is not a referrer. */
export function referralShareOf(accountId: string): number {
  return Number(near.storageRead(KEY.referrer(accountId)));
}

export function saveReferralShare(accountId: string, shareBps: number): void {
  if (shareBps === 0) near.storageRemove(KEY.referrer(accountId));
  else near.storageWrite(KEY.referrer(accountId), `${shareBps}`);
}
