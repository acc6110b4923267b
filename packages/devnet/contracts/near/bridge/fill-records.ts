// The record of a fast transfer: who advanced a transfer's tokens, and is owed them when its proof comes.
import { type ChainAddress, chainOf, storageCost } from "@estuary/amm-contracts";
import { near } from "near-sdk-js";
import { addressBytes, chainBytes, chainName, parseChain } from "../shared/address.ts";
import { string, u8, u64, u128 } from "../shared/borsh.ts";
import { concat, toHex } from "../shared/bytes.ts";
import { check, panic, table } from "../shared/host.ts";
import { credit, RECORD_BYTES } from "./balances.ts";
import type { Fee, SourceId, TransferMessage } from "./transfers.ts";

/** Amounts are in the token's units on NEAR, except the native fee. */
export interface Fill {
  transfer_id: SourceId;
  token_id: string;
  amount: string;
  fee: Fee;
  recipient: ChainAddress;
  msg: string;
}

export interface FillStatus {
  /** Only ever true of a transfer to a third chain, whose record stays until its fee is claimed. */
  finalised: boolean;
  relayer: string;
  storage_owner: string;
}

/** By `fillKey`. */
export const fills = table<FillStatus>("fill");

/** Every field counts, so a fill that differs from its source in any way is never found by the proof. */
export function fillKey({ transfer_id: id, token_id, amount, fee, recipient, msg }: Fill): string {
  const source = concat(chainBytes(parseChain(id.origin_chain)), u8(0), u64(id.kind.Nonce));
  const amounts = concat(u128(amount), u128(fee.fee), u128(fee.native_fee));
  return toHex(near.sha256(concat(source, string(token_id), amounts, addressBytes(recipient), string(msg))));
}

/** The key that a fill of this transfer has. One that a fill itself sent on names its source. */
export function fillKeyOf(message: TransferMessage, tokenId: string): string {
  const own = { origin_chain: chainName(chainOf(message.sender)), kind: { Nonce: message.origin_nonce } };
  return fillKey({ ...message, transfer_id: message.origin_transfer_id ?? own, token_id: tokenId });
}

/** For a record whose two account ids have this length together. */
export function fillCost(accountsLength: number): bigint {
  const keyVersionFlagAndLengths = 32 + 2 + 8;
  return storageCost(RECORD_BYTES + keyVersionFlagAndLengths + accountsLength);
}

/** Returns what the record costs. */
export function addFill(fill: Fill, relayer: string, payer: string): bigint {
  const status = { finalised: false, relayer, storage_owner: payer };
  check(!fills.set(fillKey(fill), status), "ERR_FAST_TRANSFER_ALREADY_PERFORMED");
  return fillCost(relayer.length + payer.length);
}

export function removeFill(key: string): void {
  const { relayer, storage_owner } = fills.get(key) ?? panic("ERR_TRANSFER_NOT_EXIST");
  fills.remove(key);
  credit(storage_owner, fillCost(relayer.length + storage_owner.length));
}
