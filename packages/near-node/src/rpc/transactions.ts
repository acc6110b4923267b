// Sending transactions and following them.
import * as z from "zod";
import type { Block } from "../chain/block.ts";
import type { Chain, Submission } from "../chain/chain.ts";
import { DecodeError, decodeSignedTransaction } from "../protocol/decode.ts";
import { accountIdSchema, bytesSchema, hashSchema } from "../protocol/schemas.ts";
import { type Json, type Outcome, ProtocolError, type Transaction } from "../protocol/types.ts";
import { findReceipt } from "./blocks.ts";
import { handlerError, named, parseError, parseParams, type RpcError } from "./errors.ts";
import { outcomeView, receiptView, transactionView, type View } from "./views.ts";

/** How long a request waits for an unknown transaction, or on a chain with nothing to do, as for a yield. */
const TIMEOUT_MS = 10_000;

const LEVELS = ["NONE", "INCLUDED", "EXECUTED_OPTIMISTIC", "INCLUDED_FINAL", "EXECUTED", "FINAL"] as const;
type Level = (typeof LEVELS)[number];
const waitSchema = z.object({ wait_until: z.enum(LEVELS).default("EXECUTED_OPTIMISTIC") });

interface Step {
  outcome: Outcome;
  block: Block;
}

interface Progress {
  tx: Transaction;
  conversion: Step;
  /** The receipts that have run, depth first. */
  steps: Step[];
  /** Whether that is all of them. Refunds count too, so that balances are settled when a client is answered. */
  complete: boolean;
}

function stepOf(chain: Chain, id: string): Step | undefined {
  const block = chain.store.find("outcome", id);
  const outcome = block?.outcomes.find((candidate) => candidate.id === id);
  return block && outcome && { outcome, block };
}

function progressOf(chain: Chain, hash: string): Progress | undefined {
  const conversion = stepOf(chain, hash);
  const tx = conversion?.block.transactions.find((candidate) => candidate.hash === hash);
  if (!conversion || !tx) return undefined;
  const progress: Progress = { tx, conversion, steps: [], complete: true };
  const unvisited = [...conversion.outcome.receiptIds];
  for (let id = unvisited.pop(); id; id = unvisited.pop()) {
    const step = stepOf(chain, id);
    if (step) progress.steps.push(step);
    else progress.complete = false;
    unvisited.push(...(step?.outcome.receiptIds.toReversed() ?? []));
  }
  return progress;
}

/** The height that must be final for a level to be reached. Undefined while more receipts must run first. */
function finalityNeeded({ conversion, steps, complete }: Progress, level: Level): number | undefined {
  if (level === "NONE" || level === "INCLUDED") return 0;
  if (level === "INCLUDED_FINAL") return conversion.block.height;
  if (!complete) return undefined;
  if (level === "FINAL") return steps.reduce((height, { block }) => Math.max(height, block.height), 0);
  return level === "EXECUTED" ? conversion.block.height : 0;
}

/** Follows the promises that were returned, so a failure on a side branch does not show here. */
function finalStatus({ conversion, steps }: Progress): Json {
  const outcomes = new Map(steps.map(({ outcome }) => [outcome.id, outcome]));
  let status: Outcome["status"] | undefined = conversion.outcome.status;
  while (status && "SuccessReceiptId" in status) status = outcomes.get(status.SuccessReceiptId)?.status;
  return status ?? "Started";
}

function progressView(chain: Chain, progress: Progress, withReceipts: boolean): View {
  const { tx, conversion, steps } = progress;
  const reached = LEVELS.findLast((level) => (finalityNeeded(progress, level) ?? Infinity) <= chain.head.finalHeight);
  // nearcore leaves out the receipt of a transaction to the signer's own account.
  const listed = steps.slice(tx.signerId === tx.receiverId ? 1 : 0);
  return {
    final_execution_status: reached ?? "INCLUDED",
    status: finalStatus(progress),
    transaction: transactionView(tx),
    transaction_outcome: outcomeView(conversion.outcome, conversion.block.hash),
    receipts_outcome: steps.map(({ outcome, block }) => outcomeView(outcome, block.hash)),
    ...(withReceipts && {
      receipts: listed.flatMap(({ outcome }) => findReceipt(chain, outcome.id) ?? []).map(receiptView),
    }),
  };
}

function invalid(error: Json): RpcError {
  const data = { TxExecutionError: { InvalidTxError: error } };
  return handlerError("INVALID_TRANSACTION", data, data);
}

async function follow(
  chain: Chain,
  hash: string,
  level: Level,
  withReceipts: boolean,
  submission: Submission = {},
): Promise<View> {
  const deadline = Date.now() + TIMEOUT_MS;
  for (;;) {
    if (submission.error) throw invalid(submission.error);
    const progress = progressOf(chain, hash);
    const needed = progress && finalityNeeded(progress, level);
    if (progress && needed !== undefined) {
      if (needed <= chain.head.finalHeight) return progressView(chain, progress, withReceipts);
      chain.hurryFinality(needed);
    } else if (!progress && level === "NONE") {
      // At any other level nearcore waits for the transaction to turn up, and so ends in a timeout.
      throw handlerError(
        "UNKNOWN_TRANSACTION",
        { requested_transaction_hash: hash },
        `Transaction ${hash} doesn't exist`,
      );
    } else if (Date.now() > deadline && (!progress || !chain.isBusy))
      throw handlerError("TIMEOUT_ERROR", undefined, "Timeout", 408);
    await chain.nextBlock();
  }
}

function decode(params: unknown): Transaction {
  const { signed_tx_base64 } = parseParams(
    z.object({ signed_tx_base64: bytesSchema }),
    named(params, "signed_tx_base64"),
  );
  try {
    return decodeSignedTransaction(signed_tx_base64);
  } catch (error) {
    throw error instanceof DecodeError ? parseError(`Failed to decode transaction: ${error.message}`) : error;
  }
}

function submit(chain: Chain, tx: Transaction): Submission {
  try {
    return chain.submit(tx);
  } catch (error) {
    if (error instanceof ProtocolError) return { error: error.detail };
    throw error;
  }
}

export async function sendTransaction(chain: Chain, params: unknown): Promise<View> {
  const { wait_until } = parseParams(waitSchema, named(params));
  const tx = decode(params);
  const submission = submit(chain, tx);
  // A sender who does not wait is not told of an invalid transaction.
  if (wait_until === "NONE") return { final_execution_status: "NONE" };
  const view = await follow(chain, tx.hash, wait_until, false, submission);
  return view.status === "Started" ? { final_execution_status: view.final_execution_status ?? null } : view;
}

export function broadcast(chain: Chain, params: unknown): string {
  const tx = decode(params);
  submit(chain, tx);
  return tx.hash;
}

export function transactionStatus(chain: Chain, params: unknown, withReceipts: boolean): Promise<View> {
  const request = named(params, "tx_hash", "sender_account_id");
  const { wait_until } = parseParams(waitSchema, request);
  const bySignedBytes = Array.isArray(params) ? params.length === 1 : Object.hasOwn(Object(params), "signed_tx_base64");
  const hash = bySignedBytes
    ? decode(params).hash
    : parseParams(z.object({ tx_hash: hashSchema, sender_account_id: accountIdSchema }), request).tx_hash;
  return follow(chain, hash, wait_until, withReceipts);
}
