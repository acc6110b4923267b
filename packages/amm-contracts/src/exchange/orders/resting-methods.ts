import { call, near, view } from "near-sdk-js";
import { ContractError } from "../../interface/errors.ts";
import { decodeOrder } from "../../interface/order.ts";
import type { OrderPreview, RestingOrderView } from "../../interface/views.ts";
import { NearBindgen } from "../../runtime/bindgen.ts";
import { fail } from "../../runtime/fail.ts";
import { requireOneYocto } from "../../runtime/guards.ts";
import type { Input } from "../../runtime/input.ts";
import { accountId, amount, flag, natural, optional, text } from "../../runtime/readers.ts";
import { now } from "../ledger/clock.ts";
import { pageIndexes } from "../ledger/paging.ts";
import { settings } from "../ledger/settings.ts";
import { findOrder, loadOrder, orderNumberAt, type RestingOrder } from "./order-book.ts";
import { quoteOrder } from "./quote.ts";
import { fillOrder, refundOrder } from "./resting.ts";

function orderOf(input: Input): RestingOrder {
  return loadOrder(natural(input.fields().order_number, "order_number"));
}

@NearBindgen({})
export class OrderMethods {
  @call({})
  fill_order(input: Input): void {
    fillOrder(orderOf(input));
  }

  @call({})
  expire_order(input: Input): void {
    const order = orderOf(input);
    if (now() <= order.expires_at) fail("NOT_EXPIRED", `the order rests for ${order.expires_at - now()} more seconds`);
    refundOrder(order, "expired");
  }

  @call({ payableFunction: true })
  cancel_order(input: Input): void {
    requireOneYocto();
    const order = orderOf(input);
    const owner = decodeOrder(order.message).refundTo;
    if (owner !== `near:${near.predecessorAccountId()}`) fail("FORBIDDEN", `the order belongs to ${owner}`);
    refundOrder(order, "cancelled");
  }

  @view({})
  get_order(input: Input): RestingOrderView | null {
    return findOrder(natural(input.fields().order_number, "order_number"));
  }

  @view({})
  get_orders(input: Input): RestingOrderView[] {
    return pageIndexes(input.fields(), settings().openOrderCount).map((index) => loadOrder(orderNumberAt(index)));
  }

  @view({})
  preview_order(input: Input): OrderPreview {
    const args = input.fields();
    const tokenId = accountId(args.token_id, "token_id");
    const amountIn = amount(args.amount, "amount");
    const message = text(args.message, "message");
    const isResting = optional(args.resting, "resting", flag);
    try {
      const { payout, delivered } = quoteOrder(decodeOrder(message), tokenId, amountIn, isResting);
      return { ok: true, token_out: payout.token_id, amount_out: payout.amount, delivered: `${delivered}` };
    } catch (error) {
      if (!(error instanceof ContractError)) throw error;
      return { ok: false, code: error.code, detail: error.detail };
    }
  }
}
