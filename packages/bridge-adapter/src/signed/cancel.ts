import { cancelOrderAction, decodeOrder, type RestingOrderView } from "@estuary/amm-contracts";
import type { OwnerRequest } from "./calls.ts";

/** For an order owned on another chain. A NEAR owner uses the client's `buildCancelOrder`. */
export function cancelRequest({ order_number, message }: RestingOrderView): OwnerRequest {
  const { id, refundTo: owner } = decodeOrder(message);
  return { method: "cancel_order", args: { order_number }, owner, action: cancelOrderAction(order_number, id) };
}
