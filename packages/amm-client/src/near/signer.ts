import { ClientError, RequestError } from "../errors.ts";
import { assertSuccess, type TransactionOutcome } from "./outcome.ts";
import type { UnsignedTransaction } from "./transaction.ts";

export interface SendOptions {
  /** Default "EXECUTED_OPTIMISTIC". Either way every receipt has run. A wallet may ignore it. */
  waitUntil?: "EXECUTED_OPTIMISTIC" | "FINAL";
  /** Awaited before each submission, so that the hash can be recorded first. A wallet may never call it. */
  onSigned?: (hash: string) => void | Promise<void>;
}

/** A key or a wallet. */
export interface NearSigner {
  readonly accountId: string;
  /** Resolves once the transaction has run, even if it failed. `sendTransaction` also checks the receipts. */
  signAndSend(transaction: UnsignedTransaction, options?: SendOptions): Promise<TransactionOutcome>;
}

/** The transaction was submitted, and the node then stopped answering. It may have run: do not sign it again. */
export class TransactionPendingError extends ClientError<"PENDING"> {
  override name = "TransactionPendingError";
  readonly hash: string;

  constructor(hash: string, cause: unknown) {
    super("PENDING", `The node did not confirm transaction ${hash}. Look it up before sending it again.`, { cause });
    this.hash = hash;
  }
}

export function assertSigner(signer: NearSigner, { signerId }: UnsignedTransaction): void {
  if (signerId !== signer.accountId) {
    throw new RequestError("FORBIDDEN", `This transaction must be signed by ${signerId}, not ${signer.accountId}.`);
  }
}

/** @throws TransactionFailedError if any receipt failed. */
export async function sendTransaction(
  signer: NearSigner,
  transaction: UnsignedTransaction,
  options?: SendOptions,
): Promise<TransactionOutcome> {
  assertSigner(signer, transaction);
  return assertSuccess(await signer.signAndSend(transaction, options));
}

export interface SendAllOptions extends SendOptions {
  onSending?: (transaction: UnsignedTransaction, index: number) => void;
  onSucceeded?: (outcome: TransactionOutcome, index: number) => void;
}

/** Sends in order and stops at the first failure. Those before it stand; building the request again skips their work. */
export async function sendTransactions(
  signer: NearSigner,
  transactions: UnsignedTransaction[],
  options: SendAllOptions = {},
): Promise<TransactionOutcome[]> {
  for (const transaction of transactions) assertSigner(signer, transaction);
  const outcomes: TransactionOutcome[] = [];
  for (const [index, transaction] of transactions.entries()) {
    options.onSending?.(transaction, index);
    const outcome = await sendTransaction(signer, transaction, options);
    outcomes.push(outcome);
    options.onSucceeded?.(outcome, index);
  }
  return outcomes;
}
