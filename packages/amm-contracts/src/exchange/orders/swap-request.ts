// Reads a swap in Ref Finance's form, from a transfer's message or a method's arguments.
import type { ChainAddress } from "../../interface/address.ts";
import { MAX_SWAP_ACTIONS } from "../../interface/limits.ts";
import { fail } from "../../runtime/fail.ts";
import {
  accountId,
  amount,
  type Fields,
  fields,
  flag,
  isGiven,
  list,
  natural,
  optional,
  text,
  unixSeconds,
} from "../../runtime/readers.ts";
import { requirePayee } from "../ledger/access.ts";

export interface Action {
  poolId: number;
  tokenIn: string;
  tokenOut: string;
  exact: "in" | "out";
  /** Of the exact side. Undefined: carried over from the action before. */
  amount: bigint | undefined;
  /** The least output of an exact input, or the most input for an exact output. */
  limit: bigint | undefined;
}

export interface SwapRequest {
  actions: Action[];
  exact: "in" | "out";
  deadline: number | undefined;
  minTotalOut: bigint | undefined;
  referrerId: string | undefined;
  recipient: ChainAddress | undefined;
  unwrap: boolean;
}

function readAction(value: unknown, name: string): Action {
  const given = fields(value, name);
  const exact = isGiven(given.min_amount_out) || isGiven(given.amount_in) ? "in" : "out";
  return {
    poolId: natural(given.pool_id, `${name}.pool_id`),
    // Checked against the pool's own tokens, which is stricter and cheaper than checking that they are account ids.
    tokenIn: text(given.token_in, `${name}.token_in`),
    tokenOut: text(given.token_out, `${name}.token_out`),
    exact,
    amount:
      exact === "in"
        ? optional(given.amount_in, `${name}.amount_in`, amount)
        : optional(given.amount_out, `${name}.amount_out`, amount),
    limit:
      exact === "in"
        ? amount(given.min_amount_out, `${name}.min_amount_out`)
        : optional(given.max_amount_in, `${name}.max_amount_in`, amount),
  };
}

export function readSwapRequest(given: Fields): SwapRequest {
  const actions = list(given.actions, "actions", MAX_SWAP_ACTIONS, readAction);
  const first = actions[0] ?? fail("BAD_ROUTE", "a swap needs at least one action");
  const { exact } = first;
  if (exact === "out" && first.amount === undefined) {
    fail("BAD_ARGUMENT", "actions[0] needs min_amount_out, or amount_out for an exact output");
  }
  if (actions.some((action) => action.exact !== exact)) {
    fail("BAD_ROUTE", "actions cannot mix exact input (min_amount_out) with exact output");
  }
  // Ignoring it would pay a contract without the call that it is waiting for.
  if (isGiven(given.client_echo)) fail("BAD_ARGUMENT", "client_echo is not supported");

  const recipientId = optional(given.swap_out_recipient, "swap_out_recipient", accountId);
  return {
    actions,
    exact,
    deadline: optional(given.deadline, "deadline", unixSeconds),
    minTotalOut: optional(given.min_amount_out, "min_amount_out", amount),
    referrerId: optional(given.referral_id, "referral_id", accountId),
    recipient: recipientId === undefined ? undefined : requirePayee(`near:${recipientId}`),
    unwrap: optional(given.skip_unwrap_near, "skip_unwrap_near", flag) === false,
  };
}
