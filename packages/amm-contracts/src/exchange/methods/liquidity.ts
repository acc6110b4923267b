import { removeLiquidity, sharesForAmounts } from "@estuary/amm-math";
import { call, view } from "near-sdk-js";
import { MAX_POOL_PAGE_SIZE } from "../../interface/limits.ts";
import type { PositionView, U128 } from "../../interface/views.ts";
import { NearBindgen } from "../../runtime/bindgen.ts";
import { fail } from "../../runtime/fail.ts";
import { requireOneYocto } from "../../runtime/guards.ts";
import type { Input } from "../../runtime/input.ts";
import { accountId, amount, type Fields, optional, positiveAmount } from "../../runtime/readers.ts";
import { requireNotPaused } from "../access.ts";
import { amountPerToken, existingPool } from "../arguments.ts";
import { checked } from "../checked-math.ts";
import { commitDeposit, commitRemoval, quoteDeposit } from "../liquidity.ts";
import { pageIndexes } from "../paging.ts";
import { requireFunded, type StoredPool, stableMathOf } from "../state/pools.ts";
import { sharesOf } from "../state/positions.ts";
import { settings } from "../state/settings.ts";

function requireAtLeast(amounts: bigint[], minimums: bigint[], pool: StoredPool): void {
  minimums.forEach((minimum, i) => {
    if ((amounts[i] as bigint) < minimum) fail("SLIPPAGE", `${amounts[i]} of ${pool.tokenIds[i]} is below ${minimum}`);
  });
}

function sharesToBurn(pool: StoredPool, amounts: bigint[]): bigint {
  const math = stableMathOf(pool);
  requireFunded(pool);
  return checked(() => sharesForAmounts(math, amounts));
}

function add(pool: StoredPool, args: Fields, minShares: bigint): U128 {
  const amounts = amountPerToken(args.amounts, "amounts", pool);
  const minimums = optional(args.min_amounts, "min_amounts", (value, name) => amountPerToken(value, name, pool));

  const deposit = quoteDeposit(pool, amounts);
  requireAtLeast(deposit.amounts, minimums ?? [], pool);
  if (deposit.shares < minShares) fail("SLIPPAGE", `the deposit mints ${deposit.shares} shares, below ${minShares}`);
  commitDeposit(pool, deposit);
  return `${deposit.shares}`;
}

@NearBindgen({})
export class LiquidityMethods {
  @call({ payableFunction: true })
  add_liquidity(input: Input): U128 {
    const args = input.fields();
    const pool = existingPool(args.pool_id, "pool_id");
    // A stable pool takes every amount in full, so only a minimum of shares protects the depositor.
    if (pool.math.kind === "stable") fail("BAD_POOL", `pool ${pool.id} is a stable pool; use add_stable_liquidity`);
    return add(pool, args, optional(args.min_shares, "min_shares", amount) ?? 0n);
  }

  @call({ payableFunction: true })
  add_stable_liquidity(input: Input): U128 {
    const args = input.fields();
    const pool = existingPool(args.pool_id, "pool_id");
    stableMathOf(pool);
    return add(pool, args, amount(args.min_shares, "min_shares"));
  }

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

  /** An uneven withdrawal is partly a swap, so a pause stops it. `remove_liquidity` always works. */
  @call({ payableFunction: true })
  remove_liquidity_by_tokens(input: Input): U128 {
    requireOneYocto();
    const args = input.fields();
    const pool = existingPool(args.pool_id, "pool_id");
    const amounts = amountPerToken(args.amounts, "amounts", pool);
    const maxShares = amount(args.max_burn_shares, "max_burn_shares");
    requireNotPaused(pool.tokenIds);

    const shares = sharesToBurn(pool, amounts);
    if (shares > maxShares) fail("SLIPPAGE", `the withdrawal burns ${shares} shares, above ${maxShares}`);
    commitRemoval(pool, amounts, shares);
    return `${shares}`;
  }

  @view({})
  predict_add_stable_liquidity(input: Input): U128 {
    const args = input.fields();
    const pool = existingPool(args.pool_id, "pool_id");
    return `${quoteDeposit(pool, amountPerToken(args.amounts, "amounts", pool)).shares}`;
  }

  @view({})
  predict_remove_liquidity(input: Input): U128[] {
    const args = input.fields();
    const { math } = existingPool(args.pool_id, "pool_id");
    return checked(() => removeLiquidity(math, amount(args.shares, "shares"))).map(String);
  }

  @view({})
  predict_remove_liquidity_by_tokens(input: Input): U128 {
    const args = input.fields();
    const pool = existingPool(args.pool_id, "pool_id");
    return `${sharesToBurn(pool, amountPerToken(args.amounts, "amounts", pool))}`;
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
