import { z } from "zod";
import { BridgeError } from "../errors.ts";

const failureData = z.object({ err: z.unknown(), logs: z.array(z.string()).nullish() });

/** The bridge program's errors that a correct caller can meet. */
const PROGRAM_ERRORS: Record<string, string> = {
  6001: "the bridge's signature does not match",
  6003: "this transfer is already finalised",
  6008: "the bridge is paused",
};

/** Words a node's refusal, or the error of a transaction that landed, for a person. */
export function explainFailure({ message, data }: { message: string; data?: unknown }): BridgeError {
  const { err, logs } = failureData.safeParse(data).data ?? {};
  const error = JSON.stringify(err) ?? "";
  const log = logs?.join("\n") ?? "";

  if (/AccountNotFound|InsufficientFundsForFee/.test(error) || /insufficient lamports/.test(log)) {
    return new BridgeError("INSUFFICIENT_GAS", "There is not enough SOL for this transaction and its fees.");
  }
  if (/InsufficientFundsForRent.*"account_index":0\b/.test(error)) {
    return new BridgeError("INSUFFICIENT_GAS", "The SOL left over would be too little to keep the account open.");
  }
  if (/BlockhashNotFound/.test(error)) {
    return new BridgeError("TIMEOUT", "The Solana transaction expired while it was being signed. Nothing was spent.");
  }
  const reason =
    PROGRAM_ERRORS[/"Custom":(\d+)/.exec(error)?.[1] ?? ""] ??
    (/InsufficientFundsForRent/.test(error) ? "an account would hold too little SOL to stay open" : undefined) ??
    // Anchor's wording, or else the token programs'.
    /Error Message: (.*)\.|Program log: Error: (.*)/.exec(log)?.slice(1).find(Boolean) ??
    `${message} ${error}`.trim();
  return new BridgeError("TRANSACTION_FAILED", `The Solana transaction failed: ${reason}.`, { cause: data });
}
