import type { LiabilitiesView } from "../../interface/views.ts";
import { poolIdOfToken } from "../ledger/tokens.ts";
import { totalsOf } from "../ledger/totals.ts";
import { indexOfToken, loadPool } from "./record.ts";

export type Liabilities = Omit<LiabilitiesView, "next_index">;

/** @param poolIndexes Positions in the token's own list of pools. */
export function liabilitiesOf(tokenId: string, poolIndexes: number[]): Liabilities {
  let reserves = 0n;
  let poolFees = 0n;
  for (const poolIndex of poolIndexes) {
    const pool = loadPool(poolIdOfToken(tokenId, poolIndex));
    const index = indexOfToken(pool, tokenId);
    reserves += pool.math.reserves[index] as bigint;
    poolFees += BigInt(pool.protocolFees[index] as string);
  }
  return { reserves: `${reserves}`, pool_fees: `${poolFees}`, ...totalsOf(tokenId) };
}
