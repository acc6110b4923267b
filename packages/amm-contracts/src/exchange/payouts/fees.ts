// Every fee that is taken in kind, and its bound. A bound is fixed here when tokens are debited, and travels with
// them through payouts, claims and resting orders; nothing works it out again.
//
// A swap's output is protected by its minimum, so it pays today's fee. A refund has none. It pays at most what its
// order signed or, failing that, the lowest fee of the last timelock, which is no more than its sender saw.
import { divUp } from "@estuary/amm-math";
import { type ChainAddress, chainOf, type ForeignChain } from "../../interface/address.ts";
import { type FeeBound, feeDue, maxFeeOn, maxRestingFeeOn, splitBridgeOut } from "../../interface/fees.ts";
import { MAX_FEE_RISE_FACTOR } from "../../interface/limits.ts";
import type { Order } from "../../interface/order.ts";
import { fail } from "../../runtime/fail.ts";
import { sponsorBudget } from "../ledger/budgets.ts";
import { now } from "../ledger/clock.ts";
import { loadToken, routeOf, sponsorFeeOf, type Token } from "../ledger/tokens.ts";
import { lowestFee } from "./fee-history.ts";
import { feeTermsOf, inheritedFee } from "./fee-terms.ts";
import { exitRoute, openRoute } from "./routes.ts";
import { isUnwrapped } from "./unwrap.ts";

/** Of a refund whose order signed no bound, a fee that may not have existed when it was signed takes at most 1/n. */
const NEW_ROUTE_DIVISOR = 20n;
const NEW_SPONSOR_DIVISOR = 100n;

/** For a swap's output, given the swap's minimum. */
export interface OutputFees extends FeeBound {
  /** After every fee that the order provides for. */
  delivered: bigint;
}

type Output = Pick<Order, "recipient" | "minDelivered" | "registerRecipient" | "unwrapNear">;

function least(a: bigint, b: bigint): bigint {
  return a < b ? a : b;
}

function most(a: bigint, b: bigint): bigint {
  return a > b ? a : b;
}

/** An output on NEAR: registering its recipient may take only what lies above the minimum. */
export function spareOver(amount: bigint, minimum: bigint): bigint {
  return amount > minimum ? least(amount - minimum, maxFeeOn(amount)) : 0n;
}

/**
 * How an order's output will be charged.
 * @throws ContractError at once if it has no route, so that such an order never rests.
 */
export function outputFees(order: Output, tokenId: string, isResting: boolean): (amount: bigint) => OutputFees {
  const chain = chainOf(order.recipient);
  if (chain !== "near") {
    const terms = isResting ? exitRoute(tokenId, chain) : openRoute(tokenId, chain);
    return (amount) => ({ delivered: splitBridgeOut(amount, terms)?.delivered ?? 0n, maxFee: terms.fee, firm: true });
  }
  if (order.registerRecipient && !isUnwrapped(tokenId, order.unwrapNear)) {
    const fee = sponsorFeeOf(loadToken(tokenId));
    return (amount) => ({ delivered: amount > fee ? amount - fee : 0n, maxFee: fee, firm: true });
  }
  return (amount) => ({ delivered: amount, maxFee: spareOver(amount, order.minDelivered), firm: false });
}

export interface PiecesTerms {
  /** What must be delivered. */
  least: bigint;
  /** The output's fee when the order arrived, and the lowest of the timelock before that. */
  fee: bigint;
  publicFee: bigint;
}

/** For an order whose output is paid long after it is bought. @throws ContractError if it has no route. */
export function piecesTerms(order: Output, tokenId: string): PiecesTerms {
  const chain = chainOf(order.recipient);
  if (chain === "near") {
    const { maxFee, firm } = outputFees(order, tokenId, false)(0n);
    const publicFee = firm ? lowestFee(feeTermsOf(tokenId, chain).past, maxFee) : 0n;
    return { least: order.minDelivered, fee: firm ? maxFee : 0n, publicFee };
  }
  const { fee, unit } = openRoute(tokenId, chain);
  return { least: divUp(order.minDelivered || 1n, unit) * unit, fee, publicFee: homeFee(tokenId, chain) };
}

/**
 * What has been bought pays the fee of the order's own day, up to twice what was public then, or a higher one that a
 * refund would pay now, out of what lies above the minimum.
 * One that ends early may have less to spare, and then pays as a refund would
 * have when the order arrived.
 * @param terms With `least` cut to the part that was sold.
 */
export function piecesBound(order: Output, tokenId: string, bought: bigint, terms: PiecesTerms): FeeBound {
  const chain = chainOf(order.recipient);
  const today = chain === "near" ? sponsorFeeOf(loadToken(tokenId)) : exitRoute(tokenId, chain).fee;
  const ofItsDay = least(terms.fee, BigInt(MAX_FEE_RISE_FACTOR) * terms.publicFee);
  const asked = least(today, most(ofItsDay, refundBound(tokenId, order.recipient, bought).maxFee));
  const spare = bought - terms.least;
  if (chain === "near") {
    const firm = terms.fee > 0n && spare >= terms.fee;
    return { maxFee: least(asked, firm ? spare : spareOver(bought, terms.least)), firm };
  }
  const maxFee = least(asked, most(spare, least(terms.publicFee, maxFeeOn(bought))));
  return { maxFee, firm: maxFee >= least(today, terms.publicFee) };
}

/** The lowest fee of the timelock. @throws ContractError if there is no route. */
export function homeFee(tokenId: string, chain: ForeignChain): bigint {
  return lowestFee(feeTermsOf(tokenId, chain).past, exitRoute(tokenId, chain).fee);
}

/**
 * For shares that join a position. Anyone can add dust, before the owner's zap or after it, so the larger holding sets
 * the bound. A smaller one never raises it, and lowers it only by its weight.
 */
export function mergedHomeFee(fee: bigint, shares: bigint, addedFee: bigint, added: bigint): bigint {
  return added > shares ? addedFee : least(fee, divUp(fee * shares + addedFee * added, shares + added));
}

/** A bound that was fixed before the amount was known. It still takes at most a quarter. */
export function carriedBound(tokenId: string, owner: ChainAddress, amount: bigint, fixed: FeeBound): FeeBound {
  return fixed.maxFee <= maxFeeOn(amount) ? fixed : refundBound(tokenId, owner, amount, fixed.maxFee);
}

/** For tokens that a bid wins, long after it signed: no fee that is set later counts, however few of them it wins. */
export function bidBound(order: Output, tokenId: string, { maxFee, firm }: FeeBound): FeeBound {
  return {
    maxFee: chainOf(order.recipient) === "near" ? least(maxFee, sponsorFeeOf(loadToken(tokenId))) : maxFee,
    firm,
  };
}

/** @param signed What is left of the order's `maxRefundFee`. */
export function refundBound(tokenId: string, owner: ChainAddress, amount: bigint, signed?: bigint): FeeBound {
  const token = loadToken(tokenId);
  const chain = chainOf(owner);
  const fee = chain === "near" ? sponsorFeeOf(token) : routeOf(token, chain)?.fee;
  const ifNew = amount / (chain === "near" ? NEW_SPONSOR_DIVISOR : NEW_ROUTE_DIVISOR);
  if (fee === undefined) return { maxFee: least(signed ?? ifNew, maxFeeOn(amount)), firm: false };

  const { past, newUntil = 0 } = feeTermsOf(tokenId, chain);
  const lowest = lowestFee(past, BigInt(fee));
  const allowed = least(signed ?? lowest, maxFeeOn(amount));
  const isNew = signed === undefined && now() < newUntil;
  const maxFee = isNew ? least(allowed, ifNew) : allowed;
  // A NEAR owner can collect a claim for nothing, so the sponsor need never register them at a loss.
  return { maxFee, firm: (chain === "near" ? maxFee : allowed) >= lowest };
}

/**
 * What the sponsor takes to let an order rest. It comes out of any refund, so it too is the lowest of the timelock.
 * @param piece The order's smallest fill. Each costs a keeper gas, so none may be dust.
 * @throws ContractError if that is more than the order may bear.
 */
export function restingFee(
  tokenId: string,
  { refundTo, maxRefundFee: signed }: Order,
  amount: bigint,
  piece: bigint,
): bigint {
  const current = sponsorFeeOf(loadToken(tokenId));
  if (current === 0n) fail("CANNOT_REST", `the order must wait, and orders in ${tokenId} are not sponsored`);
  const fee = lowestFee(feeTermsOf(tokenId, "near").past, current);
  if (fee > maxRestingFeeOn(piece))
    fail("CANNOT_REST", `the order must wait, and ${piece} is under 100 times the fee, ${fee}`);
  if (signed !== undefined && fee > signed)
    fail("CANNOT_REST", `the order must wait, and the fee, ${fee}, is above the ${signed} signed`);
  const canLeaveAfter = (paid: bigint): boolean =>
    refundBound(tokenId, refundTo, amount - paid, signed === undefined ? undefined : signed - paid).firm;
  if (chainOf(refundTo) !== "near" && !canLeaveAfter(fee) && canLeaveAfter(0n))
    fail("CANNOT_REST", `the order must wait, and after the fee, ${fee}, a refund could not pay its way home`);
  return fee;
}

/** What registering a recipient takes from their payout. 0 if the sponsor will not do it within the bound. */
export function registrationFee(token: Token, amount: bigint, bound: FeeBound): bigint {
  const fee = feeDue(sponsorFeeOf(token), bound) ?? 0n;
  return fee < amount && sponsorBudget() >= BigInt(token.registration_deposit) ? fee : 0n;
}

/** A stray has no minimum and no signature. Over the bridge, the operator pays the route's fee out of it. */
export function strayBound(recipient: ChainAddress, amount: bigint): FeeBound {
  return { maxFee: chainOf(recipient) === "near" ? maxFeeOn(amount) : amount, firm: false };
}

/**
 * The bound of tokens that state version 1 debited, which stored no `firm`. It was twice the fee of its day, a quarter
 * if that was less, or a twentieth with no route. Twice could take a swap's output below its minimum, so a claim now
 * pays no more than the fee of its day or the one at the upgrade.
 */
export function inheritedBound(
  tokenId: string,
  owner: ChainAddress,
  amount: bigint,
  maxFee: bigint,
  isClaim: boolean,
): FeeBound {
  const chain = chainOf(owner);
  if (chain === "near") return { maxFee, firm: false };
  const route = routeOf(loadToken(tokenId), chain);
  const atUpgrade = route ? inheritedFee(feeTermsOf(tokenId, chain), BigInt(route.fee)) : null;
  const covered = atUpgrade !== null && atUpgrade <= maxFee ? atUpgrade : null;
  const isUncapped = maxFee > 0n && maxFee < maxFeeOn(amount);
  const firm = covered !== null || (isUncapped && maxFee !== amount / NEW_ROUTE_DIVISOR);
  if (!firm || !isClaim) return { maxFee, firm };
  return { maxFee: least(covered ?? maxFee, isUncapped ? (maxFee + 1n) / 2n : maxFee), firm };
}

/**
 * What a caller pays so that a claim's bound covers its route's fee. One who signs no limit pays up to the lowest fee
 * of the timelock, or else a fee raised just ahead of their call could take their whole deposit.
 * @throws ContractError if it is more than they signed.
 */
export function feeCover(tokenId: string, chain: ForeignChain, maxFee: bigint, signed?: bigint): bigint {
  const { fee } = exitRoute(tokenId, chain);
  const covered = signed === undefined ? lowestFee(feeTermsOf(tokenId, chain).past, fee) : fee;
  const cover = covered > maxFee ? covered - maxFee : 0n;
  if (signed !== undefined && cover > signed)
    fail("FEE_TOO_HIGH", `covering the route's fee takes ${cover}, above the ${signed} signed`);
  return cover;
}

/** Two amounts that go out as one pay one fee, which each could have paid alone. */
export function mergeBounds(a: FeeBound, b: FeeBound): FeeBound {
  return { maxFee: a.maxFee + b.maxFee, firm: a.firm || b.firm };
}
