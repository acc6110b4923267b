// Works out what an order would do now, without storing anything.
import { ContractError } from "../../interface/errors.ts";
import type { Order } from "../../interface/order.ts";
import { fail } from "../../runtime/fail.ts";
import { requireNotPaused, requirePayee } from "../ledger/access.ts";
import { now, requireBeforeDeadline } from "../ledger/clock.ts";
import { outputFees } from "../payouts/fees.ts";
import type { Payout } from "../payouts/payout.ts";
import { checked, pairOf, pairTicks, type StoredPool, Trade, toTicks } from "../pools/index.ts";

export interface OrderQuote {
  trade: Trade;
  payout: Payout;
  /** After every fee that the order provides for. */
  delivered: bigint;
}

interface Leg {
  pool: StoredPool;
  tokenIn: string;
  tokenOut: string;
  pair: [number, number];
}

/** True for the refusals that a later price can cure. */
export function isPriceMiss(error: unknown): boolean {
  return error instanceof ContractError && ["SLIPPAGE", "TWAP", "ZERO_AMOUNT"].includes(error.code);
}

function resolveRoute(trade: Trade, order: Order, firstToken: string): Leg[] {
  let tokenOut = firstToken;
  return order.route.map(({ poolId, outIndex }) => {
    const pool = trade.pool(poolId);
    const tokenIn = tokenOut;
    tokenOut = pool.tokenIds[outIndex] ?? fail("BAD_ROUTE", `pool ${poolId} has no token ${outIndex}`);
    requireNotPaused(pool.tokenIds);
    return { pool, tokenIn, tokenOut, pair: pairOf(pool, tokenIn, tokenOut) };
  });
}

/** A sandwich must move the spot price before the order lands, and cannot move the average with it. */
function requireNearAverage(legs: Leg[], maxDeviationBps: number): void {
  let deviation = 0;
  for (const { pool, pair } of legs) {
    const { spot, average, seconds } = checked(() => pairTicks(pool.history, pool.math, now(), pair[0], pair[1]));
    if (seconds === 0) fail("TWAP", `pool ${pool.id} has no price history yet`);
    deviation += spot - average;
  }
  if (deviation < toTicks(1 - maxDeviationBps / 10_000)) {
    fail("TWAP", `the rate is more than ${maxDeviationBps} basis points below its average`);
  }
}

/** @throws ContractError. Faults that no price can cure are found first, so that such an order never rests. */
export function quoteOrder(order: Order, tokenId: string, amount: bigint, isResting = false): OrderQuote {
  requireNotPaused([tokenId]);
  requireBeforeDeadline(order.deadline);
  const trade = new Trade();
  const legs = resolveRoute(trade, order, tokenId);
  const { tokenOut } = legs[legs.length - 1] as Leg;
  requirePayee(order.recipient);
  const feesOn = outputFees(order, tokenOut, isResting);

  if (order.maxTwapDeviationBps !== undefined) requireNearAverage(legs, order.maxTwapDeviationBps);
  let amountOut = amount;
  for (const leg of legs) amountOut = trade.swap(leg.pool.id, leg.tokenIn, leg.tokenOut, "in", amountOut).amountOut;
  const { delivered, maxFee, firm } = feesOn(amountOut);
  if (delivered === 0n) fail("SLIPPAGE", `nothing of ${amountOut} can be delivered after fees`);
  if (delivered < order.minDelivered) fail("SLIPPAGE", `the order delivers ${delivered}, below ${order.minDelivered}`);

  const payout: Payout = {
    token_id: tokenOut,
    recipient: order.recipient,
    amount: `${amountOut}`,
    kind: "swap",
    order_id: order.id,
    max_fee: `${maxFee}`,
    firm,
    unwrap: order.unwrapNear || undefined,
  };
  return { trade, payout, delivered };
}
