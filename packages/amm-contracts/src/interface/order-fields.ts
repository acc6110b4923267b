// The small forms that an order's fields are made of.
import { U128_MAX } from "@estuary/amm-math";
import { ContractError } from "./errors.ts";
import { MAX_ORDER_HOPS, MAX_SWAP_ACTIONS } from "./limits.ts";

export interface OrderHop {
  poolId: number;
  /** Position in the pool of the token to receive. The token paid in is whatever the hop before gave. */
  outIndex: number;
}

/** A further path beside the first, which gets what the others leave. All end in the same token. */
export interface OrderSplit {
  /** Of the input, rounded down. */
  shareBps: number;
  route: OrderHop[];
}

export interface OrderPaths {
  route: OrderHop[];
  splits?: OrderSplit[];
}

const HOP = /^(?:0|[1-9]\d{0,8}):[0-3]$/;
const NUMBER = /^(?:0|[1-9]\d{0,10})$/;
const AMOUNT = /^(?:0|[1-9]\d{0,38}(?:e[1-9]\d?)?)$/;

export function refuse(problem: string): never {
  throw new ContractError("BAD_MESSAGE", `the order's ${problem}`);
}

export function decodeNumber(text: string | undefined, name: string, min: number, max: number): number {
  const value = NUMBER.test(text ?? "") ? Number(text) : -1;
  return value >= min && value <= max ? value : refuse(`${name} must be ${min} to ${max}`);
}

/** Digits, which `e` and a count of zeros may follow. Null unless it fits 128 bits. */
export function toOrderAmount(text: string): bigint | null {
  if (!AMOUNT.test(text)) return null;
  const e = text.indexOf("e");
  const value = e < 0 ? BigInt(text) : BigInt(text.slice(0, e)) * 10n ** BigInt(text.slice(e + 1));
  return value <= U128_MAX ? value : null;
}

export function decodeAmount(text: string, name: string): bigint {
  return toOrderAmount(text) ?? refuse(`${name} must be a whole number that fits 128 bits`);
}

/** With an exponent, where that is shorter. */
export function shortAmount(amount: bigint): string {
  return `${amount}`.replace(/(?<=[1-9])0{3,}$/, (zeros) => `e${zeros.length}`);
}

export function decodeRoute(text: string): OrderHop[] {
  const hops = text.split(",");
  if (hops.length > MAX_ORDER_HOPS) refuse(`route has more than ${MAX_ORDER_HOPS} hops`);
  return hops.map((hop) => {
    if (!HOP.test(hop)) refuse("route must be pool:index pairs joined by commas");
    return { poolId: Number(hop.slice(0, -2)), outIndex: Number(hop.slice(-1)) };
  });
}

export function encodeRoute(route: OrderHop[]): string {
  return route.map((hop) => `${hop.poolId}:${hop.outIndex}`).join(",");
}

export function hopCount({ route, splits = [] }: OrderPaths): number {
  return splits.reduce((sum, split) => sum + split.route.length, route.length);
}

/** `share=route` for each, joined by semicolons. */
export function decodeSplits(text: string, route: OrderHop[]): OrderSplit[] {
  let left = 10_000;
  const splits = text.split(";").map((path) => {
    const equals = path.indexOf("=");
    const shareBps = decodeNumber(path.slice(0, equals), "share of a path, in basis points,", 1, left - 1);
    left -= shareBps;
    return { shareBps, route: decodeRoute(path.slice(equals + 1)) };
  });
  if (route.length === 0) refuse("further paths need a first");
  if (hopCount({ route, splits }) > MAX_SWAP_ACTIONS) refuse(`paths have more than ${MAX_SWAP_ACTIONS} hops in all`);
  return splits;
}

export function encodeSplits(splits: OrderSplit[]): string {
  return splits.map(({ shareBps, route }) => `${shareBps}=${encodeRoute(route)}`).join(";");
}

/** A route and its further paths in one text, as `leave_pool` takes them. Empty for no swap. */
export function decodePaths(text: string): OrderPaths {
  const end = text.indexOf(";");
  if (end < 0) return { route: text ? decodeRoute(text) : [] };
  const route = decodeRoute(text.slice(0, end));
  return { route, splits: decodeSplits(text.slice(end + 1), route) };
}

export function encodePaths({ route, splits }: OrderPaths): string {
  return encodeRoute(route) + (splits?.length ? `;${encodeSplits(splits)}` : "");
}

/** What goes down each path, the first one first, which is also the order in which they are swapped. */
export function pathAmounts(amount: bigint, splits: Pick<OrderSplit, "shareBps">[] = []): bigint[] {
  const further = splits.map(({ shareBps }) => (amount * BigInt(shareBps)) / 10_000n);
  return [further.reduce((left, part) => left - part, amount), ...further];
}
