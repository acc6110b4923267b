import { U128_MAX } from "@estuary/amm-math";
import { isNativeCoin } from "./chain-kind.ts";
import type { TransferParams } from "./chain-port.ts";
import { BridgeError } from "./errors.ts";

/**
 * Bytes of a transfer's message. The bridge logs the message on NEAR as JSON, where escaping can make it six times
 * longer and a receipt's logs end at 16 KiB; it sets the same limit for transfers that leave NEAR.
 */
const MAX_TRANSFER_MESSAGE_BYTES = 2_048;

/** Refuses amounts and messages that a source chain would reject, or accept and then strand. */
export function checkTransferParams(params: Omit<TransferParams, "sender" | "recipient">): void {
  const { token, amount, fee, nativeFee, message = "" } = params;
  if (amount <= 0n || amount > U128_MAX) {
    throw new BridgeError("BAD_AMOUNT", "The amount must be above zero and fit 128 bits.");
  }
  if (fee < 0n || nativeFee < 0n || nativeFee > U128_MAX) {
    throw new BridgeError("BAD_AMOUNT", "A fee cannot be negative, and must fit 128 bits.");
  }
  if (fee >= amount) {
    throw new BridgeError("FEE_NOT_BELOW_AMOUNT", `The relayer's fee (${fee}) must be below the amount (${amount}).`);
  }
  if (fee > 0n && isNativeCoin(token)) {
    throw new BridgeError("BAD_AMOUNT", "A chain's own coin pays the relayer by the native fee; its fee must be zero.");
  }
  const bytes = new TextEncoder().encode(message).length;
  if (bytes > MAX_TRANSFER_MESSAGE_BYTES) {
    const problem = `The message has ${bytes} bytes; the limit is ${MAX_TRANSFER_MESSAGE_BYTES}.`;
    throw new BridgeError("MESSAGE_TOO_LONG", problem);
  }
}
