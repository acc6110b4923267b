import { getMarket, type Market, orderRoute, quoteSwap as routeSwap } from "@estuary/amm-client";
import { MAX_RESTING_SECONDS, splitBridgeOut } from "@estuary/amm-contracts";
import { U128_MAX } from "@estuary/amm-math";
import { type BridgeAdapter, currentTime } from "../adapter.ts";
import { isNativeCoin, nativeCoinOf } from "../chain-kind.ts";
import { BridgeError } from "../errors.ts";
import { chainNameOf, exchangeOf, type Network } from "../network.ts";
import { type Crossing, finalityOf, priceCrossing, usualSeconds } from "./crossing.ts";
import { checkPayee, type Parties, readParties } from "./parties.ts";
import { priceMiss, pricePayout, undeliverable } from "./payout.ts";
import type { SwapFee, SwapQuote, SwapRequest, SwapWarning } from "./types.ts";

const DEFAULT_SLACK_SECONDS = 20 * 60;
const DEFAULT_RESTING_SECONDS = 7 * 86_400;
const MAX_TWAP_BPS = 9_999;

function checkOptions({ amountIn, limitAmountOut, maxTwapDeviationBps: bps }: SwapRequest): void {
  const isAmount = (amount: unknown): boolean => typeof amount === "bigint" && amount > 0n && amount <= U128_MAX;
  if (!isAmount(amountIn)) throw new BridgeError("BAD_AMOUNT", "The amount must be above zero and fit 128 bits.");
  if (limitAmountOut !== undefined && !isAmount(limitAmountOut)) {
    throw new BridgeError("BAD_AMOUNT", "The limit must be above zero and fit 128 bits.");
  }
  if (bps !== undefined && !(Number.isInteger(bps) && bps >= 0 && bps <= MAX_TWAP_BPS)) {
    throw new BridgeError("BAD_OPTION", `The bound on the average price must be 0 to ${MAX_TWAP_BPS} basis points.`);
  }
}

function lifetimeOf(network: Network, { from }: Parties, seconds: number | undefined, mayRest: boolean): number {
  const finality = finalityOf(network, from.chain);
  if (seconds === undefined) return mayRest ? DEFAULT_RESTING_SECONDS : Math.ceil(finality) + DEFAULT_SLACK_SECONDS;
  if (!Number.isInteger(seconds) || seconds > MAX_RESTING_SECONDS) {
    throw new BridgeError(
      "BAD_OPTION",
      `The deadline must be a whole number of seconds, at most ${MAX_RESTING_SECONDS} (90 days).`,
    );
  }
  if (seconds > finality) return seconds;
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

async function quoteTransfer(adapter: BridgeAdapter, parties: Parties, request: SwapRequest): Promise<SwapQuote> {
  const { from, to, recipient } = parties;
  const { network } = adapter;
  if (from.chain === to.chain)
    throw new BridgeError("BAD_OPTION", "Choose two different tokens, or two different chains.");
  if (request.limitAmountOut !== undefined)
    throw new BridgeError("BAD_OPTION", "Both sides are the same token, so there is no price to limit.");
  if (to.address === `near:${network.near.wnear}`) {
    throw new BridgeError("BAD_OPTION", "The bridge unwraps wNEAR as it arrives. Choose NEAR as the token to receive.");
  }
  const { relayerFee, fees, amountOnNear } = await priceCrossing(
    adapter,
    parties,
    request,
    recipient ?? nativeCoinOf(to.chain),
  );
  const split =
    to.chain === "near"
      ? { delivered: amountOnNear, dust: 0n }
      : splitBridgeOut(amountOnNear, { chain: to.chain, fee: 0n, unit: to.unit });
  if (!split) throw undeliverable(amountOnNear, to.unit, chainNameOf(network, to.chain));
  const amountOut = split.delivered / to.unit;
  if (recipient) await checkPayee(adapter, recipient, to.address, amountOut);
  return {
    kind: "transfer",
    ...common(network, parties, fees),
    // The bridge would lose the dust, so it stays with the sender.
    amountIn: request.amountIn - split.dust / from.unit,
    amountOut,
    minAmountOut: amountOut,
    trade: null,
    priceImpactBps: 0,
    relayerFee,
    deadline: null,
    onMiss: { action: "none" },
    warnings: [],
    terms: null,
  };
}

/** The bridge cannot send a refused transfer back, so from another chain only a listed token is safe to send. */
function checkListing({ tokens }: Market, { from, to }: Parties): SwapWarning[] {
  if (from.chain !== "near" && !tokens.get(from.nearId)?.listed) {
    throw new BridgeError(
      "TOKEN_NOT_LISTED",
      `The exchange has not listed ${from.nearId}, so it cannot be sent there over the bridge.`,
    );
  }
  return [from, to]
    .filter(({ nearId }) => !tokens.get(nearId)?.listed)
    .map(({ nearId }) => ({
      code: "UNLISTED_TOKEN",
      message: `The operator has not listed ${nearId}. Anyone can create a token with any name.`,
    }));
}

async function quoteTrade(
  adapter: BridgeAdapter,
  parties: Parties,
  request: SwapRequest,
  market: Market,
): Promise<SwapQuote> {
  const { network } = adapter;
  const { from, to, recipient, refundTo } = parties;
  const {
    amountIn,
    slippageBps,
    limitAmountOut,
    maxTwapDeviationBps,
    mayRest = limitAmountOut !== undefined,
  } = request;
  const crosses = from.chain !== "near" || to.chain !== "near";
  const isOrder = crosses || mayRest || limitAmountOut !== undefined || maxTwapDeviationBps !== undefined;
  const lifetime = lifetimeOf(network, parties, request.deadlineSeconds, mayRest);
  const warnings = checkListing(market, parties);

  const crossing: Crossing =
    from.chain === "near"
      ? { relayerFee: { fee: 0n, nativeFee: 0n }, fees: [], amountOnNear: amountIn }
      : await priceCrossing(adapter, parties, request, `near:${exchangeOf(network)}`);
  const trade = routeSwap(market, {
    tokenIn: from.nearId,
    tokenOut: to.nearId,
    amountIn: crossing.amountOnNear,
    slippageBps,
    split: !isOrder,
  });
  const [payout, onMiss, now] = await Promise.all([
    pricePayout(adapter, market, parties, trade.amountOut),
    priceMiss(adapter, market, parties, { amount: crossing.amountOnNear, mayRest }),
    currentTime(adapter),
  ]);

  const amountOut = payout.delivered / to.unit;
  const withSlippage = amountOut - (amountOut * BigInt(trade.slippageBps)) / 10_000n;
  const minAmountOut = limitAmountOut ?? withSlippage;
  if (minAmountOut > amountOut && !mayRest) {
    throw new BridgeError(
      "PRICE_MISSED",
      "The limit is above what the pools give now. Lower it, or let the order wait.",
    );
  }
  if (minAmountOut < withSlippage) {
    warnings.push({
      code: "LIMIT_BELOW_MARKET",
      message: "The limit is well below what the pools give now, and others can trade to take the difference.",
    });
  }
  if ("refund" in onMiss && onMiss.refund.asClaim) {
    const name = chainNameOf(network, onMiss.refund.chain);
    warnings.push({
      code: "REFUND_AS_CLAIM",
      message: `A refund could not be paid on ${name} now: it has no route there, or its fee is over a quarter of the amount. It would be held as a claim. A NEAR refund address that is registered on the token avoids that.`,
    });
  }
  if (recipient) await checkPayee(adapter, recipient, to.address, minAmountOut);

  const deadline = now + lifetime;
  const poolFees = trade.fees.map(
    ({ tokenId, amount }): SwapFee => ({ kind: "pool", token: `near:${tokenId}`, amount }),
  );
  const unwrapNear = to.chain === "near" && isNativeCoin(to.address);
  const { registerRecipient } = payout;
  return {
    kind: isOrder ? "order" : "swap",
    ...common(network, parties, [...crossing.fees, ...poolFees, ...payout.fees]),
    refundTo,
    amountIn,
    amountOut,
    minAmountOut,
    trade,
    priceImpactBps: trade.priceImpactBps,
    relayerFee: crossing.relayerFee,
    deadline,
    onMiss,
    warnings: [...warnings, ...payout.warnings],
    terms: isOrder
      ? {
          route: orderRoute(trade),
          minDelivered: minAmountOut * to.unit,
          deadline,
          mayRest,
          registerRecipient,
          unwrapNear,
          maxTwapDeviationBps,
        }
      : null,
  };
}

/**
 * Prices a swap from a token on any chain to a token on any chain, or a plain transfer if the two are one token.
 * Whatever would lose funds is refused here or by `buildSwap`. Pass a `market` to price many against one reading.
 */
export async function quoteSwap(adapter: BridgeAdapter, request: SwapRequest, market?: Market): Promise<SwapQuote> {
  checkOptions(request);
  const parties = await readParties(adapter, request);
  if (parties.from.nearId === parties.to.nearId) return quoteTransfer(adapter, parties, request);
  return quoteTrade(adapter, parties, request, market ?? (await getMarket(adapter.exchange())));
}
