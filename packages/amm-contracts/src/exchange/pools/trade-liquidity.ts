// Adding and removing liquidity within a trade: in memory, until the trade is committed.
import { addLiquidity, LOCKED_SHARES, removeLiquidity, zapSaleDown } from "@estuary/amm-math";
import { fail } from "../../runtime/fail.ts";
import { config } from "../ledger/config.ts";
import { checked } from "./checked-math.ts";
import { indexOfToken, type StoredPool, setReserves } from "./record.ts";
import type { Trade } from "./trade.ts";

export interface Minted {
  amounts: bigint[];
  shares: bigint;
}

function move(pool: StoredPool, { amounts, shares }: Minted, direction: 1n | -1n): void {
  setReserves(
    pool,
    pool.math.reserves.map((reserve, i) => reserve + direction * (amounts[i] as bigint)),
  );
  pool.math.shares += direction * shares;
}

/**
 * Turns one of a pool's tokens into shares. A simple pool first sells part of it for the other token, and keeps the
 * few units that rounding leaves over. A stable pool takes it as it is, against the fee on an uneven deposit.
 */
export function depositOneToken(trade: Trade, pool: StoredPool, tokenId: string, amount: bigint): Minted {
  const { id, tokenIds, math } = pool;
  // The dust behind the locked shares is no price.
  if (math.shares <= LOCKED_SHARES)
    fail("NO_LIQUIDITY", `pool ${id} is empty, and its first deposit needs every token`);
  const index = indexOfToken(pool, tokenId);
  const amounts = tokenIds.map((_, i) => (i === index ? amount : 0n));
  if (math.kind === "simple") {
    const sale = checked(() => zapSaleDown(math, index, amount, config().protocolShareBps));
    amounts[1 - index] = trade.swap(id, tokenId, tokenIds[1 - index] as string, "in", sale).amountOut;
    amounts[index] = amount - sale;
  }
  const minted = { amounts, shares: checked(() => addLiquidity(math, amounts)).shares };
  move(pool, minted, 1n);
  return minted;
}

/** It asks nothing about pauses. */
export function withdrawShares(pool: StoredPool, shares: bigint): bigint[] {
  const amounts = checked(() => removeLiquidity(pool.math, shares));
  move(pool, { amounts, shares }, -1n);
  return amounts;
}
