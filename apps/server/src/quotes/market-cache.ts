// The pools at NEAR's newest block. From one block to the next, only those that changed are read again.
import {
  type AnyPool,
  allPools,
  type Exchange,
  getAnyPool,
  getConfig,
  getMarket,
  getTokens,
  isFunded,
  type Market,
  type NearRpc,
} from "@estuary/amm-client";
import { FIRST_CONCENTRATED_POOL_ID, type Page, type PoolStateView } from "@estuary/amm-contracts";
import { shareNextRun } from "../near/next-run.ts";
import { type Answers, carryOver, noAnswers, shareReads } from "./block-reads.ts";
import { type Changes, readChanges } from "./changes.ts";

/** Each block costs a round trip and up to three requests. Past this many, reading everything again is quicker. */
const MAX_BLOCKS = 16;
/**
 * By the chain's clock. The bounds on a route's fee move with time, and with no write. A token's own views can too, so
 * no answer is carried for longer either.
 */
const TOKENS_FRESH_SECONDS = 10;
/** Each is a request of its own, where a page has a hundred. */
const MAX_POOLS_READ_SINGLY = 32;
/** The views that list pools, and the id at which each begins. */
const FIRST_IDS = new Map([
  ["get_pool_states", 0],
  ["get_concentrated_pools", FIRST_CONCENTRATED_POOL_ID],
]);

/** By id, as the exchange gave them. */
type PoolViews = Map<number, Pick<PoolStateView, "id"> & Partial<Pick<PoolStateView, "ramp">>>;

export interface Snapshot {
  market: Market;
  /** Reads at the market's block. Those who ask the same share one answer. */
  rpc: NearRpc;
}

interface Kept extends Snapshot {
  views: PoolViews;
  tokensReadAt: number;
  answers: Answers;
}

export interface MarketCache {
  /** At a block no older than the node's newest at the call, so whatever the caller has seen happen is in it. */
  read(): Promise<Snapshot>;
}

/** Keeps in `views` every pool that is read, and answers from there when a builder looks one up. */
function exchangeAt({ rpc, exchangeId }: Exchange, views: PoolViews, answers: Answers): Exchange {
  async function view(contractId: string, method: string, args: Page = {}): Promise<unknown> {
    const firstId = contractId === exchangeId ? FIRST_IDS.get(method) : undefined;
    if (firstId === undefined) return rpc.view(contractId, method, args);
    const known = args.limit === 1 && views.get(firstId + (args.from_index ?? 0));
    const pools = known ? [known] : await rpc.view<{ id: number }[]>(contractId, method, args);
    for (const pool of pools) views.set(pool.id, pool);
    return pools;
  }
  return { rpc: shareReads({ ...rpc, view: view as NearRpc["view"] }, answers), exchangeId };
}

async function readWhole(pinned: Exchange): Promise<Kept> {
  const views: PoolViews = new Map();
  const answers = noAnswers();
  const exchange = exchangeAt(pinned, views, answers);
  const market = await getMarket(exchange);
  return { market, rpc: exchange.rpc, views, answers, tokensReadAt: market.block.timestamp };
}

/** Besides those written to: a ramp moves with time, and an empty pool goes by its tokens' decimals. */
function stalePools({ market, views }: Kept, { poolIds, tokenIds }: Changes): number[] {
  const moving = market.pools.filter(
    (pool) =>
      (views.get(pool.id)?.ramp?.end ?? 0) > market.block.timestamp ||
      (!isFunded(pool) && pool.tokens.some((id) => tokenIds.has(id))),
  );
  return [...new Set([...poolIds, ...moving.map(({ id }) => id)])];
}

function withPools(market: Market, fresh: AnyPool[]): Market {
  const byId = new Map([...allPools(market), ...fresh].map((pool) => [pool.id, pool]));
  const all = [...byId.values()].sort((a, b) => a.id - b.id);
  return {
    ...market,
    pools: all.filter((pool) => pool.kind !== "concentrated"),
    concentratedPools: all.filter((pool) => pool.kind === "concentrated"),
  };
}

async function advance(last: Kept, pinned: Exchange, maxBlocks: number): Promise<Kept> {
  const block = await pinned.rpc.block();
  const changes = await readChanges(pinned, last.market.block, block, maxBlocks);
  const stale = changes && stalePools(last, changes);
  if (!stale || stale.length > MAX_POOLS_READ_SINGLY) return readWhole(pinned);

  const views = new Map(last.views);
  for (const id of stale) views.delete(id);
  const isDue = changes.tokenIds.size > 0 || block.timestamp - last.tokensReadAt >= TOKENS_FRESH_SECONDS;
  const answers = isDue ? noAnswers() : carryOver(last.answers, changes.touched);
  const exchange = exchangeAt(pinned, views, answers);
  const [config, listed, fresh] = await Promise.all([
    changes.any || isDue ? getConfig(exchange) : last.market.config,
    isDue ? getTokens(exchange) : undefined,
    Promise.all(stale.map((id) => getAnyPool(exchange, id))),
  ]);
  // New code may read the same records in another way.
  if (config.upgrade?.code_hash !== last.market.config.upgrade?.code_hash) return readWhole(pinned);

  const tokens = listed ? new Map(listed.map((token) => [token.token_id, token])) : last.market.tokens;
  const market = withPools({ ...last.market, block, config, tokens }, fresh);
  return { market, rpc: exchange.rpc, views, answers, tokensReadAt: isDue ? block.timestamp : last.tokensReadAt };
}

/** @param maxBlocks How far it follows the chain block by block, before it reads everything again. */
export function createMarketCache(exchange: Exchange, maxBlocks = MAX_BLOCKS): MarketCache {
  let last: Kept | undefined;

  async function catchUp(): Promise<Kept> {
    const pinned = { ...exchange, rpc: await exchange.rpc.pin() };
    const { hash, height } = await pinned.rpc.block();
    const known = last?.market.block;
    // Behind a load balancer, this node may trail the last one by a block or two.
    const isBehind = known !== undefined && height < known.height && height >= known.height - 2;
    if (!last) last = await readWhole(pinned);
    else if (hash !== known?.hash && !isBehind) last = await advance(last, pinned, maxBlocks);
    return last;
  }

  return { read: shareNextRun(catchUp) };
}
