// The state transition of one block: transactions, then local, delayed and incoming receipts, then yield timeouts.
import { hashOf } from "../protocol/bytes.ts";
import { BLOCK_GAS_LIMIT } from "../protocol/config.ts";
import {
  type ActionReceipt,
  type DataReceipt,
  type Json,
  type Outcome,
  ProtocolError,
  type Receipt,
  type Transaction,
} from "../protocol/types.ts";
import { executeReceipt } from "./action-receipt.ts";
import type { BlockContext } from "./execution.ts";
import { releaseStakes } from "./staking.ts";
import { RESULTS, type State, WAITING, YIELD_IDS, YIELDS } from "./state.ts";
import { convertTransaction } from "./transaction.ts";

export interface Applied {
  transactions: Transaction[];
  outcomes: Outcome[];
  /** The receipts of transactions to the signer's own account, which run in the same block. */
  local: Receipt[];
  /** For the next block. */
  outgoing: Receipt[];
  /** Left over when the block's gas ran out. */
  delayed: Receipt[];
  gasBurnt: number;
  /** How much the total supply fell. */
  destroyed: bigint;
}

/** @returns The receipt, once every result that it waits for has arrived. */
function whenReady(state: State, receipt: ActionReceipt): ActionReceipt | undefined {
  const missing = receipt.inputDataIds.filter((id) => state.get(RESULTS, id) === undefined);
  for (const id of missing) if (!state.get(WAITING, id)) state.set(WAITING, id, receipt);
  return missing.length === 0 ? receipt : undefined;
}

function receiveData(state: State, { dataId, data, isResume }: DataReceipt): ActionReceipt | undefined {
  if (isResume) {
    // Of several resumes and the timeout, only the first counts.
    const pending = state.get(YIELDS, dataId);
    if (!pending) return undefined;
    state.set(YIELDS, dataId, undefined);
    if (pending.yieldId) state.set(YIELD_IDS, `${pending.accountId}/${pending.yieldId}`, undefined);
  }
  state.set(RESULTS, dataId, data);
  const waiting = state.get(WAITING, dataId);
  state.set(WAITING, dataId, undefined);
  return waiting && whenReady(state, waiting);
}

function receive(state: State, block: BlockContext, receipt: Receipt, applied: Applied): void {
  const ready = receipt.kind === "Data" ? receiveData(state, receipt) : whenReady(state, receipt);
  const results = (ready?.inputDataIds ?? []).map((id) => {
    const result = state.get(RESULTS, id) ?? null;
    state.set(RESULTS, id, undefined);
    return result;
  });
  state.commit({ type: "postponed_receipt", receipt_hash: receipt.id });
  if (!ready) return;

  const { outcome, receipts, destroyed } = executeReceipt(state, block, ready, results);
  applied.outcomes.push(outcome);
  applied.outgoing.push(...receipts);
  applied.gasBurnt += outcome.gasBurnt;
  applied.destroyed += destroyed;
}

function expiredYields(state: State, height: number): DataReceipt[] {
  return [...state.entries(YIELDS)]
    .filter(([, { expiresAt }]) => expiresAt <= height)
    .map(([dataId, { accountId, txHash }]) => ({
      kind: "Data",
      txHash,
      id: hashOf(`timeout/${dataId}/${height}`),
      predecessorId: accountId,
      receiverId: accountId,
      dataId,
      data: null,
      isResume: true,
    }));
}

/** @param reject Told of each transaction that is no longer valid, and so is left out. */
export function applyBlock(
  state: State,
  block: BlockContext,
  work: { transactions: Transaction[]; receipts: Receipt[] },
  reject: (tx: Transaction, error: Json) => void,
): Applied {
  const applied: Applied = {
    transactions: [],
    outcomes: [],
    local: [],
    outgoing: [],
    delayed: [],
    gasBurnt: 0,
    destroyed: 0n,
  };
  releaseStakes(state, block);

  for (const tx of work.transactions) {
    try {
      const { receipt, outcome } = convertTransaction(state, tx, block.height);
      applied.transactions.push(tx);
      applied.outcomes.push(outcome);
      applied[tx.receiverId === tx.signerId ? "local" : "outgoing"].push(receipt);
      applied.gasBurnt += outcome.gasBurnt;
      applied.destroyed += outcome.tokensBurnt;
    } catch (error) {
      if (!(error instanceof ProtocolError)) throw error;
      reject(tx, error.detail);
    }
  }

  for (const receipt of [...applied.local, ...work.receipts]) {
    if (applied.gasBurnt < BLOCK_GAS_LIMIT) receive(state, block, receipt, applied);
    else applied.delayed.push(receipt);
  }
  applied.outgoing = applied.outgoing.concat(expiredYields(state, block.height));
  return applied;
}
