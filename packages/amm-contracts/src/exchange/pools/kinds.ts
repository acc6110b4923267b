// The work that each kind of pool does in its own way.
import { type Swap, swapExactIn, swapExactOut } from "@estuary/amm-math";
import { isConcentratedPoolId } from "../../interface/concentrated.ts";
import { config } from "../ledger/config.ts";
import { checked } from "./checked-math.ts";
import { loadRangedPool, type RangedPool, saveRangedPool } from "./concentrated/record.ts";
import { swapAlongTicks } from "./concentrated/swap.ts";
import { type AnyPool, loadPool, type StoredPool, savePool, setReserves } from "./record.ts";

export function loadAnyPool(id: number): AnyPool {
  return isConcentratedPoolId(id) ? loadRangedPool(id) : loadPool(id);
}

export function saveAnyPool(pool: AnyPool): void {
  if (pool.math.kind === "concentrated") saveRangedPool(pool as RangedPool);
  else savePool(pool as StoredPool);
}

/** Changes the pool in memory only, and not at all if it throws. */
export function swapInPool(
  pool: AnyPool,
  pair: [number, number],
  exact: "in" | "out",
  amount: bigint,
  maxCrossings: number,
): Swap {
  const { math } = pool;
  const { protocolShareBps } = config();
  const exactIn = exact === "in";
  if (math.kind === "concentrated") {
    return swapAlongTicks(pool as RangedPool, { indexIn: pair[0], amount, exactIn, protocolShareBps, maxCrossings });
  }
  const swap = checked(() => (exactIn ? swapExactIn : swapExactOut)(math, pair[0], pair[1], amount, protocolShareBps));
  setReserves(pool, swap.reserves);
  return swap;
}
