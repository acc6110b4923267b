// What happens if the price is missed, and the bound that an order signs on what that may cost.
import type { Market } from "@estuary/amm-client";
import {
  type BridgeRouteView,
  type Chain,
  type ChainAddress,
  chainOf,
  exitRouteOf,
  maxFeeOn,
  maxRestingFeeOn,
  STORAGE_BYTES,
  splitBridgeOut,
  storageCost,
  type TokenView,
} from "@estuary/amm-contracts";
import { formatAmount } from "@estuary/amm-math";
import type { BridgeAdapter } from "../adapter.ts";
import { BridgeError } from "../errors.ts";
import { chainNameOf, type Network } from "../network.ts";
import type { Parties } from "./parties.ts";
import { needsSponsor, registrationFee, termsOf } from "./payout.ts";
import { isTooLong } from "./room.ts";
import type { MissedPrice, RefundTerms, SwapQuote, SwapWarning } from "./types.ts";

/** An order signs for this many times today's fee, so that a fair rise still pays a relayer to bring it home. */
const FEE_HEADROOM = 2n;
/** The first version of the exchange that reads a signed bound. An older one would refund such an order. */
const READS_BOUND = 2;

interface Miss {
  onMiss: MissedPrice;
  /** For the order's message: the most that resting and the refund may take together, in units on NEAR. */
  maxRefundFee?: bigint;
}

interface Misses {
  best: Miss;
  /** For a message with no room for the bound. The exchange then charges at most the fees that were public. */
  unsigned?: Miss;
}

interface Way {
  token: TokenView;
  chain: Chain;
  /** Absent on NEAR, and if the exchange has never had one. */
  route?: BridgeRouteView;
  /** Today's fee for a refund. Null if there is no way to make one. */
  fee: bigint | null;
}

const least = (a: bigint, b: bigint): bigint => (a < b ? a : b);

async function findWay(adapter: BridgeAdapter, market: Market, parties: Parties): Promise<Way> {
  const { from, refundTo } = parties;
  const token = market.tokens.get(from.nearId) as TokenView;
  const chain = refundTo ? chainOf(refundTo) : from.chain;
  if (chain === "near") {
    const isNew = await needsSponsor(adapter, parties, token, refundTo);
    return { token, chain, fee: isNew ? registrationFee(market, token) : 0n };
  }
  const route = exitRouteOf(token, chain);
  return { token, chain, route, fee: route ? BigInt(route.fee) : null };
}

/**
 * At today's fee. The exchange may charge an older, lower one for a while, but that can lapse as the order travels.
 * @param signed What the order's bound leaves for the refund, which is at most a quarter of the amount.
 */
function priceRefund({ token, chain, route, fee }: Way, amount: bigint, signed: bigint | undefined): RefundTerms {
  const terms = { token: `near:${token.token_id}` as const, chain };
  const maxFee = signed ?? maxFeeOn(amount);
  function costAt(charged: bigint): bigint | null {
    if (!route) return charged;
    const split = splitBridgeOut(amount, { ...termsOf(route), fee: charged });
    return split && amount - split.delivered;
  }
  const cost = fee !== null && fee <= maxFee ? costAt(fee) : null;
  if (cost === null) return { ...terms, cost: 0n, amount, asClaim: true };
  const maxCost = signed === undefined ? null : costAt(maxFee);
  return { ...terms, cost, amount: amount - cost, asClaim: false, ...(maxCost !== null && { maxCost }) };
}

function restingFeeOn(market: Market, way: Way, { amount, chosen: signed, piece }: MissRequest): bigint {
  const { token, route } = way;
  const refuse = (reason: string): never => {
    throw new BridgeError("CANNOT_REST", `The order cannot wait for its price: ${reason}.`);
  };
  const fee = BigInt(token.sponsor_fee);
  const lent = storageCost(
    STORAGE_BYTES.order +
      STORAGE_BYTES.claim +
      (piece === undefined ? 0 : STORAGE_BYTES.orderProgress + STORAGE_BYTES.claim),
  );
  if (!token.listed || fee === 0n || BigInt(market.config.sponsor_budget) < lent) {
    refuse(`the exchange does not sponsor orders in ${token.token_id} now`);
  }
  if (fee > maxRestingFeeOn(amount)) refuse("the fee for that is over 1% of the amount");
  if (piece !== undefined && fee > maxRestingFeeOn(piece)) {
    const least = formatAmount(100n * fee, token.decimals ?? 0);
    refuse(`each piece must be at least ${least} of the token, 100 times the fee for that`);
  }
  if (signed !== undefined && fee > signed) refuse("the fee for that is over the most that a refund may cost");
  const canLeaveAfter = (paid: bigint): boolean =>
    BigInt(route?.fee ?? 0) <= least((signed ?? amount) - paid, maxFeeOn(amount - paid));
  if (market.config.state_version >= READS_BOUND && canLeaveAfter(0n) && !canLeaveAfter(fee)) {
    refuse("after the fee for that, a refund could not pay its way home");
  }
  return fee;
}

interface MissRequest {
  /** The input as it reaches the exchange. */
  amount: bigint;
  mayRest: boolean;
  /** The user's own bound, in units on NEAR. */
  chosen?: bigint;
  /** The smallest fill, if it fills in pieces. */
  piece?: bigint;
}

export async function priceMiss(
  adapter: BridgeAdapter,
  market: Market,
  parties: Parties,
  request: MissRequest,
): Promise<Misses> {
  const { amount, mayRest, chosen } = request;
  if (!mayRest && parties.from.chain === "near") return { best: { onMiss: { action: "revert" } } };
  const canSign = market.config.state_version >= READS_BOUND;
  if (chosen !== undefined && !canSign) {
    throw new BridgeError("BAD_OPTION", "This exchange cannot read a bound on a refund's fee until it is upgraded.");
  }
  const way = await findWay(adapter, market, parties);
  const fee = mayRest ? restingFeeOn(market, way, request) : 0n;
  const quarter = maxFeeOn(amount - fee);
  /** @param allowed For the refund alone. The exchange takes no more than a quarter, whatever is signed. */
  function priced(allowed?: bigint): Miss {
    const signed = allowed === undefined ? undefined : least(allowed, quarter);
    const refund = priceRefund(way, amount - fee, signed);
    const onMiss: MissedPrice = mayRest ? { action: "rest", fee, refund } : { action: "refund", refund };
    return signed === undefined ? { onMiss } : { onMiss, maxRefundFee: fee + signed };
  }
  // The user's own bound is never dropped: with no room for it, the order is refused when it is built.
  if (chosen !== undefined) return { best: priced(chosen - fee) };
  // Today's fee is no guide to a refund that cannot be paid today, so that is left to the exchange's own bound.
  if (!canSign || way.fee === null || way.fee > quarter) return { best: priced() };
  return { best: priced(FEE_HEADROOM * way.fee), unsigned: priced() };
}

/** The best miss that the order's message has room for. */
export function chooseMiss({ best, unsigned }: Misses, terms: NonNullable<SwapQuote["terms"]>, parties: Parties): Miss {
  return unsigned && isTooLong({ ...terms, maxRefundFee: best.maxRefundFee }, parties) ? unsigned : best;
}

/** A refund as its chain would pay it. `token` is absent if it cannot be paid there yet. */
export function paymentOf(token: TokenView, refund: RefundTerms): { token?: ChainAddress; amount: bigint } {
  const { chain, amount } = refund;
  if (chain === "near") return { token: refund.token, amount };
  const view = exitRouteOf(token, chain);
  const route = view && termsOf(view);
  return route && amount >= route.unit ? { token: route.address, amount: amount / route.unit } : { amount };
}

export function checkRefund(network: Network, { asClaim, chain }: RefundTerms): SwapWarning[] {
  if (!asClaim) return [];
  const message = `A refund could not be paid on ${chainNameOf(network, chain)} now: it has no route there, or its fee is over a quarter of the amount or over the bound that you set. It would be held as a claim. A NEAR refund address that is registered on the token avoids that.`;
  return [{ code: "REFUND_AS_CLAIM", message }];
}
