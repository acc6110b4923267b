import {
  type ChainAddress,
  type ConcentratedPoolView,
  FIRST_CONCENTRATED_POOL_ID,
  isConcentratedPoolId,
  MAX_CONCENTRATED_PAGE_SIZE,
  MAX_TICK_PAGE_SIZE,
  type RangeView,
  type TickView,
} from "@estuary/amm-contracts";
import { type ConcentratedPool, isInRange, type TickRange } from "@estuary/amm-math";
import { RequestError } from "../errors.ts";
import { type Exchange, getConfig, pinExchange, readPages, viewExchange } from "./exchange.ts";
import { type ExchangePool, getPool, getPools } from "./pools.ts";

/** A concentrated pool in the form that the maths takes, with the ticks that one swap can reach. */
export type RangedPool = ConcentratedPool & { id: number; tokens: string[] };

/** A pool of any kind. All have `id`, `kind`, `tokens`, `reserves` and `feeBps`. */
export type AnyPool = ExchangePool | RangedPool;

export interface RangePosition extends TickRange {
  id: number;
  owner: ChainAddress;
  pool: RangedPool;
  liquidity: bigint;
  /** Only then does it earn fees. */
  inRange: boolean;
  /** What removing all its liquidity would pay now, apart from `fees`. */
  amounts: bigint[];
  /** Earned and not yet collected. */
  fees: bigint[];
  /** After this time, in Unix seconds, anyone can send it home to its owner. */
  homeAt: number | null;
  /** What its owner's next signature must name. */
  nonce: number;
}

function tickFields(ticks: TickView[]): Pick<RangedPool, "ticks" | "liquidityNets"> {
  return { ticks: ticks.map(([tick]) => tick), liquidityNets: ticks.map(([, net]) => BigInt(net)) };
}

function toRangedPool(view: ConcentratedPoolView): RangedPool {
  return {
    kind: "concentrated",
    id: view.id,
    tokens: view.token_account_ids,
    reserves: view.amounts.map(BigInt),
    feeBps: view.total_fee,
    tickSpacing: view.tick_spacing,
    sqrtPrice: BigInt(view.sqrt_price),
    tick: view.tick,
    liquidity: BigInt(view.liquidity),
    ...tickFields(view.ticks),
  };
}

/** Undefined on an exchange that is too old to have any. */
async function countOf(exchange: Exchange): Promise<number | undefined> {
  return (await getConfig(exchange)).concentrated_pool_count;
}

/** @param count Their number, if the exchange's config has just been read at the same block. */
export async function getConcentratedStates(exchange: Exchange, count?: number): Promise<ConcentratedPoolView[]> {
  const pinned = await pinExchange(exchange);
  return readPages(
    count ?? (await countOf(pinned)) ?? 0,
    (page) => viewExchange(pinned, "get_concentrated_pools", page),
    MAX_CONCENTRATED_PAGE_SIZE,
  );
}

/** Every concentrated pool, in order of id. */
export async function getConcentratedPools(exchange: Exchange, count?: number): Promise<RangedPool[]> {
  return (await getConcentratedStates(exchange, count)).map(toRangedPool);
}

export async function getConcentratedPool(exchange: Exchange, poolId: number): Promise<RangedPool> {
  if (!isConcentratedPoolId(poolId)) {
    await getPool(exchange, poolId);
    throw new RequestError("BAD_POOL", `Pool ${poolId} is not concentrated, so its liquidity has no range.`);
  }
  const page = { from_index: poolId - FIRST_CONCENTRATED_POOL_ID, limit: 1 };
  const [view] = await viewExchange(exchange, "get_concentrated_pools", page).catch(async (error: unknown) => {
    if ((await countOf(exchange)) === undefined) return [];
    throw error;
  });
  if (!view) throw new RequestError("UNKNOWN_POOL", `${exchange.exchangeId} has no pool ${poolId}. Check the id.`);
  return toRangedPool(view);
}

/** The same with all its ticks, however far from the price. */
export async function getPoolWithAllTicks(exchange: Exchange, poolId: number): Promise<RangedPool> {
  const pinned = await pinExchange(exchange);
  const pool = await getConcentratedPool(pinned, poolId);
  const ticks: TickView[] = [];
  for (let isFull = true; isFull; ) {
    const page = await viewExchange(pinned, "get_ticks", { pool_id: poolId, above: ticks.at(-1)?.[0] });
    ticks.push(...page);
    isFull = page.length === MAX_TICK_PAGE_SIZE;
  }
  return { ...pool, ...tickFields(ticks) };
}

export function getAnyPool(exchange: Exchange, poolId: number): Promise<AnyPool> {
  return isConcentratedPoolId(poolId) ? getConcentratedPool(exchange, poolId) : getPool(exchange, poolId);
}

/** Pools of every kind, in order of id. */
export async function getAllPools(exchange: Exchange): Promise<AnyPool[]> {
  const pinned = await pinExchange(exchange);
  return (await Promise.all([getPools(pinned), getConcentratedPools(pinned)])).flat();
}

/** Whether anyone provides liquidity in it, at any price. */
export function isFunded(pool: AnyPool): boolean {
  return pool.kind === "concentrated" ? pool.ticks.length > 0 : pool.shares > 0n;
}

function toPosition(view: RangeView, pool: RangedPool): RangePosition {
  const range = { lowerTick: view.lower_tick, upperTick: view.upper_tick };
  return {
    id: view.position_id,
    owner: view.owner,
    pool,
    ...range,
    liquidity: BigInt(view.liquidity),
    inRange: isInRange(pool, range),
    amounts: view.amounts.map(BigInt),
    fees: view.fees.map(BigInt),
    homeAt: view.home_at,
    nonce: view.nonce,
  };
}

export async function getRangePosition(exchange: Exchange, positionId: number): Promise<RangePosition> {
  const pinned = await pinExchange(exchange);
  const view = (await countOf(pinned)) ? await viewExchange(pinned, "get_range", { position_id: positionId }) : null;
  if (!view) {
    throw new RequestError("UNKNOWN_POSITION", `There is no position ${positionId}. It may have been closed.`);
  }
  return toPosition(view, await getConcentratedPool(pinned, view.pool_id));
}

/** An owner's positions in concentrated pools, oldest first. The owner can be on any chain. */
export async function getRangePositions(exchange: Exchange, owner: ChainAddress): Promise<RangePosition[]> {
  const pinned = await pinExchange(exchange);
  if (!(await countOf(pinned))) return [];
  const views: RangeView[] = [];
  for (let from: number | null | undefined; from !== null; ) {
    const page: RangeView[] = await viewExchange(pinned, "get_ranges", { owner, from_position_id: from });
    views.push(...page);
    from = page.at(-1)?.next_position_id ?? null;
  }
  const poolIds = [...new Set(views.map((view) => view.pool_id))];
  const pools = await Promise.all(poolIds.map((poolId) => getConcentratedPool(pinned, poolId)));
  return views.reverse().map((view) => toPosition(view, pools[poolIds.indexOf(view.pool_id)] as RangedPool));
}
