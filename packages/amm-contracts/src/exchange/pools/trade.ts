import type { ConcentratedSwap, Swap } from "@estuary/amm-math";
import type { ChainAddress } from "../../interface/address.ts";
import { MAX_CROSSINGS } from "../../interface/concentrated.ts";
import type { ExchangeEventData } from "../../interface/events.ts";
import { requireNotPaused } from "../ledger/access.ts";
import { creditExistingDeposit } from "../ledger/accounts.ts";
import { emitAll } from "../ledger/emit.ts";
import { type RangedPool, requireRanges } from "./concentrated/record.ts";
import { loadAnyPool, saveAnyPool, swapInPool } from "./kinds.ts";
import { type AnyPool, indexOfToken, pairOf, requireShares, type StoredPool } from "./record.ts";
import { referralShareOf } from "./referrers.ts";

interface Hop {
  pool: AnyPool;
  tokenIn: string;
  tokenOut: string;
  swap: Swap & Partial<ConcentratedSwap>;
}

/** Swaps worked out in memory. Nothing is stored until `commit`, so a trade that throws can simply be dropped. */
export class Trade {
  private readonly pools: AnyPool[] = [];
  private readonly hops: Hop[] = [];
  /** One cap for all hops, as they share one receipt's gas. */
  crossingsLeft = MAX_CROSSINGS;

  /** The pool as this trade has left it so far. */
  pool(poolId: number): AnyPool {
    for (const pool of this.pools) if (pool.id === poolId) return pool;
    const pool = loadAnyPool(poolId);
    this.pools.push(pool);
    return pool;
  }

  /** As `pool`, for work that needs one with shares. */
  sharePool(poolId: number): StoredPool {
    const pool = this.pool(poolId);
    requireShares(poolId);
    return pool as StoredPool;
  }

  /** As `pool`, for work that needs a concentrated one. */
  rangedPool(poolId: number): RangedPool {
    const pool = this.pool(poolId);
    requireRanges(poolId);
    return pool as RangedPool;
  }

  /** @param amount Of the token that `exact` names. The maths checks the pool's invariant on the result. */
  swap(poolId: number, tokenIn: string, tokenOut: string, exact: "in" | "out", amount: bigint): Swap {
    const pool = this.pool(poolId);
    requireNotPaused(pool.tokenIds);
    const pair = pairOf(pool, tokenIn, tokenOut);
    const swap: Hop["swap"] = swapInPool(pool, pair, exact, amount, this.crossingsLeft);
    this.crossingsLeft -= swap.crossings ?? 0;
    this.hops.push({ pool, tokenIn, tokenOut, swap });
    return swap;
  }

  /** Stores the pools and shares out the fees. It cannot throw. The caller settles what was paid in and out. */
  commit(trader: ChainAddress, orderId?: string, referrerId?: string): void {
    const referralBps = referrerId === undefined ? 0n : BigInt(referralShareOf(referrerId));
    const events: ExchangeEventData["swap"][] = [];
    for (const { pool, tokenIn, tokenOut, swap } of this.hops) {
      // A referrer is paid only in tokens that they have registered, so junk tokens cannot use up their storage.
      let referralFee = (swap.protocolFee * referralBps) / 10_000n;
      if (referralFee > 0n && !creditExistingDeposit(referrerId as string, tokenIn, referralFee, "referral")) {
        referralFee = 0n;
      }
      const protocolFee = swap.protocolFee - referralFee;
      const index = indexOfToken(pool, tokenIn);
      pool.protocolFees[index] = `${BigInt(pool.protocolFees[index] as string) + protocolFee}`;
      events.push({
        trader,
        pool_id: pool.id,
        token_in: tokenIn,
        amount_in: `${swap.amountIn}`,
        token_out: tokenOut,
        amount_out: `${swap.amountOut}`,
        protocol_fee: `${protocolFee}`,
        referral_fee: referralFee > 0n ? `${referralFee}` : undefined,
        sqrt_price: swap.sqrtPrice?.toString(),
        order_id: orderId,
      });
    }
    for (const pool of this.pools) saveAnyPool(pool);
    if (events.length > 0) emitAll("swap", events);
  }
}
