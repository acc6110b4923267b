// The token's state: balances, supply and metadata. Every change of a balance goes through here, with its event.
import { U128_MAX } from "@estuary/amm-math";
import { encode, near } from "near-sdk-js";
import type { TokenMetadata } from "../interface/token.ts";
import { fail } from "../runtime/fail.ts";
import { eventLogger } from "../runtime/log.ts";

const TOKEN_STATE_VERSION = 1;
const STATE_KEY = "STATE";
const SUPPLY_KEY = "s";
/** Followed by the account id. */
const BALANCE_PREFIX = "b";

interface TokenState {
  version: number;
  metadata: TokenMetadata;
}

const emit = eventLogger("nep141", "1.0.0");

// Amounts are 16 bytes, little-endian: in decimal, a long account's record would outgrow the 125 bytes it pays for.
function readU128(key: string): bigint | null {
  const bytes = near.storageReadRaw(encode(key));
  if (!bytes) return null;
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  return view.getBigUint64(0, true) | (view.getBigUint64(8, true) << 64n);
}

function writeU128(key: string, value: bigint): void {
  const view = new DataView(new ArrayBuffer(16));
  view.setBigUint64(0, value, true);
  view.setBigUint64(8, value >> 64n, true);
  near.storageWriteRaw(encode(key), new Uint8Array(view.buffer));
}

export function createToken(metadata: TokenMetadata): void {
  if (near.storageHasKey(STATE_KEY)) fail("ALREADY_INITIALIZED", "the token already exists");
  const state: TokenState = { version: TOKEN_STATE_VERSION, metadata };
  near.storageWrite(STATE_KEY, JSON.stringify(state));
  writeU128(SUPPLY_KEY, 0n);
}

export function tokenMetadata(): TokenMetadata {
  const state: TokenState = JSON.parse(near.storageRead(STATE_KEY) ?? notInitialized());
  return state.metadata;
}

export function totalSupply(): bigint {
  return readU128(SUPPLY_KEY) ?? notInitialized();
}

function notInitialized(): never {
  return fail("NOT_INITIALIZED", "the token has not been created yet");
}

/** Null if the account is not registered. */
export function balanceOf(accountId: string): bigint | null {
  return readU128(BALANCE_PREFIX + accountId);
}

export function register(accountId: string): void {
  if (!near.storageHasKey(SUPPLY_KEY)) notInitialized();
  writeU128(BALANCE_PREFIX + accountId, 0n);
}

export function unregister(accountId: string): void {
  near.storageRemove(BALANCE_PREFIX + accountId);
}

function registeredBalance(accountId: string): bigint {
  return balanceOf(accountId) ?? fail("NOT_REGISTERED", `the account ${accountId} is not registered`);
}

// No balance can overflow, as their sum is the supply, which `mint` bounds.
function credit(accountId: string, amount: bigint): void {
  writeU128(BALANCE_PREFIX + accountId, registeredBalance(accountId) + amount);
}

function debit(accountId: string, amount: bigint): void {
  const balance = registeredBalance(accountId);
  if (balance < amount) fail("NOT_ENOUGH_BALANCE", `${accountId} has ${balance} and needs ${amount}`);
  writeU128(BALANCE_PREFIX + accountId, balance - amount);
}

export function transfer(senderId: string, receiverId: string, amount: bigint, memo?: string): void {
  if (senderId === receiverId) fail("BAD_RECIPIENT", "the sender and the receiver must differ");
  debit(senderId, amount);
  credit(receiverId, amount);
  emit("ft_transfer", [{ old_owner_id: senderId, new_owner_id: receiverId, amount: `${amount}`, memo }]);
}

export function mint(accountId: string, amount: bigint, memo?: string): void {
  const supply = totalSupply() + amount;
  if (supply > U128_MAX) fail("OVERFLOW", "the supply would not fit 128 bits");
  writeU128(SUPPLY_KEY, supply);
  credit(accountId, amount);
  emit("ft_mint", [{ owner_id: accountId, amount: `${amount}`, memo }]);
}

export function burn(accountId: string, amount: bigint, memo?: string): void {
  debit(accountId, amount);
  writeU128(SUPPLY_KEY, totalSupply() - amount);
  emit("ft_burn", [{ owner_id: accountId, amount: `${amount}`, memo }]);
}
