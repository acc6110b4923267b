// Orders that wait for their price. The sponsor lends the storage of the order and of the claim it might end as.

import type { ExchangeEventData } from "../../interface/events.ts";
import { MAX_RESTING_SECONDS } from "../../interface/limits.ts";
import { decodeOrder, type Order, orderHead } from "../../interface/order.ts";
import { STORAGE_BYTES, storageCost } from "../../interface/storage-costs.ts";
import { fail } from "../../runtime/fail.ts";
import { changeSponsorBudget, sponsorBudget } from "../ledger/budgets.ts";
import { now, requireBeforeDeadline } from "../ledger/clock.ts";
import { emit } from "../ledger/emit.ts";
import { changeFees } from "../ledger/totals.ts";
import { CLAIM_COST } from "../payouts/claim-funding.ts";
import { refundBound, restingFee } from "../payouts/fees.ts";
import { payOrHold, requireGasToDeliver } from "../payouts/pay.ts";
import type { Payout } from "../payouts/payout.ts";
import { addOrder, type RestingOrder, removeOrder } from "./order-book.ts";
import { quoteOrder } from "./quote.ts";

const ORDER_COST = storageCost(STORAGE_BYTES.order);

type CloseReason = ExchangeEventData["order_closed"]["reason"];

/** Changes nothing, and returns the sponsor's fee. @throws ContractError if the sponsor will not hold the order. */
export function feeToRest(order: Order, tokenId: string, amount: bigint): bigint {
  const fee = restingFee(tokenId, order, amount);
  if (sponsorBudget() < ORDER_COST + CLAIM_COST)
    fail("CANNOT_REST", "the price is missed, and the sponsor has no NEAR");
  return fee;
}

/** @param fee From `feeToRest`. */
export function restOrder(order: Order, message: string, tokenId: string, received: bigint, fee: bigint): void {
  changeSponsorBudget(-(ORDER_COST + CLAIM_COST));
  changeFees(tokenId, fee, "sponsor", order.id);

  const amount = received - fee;
  const expires_at = Math.min(order.deadline, now() + MAX_RESTING_SECONDS);
  // Optional fields are spent by now, and a reader of version 1 could not list an order that had them.
  const resting = { token_id: tokenId, amount: `${amount}`, message: orderHead(message), expires_at };
  const signed = order.maxRefundFee === undefined ? undefined : order.maxRefundFee - fee;
  const { maxFee, firm } = refundBound(tokenId, order.refundTo, amount, signed);
  const order_number = addOrder({ ...resting, max_refund_fee: `${maxFee}`, firm });
  emit("order_rested", { order_id: order.id, order_number, owner: order.refundTo, ...resting });
}

function close(resting: RestingOrder, orderId: string, reason: CloseReason): void {
  const { order_number, token_id, amount } = resting;
  removeOrder(resting);
  changeSponsorBudget(ORDER_COST);
  emit("order_closed", { order_id: orderId, order_number, token_id, amount, reason });
}

function deliver(payout: Payout): void {
  requireGasToDeliver(payout);
  payOrHold({ ...payout, funding: "sponsor" });
}

export function fillOrder(resting: RestingOrder): void {
  requireBeforeDeadline(resting.expires_at);
  const order = decodeOrder(resting.message);
  const { trade, payout } = quoteOrder(order, resting.token_id, BigInt(resting.amount), true);
  close(resting, order.id, "filled");
  trade.commit(order.refundTo, order.id);
  deliver(payout);
}

export function refundOrder(resting: RestingOrder, reason: Exclude<CloseReason, "filled">): void {
  const { id, refundTo } = decodeOrder(resting.message);
  const { token_id, amount, max_refund_fee, firm } = resting;
  close(resting, id, reason);
  deliver({ token_id, recipient: refundTo, amount, kind: "refund", order_id: id, max_fee: max_refund_fee, firm });
}
