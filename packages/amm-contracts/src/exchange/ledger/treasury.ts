// The NEAR that the exchange was paid for a purpose: storage, the sponsor budget and the operator balance.
// Accounts cannot be listed, so only this running total tells what is surplus and could be recovered.

import { near } from "near-sdk-js";
import { sendNear } from "../../runtime/promises.ts";
import { KEY } from "./keys.ts";

export function nearAccountedFor(): bigint {
  return BigInt(near.storageRead(KEY.treasury) ?? 0);
}

/** Positive for NEAR that is kept, negative for NEAR that leaves. */
export function accountForNear(delta: bigint): void {
  if (delta !== 0n) near.storageWrite(KEY.treasury, `${nearAccountedFor() + delta}`);
}

export function payNearBack(accountId: string, yocto: bigint): void {
  accountForNear(-yocto);
  sendNear(accountId, yocto);
}
