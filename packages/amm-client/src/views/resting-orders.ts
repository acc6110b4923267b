// What a resting order says, and how much of it can be filled now.
import {
  ATTACHED_GAS,
  decodeOrder,
  type Order,
  type OrderPreview,
  type Preview,
  type RestingOrderView,
} from "@estuary/amm-contracts";
import { type Exchange, viewExchange } from "./exchange.ts";

/** Each is a request. They find the largest fill to within a thousandth of what is left. */
const HALVINGS = 10;

/** The arguments of `fill_order`, and the gas to attach. */
export type FillOffer = Preview<{ args: { order_number: number; amount?: string }; gas: bigint }>;

/** With its optional fields, which `message` leaves out for older readers. */
export function orderOf({ message, full_message }: Pick<RestingOrderView, "message" | "full_message">): Order {
  return decodeOrder(full_message ?? message);
}

/** For `cancel_order` and `expire_order`. An order in pieces may be filled meanwhile, and then pays two tokens. */
export function gasToEnd({ progress }: RestingOrderView): bigint {
  return progress ? ATTACHED_GAS.maximum : ATTACHED_GAS.payout;
}

/** The largest fill that the exchange would make now, or why it would refuse the smallest. */
export async function findFill(exchange: Exchange, resting: RestingOrderView): Promise<FillOffer> {
  const { order_number, token_id, amount, message, full_message } = resting;
  const { leastFill, splits } = orderOf(resting);
  const gas = splits ? ATTACHED_GAS.maximum : ATTACHED_GAS.swap;
  const preview = (part?: bigint): Promise<OrderPreview> =>
    viewExchange(exchange, "preview_fill_order", { order_number, amount: part?.toString() });
  // An exchange of state version 1 has no view of a fill, and no order with optional fields.
  const whole = await (full_message
    ? preview()
    : viewExchange(exchange, "preview_order", { token_id, amount, message, resting: true }));
  if (whole.ok) return { ok: true, args: { order_number }, gas };
  if (!leastFill || BigInt(amount) < 2n * leastFill) return whole;

  const smallest = await preview(leastFill);
  if (!smallest.ok) return smallest;
  // A fill must also leave the least fill.
  let [fills, misses] = [leastFill, BigInt(amount) - leastFill + 1n];
  for (let step = 0; step <= HALVINGS && misses - fills > 1n; step++) {
    const tried = step === 0 ? misses - 1n : (fills + misses) / 2n;
    if ((await preview(tried)).ok) fills = tried;
    else misses = tried;
  }
  return { ok: true, args: { order_number, amount: `${fills}` }, gas };
}
