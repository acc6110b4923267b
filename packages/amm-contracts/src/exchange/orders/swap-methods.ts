import type { Swap } from "@estuary/amm-math";
import { call, near } from "near-sdk-js";
import type { ChainAddress } from "../../interface/address.ts";
import type { U128 } from "../../interface/views.ts";
import { NearBindgen } from "../../runtime/bindgen.ts";
import { fail } from "../../runtime/fail.ts";
import { requireOneYocto } from "../../runtime/guards.ts";
import type { Input } from "../../runtime/input.ts";
import { changeDeposits, loadAccount } from "../ledger/accounts.ts";
import { isUnwrapped } from "../payouts/unwrap.ts";
import { executeSwap, type Flow, payFlow } from "./swap-actions.ts";
import { readSwapRequest } from "./swap-request.ts";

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
  for (const flow of flows.filter(isPaidOut))
    payFlow(flow, request.recipient ?? caller, request.unwrap, { sender_id: callerId });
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
}
