import { type Swap, swapExactIn, swapExactOut } from "@estuary/amm-math";
import { call, near, view } from "near-sdk-js";
import type { ChainAddress } from "../../interface/address.ts";
import { ContractError } from "../../interface/errors.ts";
import type { TwapView, U128 } from "../../interface/views.ts";
import { NearBindgen } from "../../runtime/bindgen.ts";
import { fail } from "../../runtime/fail.ts";
import { requireOneYocto } from "../../runtime/guards.ts";
import type { Input } from "../../runtime/input.ts";
import { accountId, amount, type Fields } from "../../runtime/readers.ts";
import { existingPool } from "../arguments.ts";
import { checked } from "../checked-math.ts";
import { now } from "../clock.ts";
import { isUnwrapped } from "../payouts/unwrap.ts";
import { changeDeposits, loadAccount } from "../state/accounts.ts";
import { pairOf, type StoredPool } from "../state/pools.ts";
import { pairTicks, ticksToRatio } from "../state/price-history.ts";
import { executeSwap, type Flow, payFlow } from "../trading/actions.ts";
import { readSwapRequest } from "../trading/swap-request.ts";

function readTrade(args: Fields): { pool: StoredPool; pair: [number, number] } {
  const pool = existingPool(args.pool_id, "pool_id");
  return { pool, pair: pairOf(pool, accountId(args.token_in, "token_in"), accountId(args.token_out, "token_out")) };
}

function swapDeposits(input: Input, exact: "in" | "out"): Swap {
  requireOneYocto();
  const request = readSwapRequest(input.fields());
  if (request.exact !== exact)
    fail("BAD_ROUTE", "swap takes exact-input actions, and swap_by_output exact-output ones");
  const callerId = near.predecessorAccountId();
  const caller: ChainAddress = `near:${callerId}`;
  const { flows, last } = executeSwap(request, caller);

  const isPaidOut = (flow: Flow): boolean =>
    flow.delta > 0n && (request.recipient !== undefined || isUnwrapped(flow.tokenId, request.unwrap));
  // Loaded only now: a caller who is their own referrer has just been credited.
  const account = loadAccount(callerId);
  changeDeposits(
    account,
    flows.filter((flow) => !isPaidOut(flow)),
    "swap",
  );
  for (const flow of flows.filter(isPaidOut)) payFlow(flow, request.recipient ?? caller, request.unwrap);
  return last;
}

@NearBindgen({})
export class SwapMethods {
  @call({ payableFunction: true })
  swap(input: Input): U128 {
    return `${swapDeposits(input, "in").amountOut}`;
  }

  @call({ payableFunction: true })
  swap_by_output(input: Input): U128 {
    return `${swapDeposits(input, "out").amountIn}`;
  }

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
