// Runs a list of actions, and nets what the trader pays and gets in each token.

import type { Swap } from "@estuary/amm-math";
import type { ChainAddress } from "../../interface/address.ts";
import { fail } from "../../runtime/fail.ts";
import type { DepositChange } from "../ledger/accounts.ts";
import { requireBeforeDeadline } from "../ledger/clock.ts";
import { spareOver } from "../payouts/fees.ts";
import { payForCaller } from "../payouts/pay.ts";
import type { Cause } from "../payouts/payout.ts";
import { Trade } from "../pools/index.ts";
import type { Action, SwapRequest } from "./swap-request.ts";

export interface Flow extends DepositChange {
  /** The least that the trader asked to receive of it. It only bounds fees, and is never a source of funds. */
  floor: bigint;
}

export interface SwapResult {
  /** Negative deltas are owed by the trader: the caller must cover each one, or throw. */
  flows: Flow[];
  last: Swap;
}

export function flowOf(flows: Flow[], tokenId: string): Flow {
  for (const flow of flows) if (flow.tokenId === tokenId) return flow;
  const flow = { tokenId, delta: 0n, floor: 0n };
  flows.push(flow);
  return flow;
}

function carriedAmount(action: Action, before: Action, swap: Swap): bigint {
  const joins = action.exact === "in" ? action.tokenIn === before.tokenOut : action.tokenOut === before.tokenIn;
  if (!joins) fail("BAD_ROUTE", `the action on pool ${action.poolId} has no amount and does not join the one before`);
  return action.exact === "in" ? swap.amountOut : swap.amountIn;
}

function requireWithinLimit({ exact, limit, poolId }: Action, { amountIn, amountOut }: Swap): void {
  if (limit === undefined) return;
  if (exact === "in" && amountOut < limit) fail("SLIPPAGE", `pool ${poolId} gives ${amountOut}, below ${limit}`);
  if (exact === "out" && amountIn > limit) fail("SLIPPAGE", `pool ${poolId} asks ${amountIn}, above ${limit}`);
}

/** @param transferred What a first action with no amount spends. */
export function executeSwap(request: SwapRequest, trader: ChainAddress, transferred?: bigint): SwapResult {
  const { actions, deadline, minTotalOut } = request;
  if (deadline !== undefined) requireBeforeDeadline(deadline);
  const trade = new Trade();
  const flows: Flow[] = [];

  let last: Swap | undefined;
  let staked = 0n;
  for (let i = 0; i < actions.length; i++) {
    const action = actions[i] as Action;
    const amount =
      action.amount ??
      (last ? carriedAmount(action, actions[i - 1] as Action, last) : transferred) ??
      fail("BAD_ARGUMENT", "actions[0].amount_in is missing");
    last = trade.swap(action.poolId, action.tokenIn, action.tokenOut, action.exact, amount);
    requireWithinLimit(action, last);

    const paid = flowOf(flows, action.tokenIn);
    paid.delta -= last.amountIn;
    if (paid === flows[0] && (i === 0 || action.amount !== undefined)) staked += last.amountIn;
    const out = flowOf(flows, action.tokenOut);
    out.delta += last.amountOut;
    out.floor += action.exact === "in" ? (action.limit as bigint) : last.amountOut;
  }

  if (minTotalOut !== undefined) {
    if (request.exact === "out") fail("BAD_ARGUMENT", "min_amount_out is for exact input only");
    const out = flowOf(flows, (actions[actions.length - 1] as Action).tokenOut);
    // On a route back to its first token, what was put in at the start does not count against the output.
    const total = out.delta + (out === flows[0] ? staked : 0n);
    if (total < minTotalOut) fail("SLIPPAGE", `the swap gives ${total} in all, below ${minTotalOut}`);
    if (out.floor < minTotalOut) out.floor = minTotalOut;
  }
  trade.commit(trader, undefined, request.referrerId);
  return { flows, last: last as Swap };
}

/** Pays out a positive flow. */
export function payFlow({ tokenId, delta, floor }: Flow, recipient: ChainAddress, unwrap: boolean, cause: Cause): void {
  payForCaller({
    token_id: tokenId,
    recipient,
    amount: `${delta}`,
    kind: "swap",
    max_fee: `${spareOver(delta, floor)}`,
    firm: false,
    unwrap: unwrap || undefined,
    sender_id: cause.sender_id,
    token_in: cause.token_in,
  });
}
