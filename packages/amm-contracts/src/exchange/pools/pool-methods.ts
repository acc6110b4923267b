import { view } from "near-sdk-js";
import { MAX_POOL_PAGE_SIZE } from "../../interface/limits.ts";
import type { LiabilitiesView, PoolDetailsView, PoolStateView, PoolView, U128 } from "../../interface/views.ts";
import { NearBindgen } from "../../runtime/bindgen.ts";
import type { Input } from "../../runtime/input.ts";
import { accountId, list, natural, optional } from "../../runtime/readers.ts";
import { pageIndexes } from "../ledger/paging.ts";
import { settings } from "../ledger/settings.ts";
import { findToken } from "../ledger/tokens.ts";
import { existingPool } from "./arguments.ts";
import { liabilitiesOf } from "./liabilities.ts";
import { loadPool, type StoredPool } from "./record.ts";
import { poolDetailsView, poolStateView, poolView } from "./views.ts";

function pageOfPools(input: Input): StoredPool[] {
  return pageIndexes(input.fields(), settings().poolCount, MAX_POOL_PAGE_SIZE).map(loadPool);
}

@NearBindgen({})
export class PoolMethods {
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
  get_pool_details(input: Input): PoolDetailsView {
    return poolDetailsView(existingPool(input.fields().pool_id, "pool_id"));
  }

  @view({})
  get_liabilities(input: Input): LiabilitiesView {
    const args = input.fields();
    const tokenId = accountId(args.token_id, "token_id");
    const poolCount = findToken(tokenId)?.pool_count ?? 0;
    const indexes = pageIndexes(args, poolCount, MAX_POOL_PAGE_SIZE);
    const next = (optional(args.from_index, "from_index", natural) ?? 0) + indexes.length;
    return { ...liabilitiesOf(tokenId, indexes), next_index: next < poolCount ? next : null };
  }
}
