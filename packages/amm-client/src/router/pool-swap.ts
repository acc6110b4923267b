import { MAX_CROSSINGS } from "@estuary/amm-contracts";
import { swapConcentrated, swapExactIn, swapExactOut, ticksOf } from "@estuary/amm-math";
import type { AnyPool } from "../views/concentrated.ts";

export interface PoolSwapRequest {
  indexIn: number;
  indexOut: number;
  /** Of the input if `exactIn`, else of the output. */
  amount: bigint;
  exactIn: boolean;
  protocolShareBps: number;
  /** What the hops before it have left of a swap's crossings. Default: all. */
  maxCrossings?: number;
}

export interface PoolSwap<Pool> {
  amountIn: bigint;
  amountOut: bigint;
  /** A stable pool charges its fee on the output, and the others on the input. */
  fee: { tokenId: string; amount: bigint };
  /** Of ticks. Only a concentrated pool has any. */
  crossings: number;
  /** As the swap leaves it. */
  pool: Pool;
}

/**
 * One swap in a pool of any kind, with the contract's own maths.
 * @throws MathError if the pool would refuse it.
 */
export function swapInPool<Pool extends AnyPool>(pool: Pool, request: PoolSwapRequest): PoolSwap<Pool> {
  const { indexIn, indexOut, amount, exactIn, protocolShareBps, maxCrossings = MAX_CROSSINGS } = request;
  const tokenIn = pool.tokens[indexIn] as string;
  if (pool.kind === "concentrated") {
    const swap = swapConcentrated(pool, ticksOf(pool), { indexIn, amount, exactIn, protocolShareBps, maxCrossings });
    const { amountIn, amountOut, crossings, reserves, sqrtPrice, tick, liquidity } = swap;
    const fee = { tokenId: tokenIn, amount: swap.fee };
    return { amountIn, amountOut, fee, crossings, pool: { ...pool, reserves, sqrtPrice, tick, liquidity } };
  }

  const solve = exactIn ? swapExactIn : swapExactOut;
  const { amountIn, amountOut, reserves } = solve(pool, indexIn, indexOut, amount, protocolShareBps);
  const feeBps = BigInt(pool.feeBps);
  const fee =
    pool.kind === "simple"
      ? { tokenId: tokenIn, amount: (amountIn * feeBps) / 10_000n }
      : { tokenId: pool.tokens[indexOut] as string, amount: (amountOut * feeBps) / (10_000n - feeBps) };
  return { amountIn, amountOut, fee, crossings: 0, pool: { ...pool, reserves } };
}
