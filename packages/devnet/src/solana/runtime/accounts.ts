import { PublicKey } from "@solana/web3.js";

/** A base58 public key. */
export type Address = string;

export interface Account {
  lamports: bigint;
  data: Uint8Array;
  owner: Address;
  executable: boolean;
}

/** Anything that accounts can be read from. An account without lamports does not exist. */
export interface AccountSource {
  get(address: Address): Account | undefined;
}

/** The accounts as they would be after the writes, where undefined closes one. */
export function withWrites(accounts: AccountSource, writes: Map<Address, Account | undefined>): AccountSource {
  return { get: (address) => (writes.has(address) ? writes.get(address) : accounts.get(address)) };
}

export const SYSTEM_PROGRAM = "11111111111111111111111111111111";
export const TOKEN_PROGRAM = "TokenkegQfeZyiNwAJbNbGKPFXCWuBvf9Ss623VQ5DA";
export const TOKEN_2022_PROGRAM = "TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb";
export const ASSOCIATED_TOKEN_PROGRAM = "ATokenGPvbdGVxr1b2hvZbsiqW5xWH25efTNsLJA8knL";
export const METADATA_PROGRAM = "metaqbxxUerdq28cj1RbAWkYQm3ybzjb6a8bt518x1s";
export const COMPUTE_BUDGET_PROGRAM = "ComputeBudget111111111111111111111111111111";
export const LOOKUP_TABLE_PROGRAM = "AddressLookupTab1e1111111111111111111111111";
export const CLOCK_SYSVAR = "SysvarC1ock11111111111111111111111111111111";
export const RENT_SYSVAR = "SysvarRent111111111111111111111111111111111";

export const MAX_U64 = 2n ** 64n - 1n;

/** Two years of rent at 3,480 lamports a byte, counting 128 bytes of overhead per account. */
export function rentExemptLamports(size: number): bigint {
  return BigInt(128 + size) * 6960n;
}

export function rentExemptAccount(owner: Address, data: Uint8Array = new Uint8Array()): Account {
  return { lamports: rentExemptLamports(data.length), data, owner, executable: false };
}

export function systemAccount(lamports: bigint): Account {
  return { ...rentExemptAccount(SYSTEM_PROGRAM), lamports };
}

export function addressBytes(address: Address): Uint8Array {
  return new PublicKey(address).toBytes();
}

export function toAddress(bytes: Uint8Array): Address {
  return new PublicKey(bytes).toBase58();
}

/** The program-derived address of the seeds, and its bump. A string seed is text, not base58. */
export function findAddress(program: Address, ...seeds: (string | Uint8Array)[]): { address: Address; bump: number } {
  const [key, bump] = PublicKey.findProgramAddressSync(
    seeds.map((seed) => Buffer.from(seed)),
    new PublicKey(program),
  );
  return { address: key.toBase58(), bump };
}

/** A view of the same memory, for Buffer's integer readers. */
export function view(data: Uint8Array): Buffer {
  return Buffer.from(data.buffer, data.byteOffset, data.byteLength);
}
