import { call, near, view } from "near-sdk-js";
import { decodeOrder } from "../../interface/order.ts";
import { cancelOrderAction } from "../../interface/signed-actions.ts";
import type { OrderPreview, Preview, RestingOrderView } from "../../interface/views.ts";
import { NearBindgen } from "../../runtime/bindgen.ts";
import { fail } from "../../runtime/fail.ts";
import { requireNoPayment, requireOneYocto } from "../../runtime/guards.ts";
import type { Input } from "../../runtime/input.ts";
import { accountId, amount, type Fields, flag, natural, optional, text } from "../../runtime/readers.ts";
import { planBid } from "../auctions/index.ts";
import { now } from "../ledger/clock.ts";
import { pageIndexes } from "../ledger/paging.ts";
import { settings } from "../ledger/settings.ts";
import { readSigned, requireSignature } from "../ledger/signatures.ts";
import { findOrder, loadOrder, orderNumberAt, orderView, type RestingOrder } from "./order-book.ts";
import { quotePiece, startProgress } from "./pieces.ts";
import { preview, quoteOrder } from "./quote.ts";
import { endOrder, type PlannedFill, planFill } from "./resting.ts";
import { planZap } from "./zap.ts";

function orderOf(args: Fields): RestingOrder {
  return loadOrder(natural(args.order_number, "order_number"));
}

function fillOf(args: Fields): PlannedFill {
  return planFill(orderOf(args), optional(args.amount, "amount", amount));
}

function requireSignedCancel(order: RestingOrder, signed: unknown): void {
  const { id, refundTo } = decodeOrder(order.message);
  requireSignature(refundTo, cancelOrderAction(order.order_number, id), readSigned(signed, "signed"));
}

function outcome(
  token_out: string,
  amountOut: bigint | string,
  delivered = amountOut,
): Omit<OrderPreview & { ok: true }, "ok"> {
  return { token_out, amount_out: `${amountOut}`, delivered: `${delivered}` };
}

@NearBindgen({})
export class OrderMethods {
  @call({})
  fill_order(input: Input): void {
    fillOf(input.fields()).carryOut();
  }

  @call({})
  expire_order(input: Input): void {
    const order = orderOf(input.fields());
    if (now() <= order.expires_at) fail("NOT_EXPIRED", `the order rests for ${order.expires_at - now()} more seconds`);
    endOrder(order, "expired");
  }

  @call({ payableFunction: true })
  cancel_order(input: Input): void {
    const args = input.fields();
    if (args.signed) requireNoPayment();
    else requireOneYocto();
    const order = orderOf(args);
    const owner = decodeOrder(order.message).refundTo;
    if (args.signed) requireSignedCancel(order, args.signed);
    else if (owner !== `near:${near.predecessorAccountId()}`) fail("FORBIDDEN", `the order belongs to ${owner}`);
    endOrder(order, "cancelled");
  }

  @view({})
  get_order(input: Input): RestingOrderView | null {
    const order = findOrder(natural(input.fields().order_number, "order_number"));
    return order && orderView(order);
  }

  @view({})
  get_orders(input: Input): RestingOrderView[] {
    return pageIndexes(input.fields(), settings().openOrderCount).map((index) =>
      orderView(loadOrder(orderNumberAt(index))),
    );
  }

  @view({})
  preview_order(input: Input): OrderPreview {
    const args = input.fields();
    const tokenId = accountId(args.token_id, "token_id");
    const amountIn = amount(args.amount, "amount");
    const message = text(args.message, "message");
    const isResting = optional(args.resting, "resting", flag);
    return preview(() => {
      const order = decodeOrder(message);
      if (order.zap) return outcome(`:${order.zap.poolId}`, planZap(order, order.zap.poolId, tokenId, amountIn).shares);
      if (order.bid) {
        const bid = planBid(order, order.bid, tokenId, amountIn);
        return outcome(bid.tokenId, bid.tokens, bid.delivered);
      }
      if (order.parts) {
        const { progress, bought } = quotePiece(order, tokenId, amountIn, startProgress(order, tokenId, amountIn));
        return outcome(progress.token_out, bought);
      }
      const { payout, delivered } = quoteOrder(order, tokenId, amountIn, isResting);
      return outcome(payout.token_id, payout.amount, delivered);
    });
  }

  @view({})
  preview_fill_order(input: Input): OrderPreview {
    return preview(() => {
      const { token_out, amount_out, delivered } = fillOf(input.fields());
      return outcome(token_out, amount_out, delivered);
    });
  }

  @view({})
  preview_cancel_order(input: Input): Preview {
    const args = input.fields();
    return preview(() => {
      requireSignedCancel(orderOf(args), args.signed);
      return {};
    });
  }
}
