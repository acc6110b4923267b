import {
  ExecutionError,
  getNearBalance,
  getTokenBalance,
  getTokenMetadata,
  getTokens,
  RequestError,
} from "@estuary/amm-client";
import { type Chain, type ChainAddress, chainOf, localAddressOf, type TokenView } from "@estuary/amm-contracts";
import type { BridgeAdapter } from "./adapter.ts";
import { nearIdOf, parseAddress, parseTokenAddress } from "./address.ts";
import { isNativeCoin, nativeCoinOf } from "./chain-kind.ts";
import type { TokenDetails } from "./chain-port.ts";
import { BridgeError } from "./errors.ts";
import { chainConfigOf, chainNameOf, foreignChainsOf } from "./network.ts";

const NEAR_COIN: TokenDetails = { name: "NEAR", symbol: "NEAR", decimals: 24 };

/** One token of the exchange on one chain. */
export interface CatalogueToken {
  address: ChainAddress;
  chain: Chain;
  /** The account that the exchange trades it as, the same for all its chains. */
  nearId: string;
  /** Where it was first issued: what tells two tokens with one symbol apart. */
  origin: ChainAddress;
  /** Untrusted text. */
  symbol: string;
  /** On this chain. */
  decimals: number;
  isNativeCoin: boolean;
  listed: boolean;
  paused: boolean;
  /** Whether the exchange can pay it out on this chain. */
  canReceive: boolean;
}

/** Reads a token on any chain, whether or not the bridge or the exchange knows it. */
export async function getTokenDetails(adapter: BridgeAdapter, address: string): Promise<TokenDetails> {
  const token = parseTokenAddress(address);
  const chain = chainOf(token);
  if (chain !== "near") return (await adapter.port(chain)).getTokenDetails(token);
  if (isNativeCoin(token)) return NEAR_COIN;
  try {
    const { name, symbol, decimals } = await getTokenMetadata(adapter.rpc, localAddressOf(token));
    return { name, symbol, decimals };
  } catch (cause) {
    if (!(cause instanceof ExecutionError || cause instanceof RequestError)) throw cause;
    throw new BridgeError("NOT_A_TOKEN", cause.message, { cause });
  }
}

/** In the token's units on its chain. The owner's prefix may be left out. */
export async function getBalance(adapter: BridgeAdapter, tokenAddress: string, ownerAddress: string): Promise<bigint> {
  const token = parseTokenAddress(tokenAddress);
  const chain = chainOf(token);
  const owner = parseAddress(ownerAddress, chain);
  if (chain !== "near") return (await adapter.port(chain)).getBalance(token, owner);
  return isNativeCoin(token)
    ? getNearBalance(adapter.rpc, localAddressOf(owner))
    : getTokenBalance(adapter.rpc, localAddressOf(token), localAddressOf(owner));
}

/** A NEAR token's address on each of the network's chains where the bridge has it. */
export async function getTokenAddresses(
  { bridge, network }: BridgeAdapter,
  nearId: string,
): Promise<Partial<Record<Chain, ChainAddress>>> {
  const found = await Promise.all(foreignChainsOf(network).map((chain) => bridge.getTokenAddress(nearId, chain)));
  const addresses: ChainAddress[] = [`near:${nearId}`, ...found.filter((address) => address !== null)];
  return Object.fromEntries(addresses.map((address) => [chainOf(address), address]));
}

/** A token on some chain, as the bridge relates it to its NEAR account. */
export interface BridgedToken {
  address: ChainAddress;
  chain: Chain;
  nearId: string;
  /** Raw units on NEAR per raw unit on its chain. */
  unit: bigint;
  /** As the bridge recorded them. Absent on NEAR. */
  decimals?: number;
}

/** @throws BridgeError `TOKEN_NOT_REGISTERED`. */
export async function resolveToken({ bridge, network }: BridgeAdapter, address: ChainAddress): Promise<BridgedToken> {
  const chain = chainOf(address);
  if (chain === "near") return { address, chain, nearId: nearIdOf(address, network.near.wnear), unit: 1n };
  chainConfigOf(network, chain);
  const [nearId, decimals] = await Promise.all([bridge.getNearTokenId(address), bridge.getDecimals(address)]);
  if (nearId && decimals) return { address, chain, nearId, ...decimals };
  const remedy = isNativeCoin(address) ? "Only the bridge's DAO can add a chain's own coin." : "Register it first.";
  const token = `${localAddressOf(address)} on ${chainNameOf(network, chain)}`;
  throw new BridgeError("TOKEN_NOT_REGISTERED", `The bridge does not know the token ${token}. ${remedy}`);
}

/** The bridge names its copies after their chain, except Ethereum's, which it names by the address alone. */
function originOf(nearId: string, addresses: Partial<Record<Chain, ChainAddress>>): ChainAddress | undefined {
  const prefix = /^[0-9a-f]{40}\./.test(nearId) ? "eth" : /^[a-z]*/.exec(nearId)?.[0];
  return Object.values(addresses).find((address) => chainOf(address) === prefix);
}

async function entriesOf(adapter: BridgeAdapter, token: TokenView): Promise<CatalogueToken[]> {
  const { token_id: nearId, symbol, decimals, listed, paused, routes } = token;
  if (symbol === null || decimals === null) return [];
  const [addresses, isCopy] = await Promise.all([
    getTokenAddresses(adapter, nearId),
    adapter.bridge.isDeployedToken(nearId),
  ]);
  const origin = (isCopy && originOf(nearId, addresses)) || (`near:${nearId}` as const);
  const coin = nearId === adapter.network.near.wnear ? [nativeCoinOf("near")] : [];
  return Promise.all(
    [...coin, ...Object.values(addresses)].map(async (address): Promise<CatalogueToken> => {
      const chain = chainOf(address);
      const there = chain === "near" ? null : await adapter.bridge.getDecimals(address);
      return {
        address,
        chain,
        nearId,
        origin,
        symbol: address === nativeCoinOf("near") ? NEAR_COIN.symbol : symbol,
        decimals: there?.decimals ?? decimals,
        isNativeCoin: isNativeCoin(address),
        listed,
        paused,
        canReceive: chain === "near" || routes.some((route) => route.chain === chain),
      };
    }),
  );
}

/** Every token of the exchange, once for each chain that it is on. It reads NEAR alone. */
export async function listTokens(adapter: BridgeAdapter): Promise<CatalogueToken[]> {
  const tokens = await getTokens(adapter.exchange());
  return (await Promise.all(tokens.map((token) => entriesOf(adapter, token)))).flat();
}
