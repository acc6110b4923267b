// Entry points for stable pools alone.

import { MAX_AMP, MIN_AMP, sharesForAmounts } from "@estuary/amm-math";
import { call, view } from "near-sdk-js";
import { MAX_POOL_FEE_BPS, MAX_STABLE_POOL_TOKENS } from "../../../interface/limits.ts";
import type { StablePoolView, U128 } from "../../../interface/views.ts";
import { NearBindgen } from "../../../runtime/bindgen.ts";
import { fail } from "../../../runtime/fail.ts";
import { requireOneYocto } from "../../../runtime/guards.ts";
import type { Input } from "../../../runtime/input.ts";
import { accountId, amount, integerIn, list } from "../../../runtime/readers.ts";
import { requireNotPaused } from "../../ledger/access.ts";
import { amountPerToken, existingPool } from "../arguments.ts";
import { checked } from "../checked-math.ts";
import { createPool } from "../creation.ts";
import { addFromDeposits, commitRemoval, quoteDeposit } from "../liquidity.ts";
import { requireFunded, type StoredPool, stableMathOf } from "../record.ts";
import { stablePoolView } from "../views.ts";

function ampFactor(value: unknown, name: string): number {
  return integerIn(value, name, Number(MIN_AMP), Number(MAX_AMP));
}

function sharesToBurn(pool: StoredPool, amounts: bigint[]): bigint {
  const math = stableMathOf(pool);
  requireFunded(pool);
  return checked(() => sharesForAmounts(math, amounts));
}

@NearBindgen({})
export class StablePoolMethods {
  @call({ payableFunction: true })
  add_stable_swap_pool(input: Input): number {
    const args = input.fields();
    return createPool(
      list(args.tokens, "tokens", MAX_STABLE_POOL_TOKENS, accountId),
      integerIn(args.fee, "fee", 0, MAX_POOL_FEE_BPS),
      ampFactor(args.amp_factor, "amp_factor"),
    );
  }

  @call({ payableFunction: true })
  add_stable_liquidity(input: Input): U128 {
    const args = input.fields();
    const pool = existingPool(args.pool_id, "pool_id");
    stableMathOf(pool);
    return addFromDeposits(pool, args, amount(args.min_shares, "min_shares"));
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
  predict_remove_liquidity_by_tokens(input: Input): U128 {
    const args = input.fields();
    const pool = existingPool(args.pool_id, "pool_id");
    return `${sharesToBurn(pool, amountPerToken(args.amounts, "amounts", pool))}`;
  }

  @view({})
  get_stable_pool(input: Input): StablePoolView {
    return stablePoolView(existingPool(input.fields().pool_id, "pool_id"));
  }
}
