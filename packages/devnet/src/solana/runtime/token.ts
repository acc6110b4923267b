import { createHash } from "node:crypto";
import { b } from "@zorsh/zorsh";
import {
  type Account,
  type Address,
  ASSOCIATED_TOKEN_PROGRAM,
  addressBytes,
  findAddress,
  SYSTEM_PROGRAM,
  TOKEN_2022_PROGRAM,
  TOKEN_PROGRAM,
  toAddress,
  view,
} from "./accounts.ts";
import { type Instruction, readonly, signer, writable } from "./transaction.ts";

// The few layouts of SPL Token that the node needs. @solana/spl-token has them too, but without its install script
// it prints a warning whenever it is imported.

export const MINT_SIZE = 82;
const TOKEN_ACCOUNT_SIZE = 165;
export const EXTENSION = { metadataPointer: 18, tokenMetadata: 19 };

export interface Mint {
  address: Address;
  program: Address;
  authority: Address | undefined;
  freezeAuthority: Address | undefined;
  supply: bigint;
  decimals: number;
  /** Token-2022's extensions, by type. */
  extensions: Map<number, Uint8Array>;
}

export interface TokenAccount {
  program: Address;
  mint: Address;
  owner: Address;
  amount: bigint;
  frozen: boolean;
  native: boolean;
}

export function isTokenProgram(address: Address): boolean {
  return address === TOKEN_PROGRAM || address === TOKEN_2022_PROGRAM;
}

/** With extensions, both kinds are padded to a token account's size and the next byte tells them apart. */
function tokenData(account: Account | undefined, size: number, kind: number): Buffer | undefined {
  if (!account || !isTokenProgram(account.owner)) return undefined;
  const extended = account.owner === TOKEN_2022_PROGRAM && account.data[TOKEN_ACCOUNT_SIZE] === kind;
  return account.data.length === size || extended ? view(account.data) : undefined;
}

export function parseMint(address: Address, account: Account | undefined): Mint | undefined {
  const data = tokenData(account, MINT_SIZE, 1);
  if (!account || data?.[45] !== 1) return undefined;
  const extensions = new Map<number, Uint8Array>();
  for (let at = TOKEN_ACCOUNT_SIZE + 1; at + 4 <= data.length; at += 4 + data.readUInt16LE(at + 2)) {
    extensions.set(data.readUInt16LE(at), data.subarray(at + 4, at + 4 + data.readUInt16LE(at + 2)));
  }
  return {
    address,
    program: account.owner,
    authority: data[0] ? toAddress(data.subarray(4, 36)) : undefined,
    freezeAuthority: data[46] ? toAddress(data.subarray(50, 82)) : undefined,
    supply: data.readBigUInt64LE(36),
    decimals: data.readUInt8(44),
    extensions,
  };
}

export function parseTokenAccount(account: Account | undefined): TokenAccount | undefined {
  const data = tokenData(account, TOKEN_ACCOUNT_SIZE, 2);
  if (!account || !data?.[108]) return undefined;
  return {
    program: account.owner,
    mint: toAddress(data.subarray(0, 32)),
    owner: toAddress(data.subarray(32, 64)),
    amount: data.readBigUInt64LE(64),
    frozen: data[108] === 2,
    native: data[109] === 1,
  };
}

type MintId = Pick<Mint, "address" | "program">;

export function associatedAddress(mint: MintId, owner: Address): Address {
  return findAddress(ASSOCIATED_TOKEN_PROGRAM, ...[owner, mint.program, mint.address].map(addressBytes)).address;
}

export function createAssociated(mint: MintId, owner: Address, payer: Address, idempotent: boolean): Instruction {
  return {
    program: ASSOCIATED_TOKEN_PROGRAM,
    accounts: [
      signer(writable(payer)),
      writable(associatedAddress(mint, owner)),
      ...[owner, mint.address, SYSTEM_PROGRAM, mint.program].map(readonly),
    ],
    data: Uint8Array.of(idempotent ? 1 : 0),
  };
}

/** The mint gets no freeze authority. */
export function initializeMint(mint: MintId, decimals: number, authority: Address): Instruction {
  const data = Uint8Array.of(20, decimals, ...addressBytes(authority), 0);
  return { program: mint.program, accounts: [writable(mint.address)], data };
}

export function initializeAccount(mint: MintId, address: Address, owner: Address): Instruction {
  const data = Uint8Array.of(18, ...addressBytes(owner));
  return { program: mint.program, accounts: [writable(address), readonly(mint.address)], data };
}

/** Returns, as a u64, the size of a token account with the extensions that the mint requires. */
export function getAccountDataSize(mint: MintId): Instruction {
  return { program: mint.program, accounts: [readonly(mint.address)], data: Uint8Array.of(21) };
}

export function mintTo(mint: MintId, to: Address, authority: Address, amount: bigint): Instruction {
  const accounts = [writable(mint.address), writable(to), signer(readonly(authority))];
  return { program: mint.program, accounts, data: Uint8Array.of(7, ...b.u64().serialize(amount)) };
}

export function burn(mint: MintId, from: Address, authority: Address, amount: bigint): Instruction {
  const accounts = [writable(from), writable(mint.address), signer(readonly(authority))];
  return { program: mint.program, accounts, data: Uint8Array.of(8, ...b.u64().serialize(amount)) };
}

export function transferChecked(
  mint: Mint,
  from: Address,
  to: Address,
  authority: Address,
  amount: bigint,
): Instruction {
  const accounts = [writable(from), readonly(mint.address), writable(to), signer(readonly(authority))];
  return { program: mint.program, accounts, data: Uint8Array.of(12, ...b.u64().serialize(amount), mint.decimals) };
}

/** Says that a Token-2022 mint holds its own metadata. It comes before `initializeMint`. */
export function pointMetadataAtMint(mint: Address, authority: Address): Instruction {
  const data = Uint8Array.of(39, 0, ...addressBytes(authority), ...addressBytes(mint));
  return { program: TOKEN_2022_PROGRAM, accounts: [writable(mint)], data };
}

export function initializeMetadata(mint: Address, authority: Address, name: string, symbol: string): Instruction {
  const tag = createHash("sha256").update("spl_token_metadata_interface:initialize_account").digest().subarray(0, 8);
  return {
    program: TOKEN_2022_PROGRAM,
    accounts: [writable(mint), readonly(authority), readonly(mint), signer(readonly(authority))],
    data: Buffer.concat([tag, ...[name, symbol, ""].map((text) => b.string().serialize(text))]),
  };
}
