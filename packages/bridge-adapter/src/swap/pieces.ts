// Orders that sell in parts, or fill in part: their options, and what they are quoted.
import { type Market, orderPaths, type Quote, quoteRoute, RequestError } from "@estuary/amm-client";
import { MAX_ORDER_PARTS, MAX_RESTING_SECONDS } from "@estuary/amm-contracts";
import { BridgeError } from "../errors.ts";
import type { SwapRequest } from "./types.ts";

/** How far below the average price a fill may be, beyond its own fees and impact: all that a sandwich can take. */
const TOLERANCE_BPS = 50;
const MAX_LOSS_BPS = 9_999;

function checkWhole(value: number | undefined, min: number, max: number, name: string): void {
  if (value === undefined || (Number.isInteger(value) && value >= min && value <= max)) return;
  throw new BridgeError("BAD_OPTION", `${name} must be a whole number from ${min} to ${max}.`);
}

export function isInPieces({ parts, leastFill }: SwapRequest): boolean {
  return parts !== undefined || leastFill !== undefined;
}

export function checkPieces(request: SwapRequest): void {
  const { parts, everySeconds, leastFill, amountIn, mayRest, maxAverageLossBps } = request;
  const refuse = (problem: string): never => {
    throw new BridgeError("BAD_OPTION", problem);
  };
  checkWhole(parts, 2, MAX_ORDER_PARTS, "The number of parts");
  checkWhole(everySeconds, 1, MAX_RESTING_SECONDS, "The time between parts, in seconds,");
  checkWhole(maxAverageLossBps, 0, MAX_LOSS_BPS, "The bound on a fill's rate, in basis points,");
  if ((parts === undefined) !== (everySeconds === undefined))
    refuse("Give both the number of parts and the time between them.");
  if (parts && leastFill !== undefined) refuse("An order sells in parts or has a least fill, not both.");
  if (isInPieces(request) && mayRest === false) refuse("An order that fills in pieces must be allowed to rest.");
  if (leastFill !== undefined && !(typeof leastFill === "bigint" && leastFill > 0n && 2n * leastFill <= amountIn)) {
    const rule = "A fill takes at least that much and leaves at least that much";
    throw new BridgeError("BAD_AMOUNT", `The least fill must be above zero and at most half the amount. ${rule}.`);
  }
}

/** From the first part to the last, if none is late. */
export function scheduleSeconds({ parts = 1, everySeconds = 0 }: SwapRequest): number {
  return (parts - 1) * everySeconds;
}

/** @param trade Of one fill. */
export function lossBoundFor({ feeBps, priceImpactBps }: Quote): number {
  const lostBps = feeBps + priceImpactBps * (1 - feeBps / 10_000);
  return Math.min(Math.ceil(lostBps) + TOLERANCE_BPS, MAX_LOSS_BPS);
}

/** All the parts, if the pools come back to today's price between them. `amountIn` is what reaches the exchange. */
export function repeated(part: Quote, count: number, amountIn: bigint): Quote {
  const all = (amount: bigint): bigint => amount * BigInt(count);
  const scaled = <Leg extends { amountIn: bigint; amountOut: bigint }>(leg: Leg): Leg => ({
    ...leg,
    amountIn: all(leg.amountIn),
    amountOut: all(leg.amountOut),
  });
  return {
    ...scaled(part),
    amountIn,
    maxAmountIn: amountIn,
    minAmountOut: all(part.minAmountOut),
    fees: part.fees.map((fee) => ({ ...fee, amount: all(fee.amount) })),
    routes: part.routes.map((route) => ({
      ...scaled(route),
      hops: route.hops.map((hop) => ({ ...scaled(hop), fee: { ...hop.fee, amount: all(hop.fee.amount) } })),
    })),
  };
}

/**
 * What the last part buys if nobody refills the pools. Every part has the same floor, so a higher one would strand
 * the later parts in a quiet market. If the pools cannot take all the parts at once, the order counts on a refill.
 */
export function lastPartBuys(market: Market, part: Quote, count: number): bigint {
  const { tokenIn, amountIn, amountOut } = part;
  const after = (parts: number): bigint =>
    quoteRoute(market, { tokenIn, amountIn: amountIn * BigInt(parts), ...orderPaths(part) }).amountOut;
  try {
    const last = after(count) - after(count - 1);
    return last > 0n && last < amountOut ? last : amountOut;
  } catch (error) {
    if (error instanceof RequestError) return amountOut;
    throw error;
  }
}
