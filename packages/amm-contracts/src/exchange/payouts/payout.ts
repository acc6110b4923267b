import { type ChainAddress, chainOf } from "../../interface/address.ts";
import type { PayoutKind } from "../../interface/events.ts";
import { maxFeeOn } from "../../interface/fees.ts";
import type { U128 } from "../../interface/views.ts";
import { loadToken, routeOf, sponsorFeeOf } from "../ledger/tokens.ts";
import type { Funding } from "./claims.ts";

/**
 * Tokens that have been debited and are on their way out. It is the argument of the payout callbacks, and an
 * upgrade can land while one is in flight, so later code must keep reading this shape.
 */
export interface Payout {
  token_id: string;
  recipient: ChainAddress;
  /** Before any fee. */
  amount: U128;
  kind: PayoutKind;
  order_id?: string;
  /** The most that registering the recipient, or the bridge's relayer, may take. Nothing if left out. */
  max_fee?: U128;
  /** Pay as NEAR, if the token is wNEAR. */
  unwrap?: boolean;
  /** Storage for a claim that is already paid for, so that these tokens can never decay into strays. */
  funding?: Funding;
  /** For a withdrawal: drop the deposit's entry once it is paid. */
  unregister?: boolean;
}

export function maxFeeOf(payout: Payout): bigint {
  return BigInt(payout.max_fee ?? 0);
}

/**
 * The most that it may ever cost to send `amount` to its owner, fixed now so that the operator cannot take held
 * tokens by raising a fee later: twice today's fee, or 5% if the bridge route is not open yet.
 */
export function feeAllowance(tokenId: string, owner: ChainAddress, amount: bigint): bigint {
  const token = loadToken(tokenId);
  const chain = chainOf(owner);
  const fee = chain === "near" ? sponsorFeeOf(token) : routeOf(token, chain)?.fee;
  if (fee === undefined) return amount / 20n;
  const doubled = 2n * BigInt(fee);
  return doubled < maxFeeOn(amount) ? doubled : maxFeeOn(amount);
}
