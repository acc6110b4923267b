// What one pool would pay, and its average price.

import { swapExactIn, swapExactOut } from "@estuary/amm-math";
import { view } from "near-sdk-js";
import { ContractError } from "../../interface/errors.ts";
import type { TwapView, U128 } from "../../interface/views.ts";
import { NearBindgen } from "../../runtime/bindgen.ts";
import type { Input } from "../../runtime/input.ts";
import { accountId, amount, type Fields } from "../../runtime/readers.ts";
import { now } from "../ledger/clock.ts";
import { existingPool } from "./arguments.ts";
import { checked } from "./checked-math.ts";
import { pairTicks, ticksToRatio } from "./price-history.ts";
import { pairOf, type StoredPool } from "./record.ts";

function readTrade(args: Fields): { pool: StoredPool; pair: [number, number] } {
  const pool = existingPool(args.pool_id, "pool_id");
  return { pool, pair: pairOf(pool, accountId(args.token_in, "token_in"), accountId(args.token_out, "token_out")) };
}

@NearBindgen({})
export class PriceMethods {
  @view({})
  get_return(input: Input): U128 {
    const args = input.fields();
    const { pool, pair } = readTrade(args);
    const amountIn = amount(args.amount_in, "amount_in");
    try {
      return `${checked(() => swapExactIn(pool.math, ...pair, amountIn, 0)).amountOut}`;
    } catch (error) {
      // Too small to buy a unit is a fair answer to a quote, though not a swap that can be made.
      if (error instanceof ContractError && error.code === "ZERO_AMOUNT") return "0";
      throw error;
    }
  }

  @view({})
  get_return_by_output(input: Input): U128 {
    const args = input.fields();
    const { pool, pair } = readTrade(args);
    const amountOut = amount(args.amount_out, "amount_out");
    return `${checked(() => swapExactOut(pool.math, ...pair, amountOut, 0)).amountIn}`;
  }

  @view({})
  get_twap(input: Input): TwapView {
    const { pool, pair } = readTrade(input.fields());
    const { average, seconds } = checked(() => pairTicks(pool.history, pool.math, now(), ...pair));
    return { ...ticksToRatio(average), window_seconds: seconds };
  }
}
