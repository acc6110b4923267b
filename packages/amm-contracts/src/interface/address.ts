import { base58ToUint256 } from "./base58.ts";

export const EVM_CHAINS = ["eth", "base", "arb", "bnb", "pol"] as const;
export const FOREIGN_CHAINS = ["eth", "base", "arb", "bnb", "pol", "sol"] as const;

export type EvmChain = (typeof EVM_CHAINS)[number];
export type ForeignChain = (typeof FOREIGN_CHAINS)[number];
export type Chain = "near" | ForeignChain;

/** An address in Omni Bridge's notation: `near:alice.near`, `eth:0x…`, `sol:…`. EVM addresses are lower case. */
export type ChainAddress = `${Chain}:${string}`;

const ACCOUNT_ID = /^[a-z0-9]+(?:[-_.][a-z0-9]+)*$/;
const EVM_ADDRESS = /^0x[0-9a-fA-F]{40}$/;

export function isAccountId(text: string): boolean {
  return text.length >= 2 && text.length <= 64 && ACCOUNT_ID.test(text);
}

export function isForeignChain(text: string): text is ForeignChain {
  return (FOREIGN_CHAINS as readonly string[]).includes(text);
}

/**
 * The canonical form of an address that can be paid, or null. Zero addresses are refused, since the bridge
 * would burn the tokens and then fail to deliver them.
 */
export function parseChainAddress(text: string): ChainAddress | null {
  const colon = text.indexOf(":");
  if (colon < 0) return null;
  const chain = text.slice(0, colon);
  const address = text.slice(colon + 1);
  if (chain === "near") return isAccountId(address) ? `near:${address}` : null;
  if (chain === "sol") return base58ToUint256(address) ? `sol:${address}` : null;
  if (!isForeignChain(chain) || address.length !== 42 || !EVM_ADDRESS.test(address)) return null;
  return BigInt(address) === 0n ? null : `${chain}:${address.toLowerCase()}`;
}

export function chainOf(address: ChainAddress): Chain {
  return address.slice(0, address.indexOf(":")) as Chain;
}

/** The address without its chain prefix. */
export function localAddressOf(address: ChainAddress): string {
  return address.slice(address.indexOf(":") + 1);
}
