import type { ChainAddress } from "@estuary/amm-contracts";
import type { TokenDetails } from "@estuary/bridge-adapter";

/** The chains that a devnet can run besides NEAR. */
export const DEVNET_CHAINS = ["eth", "base", "sol"] as const;
export type DevnetChain = (typeof DEVNET_CHAINS)[number];
export type DevnetEvmChain = Exclude<DevnetChain, "sol">;

export const CHAIN_NAMES = { near: "NEAR", eth: "Ethereum", base: "Base", sol: "Solana" } as const;

export interface NewToken extends TokenDetails {
  /** EVM only. Like Ethereum's USDT, returns no boolean and changes an allowance only through zero. */
  noBoolean?: boolean;
}

/** What the devnet can do on any of them. A chain's own coin is its zero address. */
export interface LocalChain {
  /** The address that NEAR's bridge accepts events from. */
  emitter: ChainAddress;
  createToken(token: NewToken): Promise<ChainAddress>;
  /** The coin, or a token from `createToken`. */
  mint(token: ChainAddress, to: ChainAddress, amount: bigint): Promise<void>;
  balanceOf(token: ChainAddress, owner: ChainAddress): Promise<bigint>;
  advanceTime(seconds: number): Promise<void>;
}
