// What one pool would pay, and its average price.

import { view } from "near-sdk-js";
import { MAX_CROSSINGS } from "../../interface/concentrated.ts";
import { ContractError } from "../../interface/errors.ts";
import type { TwapView, U128 } from "../../interface/views.ts";
import { NearBindgen } from "../../runtime/bindgen.ts";
import type { Input } from "../../runtime/input.ts";
import { accountId, amount, type Fields, natural } from "../../runtime/readers.ts";
import { now } from "../ledger/clock.ts";
import { checked } from "./checked-math.ts";
import { loadAnyPool, swapInPool } from "./kinds.ts";
import { pairTicks, ticksToRatio } from "./price-history.ts";
import { type AnyPool, pairOf } from "./record.ts";

function readTrade(args: Fields): { pool: AnyPool; pair: [number, number] } {
  const pool = loadAnyPool(natural(args.pool_id, "pool_id"));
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
      return `${swapInPool(pool, pair, "in", amountIn, MAX_CROSSINGS).amountOut}`;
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
    return `${swapInPool(pool, pair, "out", amountOut, MAX_CROSSINGS).amountIn}`;
  }

  @view({})
  get_twap(input: Input): TwapView {
    const { pool, pair } = readTrade(input.fields());
    const { average, seconds } = checked(() => pairTicks(pool.history, pool.math, now(), ...pair));
    return { ...ticksToRatio(average), window_seconds: seconds };
  }
}
