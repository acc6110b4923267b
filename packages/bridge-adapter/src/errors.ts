import { ClientError, RpcError } from "@estuary/amm-client";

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
  | "NO_BRIDGE_ROUTE"
  | "CANNOT_DELIVER"
  | "DECIMALS_CHANGED"
  | "CANNOT_REST"
  | "PRICE_MISSED"
  | "PAUSED"
  | "QUOTE_EXPIRED"
  | "INSUFFICIENT_BALANCE"
  | "INSUFFICIENT_GAS"
  | "NO_SIGNER"
  | "CANNOT_SIGN"
  | "WRONG_CHAIN"
  | "NO_BATCH"
  | "NEEDS_TRANSACTION"
  // Trouble on the way.
  | "SERVICE_UNAVAILABLE"
  | "BAD_RESPONSE"
  | "TRANSACTION_FAILED"
  | "DROPPED"
  | "UNCONFIRMED"
  | "STALLED"
  | "PROOF_EXPIRED"
  | "TIMEOUT";

/**
 * A refusal or failure that concerns the bridge. The message names the cause and can be shown as it is, as text.
 * The client's own errors, such as `NO_ROUTE`, pass through: `ClientError` is the base of both.
 */
export class BridgeError extends ClientError<BridgeErrorCode> {
  override name = "BridgeError";
}

const MAX_QUOTED_LENGTH = 100;

/** Somebody else's text, cut short and with control characters escaped, for use inside a message. */
export function quoted(text: string): string {
  const short = text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text;
  const spell = (character: string): string => `\\u{${character.codePointAt(0)?.toString(16)}}`;
  return `"${short.replace(/[\p{Cc}\p{Cf}]/gu, spell)}"`;
}

/** A node or a service gave no usable answer. Asking again later may work. */
export function isOutage(error: unknown): error is Error {
  return error instanceof RpcError || (error instanceof BridgeError && error.code === "SERVICE_UNAVAILABLE");
}
