// Shares owned by addresses on other chains, with a gapless list for each owner.
//
// Anyone can zap into anyone's position, so each date for sending home has a position of its own: otherwise a gift
// of dust could set, or take away, the date of all that its owner holds.

import { near } from "near-sdk-js";
import type { ChainAddress } from "../../interface/address.ts";
import { STORAGE_BYTES, storageCost } from "../../interface/storage-costs.ts";
import { KEY } from "../ledger/keys.ts";

export const HELD_POSITION_COST = storageCost(STORAGE_BYTES.heldPosition);

export interface Holder {
  owner: ChainAddress;
  poolId: number;
  /** 0 for none. */
  homeAt: number;
}

export interface HeldPosition {
  shares: bigint;
  nonce: number;
  listIndex: number;
  /** For a position with a date: the most that sending each token home may cost. */
  homeFees: bigint[];
}

function keyOf({ owner, poolId, homeAt }: Holder): string {
  return KEY.heldPosition(owner, poolId, homeAt);
}

export function heldCount(owner: ChainAddress): number {
  return Number(near.storageRead(KEY.heldCount(owner)));
}

/** @param index Below `heldCount`. */
export function holderAt(owner: ChainAddress, index: number): Holder {
  const [poolId = 0, homeAt = 0] = (near.storageRead(KEY.heldAt(owner, index)) as string).split("|").map(Number);
  return { owner, poolId, homeAt };
}

export function findHeld(holder: Holder): HeldPosition | null {
  const record = near.storageRead(keyOf(holder));
  if (record === null) return null;
  const [shares, nonce, listIndex, fees] = record.split("|") as [string, string, string, string];
  const homeFees = fees ? fees.split(",").map(BigInt) : [];
  return { shares: BigInt(shares), nonce: +nonce, listIndex: +listIndex, homeFees };
}

/** A new position takes `heldCount` as its `listIndex`. */
export function saveHeld(holder: Holder, { shares, nonce, listIndex, homeFees }: HeldPosition): void {
  const { owner, poolId, homeAt } = holder;
  near.storageWrite(keyOf(holder), `${shares}|${nonce}|${listIndex}|${homeFees}`);
  near.storageWrite(KEY.heldAt(owner, listIndex), `${poolId}|${homeAt}`);
  if (listIndex === heldCount(owner)) near.storageWrite(KEY.heldCount(owner), `${listIndex + 1}`);
}

/** The owner's last position takes the removed one's place in their list. */
export function removeHeld(holder: Holder, { listIndex }: HeldPosition): void {
  const { owner } = holder;
  const lastIndex = heldCount(owner) - 1;
  if (listIndex !== lastIndex) {
    const moved = holderAt(owner, lastIndex);
    saveHeld(moved, { ...(findHeld(moved) as HeldPosition), listIndex });
  }
  near.storageRemove(keyOf(holder));
  near.storageRemove(KEY.heldAt(owner, lastIndex));
  if (lastIndex > 0) near.storageWrite(KEY.heldCount(owner), `${lastIndex}`);
  else near.storageRemove(KEY.heldCount(owner));
}
