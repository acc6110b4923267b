// Paying a NEAR account in the token itself. The transfer is simply tried, as most recipients are registered;
// only if it fails does the sponsor register them and try once more.

import { near } from "near-sdk-js";
import { localAddressOf } from "../../interface/address.ts";
import { GAS } from "../../interface/gas.ts";
import type { U128 } from "../../interface/views.ts";
import { gasLeft } from "../../runtime/guards.ts";
import { addCall, callContract, promiseSucceeded, thenCallBack } from "../../runtime/promises.ts";
import { changeSponsorBudget } from "../ledger/budgets.ts";
import { loadToken } from "../ledger/tokens.ts";
import { changeFees } from "../ledger/totals.ts";
import { accountForNear } from "../ledger/treasury.ts";
import { registrationFee } from "./fees.ts";
import { recordDelivery, recordFailure } from "./outcome.ts";
import { boundOf, type Payout } from "./payout.ts";

export const TRANSFER_GAS = GAS.ftTransfer + GAS.callback + 2n * GAS.schedule;
/** What the first callback needs, beyond its own work, for the second try. */
export const REGISTRATION_GAS = GAS.storageDeposit + GAS.schedule + TRANSFER_GAS;

export interface SponsoredPayout {
  payout: Payout;
  fee: U128;
}

export function sendTransfer(payout: Payout): void {
  const args = { receiver_id: localAddressOf(payout.recipient), amount: payout.amount };
  const transfer = callContract(payout.token_id, "ft_transfer", args, 1n, GAS.ftTransfer);
  // The weight hands the callback all spare gas, in case it has to register the recipient.
  thenCallBack(transfer, "on_transfer", payout, GAS.callback, 1n);
}

/** False, with nothing changed, if the sponsor cannot or may not. */
function registerAndSend(payout: Payout): boolean {
  const token = loadToken(payout.token_id);
  const fee = registrationFee(token, BigInt(payout.amount), boundOf(payout));
  if (fee === 0n || gasLeft() < REGISTRATION_GAS) return false;

  const deposit = BigInt(token.registration_deposit);
  const rest = BigInt(payout.amount) - fee;
  changeSponsorBudget(-deposit);
  accountForNear(-deposit);
  const receiver_id = localAddressOf(payout.recipient);
  // One batch: if the transfer fails again, the registration is undone.
  const batch = near.promiseBatchCreate(payout.token_id);
  addCall(batch, "storage_deposit", { account_id: receiver_id, registration_only: true }, deposit, GAS.storageDeposit);
  addCall(batch, "ft_transfer", { receiver_id, amount: `${rest}` }, 1n, GAS.ftTransfer);
  const sponsored: SponsoredPayout = { payout, fee: `${fee}` };
  thenCallBack(batch, "on_sponsored_transfer", sponsored, GAS.callback);
  return true;
}

export function settleTransfer(payout: Payout): void {
  if (promiseSucceeded()) recordDelivery(payout);
  else if (!registerAndSend(payout)) recordFailure(payout);
}

export function settleSponsoredTransfer({ payout, fee }: SponsoredPayout): void {
  if (promiseSucceeded()) {
    changeFees(payout.token_id, BigInt(fee), "sponsor", payout.order_id);
    recordDelivery(payout, { amount: `${BigInt(payout.amount) - BigInt(fee)}` });
  } else {
    // The budget is not credited: a token can keep the NEAR and still fail, by returning a promise that fails.
    // NEAR that did come back is surplus, which a recovery can reach.
    recordFailure(payout);
  }
}
