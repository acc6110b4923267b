import type { U128 } from "../interface/views.ts";
import { callHook } from "../runtime/promises.ts";
import { transfer } from "./ledger.ts";

export interface TransferInFlight {
  sender_id: string;
  receiver_id: string;
  amount: U128;
}

export function transferAndCall(
  senderId: string,
  receiverId: string,
  amount: bigint,
  msg: string,
  memo?: string,
): void {
  transfer(senderId, receiverId, amount, memo);
  const inFlight: TransferInFlight = { sender_id: senderId, receiver_id: receiverId, amount: `${amount}` };
  const hookArgs = { sender_id: senderId, amount: inFlight.amount, msg };
  callHook(receiverId, "ft_on_transfer", hookArgs, "ft_resolve_transfer", inFlight);
}
