import {
  type ChainAddress,
  type ClaimView,
  type ConfigView,
  type ExchangeViews,
  MAX_PAGE_SIZE,
  type Page,
  type RestingOrderView,
  type TokenView,
} from "@estuary/amm-contracts";
import type { NearRpc } from "../near/rpc.ts";

/** One deployment, and the connection to its network. */
export interface Exchange {
  rpc: NearRpc;
  exchangeId: string;
}

/** The same exchange with every read fixed to the current block, so that several views agree with each other. */
export async function pinExchange({ rpc, exchangeId }: Exchange): Promise<Exchange> {
  return { rpc: await rpc.pin(), exchangeId };
}

/** Any view, in its wire shape. */
export function viewExchange<Method extends keyof ExchangeViews>(
  exchange: Exchange,
  method: Method,
  ...args: Parameters<ExchangeViews[Method]>
): Promise<ReturnType<ExchangeViews[Method]>> {
  return exchange.rpc.view(exchange.exchangeId, method, args[0]);
}

/** Reads the pages that cover `count` items, in parallel. */
export async function readPages<Item>(
  count: number,
  read: (page: Required<Page>) => Promise<Item[]>,
  limit = MAX_PAGE_SIZE,
): Promise<Item[]> {
  const starts = Array.from({ length: Math.ceil(count / limit) }, (_, page) => page * limit);
  return (await Promise.all(starts.map((start) => read({ from_index: start, limit })))).flat();
}

export function getConfig(exchange: Exchange): Promise<ConfigView> {
  return viewExchange(exchange, "get_config");
}

/** Null if the token is neither listed nor pooled. */
export function getToken(exchange: Exchange, tokenId: string): Promise<TokenView | null> {
  return viewExchange(exchange, "get_token", { token_id: tokenId });
}

export async function getTokens(exchange: Exchange): Promise<TokenView[]> {
  const pinned = await pinExchange(exchange);
  return readPages((await getConfig(pinned)).token_count, (page) => viewExchange(pinned, "get_tokens", page));
}

/** Every resting order, oldest first. */
export async function getOrders(exchange: Exchange): Promise<RestingOrderView[]> {
  const pinned = await pinExchange(exchange);
  const count = (await getConfig(pinned)).open_order_count;
  const orders = await readPages(count, (page) => viewExchange(pinned, "get_orders", page));
  return orders.sort((a, b) => a.order_number - b.order_number);
}

export async function getClaims(exchange: Exchange, owner: ChainAddress): Promise<ClaimView[]> {
  const pinned = await pinExchange(exchange);
  const count = (await getConfig(pinned)).token_count;
  return readPages(count, (page) => viewExchange(pinned, "get_claims", { owner, ...page }));
}

/** An account's balances inside the exchange, by token. */
export async function getDeposits(exchange: Exchange, accountId: string): Promise<Map<string, bigint>> {
  const deposits = await viewExchange(exchange, "get_deposits", { account_id: accountId });
  return new Map(Object.entries(deposits).map(([tokenId, amount]) => [tokenId, BigInt(amount)]));
}
