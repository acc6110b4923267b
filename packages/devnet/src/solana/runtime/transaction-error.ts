/** As Solana's RPC spells it: `"InvalidArgument"` or `{ Custom: 6003 }`. */
export type InstructionError = string | { Custom: number };

/** As Solana's RPC spells it. */
export type TransactionError =
  | string
  | { InstructionError: [number, InstructionError] }
  | { InsufficientFundsForRent: { account_index: number } }
  | { DuplicateInstruction: number };

/** Ends the running instruction, and with it the transaction. */
export class InstructionFailure extends Error {
  readonly error: InstructionError;

  constructor(error: InstructionError) {
    super(describeInstructionError(error));
    this.error = error;
  }
}

/** Ends a transaction for a reason that belongs to no single instruction. */
export class TransactionFailure extends Error {
  readonly error: TransactionError;

  constructor(error: TransactionError) {
    super(describeTransactionError(error));
    this.error = error;
  }
}

/** Reads Rust's debug form of a transaction error. */
export function parseTransactionError(text: string): TransactionError {
  const [, name = text, index, detail = "", code] =
    /^(\w+)\W+(?:account_index: )?(\d+)(?:, (\w+)(?:\((\d+)\))?)?/.exec(text) ?? [];
  switch (name) {
    case "InstructionError":
      return { InstructionError: [Number(index), detail === "Custom" ? { Custom: Number(code) } : detail] };
    case "InsufficientFundsForRent":
      return { InsufficientFundsForRent: { account_index: Number(index) } };
    case "DuplicateInstruction":
      return { DuplicateInstruction: Number(index) };
    default:
      return name;
  }
}

/** The wording that clients match on. Other errors are spelled out from their names. */
const WORDING: Record<string, string> = {
  AccountNotFound: "Attempt to debit an account but found no record of a prior credit.",
  AlreadyProcessed: "This transaction has already been processed",
  BlockhashNotFound: "Blockhash not found",
  InsufficientFundsForFee: "Insufficient funds for fee",
};

export function describeTransactionError(error: TransactionError): string {
  if (typeof error === "string") return WORDING[error] ?? spellOut(error);
  if ("DuplicateInstruction" in error) {
    return `Transaction contains a duplicate instruction (${error.DuplicateInstruction}) that is not allowed`;
  }
  if ("InsufficientFundsForRent" in error) {
    const index = error.InsufficientFundsForRent.account_index;
    return `Transaction results in an account (${index}) with insufficient funds for rent`;
  }
  const [index, cause] = error.InstructionError;
  return `Error processing Instruction ${index}: ${describeInstructionError(cause)}`;
}

function describeInstructionError(error: InstructionError): string {
  return typeof error === "string" ? spellOut(error) : `custom program error: 0x${error.Custom.toString(16)}`;
}

function spellOut(name: string): string {
  return name.replace(/(?<=.)[A-Z]/g, " $&").toLowerCase();
}
