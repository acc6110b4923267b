import type { ChainAddress } from "../../interface/address.ts";
import type { PayoutKind } from "../../interface/events.ts";
import type { FeeBound } from "../../interface/fees.ts";
import type { U128 } from "../../interface/views.ts";
import type { Funding } from "./claims.ts";
import { inheritedBound } from "./fees.ts";

/** Who brought a payout about, which decides who pays for the record of a claim. */
export interface Cause {
  sender_id?: string;
  /** The token that named the sender. Left out if they called the exchange themselves. */
  token_in?: string;
}

/**
 * Tokens that have been debited and are on their way out. It is the argument of the payout callbacks, and an
 * upgrade can land while one is in flight, so later code must keep reading this shape.
 */
export interface Payout extends Cause {
  token_id: string;
  recipient: ChainAddress;
  /** Before any fee. */
  amount: U128;
  kind: PayoutKind;
  order_id?: string;
  /** The most that registering the recipient, or the bridge's relayer, may take. Nothing if left out. */
  max_fee?: U128;
  /** See `FeeBound`. */
  firm?: boolean;
  /** Pay as NEAR, if the token is wNEAR. */
  unwrap?: boolean;
  /** Storage for a claim that is already paid for, so that a failure needs no new payer. */
  funding?: Funding;
  /** For a withdrawal: drop the deposit's entry once it is paid. */
  unregister?: boolean;
}

export function boundFields({ maxFee, firm }: FeeBound): Required<Pick<Payout, "max_fee" | "firm">> {
  return { max_fee: `${maxFee}`, firm };
}

export function boundOf({ token_id, recipient, amount, max_fee, firm, kind }: Payout): FeeBound {
  const maxFee = BigInt(max_fee ?? 0);
  // State version 1 wrote no `firm`, and bound an order's output by the very fee that it was quoted with.
  if (firm !== undefined || kind === "swap") return { maxFee, firm: firm ?? true };
  return inheritedBound(token_id, recipient, BigInt(amount), maxFee, kind === "claim");
}
