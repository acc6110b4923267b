// Fees that the exchange takes in kind. The contract and quotes share these rules, so a quote is exact.
import type { ForeignChain } from "./address.ts";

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
