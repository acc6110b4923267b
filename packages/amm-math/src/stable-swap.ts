/**
 * Stable swaps charge the fee on the output, while the protocol's part of it is taken from the input. Both functions
 * therefore test their answer against the largest protocol fee, so that it does not depend on the actual one. The
 * fee covers that test many times over, except for dust and for pools without a fee: there the exact bound is used.
 *
 * `balances` are the reserves before the swap, and `keep` is their D in fine units, rounded up.
 */
import { divUp } from "./integer.ts";
import { BPS, MAX_PROTOCOL_SHARE_BPS, outputTooLarge, protocolFeeDown } from "./pool.ts";
import { balanceUp, estimateBalance, reaches } from "./stable-curve.ts";
import type { StableState } from "./stable-state.ts";

export interface StableTrade {
  state: StableState;
  balances: bigint[];
  keep: bigint;
  feeBps: number;
  indexIn: number;
  indexOut: number;
}

/** The balances that a swap leaves when the protocol takes all that it may. */
function leanestBalances(trade: StableTrade, amountIn: bigint, amountOut: bigint): bigint[] {
  const { state, indexIn, indexOut } = trade;
  const kept = amountIn - protocolFeeDown(amountIn, trade.feeBps, MAX_PROTOCOL_SHARE_BPS);
  const after = trade.balances.slice();
  after[indexIn] = (after[indexIn] as bigint) + kept * (state.scales[indexIn] as bigint);
  after[indexOut] = (after[indexOut] as bigint) - amountOut * (state.scales[indexOut] as bigint);
  return after;
}

/** Zero or less when the input buys nothing. `d` is the estimate of D before the swap. */
export function stableOutDown(trade: StableTrade, amountIn: bigint, d: bigint): bigint {
  const { state, balances, keep, indexIn, indexOut } = trade;
  const balanceOut = balances[indexOut] as bigint;
  const scaleOut = state.scales[indexOut] as bigint;

  const moved = balances.slice();
  moved[indexIn] = (moved[indexIn] as bigint) + amountIn * (state.scales[indexIn] as bigint);
  const gross = balanceOut - estimateBalance(state, moved, indexIn, indexOut, d) - 1n;
  const amountOut = (gross - (gross * BigInt(trade.feeBps)) / BPS) / scaleOut;

  const after = leanestBalances(trade, amountIn, amountOut);
  if (reaches(state, after, keep)) return amountOut;
  return (balanceOut - balanceUp(state, after, indexOut, keep)) / scaleOut;
}

export function stableInUp(trade: StableTrade, amountOut: bigint): bigint {
  const { state, balances, keep, feeBps, indexIn, indexOut } = trade;
  const balanceIn = balances[indexIn] as bigint;
  const scaleIn = state.scales[indexIn] as bigint;

  const gross = divUp(amountOut * (state.scales[indexOut] as bigint) * BPS, BigInt(10_000 - feeBps));
  const left = (balances[indexOut] as bigint) - gross - 1n;
  if (left <= 0n) throw outputTooLarge();
  const moved = balances.slice();
  moved[indexOut] = left;
  const amountIn = divUp(balanceUp(state, moved, indexIn, keep) - balanceIn, scaleIn);

  const after = leanestBalances(trade, amountIn, amountOut);
  if (reaches(state, after, keep)) return amountIn;
  const needed = divUp(balanceUp(state, after, indexIn, keep) - balanceIn, scaleIn);
  return divUp(needed * BPS * BPS, BPS * BPS - BigInt(feeBps * MAX_PROTOCOL_SHARE_BPS));
}
