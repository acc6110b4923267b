// Which token is which on each chain, and the calls that move them.
import { type Chain, type ChainAddress, chainOf, localAddressOf } from "@estuary/amm-contracts";
import type { PromiseIndex } from "@estuary/amm-contracts/internal/runtime/promises";
import { nativeCoinOf } from "../shared/address.ts";
import { call, check, panic, table, tgas } from "../shared/host.ts";

export interface ForeignToken {
  id: string;
  /** On the foreign chain. */
  decimals: number;
  /** On NEAR. */
  origin_decimals: number;
}

/** By foreign address. */
export const foreignTokens = table<ForeignToken>("token");
/** By `chain/NEAR id`. */
const addresses = table<ChainAddress>("address");
/** By NEAR id, for tokens that the bridge made: the chain they come from. */
export const wrappedTokens = table<Chain>("wrapped");
/** By `chain/NEAR id`, for bound tokens: how much is out on that chain. */
export const lockedTokens = table<string>("locked");

export function addressOn(chain: Chain, tokenId: string): ChainAddress | null {
  return addresses.get(`${chain}/${tokenId}`);
}

export function tokenIdOf(address: ChainAddress): string {
  if (chainOf(address) === "near") return localAddressOf(address);
  return foreignTokens.get(address)?.id ?? panic("ERR_TOKEN_NOT_REGISTERED");
}

export function nativeTokenId(chain: Chain): string {
  return tokenIdOf(nativeCoinOf(chain));
}

/** How many of the token's units on NEAR make one unit at the foreign address. */
export function unitOf(address: ChainAddress): bigint {
  const { decimals, origin_decimals } = foreignTokens.get(address) ?? panic("ERR_TOKEN_DECIMALS_NOT_FOUND");
  return 10n ** BigInt(origin_decimals - decimals);
}

export function addToken(address: ChainAddress, token: ForeignToken): void {
  check(!addresses.set(`${chainOf(address)}/${token.id}`, address), "ERR_TOKEN_EXISTS");
  check(!foreignTokens.set(address, token), "ERR_TOKEN_EXISTS");
}

export function removeToken(address: ChainAddress, tokenId: string): void {
  addresses.remove(`${chainOf(address)}/${tokenId}`);
  foreignTokens.remove(address);
  wrappedTokens.remove(tokenId);
}

/** A chain can never send back more of a bound token than it was sent. */
export function changeLocked(chain: Chain, tokenId: string, change: bigint): void {
  const key = `${chain}/${tokenId}`;
  const locked = lockedTokens.get(key);
  if (locked === null) return;
  check(BigInt(locked) + change >= 0n, "ERR_INSUFFICIENT_LOCKED_TOKENS");
  lockedTokens.set(key, `${BigInt(locked) + change}`);
}

export function transfer(tokenId: string, receiver: string, amount: bigint): PromiseIndex {
  const args = { receiver_id: receiver, amount: `${amount}`, memo: null };
  return call(tokenId, { method: "ft_transfer", args, deposit: 1n, gas: tgas(5) });
}

/** Mints a token that the bridge made, and transfers any other. */
export function pay(tokenId: string, receiver: string, amount: bigint): PromiseIndex {
  if (!wrappedTokens.get(tokenId)) return transfer(tokenId, receiver, amount);
  return call(tokenId, { method: "mint", args: { account_id: receiver, amount: `${amount}` }, gas: tgas(5) });
}

export function burnIfWrapped(tokenId: string, amount: bigint): void {
  if (wrappedTokens.get(tokenId)) call(tokenId, { method: "burn", args: { amount: `${amount}` }, gas: tgas(3) });
}

/** Registers the account with `deposit`, or without one only asks whether it is registered. */
export function checkOrRegister(tokenId: string, account: string, deposit: bigint | null): PromiseIndex {
  const gas = tgas(3);
  if (deposit === null) return call(tokenId, { method: "storage_balance_of", args: { account_id: account }, gas });
  const args = { account_id: account, registration_only: true };
  return call(tokenId, { method: "storage_deposit", args, deposit, gas });
}
