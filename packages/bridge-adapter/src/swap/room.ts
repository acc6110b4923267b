// An order's message has 230 bytes, which its addresses, its bounds and its paths share.
import type { Market } from "@estuary/amm-client";
import { type Chain, type ChainAddress, ContractError, encodeOrder, encodePaths } from "@estuary/amm-contracts";
import type { BridgeAdapter } from "../adapter.ts";
import { isNativeCoin } from "../chain-kind.ts";
import type { Parties } from "./parties.ts";
import { type Payout, pricePayout } from "./payout.ts";
import { optionOf, priceSale, type Sale, type SaleRequest } from "./sale.ts";
import type { SwapQuote } from "./types.ts";

type Terms = NonNullable<SwapQuote["terms"]>;

/** As long as those that `buildSwap` makes. */
const SAMPLE_ID = "12345678";
/** Rounding a minimum up to this many takes at most a thousandth of a percent from the slippage. */
const SHORT_DIGITS = 6;

/** For a quote that names nobody yet: as long as most on that chain, and unlike the other one. */
function sampleOn(chain: Chain, digit: "3" | "4"): ChainAddress {
  if (chain === "near") return `near:${digit.repeat(20)}.near`;
  return chain === "sol" ? `sol:${digit.repeat(44)}` : `${chain}:0x${digit.repeat(40)}`;
}

export function isTooLong(terms: Terms, parties: Parties): boolean {
  const { from, to, refundTo = sampleOn(from.chain, "3"), recipient = sampleOn(to.chain, "4") } = parties;
  try {
    encodeOrder({ ...terms, id: SAMPLE_ID, recipient, refundTo });
    return false;
  } catch (error) {
    if (!(error instanceof ContractError)) throw error;
    // Any other fault is reported when the order is built.
    return error.code === "TOO_LARGE";
  }
}

/** The next amount that an order can write briefly, with an exponent. */
function roundedUp(amount: bigint): bigint {
  const step = 10n ** BigInt(Math.max(0, `${amount}`.length - SHORT_DIGITS));
  return ((amount + step - 1n) / step) * step;
}

export interface Message {
  adapter: BridgeAdapter;
  market: Market;
  selling: SaleRequest;
  deadline: number;
  mayRest: boolean;
  /** The bound on a refund's fee, which has its room before any further path. */
  maxRefundFee: bigint | undefined;
}

/** Amounts are in the units of the token that is received. */
export interface Fitted {
  sale: Sale;
  payout: Payout;
  amountOut: bigint;
  /** The minimum if there were no limit. */
  withSlippage: bigint;
  minAmountOut: bigint;
  order: Terms;
}

/**
 * The order for a sale. If that is too long, its minimum is rounded up, and then it splits less. One that is too long
 * even so is returned, for `buildSwap` to refuse.
 */
export async function fitMessage(message: Message, sale: Sale, payout: Payout): Promise<Fitted> {
  const { adapter, market, selling, deadline, mayRest, maxRefundFee } = message;
  const { request, parties } = selling;
  const { to } = parties;
  const amountOut = payout.delivered / to.unit;
  const least = amountOut - sale.leeway / to.unit;
  const withSlippage = least > 0n ? least - (least * BigInt(sale.trade.slippageBps)) / 10_000n : 1n;
  const withMinimum = (minAmountOut: bigint): Fitted => {
    const order = {
      ...sale.terms,
      minDelivered: minAmountOut * to.unit,
      deadline,
      mayRest,
      registerRecipient: payout.registerRecipient,
      unwrapNear: to.chain === "near" && isNativeCoin(to.address),
      maxTwapDeviationBps: request.maxTwapDeviationBps,
    };
    return { sale, payout, amountOut, withSlippage, minAmountOut, order };
  };
  const fits = ({ order }: Fitted): boolean => !isTooLong({ ...order, maxRefundFee }, parties);

  const exact = withMinimum(request.limitAmountOut ?? withSlippage);
  if (!(sale.terms.splits ?? optionOf(request)) || fits(exact)) return exact;
  const rounded = withMinimum(roundedUp(exact.minAmountOut));
  // Rounding must not turn a price that holds into one that is missed.
  const shortest = exact.minAmountOut <= least && rounded.minAmountOut > least ? exact : rounded;
  if (!sale.terms.splits || fits(shortest)) return shortest;
  const narrower = priceSale(market, selling, { bytes: encodePaths(sale.terms).length - 1 });
  return fitMessage(message, narrower, await pricePayout(adapter, market, parties, narrower.bought));
}
