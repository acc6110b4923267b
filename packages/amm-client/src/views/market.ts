import type { ConfigView, TokenView } from "@estuary/amm-contracts";
import type { BlockInfo } from "../near/rpc.ts";
import { type Exchange, getConfig, getTokens, pinExchange } from "./exchange.ts";
import { type ExchangePool, getPools } from "./pools.ts";

/** All that a quote depends on, read at one block. */
export interface Market {
  block: BlockInfo;
  config: ConfigView;
  pools: ExchangePool[];
  tokens: Map<string, TokenView>;
}

export async function getMarket(exchange: Exchange): Promise<Market> {
  const pinned = await pinExchange(exchange);
  const [block, config, pools, tokens] = await Promise.all([
    pinned.rpc.block(),
    getConfig(pinned),
    getPools(pinned),
    getTokens(pinned),
  ]);
  return { block, config, pools, tokens: new Map(tokens.map((token) => [token.token_id, token])) };
}
