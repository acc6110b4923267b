import { MathError } from "./errors.ts";
import {
  emptyPool,
  MAX_PROTOCOL_SHARE_BPS,
  overflow,
  type Pool,
  protocolFeeDown,
  type Swap,
  U128_MAX,
} from "./pool.ts";
import { simpleInUp, simpleOutDown } from "./simple.ts";
import { estimateD, fineD, reaches } from "./stable-curve.ts";
import { stableState, toBalances } from "./stable-state.ts";
import { stableInUp, stableOutDown } from "./stable-swap.ts";

/** Sells exactly `amountIn` of the token at `indexIn`. `protocolShareBps` of the pool's fee leaves the pool. */
export function swapExactIn(
  pool: Pool,
  indexIn: number,
  indexOut: number,
  amountIn: bigint,
  protocolShareBps: number,
): Swap {
  return swap(pool, indexIn, indexOut, amountIn, true, protocolShareBps);
}

/** Buys exactly `amountOut` of the token at `indexOut`. `protocolShareBps` of the pool's fee leaves the pool. */
export function swapExactOut(
  pool: Pool,
  indexIn: number,
  indexOut: number,
  amountOut: bigint,
  protocolShareBps: number,
): Swap {
  return swap(pool, indexIn, indexOut, amountOut, false, protocolShareBps);
}

function swap(
  pool: Pool,
  indexIn: number,
  indexOut: number,
  amount: bigint,
  exactIn: boolean,
  protocolShareBps: number,
): Swap {
  const { feeBps } = pool;
  const reserveIn = pool.reserves[indexIn];
  const reserveOut = pool.reserves[indexOut];
  if (reserveIn === undefined || reserveOut === undefined || indexIn === indexOut) {
    throw new MathError("BAD_POOL", "A swap needs two different tokens of the pool.");
  }
  if (!(feeBps >= 0 && feeBps < 10_000 && protocolShareBps >= 0 && protocolShareBps <= MAX_PROTOCOL_SHARE_BPS)) {
    throw new MathError("BAD_POOL", "A pool's fee is below 100%, and the protocol takes at most half of it.");
  }
  if (amount <= 0n) throw new MathError("ZERO_AMOUNT", "The amount to swap must be above zero.");
  if (reserveIn <= 0n || reserveOut <= 0n) throw emptyPool();

  let amountIn = amount;
  let amountOut = amount;
  let result: Swap;
  let holds: boolean;
  if (pool.kind === "simple") {
    if (exactIn) amountOut = simpleOutDown(reserveIn, reserveOut, amount, feeBps);
    else amountIn = simpleInUp(reserveIn, reserveOut, amount, feeBps);
    result = settle(pool, indexIn, indexOut, amountIn, amountOut, protocolShareBps);
    holds = (result.reserves[0] as bigint) * (result.reserves[1] as bigint) >= reserveIn * reserveOut;
  } else {
    if (amount > U128_MAX) throw overflow("The amount");
    const state = stableState(pool);
    const balances = toBalances(state, pool.reserves);
    const d = exactIn ? estimateD(state, balances) : undefined;
    const keep = fineD(state, balances, "up", d);
    const trade = { state, balances, keep, feeBps, indexIn, indexOut };
    if (d !== undefined) amountOut = stableOutDown(trade, amount, d);
    else amountIn = stableInUp(trade, amount);
    result = settle(pool, indexIn, indexOut, amountIn, amountOut, protocolShareBps);
    holds = reaches(state, toBalances(state, result.reserves), keep);
  }

  // Judged on the reserves alone, so that a fault in the formulas above cannot drain a pool.
  if (!holds) throw new MathError("INVARIANT", "The swap would lower the pool's invariant, so it was refused.");
  return result;
}

function settle(
  pool: Pool,
  indexIn: number,
  indexOut: number,
  amountIn: bigint,
  amountOut: bigint,
  protocolShareBps: number,
): Swap {
  if (amountOut <= 0n) throw new MathError("ZERO_AMOUNT", "The amount is too small to buy anything. Swap more.");
  const reserves = pool.reserves.slice();
  const received = (reserves[indexIn] as bigint) + amountIn;
  if (received > U128_MAX) throw overflow("The pool's reserve");

  const protocolFee = protocolFeeDown(amountIn, pool.feeBps, protocolShareBps);
  reserves[indexIn] = received - protocolFee;
  reserves[indexOut] = (reserves[indexOut] as bigint) - amountOut;
  return { amountIn, amountOut, protocolFee, reserves };
}
