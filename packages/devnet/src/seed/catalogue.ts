// The market that a devnet starts with. Prices are round figures that only set the pools' ratios.
import type { DevnetChain, NewToken } from "../local-chain.ts";

export const TOKEN_KEYS = [
  "wnear",
  "ethUsdc",
  "ethUsdt",
  "weth",
  "eth",
  "baseUsdc",
  "baseEth",
  "solUsdc",
  "sol",
] as const;
export type TokenKey = (typeof TOKEN_KEYS)[number];

export interface CatalogueToken extends NewToken {
  chain: DevnetChain | "near";
  /** The chain's own coin. */
  native?: boolean;
  dollars: number;
}

const USDC = { name: "USD Coin", symbol: "USDC", decimals: 6, dollars: 1 };
const ETHER = { name: "Ether", symbol: "ETH", decimals: 18, dollars: 3_000, native: true };

export const TOKENS: Record<TokenKey, CatalogueToken> = {
  wnear: { chain: "near", name: "Wrapped NEAR fungible token", symbol: "wNEAR", decimals: 24, dollars: 5 },
  ethUsdc: { chain: "eth", ...USDC },
  ethUsdt: { chain: "eth", name: "Tether USD", symbol: "USDT", decimals: 6, dollars: 1, noBoolean: true },
  weth: { chain: "eth", name: "Wrapped Ether", symbol: "WETH", decimals: 18, dollars: 3_000 },
  eth: { chain: "eth", ...ETHER },
  baseUsdc: { chain: "base", ...USDC },
  baseEth: { chain: "base", ...ETHER },
  solUsdc: { chain: "sol", ...USDC },
  sol: { chain: "sol", name: "Solana", symbol: "SOL", decimals: 9, dollars: 150, native: true },
};

export const UNREGISTERED_TOKEN: NewToken = { name: "Sample Token", symbol: "SMPL", decimals: 9 };

export interface CataloguePool {
  /** Those of chains that do not run are left out; the pool needs two. */
  tokens: TokenKey[];
  feeBps: number;
  /** Makes it a stable pool. */
  amp?: number;
  /** Makes it a concentrated pool. Each is a range's factor on both sides of the price, and gets an equal part. */
  ranges?: number[];
  /** Of each token. */
  dollars: number;
}

export const POOLS: CataloguePool[] = [
  { tokens: ["wnear", "ethUsdc"], feeBps: 30, dollars: 1_500_000 },
  { tokens: ["ethUsdc", "ethUsdt", "baseUsdc", "solUsdc"], feeBps: 5, amp: 200, dollars: 2_000_000 },
  { tokens: ["weth", "ethUsdc"], feeBps: 30, dollars: 1_200_000 },
  { tokens: ["wnear", "weth"], feeBps: 30, dollars: 600_000 },
  { tokens: ["eth", "weth", "baseEth"], feeBps: 4, amp: 100, dollars: 900_000 },
  { tokens: ["sol", "solUsdc"], feeBps: 30, dollars: 750_000 },
  { tokens: ["wnear", "sol"], feeBps: 30, dollars: 300_000 },
];

/** They come with the history, as a concentrated pool has no average price in its first minutes. */
export const CONCENTRATED_POOLS: CataloguePool[] = [
  { tokens: ["wnear", "ethUsdc"], feeBps: 5, ranges: [1.03, 1.1, 1.5], dollars: 150_000 },
  { tokens: ["weth", "ethUsdc"], feeBps: 5, ranges: [1.02, 1.08, 1.25], dollars: 150_000 },
];

/** What each test wallet starts with of each token, on its own chain and on NEAR, and what the faucet gives. */
export const GRANT_DOLLARS = 30_000;
/** Taken in kind when the exchange pays for a registration or a resting order. */
export const SPONSOR_FEE_DOLLARS = 0.03;
/** The relayer's fee for a payout on each chain. */
export const ROUTE_FEE_DOLLARS: Record<DevnetChain, number> = { eth: 0.75, base: 0.06, sol: 0.06 };
/** What the hosted relayer asks for a delivery on each chain. The routes' fees are a fifth more. */
export const HOSTED_FEE_DOLLARS = { near: 0.03, eth: 0.625, base: 0.05, sol: 0.05 };
/** The hosted relayer takes no fee in these. */
export const OFF_ALLOWLIST: TokenKey[] = ["ethUsdt", "solUsdc"];
/** What prices each chain's coin. */
export const COINS = { near: "wnear", eth: "eth", base: "baseEth", sol: "sol" } as const;

/** That many dollars' worth, in the token's smallest units. */
export function worth(key: TokenKey, dollars: number): bigint {
  const { decimals, dollars: price } = TOKENS[key];
  return (BigInt(Math.round(dollars * 100)) * 10n ** BigInt(decimals)) / BigInt(price * 100);
}
