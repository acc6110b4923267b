import { TransactionPendingError } from "@estuary/amm-client";
import { formatAmount } from "@estuary/amm-math";
import { isHash, keccak256, numberToHex, size, stringToHex } from "viem";
import type { EvmSigner, EvmTransaction, Hex } from "../chain-port.ts";
import { BridgeError, isOutage } from "../errors.ts";
import { poll } from "../http.ts";
import type { EvmChainConfig } from "../network.ts";
import { amongPeers, type Peers } from "../sending/overlap.ts";
import { DroppedError, type Submission, UnconfirmedError } from "../sending/submission.ts";
import { getAccountKind, isKey } from "./account.ts";
import { transferOf } from "./calls.ts";
import { safeQueueOf } from "./contract-wallets.ts";
import { getDataSurcharge } from "./data-fee.ts";
import type { EvmContext } from "./events.ts";
import { locate } from "./locate.ts";
import { EvmRpcError, getBlockNumber } from "./rpc.ts";

const INCLUSION_TIMEOUT_MS = 10 * 60_000;
/** Time for a hash to reach our node, in which an equal transfer is not taken for it. */
const SPREAD_MS = 2_000;
const MAX_SIGNINGS = 4;

export interface SendOptions {
  pollIntervalMs: number;
  onSent?: (hash: string) => void;
  onSubmitted?: (submission: Submission) => void;
}

/** How long a transaction may be out of sight. A private mempool can hold one for a few blocks. */
export function patienceMs({ finalitySeconds }: EvmChainConfig): number {
  return 1000 * Math.min(Math.max(finalitySeconds, 15), 120);
}

/** For what only helps to follow a transaction, and must not stop it. */
function ifKnown<T>(answer: Promise<T>): Promise<T | undefined> {
  return answer.catch((error: unknown) => {
    if (error instanceof EvmRpcError || isOutage(error)) return undefined;
    throw error;
  });
}

/** Finds a revert or a lack of money before a wallet opens or any gas is spent. Later calls need the first's effect. */
async function simulate(
  context: EvmContext,
  calls: EvmTransaction[],
  { from, paysGas }: { from: Hex; paysGas: boolean },
): Promise<void> {
  const { rpc, config } = context;
  const [balance, gasPrice] = await Promise.all([
    rpc({ method: "eth_getBalance", params: [from, "latest"] }).then(BigInt),
    rpc({ method: "eth_gasPrice" }).then(BigInt),
  ]);
  const tooPoor = new BridgeError(
    "INSUFFICIENT_GAS",
    `${from} has ${formatAmount(balance, 18)} ${config.nativeSymbol} on ${config.name}, too little for ${paysGas ? "this transaction and its gas" : "what this transaction carries"}.`,
  );
  const carried = calls.reduce((sum, { value }) => sum + value, 0n);
  if (balance < carried + (paysGas ? 1n : 0n)) throw tooPoor;
  const [{ to, data, value }] = calls as [EvmTransaction];
  const call = { from, to, data, value: numberToHex(value) };
  if (!paysGas) return void (await rpc({ method: "eth_call", params: [call, "latest"] }));
  const gas = await rpc({ method: "eth_estimateGas", params: [call] }).catch((error: unknown) => {
    const isFunds = error instanceof EvmRpcError && !error.reverted;
    throw isFunds && /insufficient funds|exceeds allowance/i.test(error.nodeMessage) ? tooPoor : error;
  });
  if (balance < carried + BigInt(gas) * gasPrice + (await getDataSurcharge(context, size(data)))) throw tooPoor;
}

/** Reads what must be known from before the wallet is asked. */
async function prepare(context: EvmContext, calls: EvmTransaction[], signer: EvmSigner): Promise<Submission> {
  const { rpc, chain } = context;
  const sender = signer.address.toLowerCase() as Hex;
  const [head, kind = "key", count, capabilities] = await Promise.all([
    getBlockNumber(rpc, "latest"),
    isKey(signer) ? undefined : ifKnown(getAccountKind(rpc, sender)),
    isKey(signer) ? undefined : ifKnown(rpc({ method: "eth_getTransactionCount", params: [sender, "pending"] })),
    signer.getCapabilities?.(chain),
  ]);
  const sponsored = capabilities?.sponsored === true;
  await simulate(context, calls, { from: signer.address, paysGas: kind === "key" && !sponsored });
  const { to, data, value } = calls.at(-1) as EvmTransaction;
  return {
    chain,
    sender,
    // Stands in until the wallet answers, which it may never do.
    hash: keccak256(crypto.getRandomValues(new Uint8Array(32))),
    call: { to, data, value: String(value) },
    fromBlock: head + 1,
    isContract: kind === "contract" || (kind === "key" && sponsored),
    likelyNonce: count === undefined ? undefined : Number(count),
  };
}

/** Resolves with the hash of the transaction that ran the call. */
async function follow(
  context: EvmContext,
  submission: Submission,
  watch: SendOptions & { signer: EvmSigner; peers: Peers; timeoutMs: number },
): Promise<Hex> {
  const { config } = context;
  const { signer, peers, onSent, onSubmitted } = watch;
  const startedAt = Date.now();
  let last = { state: "", since: startedAt };

  async function look(): Promise<Hex | null> {
    const { nonce } = submission;
    const isStrict = isKey(signer) || (!submission.isContract && Date.now() - startedAt < SPREAD_MS);
    const found = await locate(context, submission, { signer, peers, isStrict });
    if (submission.nonce !== nonce) onSubmitted?.({ ...submission });
    if (found.state === "landed" && found.hash !== submission.hash) onSent?.(found.hash);
    if (found.state === "landed") return found.hash as Hex;
    if (found.state === "failed") throw new BridgeError("TRANSACTION_FAILED", found.reason);
    if (found.state === "dropped") throw new DroppedError("DROPPED", found.reason);
    if (found.state !== last.state) last = { state: found.state, since: Date.now() };
    const limit = { queued: Infinity, unseen: patienceMs(config), overtaken: patienceMs(config) / 3 }[found.state];
    if (Date.now() - last.since < limit) return null;
    throw new BridgeError("TIMEOUT", `${found.reason} Look in the wallet before sending it again.`);
  }
  const what = `${submission.hash} to enter a block on ${config.name}, where it or a wallet's replacement may still run`;
  return poll(look, { intervalMs: watch.pollIntervalMs, timeoutMs: watch.timeoutMs, what }).catch((error: unknown) => {
    const isOverdue = error instanceof BridgeError && error.code === "TIMEOUT";
    throw isOverdue ? new UnconfirmedError("TIMEOUT", error.message, { cause: error.cause }) : error;
  });
}

async function ask(signer: EvmSigner, calls: EvmTransaction[]): Promise<Pick<Submission, "hash" | "batchId">> {
  const isBatch = calls.length > 1;
  const answer = isBatch ? await signer.sendCalls?.(calls) : await signer.sendTransaction(calls[0] as EvmTransaction);
  if (typeof answer !== "string") throw new BridgeError("UNCONFIRMED", "The wallet did not say what it sent.");
  const hash = isHash(answer) ? (answer.toLowerCase() as Hex) : keccak256(stringToHex(answer));
  return isBatch ? { hash, batchId: answer } : { hash };
}

/** Sends one call, or several as a batch, and resolves once the last has run in a block. */
export function sendAndWait(
  context: EvmContext,
  calls: EvmTransaction[],
  signer: EvmSigner,
  options: SendOptions,
): Promise<Hex> {
  return amongPeers(async (peers) => {
    const watch = { ...options, signer, peers, timeoutMs: INCLUSION_TIMEOUT_MS };
    for (let signing = 1; ; signing++) {
      const submission = await prepare(context, calls, signer);
      try {
        Object.assign(submission, await ask(signer, calls));
      } catch (error) {
        if (error instanceof TransactionPendingError) options.onSent?.(error.hash);
        if ((error as { code?: unknown } | null)?.code !== "UNCONFIRMED") throw error;
        // The wallet may have sent it before it lost its connection.
        const briefly = { ...watch, timeoutMs: patienceMs(context.config) / 3 };
        return follow(context, submission, briefly).catch(() => Promise.reject(error));
      }
      // A wallet that gives two equal requests one nonce makes one transaction of them.
      if (!peers.take(submission.hash) && transferOf(context.config, submission.call)) {
        if (signing < MAX_SIGNINGS) continue;
        throw new DroppedError("DROPPED", "The wallet keeps answering with another call's transaction.");
      }
      options.onSent?.(submission.hash);
      options.onSubmitted?.({ ...submission });
      if (submission.isContract) {
        submission.safeQueue = await ifKnown(safeQueueOf(context, submission));
        if (submission.safeQueue !== undefined) options.onSubmitted?.({ ...submission });
      }
      return follow(context, submission, watch);
    }
  });
}
