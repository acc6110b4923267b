import { removeLiquidity, U128_MAX } from "@estuary/amm-math";
import { call, view } from "near-sdk-js";
import { MAX_POOL_PAGE_SIZE } from "../../interface/limits.ts";
import type { PositionView, U128 } from "../../interface/views.ts";
import { NearBindgen } from "../../runtime/bindgen.ts";
import { fail } from "../../runtime/fail.ts";
import { requireOneYocto } from "../../runtime/guards.ts";
import type { Input } from "../../runtime/input.ts";
import { accountId, amount, positiveAmount } from "../../runtime/readers.ts";
import { requireNotPaused, requireOwner } from "../ledger/access.ts";
import { emit } from "../ledger/emit.ts";
import { pageIndexes } from "../ledger/paging.ts";
import { settings } from "../ledger/settings.ts";
import { amountPerToken, existingPool } from "./arguments.ts";
import { checked } from "./checked-math.ts";
import { commitRemoval, moveLiquidity, requireAtLeast } from "./liquidity.ts";
import { sharesOf } from "./positions.ts";
import { indexOfToken, requireFunded } from "./record.ts";

@NearBindgen({})
export class LiquidityMethods {
  @call({ payableFunction: true })
  remove_liquidity(input: Input): U128[] {
    requireOneYocto();
    const args = input.fields();
    const pool = existingPool(args.pool_id, "pool_id");
    const shares = positiveAmount(args.shares, "shares");
    const minimums = amountPerToken(args.min_amounts, "min_amounts", pool);

    const amounts = checked(() => removeLiquidity(pool.math, shares));
    requireAtLeast(amounts, minimums, pool);
    commitRemoval(pool, amounts, shares);
    return amounts.map(String);
  }

  /** A gift to the pool's providers: it moves the price and K, and mints nothing. */
  @call({ payableFunction: true })
  add_one_sided_liquidity(input: Input): void {
    const ownerId = requireOwner();
    const args = input.fields();
    const pool = existingPool(args.pool_id, "pool_id");
    const index = indexOfToken(pool, accountId(args.token_id, "token_id"));
    const added = positiveAmount(args.amount, "amount");
    requireNotPaused(pool.tokenIds);
    requireFunded(pool);
    if ((pool.math.reserves[index] as bigint) + added > U128_MAX)
      fail("OVERFLOW", "the reserve would not fit 128 bits");

    const amounts = pool.tokenIds.map((_, i) => (i === index ? added : 0n));
    moveLiquidity(pool, ownerId, amounts, 0n, 1n);
    emit("liquidity_added", { account_id: ownerId, pool_id: pool.id, amounts: amounts.map(String), shares: "0" });
  }

  @view({})
  predict_remove_liquidity(input: Input): U128[] {
    const args = input.fields();
    const { math } = existingPool(args.pool_id, "pool_id");
    return checked(() => removeLiquidity(math, amount(args.shares, "shares"))).map(String);
  }

  @view({})
  get_pool_shares(input: Input): U128 {
    const args = input.fields();
    return `${sharesOf(existingPool(args.pool_id, "pool_id").id, accountId(args.account_id, "account_id"))}`;
  }

  @view({})
  get_positions(input: Input): PositionView[] {
    const args = input.fields();
    const holder = accountId(args.account_id, "account_id");
    return pageIndexes(args, settings().poolCount, MAX_POOL_PAGE_SIZE)
      .map((poolId) => ({ pool_id: poolId, shares: `${sharesOf(poolId, holder)}` }))
      .filter((position) => position.shares !== "0");
  }
}
