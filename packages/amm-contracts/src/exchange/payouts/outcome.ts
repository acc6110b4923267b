// How a payout ends. These run in callbacks and in the bridge's hook, so nothing here may throw.

import { chainOf, localAddressOf } from "../../interface/address.ts";
import type { ExchangeEventData } from "../../interface/events.ts";
import { creditExistingDeposit, dropEntryIfEmpty, findAccount, saveAccount } from "../ledger/accounts.ts";
import { emit } from "../ledger/emit.ts";
import { changeFees, changeStrays, changeTotal } from "../ledger/totals.ts";
import { releaseFunding, takeFunding } from "./claim-funding.ts";
import { addToClaim, findClaim } from "./claims.ts";
import { park } from "./parked.ts";
import { boundOf, type Payout } from "./payout.ts";

type Delivery = Partial<Pick<ExchangeEventData["payout"], "amount" | "bridge_fee" | "unwrapped" | "unconfirmed">>;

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

/** Keeps the tokens for their recipient: as a claim, else in their deposit, else parked. Never as a stray. */
export function holdForRecipient(payout: Payout): void {
  const { token_id, recipient, kind, order_id } = payout;
  // A NEAR owner pays nothing for a claim, as whoever pushes it registers them.
  const bound = chainOf(recipient) === "near" ? { maxFee: 0n, firm: false } : boundOf(payout);
  const amount = BigInt(payout.amount);
  // Bounds add up in a claim, so one above its own amount would let a stranger's dust loosen the rest.
  const added = bound.maxFee > amount ? { amount, maxFee: amount, firm: false } : { amount, ...bound };
  const held = findClaim(recipient, token_id);
  if (held) releaseFunding(token_id, payout.funding);

  const funding = held?.funding ?? payout.funding ?? takeFunding(payout);
  if (!funding && creditRecipientsDeposit(payout)) return;
  changeTotal(token_id, "claims", added.amount);
  if (funding) {
    addToClaim(recipient, token_id, added, held, funding);
    emit("claim_changed", { owner: recipient, token_id, delta: payout.amount, kind, order_id });
  } else {
    emit("claim_parked", { ...park(recipient, token_id, added), kind, order_id });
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
