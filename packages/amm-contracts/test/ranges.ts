// Shorthand for concentrated pools, and an audit of their books.
import { rangeAmounts, sqrtPriceAt } from "@estuary/amm-math";
import { expect } from "vitest";
import { FIRST_CONCENTRATED_POOL_ID, isConcentratedPoolId, leaveRangeAction } from "../src/interface/index.ts";
import { NEAR, YOCTO } from "./chain.ts";
import { signAction } from "./wallets.ts";

export async function createRanged(w, tokens, { fee = 5, tick = 0, sqrt_price = sqrtPriceAt(tick) } = {}) {
  return (await w.call(w.lp, w.exchange, "add_concentrated_pool", { tokens, fee, sqrt_price }, { deposit: NEAR }))
    .value;
}

export async function rangedPool(w, pool_id) {
  const page = { from_index: pool_id - FIRST_CONCENTRATED_POOL_ID, limit: 1 };
  return (await w.get("get_concentrated_pools", page))[0];
}

/** Opens a position of at least this liquidity from the user's deposits, and returns the change. */
export async function openRange(w, user, pool_id, lower_tick, upper_tick, liquidity) {
  const price = BigInt((await rangedPool(w, pool_id)).sqrt_price);
  const amounts = rangeAmounts(price, { lowerTick: lower_tick, upperTick: upper_tick }, liquidity, true);
  const args = { pool_id, lower_tick, upper_tick, amounts };
  return (await w.call(user, w.exchange, "open_range", args, { deposit: NEAR })).value;
}

export async function closeRange(w, user, { position_id }) {
  return (await w.call(user, w.exchange, "remove_from_range", { position_id }, YOCTO)).value;
}

/** The arguments of `leave_range`, signed for the position as it stands. */
export async function signLeaveRange(w, wallet, args) {
  const { pool_id, nonce } = await w.get("get_range", args);
  return { ...args, signed: await signAction(w, wallet, leaveRangeAction(args, w.replay.pools.get(pool_id), nonce)) };
}

/** The positions that the events leave open. */
export function openRanges(w) {
  return w.replay
    .entries("ranges")
    .filter((entry) => entry.at(-1) > 0n)
    .map(([pool, id, owner, lower, upper, liquidity]) => ({
      ...{ pool_id: +pool, position_id: +id, owner },
      ...{ lower_tick: +lower, upper_tick: +upper, liquidity },
    }));
}

async function auditPool(w, pool_id, positions) {
  const pool = await rangedPool(w, pool_id);
  const active = positions.filter(({ lower_tick, upper_tick }) => lower_tick <= pool.tick && pool.tick < upper_tick);
  expect(BigInt(pool.liquidity)).toBe(active.reduce((sum, { liquidity }) => sum + BigInt(liquidity), 0n));
  const price = BigInt(pool.sqrt_price);
  expect(sqrtPriceAt(pool.tick) <= price && price <= sqrtPriceAt(pool.tick + 1)).toBe(true);

  const nets = new Map();
  for (const { lower_tick, upper_tick, liquidity } of positions) {
    nets.set(lower_tick, (nets.get(lower_tick) ?? 0n) + BigInt(liquidity));
    nets.set(upper_tick, (nets.get(upper_tick) ?? 0n) - BigInt(liquidity));
  }
  const ticks = [...nets].sort(([a], [b]) => a - b).map(([tick, net]) => [tick, `${net}`]);
  expect(await w.get("get_ticks", { pool_id })).toEqual(ticks.slice(0, 500));

  for (const [i, token] of pool.token_account_ids.entries()) {
    const owed = positions.reduce((sum, { amounts, fees }) => sum + BigInt(amounts[i]) + BigInt(fees[i]), 0n);
    expect(BigInt(pool.amounts[i])).toBe(w.replay.get(`reserves ${token} ${pool_id}`));
    expect(BigInt(pool.amounts[i])).toBeGreaterThanOrEqual(owed);
  }
}

/** Each owner's list is what the events say, the ticks are what the positions make, and each pool can pay them all. */
export async function auditRanges(w) {
  const expected = openRanges(w);
  const positions = [];
  for (const owner of new Set(w.replay.entries("ranges").map(([, , each]) => each))) {
    for (let from_position_id; from_position_id !== null; ) {
      const page = await w.get("get_ranges", { owner, from_position_id });
      positions.push(...page);
      from_position_id = page.at(-1)?.next_position_id ?? null;
    }
  }
  const byId = (a, b) => a.position_id - b.position_id;
  expect(positions.sort(byId)).toMatchObject(
    expected.sort(byId).map((position) => ({ ...position, liquidity: `${position.liquidity}` })),
  );
  for (const pool_id of [...w.replay.pools.keys()].filter(isConcentratedPoolId)) {
    const inPool = positions.filter((position) => position.pool_id === pool_id);
    await auditPool(w, pool_id, inPool);
  }
}
