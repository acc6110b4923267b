import { type Chain, type ChainAddress, chainOf } from "@estuary/amm-contracts";

/** Omni Bridge's `ChainKind`: its byte in Borsh and on other chains, and its name in JSON. */
export const CHAIN_KINDS = {
  eth: { byte: 0, name: "Eth" },
  near: { byte: 1, name: "Near" },
  sol: { byte: 2, name: "Sol" },
  arb: { byte: 3, name: "Arb" },
  base: { byte: 4, name: "Base" },
  bnb: { byte: 5, name: "Bnb" },
  pol: { byte: 8, name: "Pol" },
} as const satisfies Record<Chain, { byte: number; name: string }>;

/** The chain with this byte or name, or undefined for one that the bridge serves and Estuary does not. */
export function chainOfKind(kind: number | string): Chain | undefined {
  const chains = Object.keys(CHAIN_KINDS) as Chain[];
  return chains.find((chain) => CHAIN_KINDS[chain].byte === kind || CHAIN_KINDS[chain].name === kind);
}

/**
 * A chain's own coin as a token: the zero address, as the bridge has it. NEAR's is `near:near`, an account that is
 * no token.
 */
export function nativeCoinOf(chain: Chain): ChainAddress {
  if (chain === "near") return "near:near";
  return chain === "sol" ? `sol:${"1".repeat(32)}` : `${chain}:0x${"0".repeat(40)}`;
}

export function isNativeCoin(token: ChainAddress): boolean {
  return token === nativeCoinOf(chainOf(token));
}
