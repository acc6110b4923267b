// Entry points for constant-product pools alone.

import { call } from "near-sdk-js";
import { MAX_POOL_FEE_BPS } from "../../../interface/limits.ts";
import type { U128 } from "../../../interface/views.ts";
import { NearBindgen } from "../../../runtime/bindgen.ts";
import { fail } from "../../../runtime/fail.ts";
import type { Input } from "../../../runtime/input.ts";
import { accountId, amount, integerIn, list, optional } from "../../../runtime/readers.ts";
import { existingPool } from "../arguments.ts";
import { createPool } from "../creation.ts";
import { addFromDeposits } from "../liquidity.ts";

@NearBindgen({})
export class SimplePoolMethods {
  @call({ payableFunction: true })
  add_simple_pool(input: Input): number {
    const args = input.fields();
    return createPool(list(args.tokens, "tokens", 2, accountId), integerIn(args.fee, "fee", 0, MAX_POOL_FEE_BPS));
  }

  @call({ payableFunction: true })
  add_liquidity(input: Input): U128 {
    const args = input.fields();
    const pool = existingPool(args.pool_id, "pool_id");
    // A stable pool takes every amount in full, so only a minimum of shares protects the depositor.
    if (pool.math.kind === "stable") fail("BAD_POOL", `pool ${pool.id} is a stable pool; use add_stable_liquidity`);
    return addFromDeposits(pool, args, optional(args.min_shares, "min_shares", amount) ?? 0n);
  }
}
