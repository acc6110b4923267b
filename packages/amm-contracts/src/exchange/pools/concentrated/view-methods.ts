import { MAX_TICK, MIN_TICK, rangeAmounts } from "@estuary/amm-math";
import { view } from "near-sdk-js";
import {
  type ConcentratedPoolView,
  FIRST_CONCENTRATED_POOL_ID,
  MAX_CONCENTRATED_PAGE_SIZE,
  MAX_CROSSINGS,
  MAX_TICK_PAGE_SIZE,
  type RangeView,
  type TickView,
} from "../../../interface/concentrated.ts";
import { MAX_PAGE_SIZE } from "../../../interface/limits.ts";
import { NearBindgen } from "../../../runtime/bindgen.ts";
import type { Input } from "../../../runtime/input.ts";
import { chainAddress, integerIn, natural, optional } from "../../../runtime/readers.ts";
import { countOf } from "../../ledger/counters.ts";
import { pageIndexes } from "../../ledger/paging.ts";
import { feesOf } from "./liquidity.ts";
import { findRange, loadRange, newestRangeId, type RangePosition } from "./positions.ts";
import { loadRangedPool } from "./record.ts";
import { ticksFrom } from "./ticks.ts";

function poolView(index: number): ConcentratedPoolView {
  const pool = loadRangedPool(FIRST_CONCENTRATED_POOL_ID + index);
  const { math } = pool;
  // A swap stops short of one more tick than it may cross.
  const side = (down: boolean): TickView[] => ticksFrom(pool, math.tick, down, MAX_CROSSINGS + 1);
  return {
    id: pool.id,
    token_account_ids: pool.tokenIds,
    amounts: math.reserves.map(String),
    total_fee: math.feeBps,
    protocol_fees: pool.protocolFees,
    tick_spacing: math.tickSpacing,
    sqrt_price: `${math.sqrtPrice}`,
    tick: math.tick,
    liquidity: `${math.liquidity}`,
    ticks: [...side(true).reverse(), ...side(false)],
  };
}

function rangeView(position: RangePosition): RangeView {
  const pool = loadRangedPool(position.poolId);
  return {
    position_id: position.id,
    owner: position.owner,
    pool_id: pool.id,
    lower_tick: position.lowerTick,
    upper_tick: position.upperTick,
    liquidity: `${position.liquidity}`,
    amounts: rangeAmounts(pool.math.sqrtPrice, position, position.liquidity, false).map(String),
    fees: feesOf(pool, position).map(String),
    home_at: position.homeAt || null,
    nonce: position.nonce,
    next_position_id: position.olderId || null,
  };
}

@NearBindgen({})
export class ConcentratedViewMethods {
  @view({})
  get_concentrated_pools(input: Input): ConcentratedPoolView[] {
    return pageIndexes(input.fields(), countOf("concentratedPool"), MAX_CONCENTRATED_PAGE_SIZE).map(poolView);
  }

  @view({})
  get_ticks(input: Input): TickView[] {
    const args = input.fields();
    const above = integerIn(args.above ?? MIN_TICK, "above", MIN_TICK, MAX_TICK);
    return ticksFrom(loadRangedPool(natural(args.pool_id, "pool_id")), above, false, MAX_TICK_PAGE_SIZE);
  }

  @view({})
  get_range(input: Input): RangeView | null {
    const position = findRange(natural(input.fields().position_id, "position_id"));
    return position && rangeView(position);
  }

  @view({})
  get_ranges(input: Input): RangeView[] {
    const args = input.fields();
    const owner = chainAddress(args.owner, "owner");
    const page: RangeView[] = [];
    let id = optional(args.from_position_id, "from_position_id", natural) ?? newestRangeId(owner);
    while (id > 0 && page.length < MAX_PAGE_SIZE) {
      const position = loadRange(id);
      if (position.owner !== owner) break;
      page.push(rangeView(position));
      id = position.olderId;
    }
    return page;
  }
}
