import { createPublicKey, verify } from "node:crypto";
import { AddressLookupTableAccount, type VersionedMessage, type VersionedTransaction } from "@solana/web3.js";
import {
  type AccountSource,
  type Address,
  COMPUTE_BUDGET_PROGRAM,
  LOOKUP_TABLE_PROGRAM,
  SYSTEM_PROGRAM,
  view,
} from "./accounts.ts";
import { TransactionFailure } from "./transaction-error.ts";

export interface AccountMeta {
  address: Address;
  signer: boolean;
  writable: boolean;
}

export interface Instruction {
  program: Address;
  accounts: AccountMeta[];
  data: Uint8Array;
}

/** A transaction with its lookup tables resolved. */
export interface LoadedTransaction {
  source: VersionedTransaction;
  /** The static keys, then the tables' writable ones, then their read-only ones. The first pays the fee. */
  keys: AccountMeta[];
  instructions: Instruction[];
}

export function readonly(address: Address): AccountMeta {
  return { address, signer: false, writable: false };
}

export function writable(address: Address): AccountMeta {
  return { address, signer: false, writable: true };
}

export function signer(meta: AccountMeta): AccountMeta {
  return { ...meta, signer: true };
}

/** Whether the header and indexes make sense, which a node checks before anything else. */
export function isWellFormed(message: VersionedMessage): boolean {
  const { header, staticAccountKeys, addressTableLookups, compiledInstructions } = message;
  const looked = addressTableLookups.flatMap((table) => [...table.writableIndexes, ...table.readonlyIndexes]);
  return (
    header.numReadonlySignedAccounts < header.numRequiredSignatures &&
    header.numRequiredSignatures + header.numReadonlyUnsignedAccounts <= staticAccountKeys.length &&
    compiledInstructions.every(
      ({ programIdIndex, accountKeyIndexes }) =>
        programIdIndex > 0 &&
        programIdIndex < staticAccountKeys.length &&
        accountKeyIndexes.every((index) => index < staticAccountKeys.length + looked.length),
    )
  );
}

export function hasValidSignatures({ message, signatures }: VersionedTransaction): boolean {
  const bytes = message.serialize();
  return signatures.every((signature, index) => {
    const x = message.staticAccountKeys[index]?.toBuffer().toString("base64url");
    return verify(null, bytes, createPublicKey({ key: { kty: "OKP", crv: "Ed25519", x }, format: "jwk" }), signature);
  });
}

export function loadTransaction(source: VersionedTransaction, accounts: AccountSource): LoadedTransaction {
  const { message } = source;
  const tables = message.addressTableLookups.map((lookup) => {
    const account = accounts.get(lookup.accountKey.toBase58());
    if (!account) throw new TransactionFailure("AddressLookupTableNotFound");
    if (account.owner !== LOOKUP_TABLE_PROGRAM) throw new TransactionFailure("InvalidAddressLookupTableOwner");
    const state = AddressLookupTableAccount.deserialize(account.data);
    if (Math.max(...lookup.writableIndexes, ...lookup.readonlyIndexes) >= state.addresses.length) {
      throw new TransactionFailure("InvalidAddressLookupTableIndex");
    }
    return new AddressLookupTableAccount({ key: lookup.accountKey, state });
  });

  const keys = message
    .getAccountKeys({ addressLookupTableAccounts: tables })
    .keySegments()
    .flat()
    .map((key, index) => ({
      address: key.toBase58(),
      signer: message.isAccountSigner(index),
      writable: message.isAccountWritable(index),
    }));
  if (new Set(keys.map((key) => key.address)).size < keys.length) throw new TransactionFailure("AccountLoadedTwice");

  const instructions = message.compiledInstructions.map(({ programIdIndex, accountKeyIndexes, data }) => ({
    program: keyAt(keys, programIdIndex).address,
    accounts: accountKeyIndexes.map((index) => keyAt(keys, index)),
    data,
  }));
  return { source, keys, instructions };
}

export function keyAt(keys: AccountMeta[], index: number): AccountMeta {
  const key = keys[index];
  if (!key) throw new TransactionFailure("InvalidAccountIndex");
  return key;
}

const LAMPORTS_PER_SIGNATURE = 5000n;
const SET_UNIT_LIMIT = 2;
const SET_UNIT_PRICE = 3;
const DEFAULT_UNITS = { builtin: 3000, program: 200_000 };
const MAX_UNITS = 1_400_000;

/** The signature fee plus the priority fee, whose price is in millionths of a lamport per requested unit. */
export function transactionFee(message: VersionedMessage): bigint {
  let requested: number | undefined;
  let implied = 0;
  let price = 0n;
  for (const { programIdIndex, data } of message.compiledInstructions) {
    const program = message.staticAccountKeys[programIdIndex]?.toBase58();
    const isBudget = program === COMPUTE_BUDGET_PROGRAM;
    implied += isBudget || program === SYSTEM_PROGRAM ? DEFAULT_UNITS.builtin : DEFAULT_UNITS.program;
    if (isBudget && data[0] === SET_UNIT_LIMIT && data.length >= 5) requested = view(data).readUInt32LE(1);
    if (isBudget && data[0] === SET_UNIT_PRICE && data.length >= 9) price = view(data).readBigUInt64LE(1);
  }
  const priority = (BigInt(Math.min(requested ?? implied, MAX_UNITS)) * price + 999_999n) / 1_000_000n;
  return BigInt(message.header.numRequiredSignatures) * LAMPORTS_PER_SIGNATURE + priority;
}
