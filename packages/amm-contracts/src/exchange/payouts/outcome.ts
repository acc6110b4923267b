// How a payout ends. These run in callbacks and in the bridge's hook, so nothing here may throw.

import { chainOf, localAddressOf } from "../../interface/address.ts";
import type { ExchangeEventData } from "../../interface/events.ts";
import { creditExistingDeposit, dropEntryIfEmpty, findAccount, saveAccount } from "../ledger/accounts.ts";
import { emit } from "../ledger/emit.ts";
import { loadToken, updateToken } from "../ledger/tokens.ts";
import { changeFees, changeStrays, changeTotal } from "../ledger/totals.ts";
import { findClaim, releaseFunding, saveClaim, takeFunding } from "./claims.ts";
import { feeAllowance, maxFeeOf, type Payout } from "./payout.ts";

type Delivery = Partial<Pick<ExchangeEventData["payout"], "amount" | "bridge_fee" | "unwrapped">>;

export function recordDelivery(payout: Payout, delivery?: Delivery): void {
  const { token_id, recipient, amount, kind, order_id } = payout;
  emit("payout", { token_id, recipient, amount, kind, order_id, ...delivery });
  releaseFunding(token_id, payout.funding);

  const account = payout.unregister ? findAccount(localAddressOf(recipient)) : null;
  if (account && dropEntryIfEmpty(account, token_id)) saveAccount(account);
}

function creditRecipientsDeposit({ recipient, token_id, amount }: Payout): boolean {
  if (chainOf(recipient) !== "near") return false;
  return creditExistingDeposit(localAddressOf(recipient), token_id, BigInt(amount), "failed_payout");
}

/** What pushing the claim may cost later. A NEAR owner pays nothing, as whoever pushes registers them. */
function claimFeeAllowance(payout: Payout): bigint {
  if (chainOf(payout.recipient) === "near") return 0n;
  if (payout.kind !== "swap") return maxFeeOf(payout);
  // A swap was promised at today's fee, even where that is more than the usual allowance.
  const usual = feeAllowance(payout.token_id, payout.recipient, BigInt(payout.amount));
  return usual > maxFeeOf(payout) ? usual : maxFeeOf(payout);
}

/** Keeps the tokens for their recipient: as a claim, else in their deposit, else as a stray that names them. */
export function holdForRecipient(payout: Payout): void {
  const { token_id, recipient, kind, order_id } = payout;
  const amount = BigInt(payout.amount);
  const held = findClaim(recipient, token_id);
  if (held) releaseFunding(token_id, payout.funding);

  const funding = held?.funding ?? payout.funding ?? takeFunding(token_id, amount);
  if (funding) {
    const maxFee = (held?.maxFee ?? 0n) + claimFeeAllowance(payout);
    saveClaim(recipient, token_id, { amount: (held?.amount ?? 0n) + amount, maxFee, funding });
    changeTotal(token_id, "claims", amount);
    emit("claim_changed", { owner: recipient, token_id, delta: payout.amount, kind, order_id });
  } else if (!creditRecipientsDeposit(payout)) {
    changeStrays(token_id, amount, { reason: "no_record", owner: recipient, order_id });
    // The operator could bring this about on purpose, so returning these has to wait for the timelock.
    updateToken(token_id, { locked_strays: `${BigInt(loadToken(token_id).locked_strays) + amount}` });
  }
}

/** The tokens did not leave. They go back to the balance they were taken from, or are held for their recipient. */
export function recordFailure(payout: Payout): void {
  const { token_id, recipient, amount, kind, order_id } = payout;
  emit("payout_failed", { token_id, recipient, amount, kind, order_id });

  if (kind === "fees") changeFees(token_id, BigInt(amount), "failed_payout");
  else if (kind === "stray") changeStrays(token_id, BigInt(amount), { reason: "failed_payout" });
  else if (kind !== "withdrawal" || !creditRecipientsDeposit(payout)) holdForRecipient(payout);
}
