// Transfers as the bridge's views and events show them, and the records kept of them.
import { type Chain, type ChainAddress, chainOf, storageCost } from "@estuary/amm-contracts";
import { fields, natural } from "@estuary/amm-contracts/internal/runtime/readers";
import { addressBytes, parseChain } from "../shared/address.ts";
import { string, u128 } from "../shared/borsh.ts";
import { concat } from "../shared/bytes.ts";
import { check, panic, table } from "../shared/host.ts";
import { credit, RECORD_BYTES } from "./balances.ts";

export interface Fee {
  fee: string;
  native_fee: string;
}

/** A transfer's id as fills spell it. */
export interface SourceId {
  origin_chain: string;
  kind: { Nonce: number };
}

/** Amounts are in the token's units on NEAR, and `amount` includes the fee. */
export interface TransferMessage {
  origin_nonce: number;
  token: ChainAddress;
  amount: string;
  recipient: ChainAddress;
  fee: Fee;
  sender: ChainAddress;
  msg: string;
  destination_nonce: number;
  /** Of a transfer that a filler sent on: the one that it stands for. */
  origin_transfer_id: SourceId | null;
}

export interface PendingTransfer {
  message: TransferMessage;
  /** Paid for the record, and gets that back. */
  owner: string;
}

const TRANSFER_ID_BYTES = 9;
export const FINALISED_MARK_COST = storageCost(RECORD_BYTES + TRANSFER_ID_BYTES);

// By transfer key.
export const finalised = table<true>("finalised");
export const pendingTransfers = table<PendingTransfer>("pending");

/** By destination chain; "near" counts the transfers that start here. */
export const nonces = table<number>("nonce");

export function nextNonce(chain: Chain): number {
  const nonce = (nonces.get(chain) ?? 0) + 1;
  nonces.set(chain, nonce);
  return nonce;
}

export function transferKey(origin: Chain, nonce: number): string {
  return `${origin}/${nonce}`;
}

export function keyOf(message: TransferMessage): string {
  return transferKey(chainOf(message.sender), message.origin_nonce);
}

export function parseTransferId(value: unknown): string {
  const id = fields(value, "transfer_id");
  return transferKey(parseChain(id.origin_chain), natural(id.origin_nonce, "origin_nonce"));
}

export function withoutFee(message: Pick<TransferMessage, "amount" | "fee">): bigint {
  return BigInt(message.amount) - BigInt(message.fee.fee);
}

/** The Borsh of everything but the nonces and the origin id. */
export function contentBytes({ token, amount, recipient, fee, sender, msg }: TransferMessage): Uint8Array {
  const fees = concat(u128(fee.fee), u128(fee.native_fee));
  return concat(addressBytes(token), u128(amount), addressBytes(recipient), fees, addressBytes(sender), string(msg));
}

/** For a record whose `contentBytes` and owner's id have these lengths. */
export function pendingCost(contentLength: number, ownerLength: number): bigint {
  const versionNoncesAndOption = 18;
  return storageCost(RECORD_BYTES + TRANSFER_ID_BYTES + versionNoncesAndOption + contentLength + 4 + ownerLength);
}

function costOf({ message, owner }: PendingTransfer): bigint {
  const sourceIdBytes = message.origin_transfer_id ? TRANSFER_ID_BYTES + 1 : 0;
  return pendingCost(contentBytes(message).length + sourceIdBytes, owner.length);
}

/** Returns what the record costs. */
export function addPending(message: TransferMessage, owner: string): bigint {
  check(!pendingTransfers.set(keyOf(message), { message, owner }), "ERR_KEY_EXISTS");
  return costOf({ message, owner });
}

export function getPending(key: string): PendingTransfer {
  return pendingTransfers.get(key) ?? panic("ERR_TRANSFER_NOT_EXIST");
}

export function removePending(key: string): TransferMessage {
  const { message, owner } = getPending(key);
  pendingTransfers.remove(key);
  credit(owner, costOf({ message, owner }));
  return message;
}
