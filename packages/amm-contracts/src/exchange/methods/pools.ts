import { call, view } from "near-sdk-js";
import { MAX_POOL_FEE_BPS, MAX_POOL_PAGE_SIZE, MAX_STABLE_POOL_TOKENS } from "../../interface/limits.ts";
import type { PoolDetailsView, PoolStateView, PoolView, StablePoolView, U128 } from "../../interface/views.ts";
import { NearBindgen } from "../../runtime/bindgen.ts";
import type { Input } from "../../runtime/input.ts";
import { accountId, integerIn, list } from "../../runtime/readers.ts";
import { ampFactor, existingPool } from "../arguments.ts";
import { pageIndexes } from "../paging.ts";
import { createPool } from "../pool-creation.ts";
import { poolDetailsView, poolStateView, poolView, stablePoolView } from "../pool-views.ts";
import { loadPool, type StoredPool } from "../state/pools.ts";
import { settings } from "../state/settings.ts";

function pageOfPools(input: Input): StoredPool[] {
  return pageIndexes(input.fields(), settings().poolCount, MAX_POOL_PAGE_SIZE).map(loadPool);
}

@NearBindgen({})
export class PoolMethods {
  @call({ payableFunction: true })
  add_simple_pool(input: Input): number {
    const args = input.fields();
    return createPool(list(args.tokens, "tokens", 2, accountId), integerIn(args.fee, "fee", 0, MAX_POOL_FEE_BPS));
  }

  @call({ payableFunction: true })
  add_stable_swap_pool(input: Input): number {
    const args = input.fields();
    return createPool(
      list(args.tokens, "tokens", MAX_STABLE_POOL_TOKENS, accountId),
      integerIn(args.fee, "fee", 0, MAX_POOL_FEE_BPS),
      ampFactor(args.amp_factor, "amp_factor"),
    );
  }

  @view({})
  get_number_of_pools(): number {
    return settings().poolCount;
  }

  @view({})
  get_pool(input: Input): PoolView {
    return poolView(existingPool(input.fields().pool_id, "pool_id"));
  }

  @view({})
  get_pool_fee(input: Input): number {
    return existingPool(input.fields().pool_id, "pool_id").math.feeBps;
  }

  @view({})
  get_pool_total_shares(input: Input): U128 {
    return `${existingPool(input.fields().pool_id, "pool_id").math.shares}`;
  }

  @view({})
  get_pools(input: Input): PoolView[] {
    return pageOfPools(input).map(poolView);
  }

  @view({})
  get_pool_by_ids(input: Input): PoolView[] {
    return list(input.fields().pool_ids, "pool_ids", MAX_POOL_PAGE_SIZE, existingPool).map(poolView);
  }

  @view({})
  get_pool_states(input: Input): PoolStateView[] {
    return pageOfPools(input).map(poolStateView);
  }

  @view({})
  get_stable_pool(input: Input): StablePoolView {
    return stablePoolView(existingPool(input.fields().pool_id, "pool_id"));
  }

  @view({})
  get_pool_details(input: Input): PoolDetailsView {
    return poolDetailsView(existingPool(input.fields().pool_id, "pool_id"));
  }
}
