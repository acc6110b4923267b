// Orders that wait for their price. The sponsor lends the storage of the order and of the claims it might end as.

import type { ExchangeEventData } from "../../interface/events.ts";
import { MAX_RESTING_SECONDS } from "../../interface/limits.ts";
import { decodeOrder, fillsInPieces, type Order } from "../../interface/order.ts";
import { STORAGE_BYTES, storageCost } from "../../interface/storage-costs.ts";
import { fail } from "../../runtime/fail.ts";
import { changeSponsorBudget, sponsorBudget } from "../ledger/budgets.ts";
import { now, requireBeforeDeadline } from "../ledger/clock.ts";
import { emit } from "../ledger/emit.ts";
import { changeFees } from "../ledger/totals.ts";
import { CLAIM_COST } from "../payouts/claim-funding.ts";
import { carriedBound, refundBound, restingFee } from "../payouts/fees.ts";
import { payOrHold, requireGasToDeliver } from "../payouts/pay.ts";
import { boundFields, type Payout } from "../payouts/payout.ts";
import { addOrder, messageFields, type RestingOrder, recordPiece, removeOrder } from "./order-book.ts";
import { boughtPayout, leastPiece, quotePiece, requireWorthSending, startProgress } from "./pieces.ts";
import { quoteOrder } from "./quote.ts";

type CloseReason = ExchangeEventData["order_closed"]["reason"];

/** An order in pieces can end with two payouts. */
function loanFor(inPieces: boolean): bigint {
  const cost = storageCost(STORAGE_BYTES.order) + CLAIM_COST;
  return inPieces ? cost + storageCost(STORAGE_BYTES.orderProgress) + CLAIM_COST : cost;
}

/** Changes nothing, and returns what does. @throws ContractError if the sponsor will not hold the order. */
export function planRest(order: Order, message: string, tokenId: string, received: bigint): () => void {
  const fee = restingFee(tokenId, order, received, leastPiece(order, received));
  const amount = received - fee;
  const progress = fillsInPieces(order) ? startProgress(order, tokenId, amount) : undefined;
  const loan = loanFor(!!progress);
  if (sponsorBudget() < loan) fail("CANNOT_REST", "the order must wait, and the sponsor has no NEAR");
  const signed = order.maxRefundFee === undefined ? undefined : order.maxRefundFee - fee;
  if (progress) requireWorthSending(order, tokenId, progress, signed);

  return () => {
    changeSponsorBudget(-loan);
    changeFees(tokenId, fee, "sponsor", order.id);
    const expires_at = Math.min(order.deadline, now() + MAX_RESTING_SECONDS);
    const resting = { token_id: tokenId, amount: `${amount}`, expires_at };
    const { maxFee, firm } = refundBound(tokenId, order.refundTo, amount, signed);
    const order_number = addOrder({ ...resting, message, max_refund_fee: `${maxFee}`, firm, progress });
    const owner = order.refundTo;
    emit("order_rested", { order_id: order.id, order_number, owner, ...resting, ...messageFields(message) });
  };
}

/** Each payout carries its share of the loan, in case it ends as a claim. */
function close(resting: RestingOrder, order: Order, reason: CloseReason, payouts: Payout[]): void {
  const { order_number, token_id, amount, progress } = resting;
  removeOrder(resting);
  const { token_out, bought } = progress ?? {};
  changeSponsorBudget(loanFor(!!progress) - CLAIM_COST * BigInt(payouts.length));
  emit("order_closed", { order_id: order.id, order_number, token_id, amount, reason, token_out, bought });
}

function deliver(payouts: Payout[]): void {
  requireGasToDeliver(...payouts);
  for (const payout of payouts) payOrHold({ ...payout, funding: "sponsor" });
}

export interface PlannedFill {
  token_out: string;
  amount_out: string;
  delivered: bigint;
  carryOut(): void;
}

/** Changes nothing. @param asked How much of it to sell, where the order leaves that to the filler. */
export function planFill(resting: RestingOrder, asked?: bigint): PlannedFill {
  const { order_number, token_id, progress } = resting;
  requireBeforeDeadline(resting.expires_at);
  const order = decodeOrder(resting.message);
  const left = BigInt(resting.amount);

  if (!progress) {
    if (asked !== undefined && asked !== left) fail("BAD_ARGUMENT", `the order is filled whole, with ${left}`);
    const { commit, payout, delivered } = quoteOrder(order, token_id, left, true);
    const carryOut = (): void => {
      close(resting, order, "filled", [payout]);
      commit();
      deliver([payout]);
    };
    return { token_out: payout.token_id, amount_out: payout.amount, delivered, carryOut };
  }

  const piece = quotePiece(order, token_id, left, progress, asked);
  const { token_out } = progress;
  const bought = `${piece.bought}`;
  const carryOut = (): void => {
    piece.commit();
    const after = recordPiece(resting, piece);
    emit("order_part_filled", {
      order_id: order.id,
      order_number,
      token_id,
      amount: `${piece.sold}`,
      token_out,
      bought,
    });
    if (piece.sold === left) endOrder(after, "filled");
  };
  return { token_out, amount_out: bought, delivered: piece.bought, carryOut };
}

/** Pays what it has bought to its recipient, and what is left of it to its owner. */
export function endOrder(resting: RestingOrder, reason: CloseReason): void {
  const order = decodeOrder(resting.message);
  const { token_id, amount, max_refund_fee, firm, progress } = resting;
  const { id, refundTo } = order;
  const payouts: Payout[] = [];
  if (progress && progress.bought !== "0") payouts.push(boughtPayout(order, progress, BigInt(amount)));
  if (amount !== "0") {
    const stored = { maxFee: BigInt(max_refund_fee), firm: !!firm };
    const bound = progress
      ? boundFields(carriedBound(token_id, refundTo, BigInt(amount), stored))
      : { max_fee: max_refund_fee, firm };
    payouts.push({ token_id, recipient: refundTo, amount, kind: "refund", order_id: id, ...bound });
  }
  close(resting, order, reason, payouts);
  deliver(payouts);
}
