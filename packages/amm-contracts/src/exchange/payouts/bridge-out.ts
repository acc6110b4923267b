// Paying an address on another chain. The bridge burns what it is sent even if it cannot deliver it, so this
// sends only on a confirmed route, with the route's whole fee, and only an amount that survives the decimals.

import type { ForeignChain } from "../../interface/address.ts";
import { type BridgeOutSplit, type BridgeOutTerms, splitBridgeOut } from "../../interface/fees.ts";
import { GAS } from "../../interface/gas.ts";
import type { U128 } from "../../interface/views.ts";
import { fail } from "../../runtime/fail.ts";
import { callContract, promiseAmount, promiseSucceeded, thenCallBack } from "../../runtime/promises.ts";
import { config } from "../ledger/config.ts";
import { loadToken, routeOf } from "../ledger/tokens.ts";
import { changeFees } from "../ledger/totals.ts";
import { recordDelivery, recordFailure } from "./outcome.ts";
import { maxFeeOf, type Payout } from "./payout.ts";

export const BRIDGE_OUT_GAS = GAS.bridgeOut + GAS.callback + 2n * GAS.schedule;

export interface BridgeOutPlan extends BridgeOutSplit {
  fee: bigint;
}

export interface BridgedPayout {
  payout: Payout;
  delivered: U128;
  fee: U128;
  dust: U128;
}

export function bridgeTerms(tokenId: string, chain: ForeignChain): BridgeOutTerms {
  const route = routeOf(loadToken(tokenId), chain) ?? fail("NO_BRIDGE_ROUTE", `${tokenId} has no route to ${chain}`);
  return { chain, fee: BigInt(route.fee), unit: BigInt(route.unit) };
}

/** Changes nothing. @throws ContractError if the payout cannot be sent as things stand. */
export function planBridgeOut(payout: Payout, chain: ForeignChain): BridgeOutPlan {
  const terms = bridgeTerms(payout.token_id, chain);
  const { fee } = terms;
  if (fee > maxFeeOf(payout)) fail("FEE_TOO_HIGH", `the route's fee is ${fee}, above the ${maxFeeOf(payout)} allowed`);
  const split = splitBridgeOut(BigInt(payout.amount), terms);
  return split ? { ...split, fee } : fail("FEE_TOO_HIGH", `${payout.amount} less the fee cannot be paid on ${chain}`);
}

export function sendOverBridge(payout: Payout, { delivered, fee, dust }: BridgeOutPlan): void {
  const msg = JSON.stringify({ recipient: payout.recipient, fee: `${fee}`, native_token_fee: "0" });
  const args = { receiver_id: config().bridgeId, amount: `${delivered + fee}`, msg };
  const transfer = callContract(payout.token_id, "ft_transfer_call", args, 1n, GAS.bridgeOut, 1n);
  const bridged: BridgedPayout = { payout, delivered: `${delivered}`, fee: `${fee}`, dust: `${dust}` };
  thenCallBack(transfer, "on_bridged", bridged, GAS.callback);
}

/**
 * The bridge takes a transfer whole or not at all. Routes exist only for tokens that were listed, whose resolver is assumed
 * not to fail, so a failed call means that nothing moved. Any answer but "0" counts as sent: paying twice would
 * take other people's tokens, while a surplus can be recovered.
 */
export function settleBridgeOut({ payout, delivered, fee, dust }: BridgedPayout): void {
  if (!promiseSucceeded() || promiseAmount() === 0n) {
    recordFailure(payout);
    return;
  }
  changeFees(payout.token_id, BigInt(dust), "dust", payout.order_id);
  recordDelivery(payout, { amount: delivered, bridge_fee: fee });
}
