import { CONTRACT_ERRORS, type ContractErrorCode, parseContractError } from "@estuary/amm-contracts";
import { formatAmount } from "@estuary/amm-math";
import { ClientError } from "../errors.ts";

/** `REFUSED`: the node answered with an error, which `causeName` names. The others are failures to get an answer. */
export type RpcErrorCode = "UNREACHABLE" | "TIMEOUT" | "RATE_LIMITED" | "BAD_RESPONSE" | "REFUSED";

export class RpcError extends ClientError<RpcErrorCode> {
  override name = "RpcError";
  /** The node's name for the error, such as `UNKNOWN_ACCOUNT`, `UNKNOWN_BLOCK` or `UNKNOWN_TRANSACTION`. */
  readonly causeName: string | undefined;
  /** The node's `error` object. */
  readonly data: unknown;

  constructor(code: RpcErrorCode, message: string, more: { causeName?: string; data?: unknown; cause?: unknown } = {}) {
    super(code, message, { cause: more.cause });
    this.causeName = more.causeName;
    this.data = more.data;
  }
}

export type ExecutionErrorCode =
  | ContractErrorCode
  | "PANIC"
  | "OUT_OF_GAS"
  | "NO_CONTRACT"
  | "NO_METHOD"
  | "UNKNOWN_ACCOUNT"
  | "ACCOUNT_EXISTS"
  | "ACTION_FAILED";

/** A view or a receipt that failed. Estuary's contracts' errors keep their catalogued code. */
export class ExecutionError extends ClientError<ExecutionErrorCode> {
  override name = "ExecutionError";
  /** Where it failed. Any contract can imitate a code, so check this before acting on one. */
  readonly accountId: string;
  /** What the node reported. Untrusted text. */
  readonly raw: string;

  constructor(code: ExecutionErrorCode, message: string, accountId: string, raw: string) {
    super(code, message);
    this.accountId = accountId;
    this.raw = raw;
  }
}

export type RejectionCode =
  "INVALID_NONCE" | "NOT_ENOUGH_BALANCE" | "BAD_KEY" | "UNKNOWN_SIGNER" | "EXPIRED" | "INVALID";

/** The node did not accept the transaction: nothing ran and nothing was spent. */
export class TransactionRejectedError extends ClientError<RejectionCode> {
  override name = "TransactionRejectedError";
}

const MAX_QUOTED_LENGTH = 300;

/** Contracts choose their own panic text, so it is cut short and stripped of control characters. */
export function printable(text: string): string {
  const clean = text.replace(/[\p{Cc}\p{Cf}]+/gu, " ").trim();
  return clean.length > MAX_QUOTED_LENGTH ? `${clean.slice(0, MAX_QUOTED_LENGTH)}…` : clean;
}

/** Receipts carry the panic as it is; views wrap it in Rust's debug notation. */
function panicText(raw: string): string | undefined {
  const quoted = /(?:panic_msg: "|ExecutionError\("Smart contract panicked: )((?:[^"\\]|\\.)*)"/s.exec(raw)?.[1];
  if (quoted !== undefined) return quoted.replace(/\\(.)/g, (_, char: string) => (char === "n" ? "\n" : char));
  return /Smart contract panicked: (.*)/s.exec(raw)?.[1];
}

const NODE_FAILURES: [RegExp, ExecutionErrorCode, (accountId: string) => string][] = [
  [
    /Exceeded the (prepaid|maximum amount of) gas|Gas(Limit)?Exceeded/,
    "OUT_OF_GAS",
    (id) => `The call to ${id} ran out of gas. Attach more, or do less at once.`,
  ],
  [
    /CodeDoesNotExist|NO_CONTRACT_CODE/,
    "NO_CONTRACT",
    (id) => `${id} has no contract. Check the account and the network.`,
  ],
  [/MethodNotFound/, "NO_METHOD", (id) => `The contract at ${id} does not have that method. Check the account.`],
  [
    /AccountDoesNotExist|UNKNOWN_ACCOUNT/,
    "UNKNOWN_ACCOUNT",
    (id) => `The account ${id} does not exist. Check its spelling and the network.`,
  ],
  [/AccountAlreadyExists/, "ACCOUNT_EXISTS", (id) => `The account ${id} exists already. Choose another name.`],
  [/LackBalanceForState/, "NOT_ENOUGH_STORAGE", (id) => `${id} has too little NEAR for its storage. Send it more.`],
];

/** Decodes a failed view's text, or the `Failure` of a receipt. */
export function decodeFailure(failure: unknown, accountId: string): ExecutionError {
  type CallFailure = { ActionError?: { kind?: { FunctionCallError?: { ExecutionError?: string } } } } | null;
  const raw =
    typeof failure === "string"
      ? failure
      : ((failure as CallFailure)?.ActionError?.kind?.FunctionCallError?.ExecutionError ?? JSON.stringify(failure));

  const panic = panicText(raw);
  if (panic !== undefined) {
    const ours = parseContractError(panic);
    if (!ours) return new ExecutionError("PANIC", `${accountId} refused the call: ${printable(panic)}`, accountId, raw);
    const detail = printable(ours.detail.split("\n", 1)[0] ?? "").replace(/\.$/, "");
    return new ExecutionError(
      ours.code,
      `${accountId} refused: ${detail}. ${CONTRACT_ERRORS[ours.code]}`,
      accountId,
      raw,
    );
  }
  const known = NODE_FAILURES.find(([pattern]) => pattern.test(raw));
  if (known) return new ExecutionError(known[1], known[2](accountId), accountId, raw);
  return new ExecutionError("ACTION_FAILED", `The action on ${accountId} failed: ${printable(raw)}`, accountId, raw);
}

/** Decodes the node's `INVALID_TRANSACTION` error. */
export function decodeRejection(error: RpcError): TransactionRejectedError {
  const text = JSON.stringify(error.data);
  const reject = (code: RejectionCode, message: string): TransactionRejectedError =>
    new TransactionRejectedError(code, message, { cause: error });
  const near = (field: string): string =>
    formatAmount(BigInt(new RegExp(`"${field}":"(\\d+)"`).exec(text)?.[1] ?? 0), 24, { significantDigits: 5 });

  if (text.includes("InvalidNonce"))
    return reject("INVALID_NONCE", "The key was used by another transaction. Try again.");
  if (text.includes("NotEnoughBalance")) {
    const shortfall = `needs ${near("cost")} NEAR for its gas and deposits, and the account has ${near("balance")}`;
    return reject("NOT_ENOUGH_BALANCE", `The transaction ${shortfall}. Add NEAR.`);
  }
  if (text.includes("LackBalanceForState")) {
    return reject("NOT_ENOUGH_BALANCE", "The account would keep too little NEAR for its own storage. Add NEAR.");
  }
  if (/InvalidAccessKeyError|InvalidSignature/.test(text)) {
    return reject("BAD_KEY", "This key may not sign that transaction. Use a full-access key of the account.");
  }
  if (text.includes("SignerDoesNotExist"))
    return reject("UNKNOWN_SIGNER", "The signer does not exist on this network.");
  if (/Expired|InvalidChain/.test(text)) return reject("EXPIRED", "The transaction has expired. Sign it again.");
  return reject("INVALID", `The node rejected the transaction: ${printable(text)}`);
}
