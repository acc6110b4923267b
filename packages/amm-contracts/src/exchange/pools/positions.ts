// Each account's LP shares in each pool.

import { near } from "near-sdk-js";
import { fail } from "../../runtime/fail.ts";
import { KEY } from "../ledger/keys.ts";

export interface Position {
  shares: bigint;
  /** `mft_transfer_call`s that may still return shares. The position cannot be closed while there are any. */
  callsInFlight: number;
}

export function findPosition(poolId: number, accountId: string): Position | null {
  const record = near.storageRead(KEY.position(poolId, accountId));
  if (record === null) return null;
  const [shares, callsInFlight] = record.split("|") as [string, string];
  return { shares: BigInt(shares), callsInFlight: +callsInFlight };
}

export function sharesOf(poolId: number, accountId: string): bigint {
  return findPosition(poolId, accountId)?.shares ?? 0n;
}

export function savePosition(poolId: number, accountId: string, { shares, callsInFlight }: Position): void {
  near.storageWrite(KEY.position(poolId, accountId), `${shares}|${callsInFlight}`);
}

export function removePosition(poolId: number, accountId: string): void {
  near.storageRemove(KEY.position(poolId, accountId));
}

export function changePosition(poolId: number, accountId: string, shareDelta: bigint, callDelta = 0): void {
  const { shares, callsInFlight } =
    findPosition(poolId, accountId) ??
    fail("NOT_REGISTERED", `${accountId} has no position in pool ${poolId}; call mft_register to receive shares`);
  if (shares + shareDelta < 0n) {
    fail("NOT_ENOUGH_BALANCE", `${accountId} has ${shares} shares of pool ${poolId} and needs ${-shareDelta}`);
  }
  savePosition(poolId, accountId, { shares: shares + shareDelta, callsInFlight: callsInFlight + callDelta });
}
