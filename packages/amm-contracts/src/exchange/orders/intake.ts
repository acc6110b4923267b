// What happens when tokens arrive with an order.

import { ContractError } from "../../interface/errors.ts";
import { MAX_ORDER_LENGTH } from "../../interface/limits.ts";
import { decodeOrder, decodeOrderOwner, type Order } from "../../interface/order.ts";
import { fail } from "../../runtime/fail.ts";
import { planBid } from "../auctions/index.ts";
import { isPayee, requirePayee } from "../ledger/access.ts";
import { emit } from "../ledger/emit.ts";
import { findToken } from "../ledger/tokens.ts";
import { changeStrays } from "../ledger/totals.ts";
import { refundBound } from "../payouts/fees.ts";
import { payForCaller, payOrHold } from "../payouts/pay.ts";
import { boundFields, type Cause, type Payout } from "../payouts/payout.ts";
import { isPriceMiss, quoteOrder } from "./quote.ts";
import { planRest } from "./resting.ts";
import { planZap } from "./zap.ts";

export interface Arrival {
  tokenId: string;
  senderId: string;
  amount: bigint;
  message: string;
}

export function causeOf({ senderId, tokenId }: Arrival): Cause {
  return { sender_id: senderId, token_in: tokenId };
}

/** Carries an order out. It cannot throw, unless `send` does. */
type Plan = (send: (payout: Payout) => void) => void;

/** Changes nothing, so its errors are safe to catch. */
function decide(order: Order, arrival: Arrival): Plan {
  const { tokenId, amount, message } = arrival;
  if (order.bid) return planBid(order, order.bid, tokenId, amount).carryOut;
  if (order.zap) return planZap(order, order.zap.poolId, tokenId, amount).carryOut;
  if (order.parts) return planRest(order, message, tokenId, amount);
  try {
    const { commit, payout } = quoteOrder(order, tokenId, amount);
    return (send) => {
      commit();
      send({ ...payout, ...causeOf(arrival) });
    };
  } catch (error) {
    if (!order.mayRest || !isPriceMiss(error)) throw error;
    return planRest(order, message, tokenId, amount);
  }
}

function announce(order: Pick<Order, "id" | "refundTo"> & Partial<Order>, arrival: Arrival): void {
  emit("order_received", {
    order_id: order.id,
    token_id: arrival.tokenId,
    amount: `${arrival.amount}`,
    sender_id: arrival.senderId,
    refund_to: order.refundTo,
    recipient: order.recipient,
  });
}

/** From a NEAR sender, a refusal is simply a panic: the token gives the input back. */
export function receiveNearOrder(arrival: Arrival): void {
  const order = decodeOrder(arrival.message);
  requirePayee(order.refundTo);
  const carryOut = decide(order, arrival);
  announce(order, arrival);
  carryOut(payForCaller);
}

/** Of an order with a fault further on, only these are known. */
type Refundable = Pick<Order, "id" | "refundTo" | "maxRefundFee">;

function refund(order: Refundable, arrival: Arrival, error: unknown): void {
  const { tokenId, amount } = arrival;
  const { code, detail } = error instanceof ContractError ? error : new ContractError("BAD_ROUTE", "the swap failed");
  emit("order_refused", { order_id: order.id, code, detail });
  payOrHold({
    token_id: tokenId,
    recipient: order.refundTo,
    amount: `${amount}`,
    kind: "refund",
    order_id: order.id,
    ...boundFields(refundBound(tokenId, order.refundTo, amount, order.maxRefundFee)),
    ...causeOf(arrival),
  });
}

/**
 * The bridge never refunds to the origin chain, so this takes the whole amount whatever the message says.
 * Its one refusal is a token that the exchange has no use for, which the bridge can retry after a listing.
 */
export function receiveBridgedTransfer(arrival: Arrival): void {
  const { tokenId, amount, message } = arrival;
  const token = findToken(tokenId);
  // A route outlives a listing, so delisting cannot strand a bid that is on its way.
  if (!token?.listed && !token?.pool_count && !token?.routes.length)
    fail("UNKNOWN_TOKEN", `${tokenId} is neither listed nor in a pool`);
  if (amount === 0n) return;

  const owner = decodeOrderOwner(message);
  if (!owner || !isPayee(owner.refundTo)) {
    changeStrays(tokenId, amount, { reason: "unreadable", message: message.slice(0, MAX_ORDER_LENGTH) });
    return;
  }

  let order: Order | undefined;
  let carryOut: Plan;
  try {
    order = decodeOrder(message);
    carryOut = decide(order, arrival);
  } catch (error) {
    announce(order ?? owner, arrival);
    refund(order ?? owner, arrival, error);
    return;
  }
  announce(order, arrival);
  carryOut(payOrHold);
}
