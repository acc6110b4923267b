// Resting orders by number, and a gapless list of the open ones for paging.

import { near } from "near-sdk-js";
import { orderHead } from "../../interface/order.ts";
import type { RestingOrderView, U128 } from "../../interface/views.ts";
import { fail } from "../../runtime/fail.ts";
import { KEY } from "../ledger/keys.ts";
import { settings, updateSettings } from "../ledger/settings.ts";
import { changeTotal } from "../ledger/totals.ts";
import type { Piece, Progress } from "./pieces.ts";

export interface RestingOrder extends Omit<RestingOrderView, "full_message"> {
  /** With its optional fields. */
  message: string;
  /** Of `max_refund_fee`; see `FeeBound`. State version 1 stored none. */
  firm?: boolean;
  progress?: Progress;
}

type OrderRecord = [
  listIndex: number,
  tokenId: string,
  amount: U128,
  message: string,
  expiresAt: number,
  maxFee: U128,
  firm?: boolean,
  progress?: Progress,
];

function findRecord(orderNumber: number): OrderRecord | null {
  return JSON.parse(near.storageRead(KEY.order(orderNumber)) ?? "null");
}

function saveRecord(orderNumber: number, record: OrderRecord): void {
  near.storageWrite(KEY.order(orderNumber), JSON.stringify(record));
  near.storageWrite(KEY.openOrderAt(record[0]), `${orderNumber}`);
}

/** @param index Below `settings().openOrderCount`. */
export function orderNumberAt(index: number): number {
  return Number(near.storageRead(KEY.openOrderAt(index)));
}

export function findOrder(orderNumber: number): RestingOrder | null {
  const record = findRecord(orderNumber);
  if (!record) return null;
  const [, token_id, amount, message, expires_at, max_refund_fee, firm, progress] = record;
  return { order_number: orderNumber, token_id, amount, message, expires_at, max_refund_fee, firm, progress };
}

/** A reader of version 1 could not list an order whose `message` had optional fields. */
export function messageFields(message: string): Pick<RestingOrderView, "message" | "full_message"> {
  const head = orderHead(message);
  return { message: head, full_message: head === message ? undefined : message };
}

export function orderView(order: RestingOrder): RestingOrderView {
  return { ...order, ...messageFields(order.message) };
}

export function loadOrder(orderNumber: number): RestingOrder {
  return findOrder(orderNumber) ?? fail("UNKNOWN_ORDER", `there is no open order ${orderNumber}`);
}

/** Returns the order's number. */
export function addOrder(order: Omit<RestingOrder, "order_number">): number {
  const { nextOrderNumber, openOrderCount } = settings();
  const { token_id, amount, message, expires_at, max_refund_fee, firm, progress } = order;
  const record: OrderRecord = [openOrderCount, token_id, amount, message, expires_at, max_refund_fee, firm];
  if (progress) record.push(progress);
  saveRecord(nextOrderNumber, record);
  updateSettings({ nextOrderNumber: nextOrderNumber + 1, openOrderCount: openOrderCount + 1 });
  changeTotal(token_id, "orders", BigInt(amount));
  return nextOrderNumber;
}

/** Returns the order as it now stands. */
export function recordPiece(order: RestingOrder, { sold, bought, progress }: Piece): RestingOrder {
  const record = findRecord(order.order_number) as OrderRecord;
  record[2] = `${BigInt(order.amount) - sold}`;
  record[7] = progress;
  saveRecord(order.order_number, record);
  changeTotal(order.token_id, "orders", -sold);
  changeTotal(progress.token_out, "orders", bought);
  return { ...order, amount: record[2], progress };
}

/** The last open order takes the removed one's place in the list. */
export function removeOrder({ order_number, token_id, amount, progress }: RestingOrder): void {
  const [freedIndex] = findRecord(order_number) as OrderRecord;
  const lastIndex = settings().openOrderCount - 1;
  if (freedIndex !== lastIndex) {
    const movedNumber = orderNumberAt(lastIndex);
    const moved = findRecord(movedNumber) as OrderRecord;
    moved[0] = freedIndex;
    saveRecord(movedNumber, moved);
  }
  near.storageRemove(KEY.openOrderAt(lastIndex));
  near.storageRemove(KEY.order(order_number));
  updateSettings({ openOrderCount: lastIndex });
  changeTotal(token_id, "orders", -BigInt(amount));
  if (progress) changeTotal(progress.token_out, "orders", -BigInt(progress.bought));
}
