// Orders that sell in parts, or fill in part. What they buy is held with them, and paid out once, when they end.

import { divUp } from "@estuary/amm-math";
import { chainOf } from "../../interface/address.ts";
import { maxFeeOn } from "../../interface/fees.ts";
import type { Order } from "../../interface/order.ts";
import type { OrderProgress, U128 } from "../../interface/views.ts";
import { fail } from "../../runtime/fail.ts";
import { now } from "../ledger/clock.ts";
import { piecesBound, piecesTerms, refundBound } from "../payouts/fees.ts";
import type { Payout } from "../payouts/payout.ts";
import { type Fill, prepareSale, swapPayout } from "./quote.ts";

export interface Progress extends OrderProgress {
  /** The output's fee when the order arrived, which is in `target`, and the lowest of the timelock before that. */
  fees: [U128, U128];
}

/** Changes nothing. @throws ContractError if the order could never be filled. */
export function startProgress(order: Order, tokenId: string, total: bigint): Progress {
  const { tokenOut } = prepareSale(order, tokenId);
  const { least, fee, publicFee } = piecesTerms(order, tokenOut);
  return {
    token_out: tokenOut,
    total: `${total}`,
    bought: "0",
    target: `${least + fee}`,
    parts_left: order.parts?.count ?? null,
    next_at: 0,
    fees: [`${fee}`, `${publicFee}`],
  };
}

/** The smallest fill that it allows. */
export function leastPiece({ parts, leastFill }: Order, amount: bigint): bigint {
  if (parts) return amount / BigInt(parts.count);
  return leastFill !== undefined && leastFill < amount ? leastFill : amount;
}

/**
 * A filler chooses the size of a limit order's pieces, and can stop after the least, or leave only that. Either must
 * still be able to pay its way out.
 */
export function requireWorthSending(order: Order, tokenId: string, progress: Progress, signed?: bigint): void {
  const { leastFill, refundTo } = order;
  const total = BigInt(progress.total);
  if (leastFill === undefined || 2n * leastFill > total) return;
  const canLeave = (amount: bigint): boolean => refundBound(tokenId, refundTo, amount, signed).firm;
  const buysEnough = maxFeeOn((BigInt(progress.target) * leastFill) / total) >= BigInt(progress.fees[1]);
  if (!buysEnough || (chainOf(refundTo) !== "near" && canLeave(total) && !canLeave(leastFill)))
    fail("CANNOT_REST", `the order must wait, and its least fill, ${leastFill}, is under 4 times a route's fee`);
}

/** A filler cannot leave less than the least fill either, as that might not pay its way home. */
function pieceSize({ leastFill = 0n }: Order, progress: Progress, left: bigint, asked?: bigint): bigint {
  const due = left / BigInt(progress.parts_left ?? 1);
  if (asked === undefined || asked === due) return due;
  if (progress.parts_left !== null) fail("BAD_ARGUMENT", `the order's next part is ${due}`);
  if (asked < leastFill || left - asked < leastFill)
    fail("BAD_ARGUMENT", `a fill takes all ${left}, or takes and leaves at least ${leastFill}`);
  return asked;
}

export interface Piece extends Fill {
  sold: bigint;
  /** With this piece in it. */
  progress: Progress;
}

/** Changes nothing. Each piece has its own floor, so that a filler cannot take back what an earlier one gained. */
export function quotePiece(order: Order, tokenId: string, left: bigint, before: Progress, asked?: bigint): Piece {
  if (now() < before.next_at) fail("NOT_DUE", `the next part is due in ${before.next_at - now()} seconds`);
  const sold = pieceSize(order, before, left, asked);
  const fill = prepareSale(order, tokenId).fill(sold);
  const floor = divUp(BigInt(before.target) * sold, BigInt(before.total));
  if (fill.bought < floor) fail("SLIPPAGE", `${sold} buys ${fill.bought}, below its floor of ${floor}`);
  const progress: Progress = {
    ...before,
    bought: `${BigInt(before.bought) + fill.bought}`,
    parts_left: before.parts_left && before.parts_left - 1,
    // Timed from this fill, so that late parts cannot bunch.
    next_at: order.parts ? now() + order.parts.everySeconds : 0,
  };
  return { ...fill, sold, progress };
}

/** Of all that has been bought, with `left` unsold. */
export function boughtPayout(order: Order, progress: Progress, left: bigint): Payout {
  const [total, bought] = [BigInt(progress.total), BigInt(progress.bought)];
  const [fee, publicFee] = progress.fees.map(BigInt) as [bigint, bigint];
  const least = divUp((BigInt(progress.target) - fee) * (total - left), total);
  const bound = piecesBound(order, progress.token_out, bought, { least, fee, publicFee });
  return swapPayout(order, progress.token_out, bought, bound);
}
