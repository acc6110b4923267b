import { type ExchangeEvent, parseExchangeEvents } from "@estuary/amm-contracts";
import { base64 } from "@scure/base";
import { ClientError } from "../errors.ts";
import { decodeFailure, type ExecutionError, type ExecutionErrorCode } from "./errors.ts";

export type ExecutionStatus = string | { SuccessValue?: string; SuccessReceiptId?: string; Failure?: unknown };

export interface ReceiptOutcome {
  id: string;
  block_hash?: string;
  outcome: {
    executor_id: string;
    logs: string[];
    receipt_ids: string[];
    gas_burnt: number;
    tokens_burnt: string;
    status: ExecutionStatus;
  };
}

/** The part of NEAR's `FinalExecutionOutcome` that we read, as nodes and wallets return it. */
export interface TransactionOutcome {
  status: ExecutionStatus;
  transaction: { hash: string; signer_id: string; receiver_id: string };
  transaction_outcome: ReceiptOutcome;
  receipts_outcome: ReceiptOutcome[];
}

/** A transaction ran and at least one of its receipts failed. The code and message are the first failure's. */
export class TransactionFailedError extends ClientError<ExecutionErrorCode> {
  override name = "TransactionFailedError";
  readonly outcome: TransactionOutcome;
  readonly failures: ExecutionError[];

  constructor(outcome: TransactionOutcome, first: ExecutionError, ...others: ExecutionError[]) {
    super(first.code, first.message, { cause: first });
    this.outcome = outcome;
    this.failures = [first, ...others];
  }
}

function failureOf(status: ExecutionStatus): unknown {
  return typeof status === "string" ? undefined : status.Failure;
}

/** Every receipt's failure. A refused `ft_transfer_call` is refunded and ends in success, so the status is not enough. */
export function findFailures(outcome: TransactionOutcome): ExecutionError[] {
  return [outcome.transaction_outcome, ...outcome.receipts_outcome].flatMap(({ outcome: { status, executor_id } }) => {
    const failure = failureOf(status);
    return failure === undefined ? [] : [decodeFailure(failure, executor_id)];
  });
}

/** @throws TransactionFailedError if any receipt failed. */
export function assertSuccess(outcome: TransactionOutcome): TransactionOutcome {
  const [first, ...others] = findFailures(outcome);
  if (first) throw new TransactionFailedError(outcome, first, ...others);
  return outcome;
}

/** What one contract logged in receipts that succeeded. A failed receipt keeps its logs, but none of it happened. */
export function logsOf(outcome: TransactionOutcome, contractId: string): string[] {
  return outcome.receipts_outcome
    .filter((receipt) => receipt.outcome.executor_id === contractId && failureOf(receipt.outcome.status) === undefined)
    .flatMap((receipt) => receipt.outcome.logs);
}

export function exchangeEvents(outcome: TransactionOutcome, exchangeId: string): ExchangeEvent[] {
  return parseExchangeEvents(logsOf(outcome, exchangeId));
}

/** The JSON that the last action returned, or undefined if it returned nothing or failed. */
export function returnValue<Value>({ status }: TransactionOutcome): Value | undefined {
  const encoded = typeof status === "string" ? undefined : status.SuccessValue;
  return encoded ? JSON.parse(new TextDecoder().decode(base64.decode(encoded))) : undefined;
}
