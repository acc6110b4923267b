// Paying an address on another chain. The bridge burns what it is sent even if it cannot deliver it, so this
// sends only on a confirmed route, only if the bridge still knows the token there, and only an amount that
// survives the decimals.

import { near } from "near-sdk-js";
import type { ForeignChain } from "../../interface/address.ts";
import { feeDue, planBridgeOut } from "../../interface/fees.ts";
import { GAS } from "../../interface/gas.ts";
import type { U128 } from "../../interface/views.ts";
import { fail } from "../../runtime/fail.ts";
import {
  callContract,
  type PromiseIndex,
  promiseAmount,
  promiseSucceeded,
  promiseText,
  thenCallBack,
} from "../../runtime/promises.ts";
import { config } from "../ledger/config.ts";
import { changeFees } from "../ledger/totals.ts";
import { recordDelivery, recordFailure } from "./outcome.ts";
import { boundOf, type Payout } from "./payout.ts";
import { askTokenAddress, exitRoute } from "./routes.ts";

/** The callback's own work is either a failure, or to schedule the transfer, two balance reads and `on_bridged`. */
const ON_CHECKED_GAS = GAS.bridgeOut + 2n * GAS.balanceQuery + GAS.callback + 5n * GAS.schedule;
export const BRIDGE_OUT_GAS = GAS.bridgeQuery + ON_CHECKED_GAS + 2n * GAS.schedule;

export interface BridgedPayout {
  payout: Payout;
  delivered: U128;
  /** For the bridge's relayer. */
  fee: U128;
  dust: U128;
  /** The route's fee, where the exchange keeps it. */
  kept?: U128;
}

/** Changes nothing. @throws ContractError if the payout cannot be sent as things stand. */
export function prepareBridgeOut(payout: Payout, chain: ForeignChain): BridgedPayout {
  const route = exitRoute(payout.token_id, chain);
  const bound = boundOf(payout);
  if (feeDue(route.fee, bound) === null)
    fail("FEE_TOO_HIGH", `the route's fee is ${route.fee}, above the ${bound.maxFee} allowed`);
  const { delivered, fee, dust } =
    planBridgeOut(BigInt(payout.amount), route, bound) ??
    fail("FEE_TOO_HIGH", `${payout.amount} less the fee cannot be paid on ${chain}`);
  const fees = route.keepsFee ? { fee: "0", kept: `${fee}` } : { fee: `${fee}` };
  return { payout, delivered: `${delivered}`, dust: `${dust}`, ...fees };
}

export function sendOverBridge(bridged: BridgedPayout, chain: ForeignChain): void {
  const query = askTokenAddress(bridged.payout.token_id, chain, GAS.bridgeQuery);
  thenCallBack(query, "on_route_checked", bridged, ON_CHECKED_GAS, 1n);
}

function sentAmount({ delivered, fee }: BridgedPayout): bigint {
  return BigInt(delivered) + BigInt(fee);
}

export function settleRouteCheck(bridged: BridgedPayout): void {
  const { token_id, recipient } = bridged.payout;
  if (!promiseText()?.startsWith('"')) {
    recordFailure(bridged.payout);
    return;
  }
  const msg = JSON.stringify({ recipient, fee: bridged.fee, native_token_fee: "0" });
  const args = { receiver_id: config().bridgeId, amount: `${sentAmount(bridged)}`, msg };
  const readBalance = (): PromiseIndex =>
    callContract(token_id, "ft_balance_of", { account_id: near.currentAccountId() }, 0n, GAS.balanceQuery);
  // Receipts from one call to one account run back to back, so the two reads show what the transfer's first did.
  const before = readBalance();
  const transfer = callContract(token_id, "ft_transfer_call", args, 1n, GAS.bridgeOut, 1n);
  thenCallBack(near.promiseAnd(transfer, before, readBalance()), "on_bridged", bridged, GAS.callback);
}

/** A call can fail in the token's resolver, after the bridge has the tokens. State version 1 read no balances. */
function leftBeforeFailing(bridged: BridgedPayout): boolean {
  if (near.promiseResultsCount() === 1n) return false;
  const [before, after] = [promiseAmount(1), promiseAmount(2)];
  return before !== null && after !== null && before - after === sentAmount(bridged);
}

/**
 * The bridge takes a transfer whole or not at all. Only tokens that are known to be back are held again: paying
 * twice would take other people's, while a surplus can be recovered.
 */
export function settleBridgeOut(bridged: BridgedPayout): void {
  const { payout, delivered, fee, dust, kept } = bridged;
  const confirmed = promiseSucceeded();
  if (confirmed ? promiseAmount() === 0n : !leftBeforeFailing(bridged)) {
    recordFailure(payout);
    return;
  }
  changeFees(payout.token_id, BigInt(dust), "dust", payout.order_id);
  changeFees(payout.token_id, BigInt(kept ?? 0), "sponsor", payout.order_id);
  recordDelivery(payout, { amount: delivered, bridge_fee: fee, unconfirmed: !confirmed || undefined });
}
