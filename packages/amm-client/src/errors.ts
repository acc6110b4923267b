import type { ContractErrorCode } from "@estuary/amm-contracts";

/** The base of every error this package throws. Its message is written for the person who has to act. */
export class ClientError<Code extends string = string> extends Error {
  override name = "ClientError";
  readonly code: Code;

  constructor(code: Code, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

export type RequestErrorCode =
  ContractErrorCode | "NO_ROUTE" | "UNKNOWN_ACCOUNT" | "ACCOUNT_EXISTS" | "NOT_A_TOKEN" | "DECIMALS_CHANGED";

/** A request that was refused before anything was signed, because it is malformed or would fail on chain. */
export class RequestError extends ClientError<RequestErrorCode> {
  override name = "RequestError";
}
