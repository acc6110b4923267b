import { type AmpRamp, ampAt, type Curve, type Pool, type StablePool } from "@estuary/amm-math";
import { near } from "near-sdk-js";
import { isConcentratedPoolId } from "../../interface/concentrated.ts";
import { fail } from "../../runtime/fail.ts";
import { now } from "../ledger/clock.ts";
import { config } from "../ledger/config.ts";
import { KEY } from "../ledger/keys.ts";
import { historyUpTo, type PriceHistory } from "./price-history.ts";
import { adjustTally } from "./tallies.ts";

/** What a pool of every kind has. */
export interface AnyPool {
  id: number;
  tokenIds: string[];
  math: Pool | Curve;
  /** Uncollected, per token, in decimal. Kept here because a swap writes this record anyway. */
  protocolFees: string[];
  history: PriceHistory;
}

/** A pool whose providers hold shares: a simple or a stable one. */
export interface StoredPool extends AnyPool {
  /** A stable pool's `decimals` are empty until its first deposit. */
  math: Pool;
  /** Null for a simple pool. */
  ramp: AmpRamp | null;
  /** At most the amplification of a day before the ramp was set. */
  ampBefore?: number;
}

type PoolRecord = [
  tokenIds: string,
  reserves: string,
  feeBps: string,
  shares: string,
  protocolFees: string,
  history: string,
  ramp?: string,
  decimals?: string,
];

export function encodeHistory({ updatedAt, previousSeconds, currentSeconds, previous, current }: PriceHistory): string {
  return `${updatedAt},${previousSeconds},${currentSeconds},${previous},${current}`;
}

export function decodeHistory(text: string, tokenCount: number): PriceHistory {
  const values = text.split(",").map(Number);
  return {
    updatedAt: values[0] as number,
    previousSeconds: values[1] as number,
    currentSeconds: values[2] as number,
    previous: values.slice(3, 3 + tokenCount),
    current: values.slice(3 + tokenCount),
  };
}

export function readPoolRecord(id: number): string[] {
  return (near.storageRead(KEY.pool(id)) ?? fail("UNKNOWN_POOL", `there is no pool ${id}`)).split("|");
}

export function requireShares(id: number): void {
  if (isConcentratedPoolId(id)) fail("BAD_POOL", `pool ${id} is concentrated, and has no shares`);
}

export function loadPool(id: number): StoredPool {
  const record = readPoolRecord(id) as PoolRecord;
  requireShares(id);
  const tokenIds = record[0].split(",");
  const reserves = record[1].split(",").map(BigInt);
  const feeBps = +record[2];
  const shares = BigInt(record[3]);

  let math: Pool = { kind: "simple", reserves, feeBps, shares };
  let ramp: AmpRamp | null = null;
  let ampBefore: number | undefined;
  if (record[6]) {
    const [from = 0, to = 0, start = 0, end = 0, before] = record[6].split(",").map(Number);
    ampBefore = before;
    ramp = { from, to, start, end };
    const decimals = record[7] ? record[7].split(",").map(Number) : [];
    math = { kind: "stable", reserves, feeBps, shares, decimals, amp: ampAt(ramp, now()) };
  }
  const history = decodeHistory(record[5], tokenIds.length);
  return { id, tokenIds, math, protocolFees: record[4].split(","), history, ramp, ampBefore };
}

/** A pool's reserve of one token, and its uncollected fees in it. */
export function heldBy({ math, protocolFees }: AnyPool, index: number): bigint {
  return (math.reserves[index] as bigint) + BigInt(protocolFees[index] as string);
}

/** Call it before the pool is written. */
export function followInTallies(pool: AnyPool, load: (id: number) => AnyPool): void {
  // A new pool is empty.
  if (!near.storageHasKey(KEY.pool(pool.id))) return;
  const stored = load(pool.id);
  for (const [i, tokenId] of pool.tokenIds.entries())
    adjustTally(tokenId, pool.id, heldBy(pool, i) - heldBy(stored, i));
}

export function savePool(pool: StoredPool): void {
  const { id, tokenIds, math, protocolFees, history, ramp } = pool;
  if (config().tallyCount > 0) followInTallies(pool, loadPool);
  // An array in a template is joined by commas.
  let text = `${tokenIds}|${math.reserves}|${math.feeBps}|${math.shares}|${protocolFees}|${encodeHistory(history)}`;
  if (ramp && math.kind === "stable") {
    text += `|${ramp.from},${ramp.to},${ramp.start},${ramp.end},${pool.ampBefore ?? ramp.from}|${math.decimals}`;
  }
  near.storageWrite(KEY.pool(id), text);
}

/** The only way reserves change, so that the price they held is recorded first. Change the rest afterwards. */
export function setReserves(pool: AnyPool, reserves: bigint[]): void {
  pool.history = historyUpTo(pool.history, pool.math, now());
  pool.math.reserves = reserves;
}

export function indexOfToken(pool: AnyPool, tokenId: string): number {
  const index = pool.tokenIds.indexOf(tokenId);
  return index >= 0 ? index : fail("BAD_ROUTE", `pool ${pool.id} does not hold ${tokenId}`);
}

/** The positions of two different tokens in a pool that can trade them. */
export function pairOf(pool: AnyPool, tokenIn: string, tokenOut: string): [number, number] {
  if (tokenIn === tokenOut) fail("BAD_ROUTE", `${tokenIn} cannot be swapped for itself`);
  const pair: [number, number] = [indexOfToken(pool, tokenIn), indexOfToken(pool, tokenOut)];
  requireFunded(pool);
  return pair;
}

/** A concentrated pool always has a price. Whether it has liquidity there is for each swap to find. */
export function requireFunded({ id, math }: AnyPool): void {
  if (math.kind !== "concentrated" && math.shares === 0n) fail("NO_LIQUIDITY", `pool ${id} is empty`);
}

export function stableMathOf({ id, math }: StoredPool): StablePool {
  return math.kind === "stable" ? math : fail("BAD_POOL", `pool ${id} is not a stable pool`);
}
