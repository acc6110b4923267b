// A pool that an auction opens. It is made and funded in one receipt, so nobody can set its price first. Its shares
// wait in the exchange's own position, which no caller can move. The auction has prepaid all the storage.

import { addLiquidity, type Deposit } from "@estuary/amm-math";
import { near } from "near-sdk-js";
import { emit } from "../ledger/emit.ts";
import { loadToken } from "../ledger/tokens.ts";
import { addPool } from "./creation.ts";
import { changePosition, findPosition, savePosition } from "./positions.ts";
import { type StoredPool, savePool, setReserves } from "./record.ts";

/** Null, with nothing changed, if the amounts are too small to mint shares, or pool ids have run out. */
export function openLaunchPool(
  tokenIds: string[],
  amounts: bigint[],
  feeBps: number,
  creatorId: string,
): { poolId: number; shares: bigint } | null {
  const decimals = tokenIds.map((tokenId) => loadToken(tokenId).decimals);
  let deposit: Deposit;
  let pool: StoredPool;
  try {
    deposit = addLiquidity({ kind: "simple", reserves: [0n, 0n], feeBps, shares: 0n, decimals }, amounts);
    pool = addPool(tokenIds, feeBps, creatorId);
  } catch {
    return null;
  }
  const { shares, lockedShares } = deposit;
  setReserves(pool, amounts);
  pool.math.shares = shares + lockedShares;
  savePool(pool);

  const account_id = near.currentAccountId();
  savePosition(pool.id, account_id, { shares: pool.math.shares, callsInFlight: 0 });
  emit("liquidity_added", {
    account_id,
    pool_id: pool.id,
    amounts: amounts.map(String),
    shares: `${shares}`,
    locked_shares: `${lockedShares}`,
  });
  return { poolId: pool.id, shares };
}

export function releaseLaunchShares(pool_id: number, receiver_id: string, shares: bigint): void {
  const sender_id = near.currentAccountId();
  changePosition(pool_id, sender_id, -shares);
  if (findPosition(pool_id, receiver_id)) changePosition(pool_id, receiver_id, shares);
  else savePosition(pool_id, receiver_id, { shares, callsInFlight: 0 });
  emit("shares_transferred", { pool_id, sender_id, receiver_id, shares: `${shares}` });
}
