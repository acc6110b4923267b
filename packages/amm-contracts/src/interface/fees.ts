// Fees that the exchange takes in kind. The contract and quotes share these rules, so a quote is exact.
import type { Chain, ForeignChain } from "./address.ts";
import { STORAGE_BYTES, TOKEN_ACCOUNT_BYTES } from "./storage-costs.ts";
import type { BridgeRouteView, ClaimView, TokenView } from "./views.ts";

const U64_MAX = 18_446_744_073_709_551_615n;

/**
 * The most that any one fee may take from an amount with no minimum to protect it (a refund):
 * a quarter. With a higher fee the amount is kept whole, as a claim.
 */
export function maxFeeOn(amount: bigint): bigint {
  return amount / 4n;
}

/** The most that the sponsor may take for letting an order rest: 1%. With a higher fee the order is refunded. */
export function maxRestingFeeOn(amount: bigint): bigint {
  return amount / 100n;
}

/** What an integrator takes from a fill's output. */
export function integratorFeeOn(amountOut: bigint, feeBps: number): bigint {
  return (amountOut * BigInt(feeBps)) / 10_000n;
}

/**
 * What a zap's input pays the sponsor for a new position's record. A position can stay for ever, so the storage is
 * sold at the price of a registration, not lent.
 */
export function positionFee(sponsorFee: bigint, owner: Chain): bigint {
  const bytes = owner === "near" ? STORAGE_BYTES.position : STORAGE_BYTES.heldPosition;
  return sponsorFee * BigInt(Math.ceil(bytes / TOKEN_ACCOUNT_BYTES));
}

/** The most that may be taken from some tokens to send them out. It is fixed when they are debited. */
export interface FeeBound {
  maxFee: bigint;
  /**
   * `maxFee` covered a fee that the operator had set. If the fee has risen since, the tokens go out with `maxFee`
   * all the same, so that a rise cannot lock them in. Otherwise they wait.
   */
  firm: boolean;
}

/** What tokens under this bound pay when `fee` is asked, or null if they must wait. */
export function feeDue(fee: bigint, { maxFee, firm }: FeeBound): bigint | null {
  if (fee <= maxFee) return fee;
  return firm ? maxFee : null;
}

export interface BridgeOutTerms {
  chain: ForeignChain;
  /** Paid to the bridge's relayer, in the token. */
  fee: bigint;
  /** Raw units on NEAR per raw unit on the destination. */
  unit: bigint;
}

export interface BridgeOutSplit {
  /** What the recipient gets, in the token's units on NEAR. Always a multiple of the unit. */
  delivered: bigint;
  /** The part below one destination unit. The bridge would lose it, so it joins the protocol's fees. */
  dust: bigint;
}

/** Null if the bridge could not deliver the amount: nothing is left after the fee, or it is past Solana's 64 bits. */
export function splitBridgeOut(amount: bigint, { chain, fee, unit }: BridgeOutTerms): BridgeOutSplit | null {
  const units = amount > fee ? (amount - fee) / unit : 0n;
  if (units === 0n || (chain === "sol" && units > U64_MAX)) return null;
  const delivered = units * unit;
  return { delivered, dust: amount - fee - delivered };
}

export interface BridgeOutPlan extends BridgeOutSplit {
  fee: bigint;
}

/** One transfer of the whole amount, or null if there can be none on these terms. */
export function planBridgeOut(amount: bigint, terms: BridgeOutTerms, bound: FeeBound): BridgeOutPlan | null {
  const fee = feeDue(terms.fee, bound);
  if (fee === null) return null;
  const split = splitBridgeOut(amount, { ...terms, fee });
  return split && { ...split, fee };
}

/**
 * The next transfer of a claim: all of it, or an equal part of one that is past Solana's 64 bits. The parts share
 * the bound, and only the last has dust. Null if the claim must wait.
 */
export function planClaimPart(amount: bigint, terms: BridgeOutTerms, bound: FeeBound): BridgeOutPlan | null {
  const whole = planBridgeOut(amount, terms, bound);
  if (whole || terms.chain !== "sol") return whole;
  const parts = amount / (U64_MAX * terms.unit) + 1n;
  const part = planBridgeOut(amount / parts, terms, { ...bound, maxFee: bound.maxFee / parts });
  return part && { ...part, dust: 0n };
}

/** The route by which tokens that the exchange holds can leave: an open one or a closed one. */
export function exitRouteOf(token: TokenView, chain: Chain): BridgeRouteView | undefined {
  return [...token.routes, ...(token.closed_routes ?? [])].find((route) => route.chain === chain);
}

/** What pushing a claim over this route would send now, or null if it would be refused. */
export function planClaim(claim: ClaimView, { chain, fee, unit }: BridgeRouteView): BridgeOutPlan | null {
  const bound = { maxFee: BigInt(claim.max_fee), firm: claim.firm === true };
  return planClaimPart(BigInt(claim.amount), { chain, fee: BigInt(fee), unit: BigInt(unit) }, bound);
}
