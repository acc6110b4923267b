// What the exchange owes in a token, its pools included.
import { isConcentratedPoolId } from "../../interface/concentrated.ts";
import type { LiabilitiesView } from "../../interface/views.ts";
import { gasLeft } from "../../runtime/guards.ts";
import { loadToken, poolIdOfToken } from "../ledger/tokens.ts";
import { totalsOf } from "../ledger/totals.ts";
import { loadAnyPool } from "./kinds.ts";
import { heldBy, indexOfToken } from "./record.ts";
import { findTally, saveTally, type Tally } from "./tallies.ts";

export type Liabilities = Omit<LiabilitiesView, "next_index">;

/** @param poolIndexes Positions in the token's own list of pools. */
export function liabilitiesOf(tokenId: string, poolIndexes: number[]): Liabilities {
  let reserves = 0n;
  let poolFees = 0n;
  for (const poolIndex of poolIndexes) {
    const pool = loadAnyPool(poolIdOfToken(tokenId, poolIndex));
    const index = indexOfToken(pool, tokenId);
    reserves += pool.math.reserves[index] as bigint;
    poolFees += BigInt(pool.protocolFees[index] as string);
  }
  return { reserves: `${reserves}`, pool_fees: `${poolFees}`, ...totalsOf(tokenId) };
}

/** Counts more of the token's pools into its tally, until only `gasToKeep` is left. True once all are in. */
export function advanceTally(tokenId: string, gasToKeep: bigint): boolean {
  const tally = findTally(tokenId) as Tally;
  if (tally.nextPoolId === null) return true;
  const { pool_count } = loadToken(tokenId);
  let { counted, nextPoolId, nextConcentratedId } = tally;
  let sum = BigInt(tally.sum);
  for (; counted < pool_count && gasLeft() > gasToKeep; counted++) {
    const pool = loadAnyPool(poolIdOfToken(tokenId, counted));
    sum += heldBy(pool, indexOfToken(pool, tokenId));
    if (isConcentratedPoolId(pool.id)) nextConcentratedId = pool.id + 1;
    else nextPoolId = pool.id + 1;
  }
  const isComplete = counted === pool_count;
  saveTally(tokenId, {
    ...tally,
    counted,
    nextPoolId: isComplete ? null : nextPoolId,
    nextConcentratedId,
    sum: `${sum}`,
  });
  return isComplete;
}

/** All that is owed in a token whose tally is complete. */
export function totalOwed(tokenId: string, { sum }: Tally): bigint {
  return Object.values(totalsOf(tokenId)).reduce((total, part) => total + BigInt(part), BigInt(sum));
}
