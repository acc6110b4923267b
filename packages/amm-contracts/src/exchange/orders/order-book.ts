// Resting orders by number, and a gapless list of the open ones for paging.

import { near } from "near-sdk-js";
import type { RestingOrderView, U128 } from "../../interface/views.ts";
import { fail } from "../../runtime/fail.ts";
import { KEY } from "../ledger/keys.ts";
import { settings, updateSettings } from "../ledger/settings.ts";
import { changeTotal } from "../ledger/totals.ts";

export interface RestingOrder extends RestingOrderView {
  /** Of `max_refund_fee`; see `FeeBound`. State version 1 stored none. */
  firm?: boolean;
}

type OrderRecord = [
  listIndex: number,
  tokenId: string,
  amount: U128,
  message: string,
  expiresAt: number,
  maxFee: U128,
  firm?: boolean,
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
  const [, token_id, amount, message, expires_at, max_refund_fee, firm] = record;
  return { order_number: orderNumber, token_id, amount, message, expires_at, max_refund_fee, firm };
}

export function loadOrder(orderNumber: number): RestingOrder {
  return findOrder(orderNumber) ?? fail("UNKNOWN_ORDER", `there is no open order ${orderNumber}`);
}

/** Returns the order's number. */
export function addOrder(order: Omit<RestingOrder, "order_number">): number {
  const { nextOrderNumber, openOrderCount } = settings();
  const { token_id, amount, message, expires_at, max_refund_fee, firm } = order;
  saveRecord(nextOrderNumber, [openOrderCount, token_id, amount, message, expires_at, max_refund_fee, firm]);
  updateSettings({ nextOrderNumber: nextOrderNumber + 1, openOrderCount: openOrderCount + 1 });
  changeTotal(token_id, "orders", BigInt(amount));
  return nextOrderNumber;
}

/** The last open order takes the removed one's place in the list. */
export function removeOrder({ order_number, token_id, amount }: RestingOrder): void {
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
}
