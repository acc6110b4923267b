import { getMarket, type Market } from "@estuary/amm-client";
import { chainOf, exitRouteOf, MAX_RESTING_SECONDS, splitBridgeOut } from "@estuary/amm-contracts";
import { U128_MAX } from "@estuary/amm-math";
import { type BridgeAdapter, currentTime } from "../adapter.ts";
import { nativeCoinOf } from "../chain-kind.ts";
import { ahead } from "../checks/attempt.ts";
import { checkQuote } from "../checks/check-quote.ts";
import { type Lookups, startLookups } from "../checks/lookups.ts";
import { BridgeError } from "../errors.ts";
import { chainNameOf, exchangeOf, type Network } from "../network.ts";
import { checkCanCancel } from "../signed/owner.ts";
import { type Crossing, finalityOf, priceCrossing, usualSeconds } from "./crossing.ts";
import { type CoinValuer, checkFees, shareOfFees, startValuer } from "./fee-share.ts";
import { checkIntegrator, readIntegrator } from "./integrator.ts";
import { checkLimit, describeLimit } from "./limit-distance.ts";
import { type Parties, readAddresses, readParties } from "./parties.ts";
import { checkRouteFee, pricePayout, termsOf, undeliverable } from "./payout.ts";
import { checkPieces, checkWaysHome, isInPieces, scheduleSeconds } from "./pieces.ts";
import { checkRefund, chooseMiss, paymentOf, priceMiss } from "./refund.ts";
import { fitMessage } from "./room.ts";
import { checkImpact } from "./route.ts";
import { optionOf, priceSale, requireReadable } from "./sale.ts";
import type { SwapFee, SwapQuote, SwapRequest, SwapWarning } from "./types.ts";

const DEFAULT_SLACK_SECONDS = 20 * 60;
const DEFAULT_RESTING_SECONDS = 7 * 86_400;
const MAX_TWAP_BPS = 9_999;

/** What a quote has asked for ahead, beside its first requests. */
interface Reading {
  adapter: BridgeAdapter;
  lookups: Lookups;
  valueCoin: CoinValuer;
}

export function checkOptions({ amountIn, limitAmountOut, maxRefundFee, maxTwapDeviationBps: bps }: SwapRequest): void {
  const isAmount = (amount: unknown): boolean => typeof amount === "bigint" && amount > 0n && amount <= U128_MAX;
  if (!isAmount(amountIn)) throw new BridgeError("BAD_AMOUNT", "The amount must be above zero and fit 128 bits.");
  if (limitAmountOut !== undefined && !isAmount(limitAmountOut)) {
    throw new BridgeError("BAD_AMOUNT", "The limit must be above zero and fit 128 bits.");
  }
  if (maxRefundFee !== undefined && maxRefundFee !== 0n && !isAmount(maxRefundFee)) {
    throw new BridgeError("BAD_AMOUNT", "The largest refund fee must be zero or more, and fit 128 bits.");
  }
  if (bps !== undefined && !(Number.isInteger(bps) && bps >= 0 && bps <= MAX_TWAP_BPS)) {
    throw new BridgeError("BAD_OPTION", `The bound on the average price must be 0 to ${MAX_TWAP_BPS} basis points.`);
  }
}

export function lifetimeOf(network: Network, { from }: Parties, request: SwapRequest, mayRest: boolean): number {
  const finality = finalityOf(network, from.chain);
  const schedule = scheduleSeconds(request);
  const usual = mayRest ? Math.min(schedule + DEFAULT_RESTING_SECONDS, MAX_RESTING_SECONDS) : undefined;
  const seconds = request.deadlineSeconds ?? usual;
  if (seconds === undefined) return Math.ceil(finality) + DEFAULT_SLACK_SECONDS;
  if (!Number.isInteger(seconds) || seconds > MAX_RESTING_SECONDS) {
    throw new BridgeError(
      "BAD_OPTION",
      `The deadline must be a whole number of seconds, at most ${MAX_RESTING_SECONDS} (90 days).`,
    );
  }
  if (seconds > finality + schedule) return seconds;
  if (schedule > 0) {
    const needs = `The last part is due after ${Math.ceil(finality + schedule)} s, and an order rests for at most 90 days`;
    throw new BridgeError("DEADLINE_TOO_SOON", `The deadline is ${seconds} s away. ${needs}.`);
  }
  const needed =
    from.chain === "near"
      ? "It must be in the future"
      : `A transfer from ${chainNameOf(network, from.chain)} needs ${finality} s to arrive`;
  throw new BridgeError("DEADLINE_TOO_SOON", `The deadline is ${seconds} s away. ${needed}.`);
}

function common(
  network: Network,
  parties: Parties,
  fees: SwapFee[],
): Pick<SwapQuote, "tokenIn" | "tokenOut" | "sender" | "recipient" | "fees" | "seconds"> {
  const { from, to, sender, recipient } = parties;
  const seconds = usualSeconds(network, parties);
  return {
    tokenIn: from.address,
    tokenOut: to.address,
    sender,
    recipient,
    fees: fees.filter(({ amount }) => amount > 0n),
    seconds,
  };
}

async function quoteTransfer(reading: Reading, parties: Parties, request: SwapRequest): Promise<SwapQuote> {
  const { adapter, lookups, valueCoin } = reading;
  const { from, to, recipient } = parties;
  const { network } = adapter;
  if (from.chain === to.chain)
    throw new BridgeError("BAD_OPTION", "Choose two different tokens, or two different chains.");
  if (request.limitAmountOut !== undefined)
    throw new BridgeError("BAD_OPTION", "Both sides are the same token, so there is no price to limit.");
  const option = optionOf(request);
  if (option) throw new BridgeError("BAD_OPTION", `Both sides are the same token, and ${option} is only for a swap.`);
  if (to.address === `near:${network.near.wnear}`) {
    throw new BridgeError("BAD_OPTION", "The bridge unwraps wNEAR as it arrives. Choose NEAR as the token to receive.");
  }
  const crossing = await priceCrossing(adapter, parties, request, recipient ?? nativeCoinOf(to.chain));
  const { relayerFee, fees, amountOnNear } = crossing;
  const split =
    to.chain === "near"
      ? { delivered: amountOnNear, dust: 0n }
      : splitBridgeOut(amountOnNear, { chain: to.chain, fee: 0n, unit: to.unit });
  if (!split) throw undeliverable(amountOnNear, to.unit, chainNameOf(network, to.chain));
  const amountOut = split.delivered / to.unit;
  // The bridge would lose the dust, so it stays with the sender.
  const amountIn = request.amountIn - split.dust / from.unit;
  const [warnings, feeShare] = await Promise.all([
    checkQuote(lookups, { parties, amountIn, amountOut, minAmountOut: amountOut }),
    shareOfFees(valueCoin, { from, amountIn: request.amountIn, crossing }),
  ]);
  return {
    kind: "transfer",
    ...common(network, parties, fees),
    feeShare,
    amountIn,
    amountOut,
    minAmountOut: amountOut,
    trade: null,
    priceImpactBps: 0,
    relayerFee,
    deadline: null,
    onMiss: { action: "none" },
    warnings: [...warnings, ...checkFees(feeShare)],
    terms: null,
  };
}

/** The bridge cannot send a refused transfer back, so from another chain only a listed token is safe to send. */
export function checkListing({ tokens }: Market, from: Parties["from"], outputs: string[]): SwapWarning[] {
  if (from.chain !== "near" && !tokens.get(from.nearId)?.listed) {
    throw new BridgeError(
      "TOKEN_NOT_LISTED",
      `The exchange has not listed ${from.nearId}, so it cannot be sent there over the bridge.`,
    );
  }
  return [...new Set([from.nearId, ...outputs])]
    .filter((nearId) => !tokens.get(nearId)?.listed)
    .map((nearId) => ({
      code: "UNLISTED_TOKEN",
      message: `The operator has not listed ${nearId}. Anyone can create a token with any name.`,
      address: `near:${nearId}`,
    }));
}

async function quoteTrade(
  { adapter, lookups, valueCoin }: Reading,
  parties: Parties,
  request: SwapRequest,
  market: Market,
): Promise<SwapQuote> {
  const { network } = adapter;
  const { from, to, refundTo } = parties;
  const { amountIn, limitAmountOut, mayRest = limitAmountOut !== undefined || isInPieces(request) } = request;
  requireReadable(market, request);
  const integrator = ahead(readIntegrator(adapter, request, to.nearId));
  const crosses = from.chain !== "near" || to.chain !== "near";
  const isOrder =
    crosses || mayRest || (limitAmountOut ?? request.maxTwapDeviationBps ?? optionOf(request)) !== undefined;
  const lifetime = lifetimeOf(network, parties, request, mayRest);
  const warnings = checkListing(market, from, [to.nearId]);
  const input = market.tokens.get(from.nearId);
  const refundRoute = input && refundTo && exitRouteOf(input, chainOf(refundTo));
  if (refundRoute) void lookups.token(termsOf(refundRoute).address);

  const crossing: Crossing =
    from.chain === "near"
      ? { relayerFee: { fee: 0n, nativeFee: 0n }, fees: [], amountOnNear: amountIn }
      : await priceCrossing(adapter, parties, request, `near:${exchangeOf(network)}`, { mayFill: true });
  const amount = crossing.amountOnNear;
  const selling = { request, parties, amount, isOrder, waits: crosses || mayRest, integrator: await integrator };
  const widest = priceSale(market, selling, {});
  const chosen = request.maxRefundFee === undefined ? undefined : request.maxRefundFee * from.unit;
  const piece = request.parts ? amount / BigInt(request.parts) : widest.terms.leastFill;
  const [firstPayout, misses, now] = await Promise.all([
    pricePayout(adapter, market, parties, widest.bought),
    priceMiss(adapter, market, parties, { amount, mayRest, chosen, piece }),
    currentTime(adapter, from.chain),
  ]);
  const deadline = now + lifetime;
  const { sale, payout, amountOut, withSlippage, minAmountOut, order } = await fitMessage(
    { adapter, market, selling, deadline, mayRest, maxRefundFee: misses.best.maxRefundFee },
    widest,
    firstPayout,
  );
  const { trade, pieces } = sale;
  if (pieces) warnings.push(...checkWaysHome(pieces, { market, parties, amount, minDelivered: order.minDelivered }));
  if (minAmountOut > amountOut && !mayRest) {
    throw new BridgeError(
      "PRICE_MISSED",
      "The limit is above what the pools give now. Lower it, or let the order wait.",
    );
  }
  const decimalsOf = ({ decimals, nearId }: Parties["from"]): number | null =>
    decimals ?? market.tokens.get(nearId)?.decimals ?? null;
  const decimals = { in: decimalsOf(from), out: decimalsOf(to) };
  const limit =
    limitAmountOut === undefined ? undefined : describeLimit({ amountIn, amountOut, limitAmountOut, decimals });
  if (limit) warnings.push(...checkLimit(limit, minAmountOut < withSlippage));
  // An order that waits is filled at its limit or better, whatever the impact would be today.
  if (minAmountOut <= amountOut) warnings.push(...checkImpact(trade));

  const { onMiss, maxRefundFee } = chooseMiss(misses, order, parties);
  const terms = "refund" in onMiss ? onMiss.refund : undefined;
  if (terms) warnings.push(...checkRefund(network, terms));
  const refund = input && terms && paymentOf(input, terms);
  const [doubts, feeShare, ofRefundFee, ofOwner] = await Promise.all([
    checkQuote(lookups, { parties, amountIn, amountOut, minAmountOut, refund, market }),
    shareOfFees(valueCoin, { from, amountIn, crossing, swap: { trade, delivered: payout.delivered } }),
    input && terms && !terms.asClaim
      ? checkRouteFee(adapter, input, { ...terms, what: "refund", payee: refundTo })
      : [],
    mayRest && refundTo ? checkCanCancel(lookups, market, refundTo, deadline) : [],
  ]);

  return {
    kind: isOrder ? "order" : "swap",
    ...common(network, parties, [...crossing.fees, ...sale.fees, ...payout.fees]),
    feeShare,
    ...(crossing.fill && { fill: crossing.fill }),
    seconds: usualSeconds(network, parties, crossing.fill) + scheduleSeconds(request),
    ...(limit && { limit }),
    ...(pieces && { pieces }),
    refundTo,
    amountIn,
    amountOut,
    minAmountOut,
    trade,
    priceImpactBps: trade.priceImpactBps,
    relayerFee: crossing.relayerFee,
    deadline,
    onMiss,
    warnings: [
      ...doubts,
      ...ofOwner,
      ...sale.warnings,
      ...warnings,
      ...checkFees(feeShare),
      ...(payout.warnings.some(({ code }) => code === "RELAYER_FEE_LOW") ? [] : ofRefundFee),
      ...payout.warnings,
    ],
    terms: isOrder ? { ...order, ...(maxRefundFee !== undefined && { maxRefundFee }) } : null,
  };
}

/**
 * Prices a swap from a token on any chain to a token on any chain, or a plain transfer if the two are one token.
 * What is certain to be lost is refused here or by `buildSwap`, and what is doubtful is in `warnings`. Pass a `market`
 * to price many against one reading.
 */
export async function quoteSwap(adapter: BridgeAdapter, request: SwapRequest, market?: Market): Promise<SwapQuote> {
  checkOptions(request);
  checkPieces(request);
  checkIntegrator(request);
  const addresses = readAddresses(adapter, request);
  const resolving = ahead(readParties(adapter, addresses));
  // A plain transfer needs the market only to value a fee in the chain's coin, and does without if there is none.
  const prices = ahead((async () => market ?? getMarket(adapter.exchange()))());
  const reading = {
    adapter,
    lookups: startLookups(adapter, addresses),
    valueCoin: startValuer(adapter, addresses.tokenIn, prices),
  };
  const parties = await resolving;
  if (parties.from.nearId === parties.to.nearId) return quoteTransfer(reading, parties, request);
  return quoteTrade(reading, parties, request, await prices);
}
