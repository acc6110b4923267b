// Logos from web3icons, built into the console so that showing one tells no other host who is looking.
import type { Chain } from "@estuary/amm-contracts";
import { isNativeCoin, type Network } from "@estuary/bridge-adapter";
import type { LogoName } from "@estuary/server/api";
import arbitrum from "@web3icons/core/svgs/networks/background/arbitrum-one.svg.js";
import base from "@web3icons/core/svgs/networks/background/base.svg.js";
import aurora from "@web3icons/core/svgs/tokens/background/AURORA.svg.js";
import bnb from "@web3icons/core/svgs/tokens/background/BNB.svg.js";
import btc from "@web3icons/core/svgs/tokens/background/BTC.svg.js";
import dai from "@web3icons/core/svgs/tokens/background/DAI.svg.js";
import eth from "@web3icons/core/svgs/tokens/background/ETH.svg.js";
import near from "@web3icons/core/svgs/tokens/background/NEAR.svg.js";
import pol from "@web3icons/core/svgs/tokens/background/POL.svg.js";
import sol from "@web3icons/core/svgs/tokens/background/SOL.svg.js";
import usdc from "@web3icons/core/svgs/tokens/background/USDC.svg.js";
import usdt from "@web3icons/core/svgs/tokens/background/USDT.svg.js";
import wbtc from "@web3icons/core/svgs/tokens/background/WBTC.svg.js";
import type { CSSProperties } from "react";
import type { Token } from "./token.ts";

const TOKEN_LOGOS: Record<LogoName, string> = {
  arb: arbitrum,
  aurora,
  bnb,
  btc,
  dai,
  eth,
  near,
  pol,
  sol,
  usdc,
  usdt,
  wbtc,
};
const CHAIN_LOGOS: Record<Chain, string> = { near, eth, base, arb: arbitrum, bnb, pol, sol };
const COINS: Record<Chain, LogoName> = {
  near: "near",
  eth: "eth",
  base: "eth",
  arb: "eth",
  bnb: "bnb",
  pol: "pol",
  sol: "sol",
};

/** Well-known tokens on mainnet, by the address at which they were issued. */
const BY_ORIGIN: Record<string, LogoName> = {
  "eth:0xa0b86991c6218b36c1d19d4a2e9eb0ce3606eb48": "usdc",
  "eth:0xdac17f958d2ee523a2206206994597c13d831ec7": "usdt",
  "eth:0xc02aaa39b223fe8d0a0e5c4f27ead9083c756cc2": "eth",
  "eth:0x2260fac5e5542a773aa44fbcfedf7c193bc2c599": "wbtc",
  "eth:0x6b175474e89094c44da98b954eedeac495271d0f": "dai",
  "base:0x833589fcd6edb6e08f4c7c32d4f71b54bda02913": "usdc",
  "arb:0xaf88d065e77c8cc2239327c5edb3a432268e5831": "usdc",
  "sol:EPjFWdd5AufqSSqeM2qN1xzybapC8G4wEGGkZwyTDt1v": "usdc",
};

/**
 * By id, and only for a listed token: an imitation can copy a symbol.
 * @param given The operator's choices, by NEAR id.
 */
export function logoNameOf(network: Network, given: Map<string, string>, token: Token): LogoName | undefined {
  if (token.nearId === network.near.wnear || token.address === "near:near") return "near";
  if (!token.listed) return undefined;
  const chosen = given.get(token.nearId);
  if (chosen && Object.hasOwn(TOKEN_LOGOS, chosen)) return chosen as LogoName;
  return isNativeCoin(token.origin) ? COINS[token.originChain] : BY_ORIGIN[token.origin];
}

/** As an image, each drawing keeps its own ids apart from the others'. */
function paint(svg: string): CSSProperties {
  return { backgroundImage: `url("data:image/svg+xml,${encodeURIComponent(svg)}")` };
}

export const tokenLogo = (name: LogoName): CSSProperties => paint(TOKEN_LOGOS[name]);
export const chainLogo = (chain: Chain): CSSProperties => paint(CHAIN_LOGOS[chain]);
