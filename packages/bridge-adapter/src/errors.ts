export type BridgeErrorCode =
  // The network's description.
  | "BAD_NETWORK"
  | "UNKNOWN_CHAIN"
  | "NO_EXCHANGE"
  // Refusals before anything is signed.
  | "BAD_ADDRESS"
  | "BAD_RECIPIENT"
  | "BAD_AMOUNT"
  | "BAD_OPTION"
  | "BAD_HASH"
  | "NOT_A_TOKEN"
  | "UNSUPPORTED_TOKEN"
  | "TOKEN_NOT_REGISTERED"
  | "TOKEN_NOT_LISTED"
  | "NATIVE_COIN_NEEDS_DAO"
  | "FEE_NOT_BELOW_AMOUNT"
  | "AMOUNT_TOO_SMALL"
  | "MESSAGE_TOO_LONG"
  | "DEADLINE_TOO_SOON"
  | "NO_ROUTE"
  | "NO_BRIDGE_ROUTE"
  | "NO_REFUND_PATH"
  | "CANNOT_REST"
  | "PAUSED"
  | "QUOTE_EXPIRED"
  | "INSUFFICIENT_BALANCE"
  | "INSUFFICIENT_GAS"
  | "NO_SIGNER"
  // Trouble on the way.
  | "SERVICE_UNAVAILABLE"
  | "BAD_RESPONSE"
  | "TRANSACTION_FAILED"
  | "TIMEOUT";

/** Every refusal and failure of this package. The message names the cause and can be shown as it is, as text. */
export class BridgeError extends Error {
  override readonly name = "BridgeError";
  readonly code: BridgeErrorCode;

  constructor(code: BridgeErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}
