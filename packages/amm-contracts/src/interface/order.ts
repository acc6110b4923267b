import { MAX_TICK, type TickRange } from "@estuary/amm-math";
import { type ChainAddress, parseChainAddress } from "./address.ts";
import { ContractError } from "./errors.ts";
import { MAX_INTEGRATOR_FEE_BPS, MAX_ORDER_LENGTH, MAX_ORDER_PARTS, MAX_RESTING_SECONDS } from "./limits.ts";
import {
  decodeAmount,
  decodeNumber,
  decodeRoute,
  decodeSplits,
  encodeRoute,
  encodeSplits,
  type OrderHop,
  type OrderSplit,
  refuse,
  shortAmount,
  toOrderAmount,
} from "./order-fields.ts";

export interface OrderBid {
  auctionId: number;
  /** The bid's top price, as a position among the auction's `levels`. */
  level: number;
}

/** A swap that travels as the message of a transfer, from NEAR or over the bridge. */
export interface Order {
  /** 1 to 12 of `A-Za-z0-9_-`, chosen by the sender and repeated in events. A label: anyone can reuse one. */
  id: string;
  /** Gets the input back if the swap does not happen, and owns the order while it rests. */
  refundTo: ChainAddress;
  recipient: ChainAddress;
  /** Empty only if the input is already the token that a zap needs. */
  route: OrderHop[];
  /** The least the recipient gets after every fee, in the output token's units on NEAR. For a zap, the least shares or liquidity. */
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
  // An exchange of state version 1 refunds an order that has any of the rest, too.
  splits?: OrderSplit[];
  /** Sell in equal parts, each at least this long after the one before, and pay out once. Needs `mayRest`. */
  parts?: { count: number; everySeconds: number };
  /** While it rests, it can be filled in pieces of at least this much input, and is paid out once. Needs `mayRest`. */
  leastFill?: bigint;
  /**
   * Count the price as missed if a fill gives more than this below the time-weighted average rate, its own fees and
   * impact included. Unlike a bound on the spot rate, it also holds against a filler who pulls liquidity.
   */
  maxAverageLossBps?: number;
  /** A part of each fill's output, for a registered integrator. */
  integrator?: { number: number; feeBps: number };
  /** Turn the route's output, one of this pool's tokens, into shares for the recipient, or into a position over a range. */
  zap?: { poolId: number; range?: TickRange };
  /** Unix seconds after which anyone may send a zap's position home, for an owner on another chain who cannot sign. */
  homeAt?: number;
  /** Bid the input in an auction, with no route. The minimum is for the bid filled whole at its top price. */
  bid?: OrderBid;
}

/**
 * `e1|id|refund|recipient|route|minimum|deadline|flags|twap`, then optional fields, each a letter and its value.
 * An empty recipient means the refund address.
 */
const ORDER_PREFIX = "e1|";
const FIELD_COUNT = 9;
const MINIMUM_FIELD = 5;
const MAX_ID = 999_999_999;
const MAX_TIME = 99_999_999_999;

const ID = /^[\w-]{1,12}$/;
const DEADLINE = /^[1-9]\d{0,10}$/;
const FLAGS = /^w?r?u?$/;
const BPS = /^(?:0|[1-9]\d{0,3})?$/;

export function isOrderMessage(message: string): boolean {
  return message.startsWith(ORDER_PREFIX);
}

/** The nine fields with the minimum written out, which is all that a reader of version 1 accepts. */
export function orderHead(message: string): string {
  const fields = message.split("|", FIELD_COUNT);
  const minimum = toOrderAmount(fields[MINIMUM_FIELD] ?? "");
  if (minimum !== null) fields[MINIMUM_FIELD] = `${minimum}`;
  return fields.join("|");
}

function requireId(id: string): void {
  if (!ID.test(id)) refuse("id must be 1 to 12 letters, digits, - or _");
}

function decodePair(text: string, separator: string): string[] {
  const at = text.indexOf(separator);
  return at < 0 ? [text] : [text.slice(0, at), text.slice(at + 1)];
}

function decodeTick(text = ""): number {
  const isNegative = text.startsWith("-");
  const size = decodeNumber(text.slice(+isNegative), "tick, without its sign,", +isNegative, MAX_TICK);
  return isNegative ? -size : size;
}

/** `pool`, or `pool:lower:upper` for a concentrated one. */
function decodeZap(text: string): Order["zap"] {
  const [pool, ticks] = decodePair(text, ":");
  const poolId = decodeNumber(pool, "pool to zap into", 0, MAX_ID);
  if (ticks === undefined) return { poolId };
  const [lower, upper] = decodePair(ticks, ":");
  return { poolId, range: { lowerTick: decodeTick(lower), upperTick: decodeTick(upper) } };
}

function readTagged(order: Order, tag: string, value: string): void {
  if (tag === "f") order.maxRefundFee = decodeAmount(value, "largest refund fee");
  else if (tag === "s") order.splits = decodeSplits(value, order.route);
  else if (tag === "m") order.leastFill = decodeAmount(value, "least fill") || refuse("least fill must be above zero");
  else if (tag === "a") order.maxAverageLossBps = decodeNumber(value, "bound on a fill's rate", 0, 9_999);
  else if (tag === "z") order.zap = decodeZap(value);
  else if (tag === "h") order.homeAt = decodeNumber(value, "date for sending home", 1, MAX_TIME);
  else if (tag === "p") {
    const [count, every] = decodePair(value, "x");
    order.parts = {
      count: decodeNumber(count, "number of parts", 2, MAX_ORDER_PARTS),
      everySeconds: decodeNumber(every, "seconds between parts", 1, MAX_RESTING_SECONDS),
    };
  } else if (tag === "b") {
    const [auction, level] = decodePair(value, ":");
    order.bid = {
      auctionId: decodeNumber(auction, "auction", 0, MAX_ID),
      level: decodeNumber(level, "bid's level", 0, MAX_ID),
    };
  } else if (tag === "i") {
    const [number, fee] = decodePair(value, ":");
    order.integrator = {
      number: decodeNumber(number, "integrator's number", 0, MAX_ID),
      feeBps: decodeNumber(fee, "integrator's fee, in basis points,", 1, MAX_INTEGRATOR_FEE_BPS),
    };
  } else refuse(`message must have ${FIELD_COUNT} fields joined by "|", and after them only known optional ones`);
}

function writeTagged(order: Order, writeAmount: (amount: bigint) => string): string[] {
  const { maxRefundFee, splits, parts, leastFill, integrator, zap } = order;
  const values = {
    f: maxRefundFee === undefined ? undefined : writeAmount(maxRefundFee),
    s: splits?.length ? encodeSplits(splits) : undefined,
    p: parts && `${parts.count}x${parts.everySeconds}`,
    m: leastFill === undefined ? undefined : writeAmount(leastFill),
    a: order.maxAverageLossBps,
    i: integrator && `${integrator.number}:${integrator.feeBps}`,
    z: zap?.range ? `${zap.poolId}:${zap.range.lowerTick}:${zap.range.upperTick}` : zap?.poolId,
    h: order.homeAt,
    b: order.bid && `${order.bid.auctionId}:${order.bid.level}`,
  };
  return Object.entries(values).flatMap(([tag, value]) => (value === undefined ? [] : `${tag}${value}`));
}

/** Whether it can be filled more than once. */
export function fillsInPieces(order: Order): boolean {
  return order.parts !== undefined || order.leastFill !== undefined;
}

function requireConsistent(order: Order): void {
  const { parts, zap, mayRest } = order;
  if (fillsInPieces(order) && !mayRest) refuse("parts and least fill need the flag w");
  if (parts && order.leastFill) refuse("parts and least fill exclude each other");
  if (parts && order.maxAverageLossBps === undefined) refuse("parts need a bound on each fill's rate");
  if (zap && (mayRest || order.integrator || order.maxAverageLossBps !== undefined))
    refuse("zap cannot rest, pay an integrator or bound a fill's rate");
  if (order.homeAt && (!zap || order.recipient.startsWith("near:")))
    refuse("date for sending home is for a zap owned on another chain");
}

/** @throws ContractError naming the field at fault. */
export function decodeOrder(message: string): Order {
  if (message.length > MAX_ORDER_LENGTH) {
    throw new ContractError("TOO_LARGE", `the order has ${message.length} bytes; the limit is ${MAX_ORDER_LENGTH}`);
  }
  if (!isOrderMessage(message)) refuse(`first field must be its version, "e1"`);
  const fields = message.split("|");
  if (fields.length < FIELD_COUNT) refuse(`message must have ${FIELD_COUNT} fields joined by "|"`);
  const [, id = "", refund = "", recipient = "", route = "", minimum = "", deadline = "", flags = "", twap = ""] =
    fields;
  const hasOptions = fields.length > FIELD_COUNT;

  requireId(id);
  const minDelivered = decodeAmount(minimum, "minimum");
  // Nine fields alone must read as they do in version 1, and so must those of a resting order.
  if (minimum.includes("e") && (!hasOptions || orderHead(message).length > MAX_ORDER_LENGTH))
    refuse("minimum can have an exponent only to make room for optional fields");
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
    route: route ? decodeRoute(route) : [],
    minDelivered,
    deadline: Number(deadline),
    mayRest: flags.includes("w"),
    registerRecipient: flags.includes("r"),
    unwrapNear: flags.includes("u"),
  };
  if (twap) order.maxTwapDeviationBps = Number(twap);
  if (hasOptions) {
    let seen = "";
    for (const field of fields.slice(FIELD_COUNT)) {
      const tag = field.charAt(0);
      readTagged(order, tag, field.slice(1));
      if (seen.includes(tag)) refuse(`field ${tag} is given twice`);
      seen += tag;
    }
    if (order.bid && (route || twap || order.mayRest || seen.length > (seen.includes("f") ? 2 : 1)))
      refuse("bid can have no route, no flag w, and of the other options only a refund fee");
    requireConsistent(order);
  }
  if (!route && !order.zap && !order.bid) refuse("route must be pool:index pairs joined by commas");
  return order;
}

/**
 * Amounts get an exponent only if the order is too long without, so round ones leave the most room.
 * @throws ContractError for any order that the exchange could not read back.
 */
export function encodeOrder(order: Order): string {
  // Checked first, as a "|" in it could pose as later fields.
  requireId(order.id);
  const refundTo = parseChainAddress(order.refundTo) ?? refuse("refund address is not a valid chain:address");
  const recipient = parseChainAddress(order.recipient) ?? refuse("recipient is not a valid chain:address");
  const write = (writeAmount: (amount: bigint) => string): string => {
    const tagged = writeTagged(order, writeAmount);
    const fields = [
      order.id,
      refundTo,
      recipient === refundTo ? "" : recipient,
      encodeRoute(order.route),
      tagged.length > 0 ? writeAmount(order.minDelivered) : order.minDelivered,
      order.deadline,
      `${order.mayRest ? "w" : ""}${order.registerRecipient ? "r" : ""}${order.unwrapNear ? "u" : ""}`,
      order.maxTwapDeviationBps ?? "",
      ...tagged,
    ];
    return ORDER_PREFIX + fields.join("|");
  };
  const plain = write(String);
  const message = plain.length > MAX_ORDER_LENGTH ? write(shortAmount) : plain;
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
  for (const field of tagged) {
    const maxRefundFee = field.startsWith("f") ? toOrderAmount(field.slice(1)) : null;
    if (maxRefundFee !== null) return { id, refundTo, maxRefundFee };
  }
  return { id, refundTo };
}
