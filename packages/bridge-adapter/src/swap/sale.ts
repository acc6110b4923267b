// What an amount on NEAR sells for, and the fields of an order that say how.
import { type Market, type OrderRoom, orderPaths, type Quote, quoteSwap as routeSwap } from "@estuary/amm-client";
import { integratorFeeOn, type Order } from "@estuary/amm-contracts";
import { BridgeError } from "../errors.ts";
import type { Parties } from "./parties.ts";
import { isInPieces, lastPartBuys, lossBoundFor, repeated } from "./pieces.ts";
import { routeListed } from "./route.ts";
import type { SwapFee, SwapQuote, SwapRequest, SwapWarning } from "./types.ts";

/** The first version of the exchange that reads an order's optional fields. An older one refunds such an order. */
const READS_OPTIONS = 2;

export interface SaleRequest {
  request: SwapRequest;
  parties: Parties;
  /** The input as it reaches the exchange. */
  amount: bigint;
  isOrder: boolean;
  /** Whether it runs later than it is signed. */
  waits: boolean;
  integrator: Order["integrator"];
}

export interface Sale extends Pick<SwapQuote, "pieces"> {
  trade: Quote;
  /** After the integrator's fee. */
  bought: bigint;
  /** How much less than that it may buy with no move in the market. The slippage comes off the rest. */
  leeway: bigint;
  fees: SwapFee[];
  warnings: SwapWarning[];
  terms: Pick<Order, "route" | "splits" | "parts" | "leastFill" | "maxAverageLossBps" | "integrator">;
}

/** Which of the request's options needs an order's optional fields, in words. */
export function optionOf(request: SwapRequest): string | undefined {
  if (isInPieces(request)) return "filling in pieces";
  if (request.integrator !== undefined) return "an integrator's fee";
  return request.maxAverageLossBps === undefined ? undefined : "a bound on a fill's rate";
}

export function requireReadable({ config }: Market, request: SwapRequest): void {
  const option = optionOf(request);
  if (option && config.state_version < READS_OPTIONS)
    throw new BridgeError("BAD_OPTION", `This exchange does not offer ${option} until it is upgraded.`);
}

/** @param orderRoom What the order's message has left for its paths. */
export function priceSale(market: Market, sale: SaleRequest, orderRoom: OrderRoom): Sale {
  const { request, parties, amount, isOrder, waits, integrator } = sale;
  const { from, to } = parties;
  const { parts: count = 1, everySeconds, slippageBps } = request;
  // An order in parts always rests, so it always pays for that.
  const restingFee = count > 1 ? BigInt(market.tokens.get(from.nearId)?.sponsor_fee ?? 0) : 0n;
  const amountIn = (amount - restingFee) / BigInt(count);
  if (count > 1 && amountIn <= 0n)
    throw new BridgeError("AMOUNT_TOO_SMALL", `The amount is too small to sell in ${count} parts.`);

  const splitting = !isOrder ? {} : market.config.state_version >= READS_OPTIONS ? { orderRoom } : { split: false };
  const wanted = { tokenIn: from.nearId, tokenOut: to.nearId, amountIn, slippageBps, ...splitting };
  const { trade: fill, warnings } = waits
    ? routeListed(market, wanted)
    : { trade: routeSwap(market, wanted), warnings: [] };
  const trade = count > 1 ? repeated(fill, count, amount) : fill;
  const net = (output: bigint): bigint => (output - integratorFeeOn(output, integrator?.feeBps ?? 0)) * BigInt(count);
  const bought = net(fill.amountOut);

  const leastFill = request.leastFill === undefined ? undefined : request.leastFill * from.unit;
  const maxAverageLossBps = request.maxAverageLossBps ?? (isInPieces(request) ? lossBoundFor(fill) : undefined);
  const pieces = { amountIn: leastFill ?? amountIn, maxAverageLossBps: maxAverageLossBps as number };
  const parts = everySeconds === undefined ? undefined : { count, everySeconds };
  return {
    trade,
    bought,
    leeway: parts ? bought - net(lastPartBuys(market, fill, count)) : 0n,
    warnings,
    fees: [
      { kind: "resting", token: `near:${from.nearId}`, amount: restingFee },
      ...trade.fees.map(({ tokenId, amount }): SwapFee => ({ kind: "pool", token: `near:${tokenId}`, amount })),
      { kind: "integrator", token: `near:${to.nearId}`, amount: trade.amountOut - bought },
    ],
    ...(isInPieces(request) && { pieces: { ...parts, ...pieces } }),
    terms: {
      ...(isOrder ? orderPaths(fill) : { route: [] }),
      ...(parts && { parts }),
      ...(leastFill !== undefined && { leastFill }),
      ...(maxAverageLossBps !== undefined && { maxAverageLossBps }),
      ...(integrator && { integrator }),
    },
  };
}
