// Positions in concentrated pools. Each owner's form a chain, newest first, so that no stranger's gifts can fill a list.
import type { TickRange } from "@estuary/amm-math";
import { near } from "near-sdk-js";
import type { ChainAddress } from "../../../interface/address.ts";
import { fail } from "../../../runtime/fail.ts";
import { nextNumber } from "../../ledger/counters.ts";
import { KEY } from "../../ledger/keys.ts";

/** What is fixed when a position is opened. */
export interface RangeTerms extends TickRange {
  owner: ChainAddress;
  poolId: number;
  /** The sponsor budget paid for its storage, and gets that back. Otherwise its owner did. */
  isSponsored: boolean;
  /** After this time, anyone can send it home. 0: never. */
  homeAt: number;
  /** For a position with a date: the most that sending each token home may cost. */
  homeFees: bigint[];
}

export interface RangePosition extends RangeTerms {
  /** From 1, so that 0 can stand for none, and for one that is not stored yet. */
  id: number;
  liquidity: bigint;
  /** Per token, the fee growth inside its range when its fees were last paid. Only differences mean anything. */
  paidUpTo: bigint[];
  /** Counts its changes, so that each signature for it works once. */
  nonce: number;
  newerId: number;
  olderId: number;
}

type PositionRecord = [owner: ChainAddress, numbers: string, liquidity: string, paidUpTo: string, homeFees: string];

export function emptyRange(terms: RangeTerms): RangePosition {
  return { ...terms, id: 0, liquidity: 0n, paidUpTo: [0n, 0n], nonce: 0, newerId: 0, olderId: 0 };
}

export function findRange(id: number): RangePosition | null {
  const record = near.storageRead(KEY.range(id))?.split("|") as PositionRecord | undefined;
  if (!record) return null;
  const [poolId = 0, lowerTick = 0, upperTick = 0, sponsored, homeAt = 0, nonce = 0, newerId = 0, olderId = 0] =
    record[1].split(",").map(Number);
  return {
    id,
    owner: record[0],
    ...{ poolId, lowerTick, upperTick, isSponsored: sponsored === 1, homeAt, nonce, newerId, olderId },
    liquidity: BigInt(record[2]),
    paidUpTo: record[3].split(",").map(BigInt),
    homeFees: record[4] ? record[4].split(",").map(BigInt) : [],
  };
}

export function loadRange(id: number): RangePosition {
  return findRange(id) ?? fail("UNKNOWN_POSITION", `there is no position ${id}`);
}

export function saveRange(position: RangePosition): void {
  const { owner, poolId, lowerTick, upperTick, homeAt, nonce, newerId, olderId, liquidity, paidUpTo } = position;
  const numbers = [poolId, lowerTick, upperTick, +position.isSponsored, homeAt, nonce, newerId, olderId];
  near.storageWrite(KEY.range(position.id), `${owner}|${numbers}|${liquidity}|${paidUpTo}|${position.homeFees}`);
}

export function newestRangeId(owner: ChainAddress): number {
  return Number(near.storageRead(KEY.newestRange(owner)));
}

/** Numbers a new position, and makes it the head of its owner's chain. The caller saves it. */
export function enterRange(position: RangePosition): void {
  position.id = nextNumber("range") + 1;
  position.olderId = newestRangeId(position.owner);
  if (position.olderId) saveRange({ ...loadRange(position.olderId), newerId: position.id });
  near.storageWrite(KEY.newestRange(position.owner), `${position.id}`);
}

export function removeRange({ id, owner, newerId, olderId }: RangePosition): void {
  near.storageRemove(KEY.range(id));
  if (olderId) saveRange({ ...loadRange(olderId), newerId });
  if (newerId) saveRange({ ...loadRange(newerId), olderId });
  else if (olderId) near.storageWrite(KEY.newestRange(owner), `${olderId}`);
  else near.storageRemove(KEY.newestRange(owner));
}
