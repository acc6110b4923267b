import { U128_MAX } from "@estuary/amm-math";
import { type ChainAddress, parseChainAddress } from "./address.ts";
import { ContractError } from "./errors.ts";
import { MAX_ORDER_HOPS, MAX_ORDER_LENGTH } from "./limits.ts";

export interface OrderHop {
  poolId: number;
  /** Position in the pool of the token to receive. The token paid in is whatever the hop before gave. */
  outIndex: number;
}

/** A swap that travels as the message of a transfer, from NEAR or over the bridge. */
export interface Order {
  /** 1 to 12 of `A-Za-z0-9_-`, chosen by the sender and repeated in events. A label: anyone can reuse one. */
  id: string;
  /** Gets the input back if the swap does not happen, and owns the order while it rests. */
  refundTo: ChainAddress;
  recipient: ChainAddress;
  route: OrderHop[];
  /** The least the recipient gets after every fee, in the output token's units on NEAR. */
  minDelivered: bigint;
  /** Unix seconds; the last second in which the order can be swapped. */
  deadline: number;
  /** Rest until the deadline if the price is missed, instead of being refunded. */
  mayRest?: boolean;
  /** The recipient may need registering on the output token: the minimum must hold after the sponsor's fee. */
  registerRecipient?: boolean;
  /** Pay wNEAR out as NEAR. */
  unwrapNear?: boolean;
  /** Count the price as missed if the route's spot rate is more than this below its time-weighted average. */
  maxTwapDeviationBps?: number;
  /**
   * The most that all fees may take from the input if it is refunded, in its units on NEAR. Without it, the bound
   * is the fees that have been public for the timelock. An exchange of state version 1 refunds an order that has it.
   */
  maxRefundFee?: bigint;
}

/**
 * `e1|id|refund|recipient|route|minimum|deadline|flags|twap`, then optional fields, each a letter and its value:
 * `f` is the largest refund fee. An empty recipient means the refund address.
 */
const ORDER_PREFIX = "e1|";
const FIELD_COUNT = 9;

const ID = /^[\w-]{1,12}$/;
const HOP = /^(?:0|[1-9]\d{0,8}):[0-3]$/;
const AMOUNT = /^(?:0|[1-9]\d{0,38})$/;
const DEADLINE = /^[1-9]\d{0,10}$/;
const FLAGS = /^w?r?u?$/;
const BPS = /^(?:0|[1-9]\d{0,3})?$/;

function refuse(problem: string): never {
  throw new ContractError("BAD_MESSAGE", `the order's ${problem}`);
}

export function isOrderMessage(message: string): boolean {
  return message.startsWith(ORDER_PREFIX);
}

/** The order without its optional fields, which is all that a reader of version 1 accepts. */
export function orderHead(message: string): string {
  return message.split("|", FIELD_COUNT).join("|");
}

function decodeAmount(text: string, name: string): bigint {
  if (!AMOUNT.test(text) || BigInt(text) > U128_MAX) refuse(`${name} must be a whole number that fits 128 bits`);
  return BigInt(text);
}

function decodeRoute(text: string): OrderHop[] {
  const hops = text.split(",");
  if (hops.length > MAX_ORDER_HOPS) refuse(`route has more than ${MAX_ORDER_HOPS} hops`);
  return hops.map((hop) => {
    if (!HOP.test(hop)) refuse("route must be pool:index pairs joined by commas");
    return { poolId: Number(hop.slice(0, -2)), outIndex: Number(hop.slice(-1)) };
  });
}

/** @throws ContractError naming the field at fault. */
export function decodeOrder(message: string): Order {
  if (message.length > MAX_ORDER_LENGTH) {
    throw new ContractError("TOO_LARGE", `the order has ${message.length} bytes; the limit is ${MAX_ORDER_LENGTH}`);
  }
  if (!isOrderMessage(message)) refuse(`first field must be its version, "e1"`);
  const fields = message.split("|");
  const tagged = fields[FIELD_COUNT];
  if (fields.length !== FIELD_COUNT + (tagged?.startsWith("f") ? 1 : 0)) {
    refuse(`message must have ${FIELD_COUNT} fields joined by "|", and after them only one that starts with f`);
  }
  const [, id = "", refund = "", recipient = "", route = "", minimum = "", deadline = "", flags = "", twap = ""] =
    fields;

  if (!ID.test(id)) refuse("id must be 1 to 12 letters, digits, - or _");
  const minDelivered = decodeAmount(minimum, "minimum");
  if (!DEADLINE.test(deadline)) refuse("deadline must be a Unix time in seconds");
  if (!FLAGS.test(flags)) refuse("flags must be some of w, r and u, in that order");
  if (!BPS.test(twap)) refuse("bound on the average price must be 0 to 9999 basis points");
  const refundTo = parseChainAddress(refund) ?? refuse("refund address is not a valid chain:address");

  const order: Order = {
    id,
    refundTo,
    recipient: recipient
      ? (parseChainAddress(recipient) ?? refuse("recipient is not a valid chain:address"))
      : refundTo,
    route: decodeRoute(route),
    minDelivered,
    deadline: Number(deadline),
    mayRest: flags.includes("w"),
    registerRecipient: flags.includes("r"),
    unwrapNear: flags.includes("u"),
  };
  if (twap) order.maxTwapDeviationBps = Number(twap);
  if (tagged !== undefined) order.maxRefundFee = decodeAmount(tagged.slice(1), "largest refund fee");
  return order;
}

/** @throws ContractError for any order that the exchange could not read back. */
export function encodeOrder(order: Order): string {
  const refundTo = parseChainAddress(order.refundTo) ?? refuse("refund address is not a valid chain:address");
  const recipient = parseChainAddress(order.recipient) ?? refuse("recipient is not a valid chain:address");
  const fields = [
    order.id,
    refundTo,
    recipient === refundTo ? "" : recipient,
    order.route.map((hop) => `${hop.poolId}:${hop.outIndex}`).join(","),
    order.minDelivered,
    order.deadline,
    `${order.mayRest ? "w" : ""}${order.registerRecipient ? "r" : ""}${order.unwrapNear ? "u" : ""}`,
    order.maxTwapDeviationBps ?? "",
  ];
  if (order.maxRefundFee !== undefined) fields.push(`f${order.maxRefundFee}`);
  const message = ORDER_PREFIX + fields.join("|");
  decodeOrder(message);
  return message;
}

/** Whose tokens these are, and the refund fee if one is signed, so that an order with a fault still gets its refund. */
export function decodeOrderOwner(message: string): Pick<Order, "id" | "refundTo" | "maxRefundFee"> | null {
  if (!isOrderMessage(message)) return null;
  // The fourth part proves that the address was not cut short.
  const [, id = "", refund = "", rest] = message.slice(0, MAX_ORDER_LENGTH).split("|", 4);
  const refundTo = rest !== undefined && ID.test(id) ? parseChainAddress(refund) : null;
  if (!refundTo) return null;
  const tagged = message.length > MAX_ORDER_LENGTH ? [] : message.split("|").slice(FIELD_COUNT);
  const bound = tagged.find((field) => field.startsWith("f") && AMOUNT.test(field.slice(1)));
  return bound ? { id, refundTo, maxRefundFee: BigInt(bound.slice(1)) } : { id, refundTo };
}
