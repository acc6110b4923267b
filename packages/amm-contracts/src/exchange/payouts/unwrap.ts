// Paying wNEAR out as NEAR. The wNEAR contract named at initialisation is trusted to send the NEAR before its
// `near_withdraw` ends, and to accept a `near_deposit` from an account that it has registered.

import { localAddressOf } from "../../interface/address.ts";
import { GAS } from "../../interface/gas.ts";
import { callContract, promiseSucceeded, sendNear, thenCallBack } from "../../runtime/promises.ts";
import { config } from "../ledger/config.ts";
import { recordDelivery, recordFailure } from "./outcome.ts";
import type { Payout } from "./payout.ts";

const ON_SENT_GAS = GAS.callback + GAS.wrap + GAS.schedule;
const ON_UNWRAPPED_GAS = GAS.callback + GAS.nearTransfer + ON_SENT_GAS + GAS.schedule;
export const UNWRAP_GAS = GAS.wrap + ON_UNWRAPPED_GAS + 2n * GAS.schedule;

export function isUnwrapped(tokenId: string, unwrap: boolean | undefined): boolean {
  return unwrap === true && tokenId === config().wnearId;
}

export function sendUnwrapped(payout: Payout): void {
  const withdrawal = callContract(payout.token_id, "near_withdraw", { amount: payout.amount }, 1n, GAS.wrap);
  thenCallBack(withdrawal, "on_unwrapped", payout, ON_UNWRAPPED_GAS);
}

export function settleUnwrap(payout: Payout): void {
  if (!promiseSucceeded()) {
    recordFailure(payout);
    return;
  }
  const transfer = sendNear(localAddressOf(payout.recipient), BigInt(payout.amount));
  thenCallBack(transfer, "on_near_sent", payout, ON_SENT_GAS);
}

export function settleNearTransfer(payout: Payout): void {
  if (promiseSucceeded()) {
    recordDelivery(payout, { unwrapped: true });
    return;
  }
  // The account does not exist. NEAR refunds a failed transfer ahead of its callback, so it can be wrapped again.
  callContract(payout.token_id, "near_deposit", {}, BigInt(payout.amount), GAS.wrap);
  recordFailure(payout);
}
