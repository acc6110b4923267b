import { leavingTransferOf, type NearBridgeEvent } from "../near/events.ts";
import type { OutboundTransfer } from "./types.ts";

/** The transfers that these events, all from one NEAR transaction, send on to other chains. */
export function outboundTransfersOf(events: NearBridgeEvent[], nearTxHash: string): OutboundTransfer[] {
  return events
    .flatMap((event) => leavingTransferOf(event) ?? [])
    .map(({ id, destinationNonce, token, amount, fee, nativeFee, sender, recipient }) => ({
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
    }));
}
