// Finds what was handed to a wallet by what it does. "Dropped" is only ever said on evidence in a block, because
// whoever hears it sends again.
import { numberToHex, pad, type RpcLog, type RpcTransaction, type RpcTransactionReceipt } from "viem";
import type { EvmSigner, Hex } from "../chain-port.ts";
import { isOutage } from "../errors.ts";
import { ifKept } from "../no-history.ts";
import type { Peers } from "../sending/overlap.ts";
import type { Submission, Whereabouts } from "../sending/submission.ts";
import { isKey } from "./account.ts";
import { type Effect, effectOf, isSame } from "./calls.ts";
import {
  ENTRY_POINTS,
  logsOfOperation,
  type Operation,
  operationsIn,
  SAFE_FAILURE,
  SAFE_SUCCESS,
  USER_OPERATION,
} from "./contract-wallets.ts";
import { type EvmContext, getReceipt } from "./events.ts";
import { searchLogs } from "./log-search.ts";
import { getBlockNumber } from "./rpc.ts";

const MAX_LOG_REQUESTS = 25;
/** A node that is no archive has the state of about this many blocks. */
const KEPT_STATES = 100;

export interface LocateOptions {
  /** Asked what became of a batch. */
  signer?: EvmSigner;
  peers?: Peers;
  /** Take no equal transfer for this one, as its own hash may yet turn up. */
  isStrict?: boolean;
}

interface Search extends LocateOptions, EvmContext {
  submission: Submission;
  effect: Effect | null;
}

function queued({ config }: Search): Whereabouts {
  return { state: "queued", reason: `The transaction is not yet in a block on ${config.name}.` };
}

function failedInWallet({ config }: Search, hash: Hex): Whereabouts {
  const reason = `The wallet ran the call in ${hash} on ${config.name}, and it failed, so no tokens moved.`;
  return { state: "failed", hash, reason };
}

/** Whether the log is the call's own. A transfer counts for one call only. */
function takes({ effect, peers }: Search, log: RpcLog): boolean {
  if (!effect?.matches(log)) return false;
  return !effect.isTransfer || (peers?.take(`${log.transactionHash} ${log.topics[3]}`) ?? true);
}

/** A node that keeps little history refuses a hash that it does not know, which a wallet's own is. */
function receiptOf(search: Search, hash: Hex): Promise<RpcTransactionReceipt | null> {
  return ifKept(getReceipt(search, hash));
}

/** Null if the transaction neither ran the call nor rules that out, as a multisig's proposal does not. */
async function judge(search: Search, receipt: RpcTransactionReceipt, only?: Operation): Promise<Whereabouts | null> {
  const { rpc, config, effect, submission } = search;
  const hash = receipt.transactionHash;
  // Base gives receipts before their block is sealed, when the next step would not yet see an approval.
  if (!receipt.blockNumber || Number(receipt.blockNumber) > (await getBlockNumber(rpc, "latest")))
    return queued(search);
  if (receipt.status !== "0x1") {
    return { state: "failed", hash, reason: `${hash} reverted on ${config.name}, so no tokens moved.` };
  }
  if (only && !only.succeeded) return failedInWallet(search, hash);
  const logs = only ? logsOfOperation(receipt.logs, only) : receipt.logs;
  if (logs.some((log) => takes(search, log))) return { state: "landed", hash };
  const failed = operationsIn(logs).some(({ account, succeeded }) => isSame(account, submission.sender) && !succeeded);
  if (failed) return failedInWallet(search, hash);
  // Not every token logs an approval.
  const ran = !effect || (!effect.isTransfer && (only !== undefined || isSame(receipt.to, submission.call.to)));
  return ran ? { state: "landed", hash } : null;
}

async function countAt({ rpc, submission }: Search, block: number | "pending"): Promise<number> {
  const at = block === "pending" ? block : numberToHex(block);
  return Number(await rpc({ method: "eth_getTransactionCount", params: [submission.sender, at] }));
}

/** The sender's transaction with a nonce that is used by block `head`. Null if the node no longer has the state. */
async function findByNonce(search: Search, nonce: number, head: number): Promise<RpcTransaction | null> {
  const { fromBlock, sender } = search.submission;
  let [before, after] = [fromBlock - 1, head];
  try {
    while (after - before > 1) {
      const middle = Math.floor((before + after) / 2);
      if ((await countAt(search, middle)) > nonce) after = middle;
      else before = middle;
    }
  } catch (error) {
    if (isOutage(error) && head - fromBlock > KEPT_STATES) return null;
    throw error;
  }
  const block = await search.rpc({ method: "eth_getBlockByNumber", params: [numberToHex(after), true] });
  const transactions = (block?.transactions ?? []) as RpcTransaction[];
  return transactions.find((each) => isSame(each.from, sender) && Number(each.nonce) === nonce) ?? null;
}

/** A speed-up has the same call under the same nonce, and a cancellation has another. */
async function judgeReplacement(search: Search, replacement: RpcTransaction): Promise<Whereabouts> {
  const { call, gas } = search.submission;
  const receipt = await receiptOf(search, replacement.hash);
  if (!receipt) return queued(search);
  const isEqual =
    isSame(replacement.to, call.to) &&
    isSame(replacement.input, call.data) &&
    BigInt(replacement.value) === BigInt(call.value);
  const isAnotherCalls = gas !== undefined && BigInt(gas) !== BigInt(replacement.gas) && search.effect?.hasLookalikes;
  const ranIt = isEqual || receipt.logs.some((log) => search.effect?.matches(log));
  const reason = `The transaction was cancelled or replaced by ${replacement.hash} on ${search.config.name}. It will never run, and it moved no tokens.`;
  return (ranIt && !isAnotherCalls && (await judge(search, receipt))) || { state: "dropped", reason };
}

/** A wallet that has gone away or forgotten the batch says nothing. What it calls done is still checked. */
async function askWallet(search: Search): Promise<Whereabouts | null> {
  const { signer, submission } = search;
  const status = submission.batchId && (await signer?.getCallsStatus?.(submission.batchId).catch(() => null));
  if (!status) return null;
  if (status.state === "dropped") {
    return { state: "dropped", reason: "The wallet says that it will not send the transaction. It moved no tokens." };
  }
  const receipt = status.hash && (await receiptOf(search, status.hash));
  if (!receipt) return null;
  return (
    (await judge(search, receipt)) ??
    (status.state === "failed" ? failedInWallet(search, receipt.transactionHash) : null)
  );
}

async function searchBlocks(search: Search, head: number): Promise<Whereabouts | null> {
  const { submission, effect, peers, isStrict } = search;
  const { sender, hash, safeQueue } = submission;
  const range = { from: submission.fromBlock, to: head, requests: MAX_LOG_REQUESTS };
  // Read before the wallet's own logs, so that a transfer found here is never newer than they are.
  const effects = effect ? (await searchLogs(search, effect.filter, range)).logs : [];
  const [safe, bundled] = await Promise.all([
    searchLogs(search, { address: sender, topics: [[SAFE_SUCCESS, SAFE_FAILURE]] }, range),
    searchLogs(search, { address: ENTRY_POINTS, topics: [USER_OPERATION, null, pad(sender)] }, range),
  ]);
  const operations = operationsIn([...safe.logs, ...bundled.logs]);
  const own = operations.find(({ id }) => isSame(id, hash));
  if (own) {
    const receipt = await receiptOf(search, own.log.transactionHash as Hex);
    return (receipt && (await judge(search, receipt, own))) ?? queued(search);
  }

  // A Safe runs a transaction under the hash that it gave, so an equal transfer under another is another request's.
  const isAnothers = ({ transactionHash }: RpcLog): boolean =>
    isStrict === true ||
    peers?.isTaken(transactionHash ?? "") === true ||
    operations.some(
      ({ kind, id, log }) => log.transactionHash === transactionHash && (kind === "safe" || peers?.isTaken(id)),
    );
  const found = effects.find((log) => !(effect?.hasLookalikes && isAnothers(log)) && takes(search, log));
  if (found) return { state: "landed", hash: found.transactionHash as Hex };

  const usurper = safeQueue !== undefined && safe.isComplete && safe.logs[safeQueue];
  if (!usurper) return null;
  const reason = `The Safe's owners rejected or replaced the transaction in ${usurper.transactionHash}. It will never run, and it moved no tokens.`;
  return { state: "dropped", reason };
}

/** Looks once. It adds to the submission what it learns of it. */
export async function locate(
  context: EvmContext,
  submission: Submission,
  options: LocateOptions = {},
): Promise<Whereabouts> {
  const { rpc, config } = context;
  const { hash, sender } = submission;
  const search: Search = { ...context, ...options, submission, effect: effectOf(config, submission.call, sender) };

  const receipt = await receiptOf(search, hash);
  const verdict = receipt ? await judge(search, receipt) : await askWallet(search);
  if (verdict) return verdict;
  const pending = receipt ? null : await rpc({ method: "eth_getTransactionByHash", params: [hash] });
  if (pending && isSame(pending.from, sender)) {
    submission.nonce = Number(pending.nonce);
    if (isKey(options.signer)) submission.gas = pending.gas;
  }

  const head = await getBlockNumber(rpc, "latest");
  const unseen = `${config.name}'s node does not know ${hash}. The wallet may have dropped it, or sent it privately.`;
  const { nonce, likelyNonce } = submission;
  if (nonce !== undefined && !receipt) {
    if ((await countAt(search, head)) <= nonce) {
      // Under a new hash, if it has just been replaced.
      const isPooled = pending !== null || (await countAt(search, "pending")) > nonce;
      return isPooled ? queued(search) : { state: "unseen", reason: unseen };
    }
    const replacement = await findByNonce(search, nonce, head);
    if (replacement) return judgeReplacement(search, replacement);
  }

  const found = await searchBlocks(search, head);
  if (found) return found;
  if (receipt) {
    const reason = `${hash} is in a block on ${config.name}, but did not make the call. The wallet may need more signatures.`;
    return { state: "unseen", reason };
  }
  if (pending) return queued(search);
  if (submission.isContract || submission.batchId !== undefined) {
    return {
      state: "queued",
      reason: "The wallet has the transaction and has not run it. It may need more signatures.",
    };
  }
  const likely = nonce ?? likelyNonce;
  if (likely === undefined || (await countAt(search, head)) <= likely) return { state: "unseen", reason: unseen };
  const reason = `The wallet has sent another transaction and not ${hash}, so it has most likely cancelled or replaced it.`;
  return { state: "overtaken", reason };
}
