import { isConcentratedPoolId, type PoolStateView } from "@estuary/amm-contracts";
import type { Pool } from "@estuary/amm-math";
import { RequestError } from "../errors.ts";
import { type Exchange, pinExchange, readPages, viewExchange } from "./exchange.ts";

/** A pool in the form that the maths takes. A stable pool's `decimals` is empty until its tokens have reported them. */
export type ExchangePool = Pool & { id: number; tokens: string[] };

export interface Position {
  poolId: number;
  pool: ExchangePool;
  shares: bigint;
  /** What removing all the shares would pay now. */
  amounts: bigint[];
}

async function toPool(exchange: Exchange, state: PoolStateView): Promise<ExchangePool> {
  const { id, token_account_ids: tokens, total_fee: feeBps } = state;
  const reserves = state.amounts.map(BigInt);
  const shares = BigInt(state.shares_total_supply);
  // A first deposit goes by the decimals that the tokens have reported.
  const reported = async (): Promise<(number | null)[]> =>
    (await viewExchange(exchange, "get_pool_details", { pool_id: id })).tokens.map((token) => token.decimals);
  if (state.pool_kind === "SIMPLE_POOL") {
    return {
      kind: "simple",
      id,
      tokens,
      reserves,
      feeBps,
      shares,
      ...(shares === 0n && { decimals: await reported() }),
    };
  }

  const known = state.decimals ?? (await reported());
  const decimals = known.every((value) => value !== null) ? known : [];
  return { kind: "stable", id, tokens, reserves, feeBps, shares, decimals, amp: BigInt(state.amp) };
}

export async function getPoolStates(exchange: Exchange): Promise<PoolStateView[]> {
  const pinned = await pinExchange(exchange);
  const count = await viewExchange(pinned, "get_number_of_pools");
  return readPages(count, (page) => viewExchange(pinned, "get_pool_states", page));
}

/** Every pool with shares, in order of id. `getAllPools` has the concentrated ones too. */
export async function getPools(exchange: Exchange): Promise<ExchangePool[]> {
  const pinned = await pinExchange(exchange);
  return Promise.all((await getPoolStates(pinned)).map((state) => toPool(pinned, state)));
}

export async function getPool(exchange: Exchange, poolId: number): Promise<ExchangePool> {
  if (isConcentratedPoolId(poolId)) {
    throw new RequestError(
      "BAD_POOL",
      `Ids from 1000000, such as ${poolId}, are of concentrated pools, which have no shares.`,
    );
  }
  const [state] = await viewExchange(exchange, "get_pool_states", { from_index: poolId, limit: 1 });
  if (!state) throw new RequestError("UNKNOWN_POOL", `${exchange.exchangeId} has no pool ${poolId}. Check the id.`);
  return toPool(exchange, state);
}

export async function getPositions(exchange: Exchange, accountId: string): Promise<Position[]> {
  const pinned = await pinExchange(exchange);
  const count = await viewExchange(pinned, "get_number_of_pools");
  const held = await readPages(count, (page) =>
    viewExchange(pinned, "get_positions", { account_id: accountId, ...page }),
  );
  return Promise.all(
    held.map(async (position) => {
      const pool = await getPool(pinned, position.pool_id);
      const shares = BigInt(position.shares);
      return {
        poolId: pool.id,
        pool,
        shares,
        amounts: pool.reserves.map((reserve) => (reserve * shares) / pool.shares),
      };
    }),
  );
}
