// The one way that a position changes.
import { isInRange, MAX_LIQUIDITY, rangeAmounts } from "@estuary/amm-math";
import { localAddressOf } from "../../../interface/address.ts";
import { RANGE_BYTES, type RangeChange } from "../../../interface/concentrated.ts";
import { storageCost } from "../../../interface/storage-costs.ts";
import { fail } from "../../../runtime/fail.ts";
import { changeSponsorBudget } from "../../ledger/budgets.ts";
import { emit } from "../../ledger/emit.ts";
import { payNearBack } from "../../ledger/treasury.ts";
import { setReserves } from "../record.ts";
import { enterRange, type RangePosition, removeRange, saveRange } from "./positions.ts";
import type { RangedPool } from "./record.ts";
import { tickOf, toggleInIndex } from "./ticks.ts";

export const RANGE_COST = storageCost(RANGE_BYTES);

/** It can be negative, as each tick's count starts from zero whenever that tick was made. */
function growthInside(pool: RangedPool, { lowerTick, upperTick }: RangePosition): bigint[] {
  const below = (tick: number, i: number): bigint => {
    const outside = tickOf(pool, tick).outside[i] as bigint;
    return pool.math.tick >= tick ? outside : (pool.feeGrowth[i] as bigint) - outside;
  };
  return [0, 1].map((i) => below(upperTick, i) - below(lowerTick, i));
}

/** What it has earned since its fees were last paid, rounded down. */
export function feesOf(pool: RangedPool, position: RangePosition): bigint[] {
  const { paidUpTo, liquidity } = position;
  return growthInside(pool, position).map((growth, i) => ((growth - (paidUpTo[i] as bigint)) * liquidity) >> 128n);
}

export interface PlannedChange {
  /** Apart from fees: into the pool if liquidity is added, and out of it if not. */
  amounts: bigint[];
  /** Per token, all that the pool gave up: negative where it took. The caller settles these with the owner. */
  released: bigint[];
  /** Stores the position, or closes it if it has no liquidity left. It cannot throw. */
  store(orderId?: string): RangeChange;
}

/**
 * Adds `delta` to a position's liquidity and pays out its fees, in memory. The caller stores the pool, and has
 * `RANGE_COST` paid for a new position. It asks nothing about pauses.
 */
export function changeRange(pool: RangedPool, position: RangePosition, delta: bigint): PlannedChange {
  const { math } = pool;
  const { id, owner, lowerTick, upperTick, liquidity: before } = position;
  const after = before + delta;
  if (after < 0n) fail("NOT_ENOUGH_BALANCE", `position ${id} has a liquidity of only ${before}`);
  if (after > MAX_LIQUIDITY) fail("OVERFLOW", "the liquidity would not fit 160 bits");

  const isDeposit = delta > 0n;
  const fees = feesOf(pool, position);
  const amounts = rangeAmounts(math.sqrtPrice, position, isDeposit ? delta : -delta, isDeposit);
  const released = amounts.map((amount, i) => (fees[i] as bigint) + (isDeposit ? -amount : amount));
  const reserves = math.reserves.map((reserve, i) => reserve - (released[i] as bigint));
  if (reserves.some((reserve) => reserve < 0n)) fail("INVARIANT", `pool ${pool.id} does not hold that much`);
  setReserves(pool, reserves);
  if (isInRange(math, position)) math.liquidity += delta;

  const joined = before === 0n ? 1 : after === 0n ? -1 : 0;
  for (const end of [lowerTick, upperTick]) {
    const tick = tickOf(pool, end);
    tick.liquidityNet += end === lowerTick ? delta : -delta;
    if (tick.positions === 0 || tick.positions + joined === 0) toggleInIndex(pool, end);
    tick.positions += joined;
  }
  const next = { ...position, liquidity: after, paidUpTo: growthInside(pool, position), nonce: position.nonce + 1 };

  const store = (orderId?: string): RangeChange => {
    if (id === 0) enterRange(next);
    if (after > 0n) saveRange(next);
    else {
      removeRange(next);
      if (next.isSponsored) changeSponsorBudget(RANGE_COST);
      else payNearBack(localAddressOf(owner), RANGE_COST);
    }
    const change = {
      position_id: next.id,
      liquidity: `${delta}`,
      amounts: amounts.map(String),
      fees: fees.map(String),
    };
    const range = { pool_id: pool.id, lower_tick: lowerTick, upper_tick: upperTick };
    emit("range_changed", { ...change, owner, ...range, order_id: orderId, home_at: next.homeAt || undefined });
    return change;
  };
  return { amounts, released, store };
}
