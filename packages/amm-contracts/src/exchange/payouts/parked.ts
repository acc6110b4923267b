// The last resort for tokens whose owner is known. It needs no new storage, so nobody can use it up.
// interface/parked-claims.ts has the structure, which clients share.

import { bytes, near } from "near-sdk-js";
import type { ChainAddress } from "../../interface/address.ts";
import {
  EMPTY_LEAF,
  mountainOf,
  type ParkedClaim,
  type ParkedRange,
  parkedLeaf,
  parkedNode,
  peakOver,
} from "../../interface/parked-claims.ts";
import { fail } from "../../runtime/fail.ts";
import { KEY } from "../ledger/keys.ts";
import type { Claim } from "./claims.ts";
import { boundFields } from "./payout.ts";

function sha256Hex(ascii: string): string {
  // The leading 1 keeps the zeros.
  const digest = near.sha256(bytes(ascii)).reduce((value, byte) => (value << 8n) | BigInt(byte), 1n);
  return digest.toString(16).slice(1);
}

export function loadRange(): ParkedRange {
  const [count, ...peaks] = (near.storageRead(KEY.parkedClaims) ?? "0").split("|");
  return { count: Number(count), peaks };
}

function saveRange({ count, peaks }: ParkedRange): void {
  near.storageWrite(KEY.parkedClaims, [count, ...peaks].join("|"));
}

/** The caller emits the result as `claim_parked`, which is the only place where it can be read. */
export function park(owner: ChainAddress, tokenId: string, held: Claim): ParkedClaim {
  const { count, peaks } = loadRange();
  const parked = { index: count, owner, token_id: tokenId, amount: `${held.amount}`, ...boundFields(held) };
  let peak = parkedLeaf(parked, sha256Hex);
  for (let size = count; size % 2 === 1; size = (size - 1) / 2) {
    peak = parkedNode(peaks.pop() as string, peak, sha256Hex);
  }
  saveRange({ count: count + 1, peaks: [...peaks, peak] });
  return parked;
}

/** @throws ContractError unless the proof shows that this very claim is parked still. */
export function unpark(parked: ParkedClaim, proof: string[]): void {
  const { index } = parked;
  const { count, peaks } = loadRange();
  if (index >= count) fail("NO_CLAIM", `only ${count} claims were ever parked`);
  const { place, height } = mountainOf(index, count);
  if (proof.length !== height || peakOver(parkedLeaf(parked, sha256Hex), index, proof, sha256Hex) !== peaks[place]) {
    fail("BAD_PROOF", `claim ${index} is not parked with these details, or the proof is out of date`);
  }
  peaks[place] = peakOver(EMPTY_LEAF, index, proof, sha256Hex);
  saveRange({ count, peaks });
}
