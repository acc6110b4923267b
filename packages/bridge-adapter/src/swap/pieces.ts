// Orders that sell in parts, or fill in part: their options, and what they are quoted.
import { type Market, orderPaths, type Quote, quoteRoute, RequestError } from "@estuary/amm-client";
import { type Chain, chainOf, exitRouteOf, MAX_ORDER_PARTS, MAX_RESTING_SECONDS } from "@estuary/amm-contracts";
import { divUp, formatAmount } from "@estuary/amm-math";
import { BridgeError } from "../errors.ts";
import type { Parties } from "./parties.ts";
import type { PieceTerms, SwapRequest, SwapWarning } from "./types.ts";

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

export interface Ways {
  market: Market;
  parties: Parties;
  /** What reaches the exchange, and the order's minimum, both in units on NEAR. */
  amount: bigint;
  minDelivered: bigint;
}

/**
 * An order that ends early sends home what it has bought and what is left, and a fee may take only a quarter of each.
 * The exchange refuses a least fill too small for that, as a filler could then strand either as a claim.
 */
export function checkWaysHome(pieces: PieceTerms, { market, parties, amount, minDelivered }: Ways): SwapWarning[] {
  const { from, to, refundTo } = parties;
  const feeOn = (tokenId: string, chain: Chain): bigint => {
    const token = market.tokens.get(tokenId);
    return BigInt((token && exitRouteOf(token, chain)?.fee) ?? 0);
  };
  const outputFee = feeOn(to.nearId, to.chain);
  const forOutput = divUp(4n * outputFee * amount, minDelivered + outputFee);
  const forRefund = 4n * feeOn(from.nearId, refundTo ? chainOf(refundTo) : from.chain);
  const least = forOutput > forRefund ? forOutput : forRefund;
  if (pieces.amountIn >= least) return [];
  if (pieces.count) {
    const message =
      "One part is worth less than four times a bridge fee. If the order ends early, what it has bought or has left may be held as a claim. Fewer parts avoid that.";
    return [{ code: pieces.amountIn < forOutput ? "PAID_AS_CLAIM" : "REFUND_AS_CLAIM", message }];
  }
  const decimals = from.decimals ?? market.tokens.get(from.nearId)?.decimals ?? 0;
  const enough = formatAmount(divUp(least, from.unit), decimals);
  throw new BridgeError(
    "CANNOT_REST",
    `The least fill must be ${enough} or more: a piece must be worth four times its way home.`,
  );
}
