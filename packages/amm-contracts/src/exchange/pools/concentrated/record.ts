import type { Curve } from "@estuary/amm-math";
import { near } from "near-sdk-js";
import { isConcentratedPoolId } from "../../../interface/concentrated.ts";
import { fail } from "../../../runtime/fail.ts";
import { config } from "../../ledger/config.ts";
import { KEY } from "../../ledger/keys.ts";
import { type AnyPool, decodeHistory, encodeHistory, followInTallies, readPoolRecord } from "../record.ts";
import { saveTicks, type Tick } from "./ticks.ts";

export interface RangedPool extends AnyPool {
  math: Curve;
  /** Per token, the fees that one unit of liquidity would have earned if always in range, times 2^128. */
  feeGrowth: bigint[];
  /**
   * The ticks that have been read, by their height above the lowest, as a negative key costs more gas. They are
   * saved with the pool, so a dropped trade leaves no trace.
   */
  ticks: Record<number, Tick>;

  /** The same for the lists of its index, by storage key. */
  lists: Record<string, number[]>;
  changedLists: string[];
}

type PoolRecord = [
  tokenIds: string,
  reserves: string,
  feeBps: string,
  tickSpacing: string,
  protocolFees: string,
  history: string,
  sqrtPrice: string,
  tick: string,
  liquidity: string,
  feeGrowth: string,
  trail: string,
];

export function requireRanges(id: number): void {
  if (!isConcentratedPoolId(id)) fail("BAD_POOL", `pool ${id} is not concentrated`);
}

export function loadRangedPool(id: number): RangedPool {
  const record = readPoolRecord(id) as PoolRecord;
  requireRanges(id);
  const history = decodeHistory(record[5], 2);
  history.trail = record[10].split(",").map(Number) as [number, number];
  return {
    id,
    tokenIds: record[0].split(","),
    math: {
      kind: "concentrated",
      reserves: record[1].split(",").map(BigInt),
      feeBps: +record[2],
      tickSpacing: +record[3],
      sqrtPrice: BigInt(record[6]),
      tick: +record[7],
      liquidity: BigInt(record[8]),
    },
    protocolFees: record[4].split(","),
    history,
    feeGrowth: record[9].split(",").map(BigInt),
    ticks: {},
    lists: {},
    changedLists: [],
  };
}

export function saveRangedPool(pool: RangedPool): void {
  const { reserves, feeBps, tickSpacing, sqrtPrice, tick, liquidity } = pool.math;
  if (config().tallyCount > 0) followInTallies(pool, loadRangedPool);
  const common = `${pool.tokenIds}|${reserves}|${feeBps}|${tickSpacing}|${pool.protocolFees}|${encodeHistory(pool.history)}`;
  near.storageWrite(
    KEY.pool(pool.id),
    `${common}|${sqrtPrice}|${tick}|${liquidity}|${pool.feeGrowth}|${pool.history.trail ?? "0,0"}`,
  );
  saveTicks(pool);
}
