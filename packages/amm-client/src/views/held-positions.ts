// Shares that an owner on any chain holds.
import {
  type ChainAddress,
  chainOf,
  type HeldPositionView,
  localAddressOf,
  MAX_PAGE_SIZE,
} from "@estuary/amm-contracts";
import { type Exchange, getConfig, pinExchange, viewExchange } from "./exchange.ts";
import { getPool, getPositions, type Position } from "./pools.ts";

export interface OwnedPosition extends Position {
  owner: ChainAddress;
  /** Unix seconds after which anyone may send it home. An owner has one position in a pool for each date. */
  homeAt: number | null;
  /** What its owner's next signature must name. Null for a NEAR account. */
  nonce: number | null;
}

async function getHeldPositions(exchange: Exchange, owner: ChainAddress): Promise<OwnedPosition[]> {
  const pinned = await pinExchange(exchange);
  if ((await getConfig(pinned)).state_version < 2) return [];
  const held: HeldPositionView[] = [];
  for (let from_index = 0; held.length === from_index; from_index += MAX_PAGE_SIZE)
    held.push(...(await viewExchange(pinned, "get_held_positions", { owner, from_index })));

  const poolIds = [...new Set(held.map(({ pool_id }) => pool_id))];
  const pools = await Promise.all(poolIds.map((poolId) => getPool(pinned, poolId)));
  return pools.flatMap((pool) =>
    held
      .filter(({ pool_id }) => pool_id === pool.id)
      .map(({ shares: text, home_at: homeAt, nonce }) => {
        const shares = BigInt(text);
        const amounts = pool.reserves.map((reserve) => (reserve * shares) / pool.shares);
        return { poolId: pool.id, pool, shares, amounts, owner, homeAt, nonce };
      }),
  );
}

/** In pools with shares. */
export async function getOwnedPositions(exchange: Exchange, owner: ChainAddress): Promise<OwnedPosition[]> {
  if (chainOf(owner) !== "near") return getHeldPositions(exchange, owner);
  const positions = await getPositions(exchange, localAddressOf(owner));
  return positions.map((position) => ({ ...position, owner, homeAt: null, nonce: null }));
}
