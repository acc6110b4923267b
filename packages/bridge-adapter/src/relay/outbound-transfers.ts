import { leavingTransferOf, type NearBridgeEvent, type NearTransfer } from "../near/events.ts";
import type { OutboundTransfer } from "./types.ts";

/** The transfers that these events, all from one NEAR transaction, send on to other chains. */
export function outboundTransfersOf(events: NearBridgeEvent[], nearTxHash: string): OutboundTransfer[] {
  return events.flatMap((event) => leavingTransferOf(event) ?? []).map((transfer) => toOutbound(transfer, nearTxHash));
}

export function toOutbound(transfer: NearTransfer, nearTxHash: string): OutboundTransfer {
  const { id, destinationNonce, token, amount, fee, nativeFee, sender, recipient } = transfer;
  return {
    originChain: id.originChain,
    originNonce: String(id.originNonce),
    destinationNonce: String(destinationNonce),
    token,
    amount: String(amount),
    fee: String(fee),
    nativeFee: String(nativeFee),
    sender,
    recipient,
    nearTxHash,
  };
}
