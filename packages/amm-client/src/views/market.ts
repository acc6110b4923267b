import type { ConfigView, TokenView } from "@estuary/amm-contracts";
import type { BlockInfo } from "../near/rpc.ts";
import { type AnyPool, getConcentratedPools, type RangedPool } from "./concentrated.ts";
import { type Exchange, getConfig, getTokens, pinExchange } from "./exchange.ts";
import { type ExchangePool, getPools } from "./pools.ts";

/** All that a quote depends on, read at one block. */
export interface Market {
  block: BlockInfo;
  config: ConfigView;
  /** Those with shares. `allPools` has every kind. */
  pools: ExchangePool[];
  concentratedPools?: RangedPool[];
  tokens: Map<string, TokenView>;
}

export function allPools({ pools, concentratedPools = [] }: Market): AnyPool[] {
  return [...pools, ...concentratedPools];
}

/** The market with only the pools, of any kind, that pass a test. */
export function withPoolsWhere(market: Market, keep: (pool: AnyPool) => boolean): Market {
  return { ...market, pools: market.pools.filter(keep), concentratedPools: market.concentratedPools?.filter(keep) };
}

export async function getMarket(exchange: Exchange): Promise<Market> {
  const pinned = await pinExchange(exchange);
  const configRead = getConfig(pinned);
  const [block, config, pools, concentratedPools, tokens] = await Promise.all([
    pinned.rpc.block(),
    configRead,
    getPools(pinned),
    configRead.then(({ concentrated_pool_count = 0 }) => getConcentratedPools(pinned, concentrated_pool_count)),
    getTokens(pinned),
  ]);
  return { block, config, pools, concentratedPools, tokens: new Map(tokens.map((token) => [token.token_id, token])) };
}
