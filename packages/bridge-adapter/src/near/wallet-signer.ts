// A NEAR wallet may answer before the receipts have run, with several transactions' outcomes in any order, with a
// relayer's transaction around ours, or not at all. What counts is read from the chain.
import {
  type NearRpc,
  type NearSigner,
  type SendOptions,
  type TransactionOutcome,
  TransactionPendingError,
  type UnsignedTransaction,
} from "@estuary/amm-client";
import { base64 } from "@scure/base";
import { BridgeError } from "../errors.ts";
import { poll } from "../http.ts";
import { amongPeers, type Peers } from "../sending/overlap.ts";
import { callsIn, findRecentCall, type SeenCall, type SeenTransaction } from "./history.ts";

const POLL_MS = 500;
/** A transaction that was sent is in a block within seconds. */
const SEARCH_MS = 10_000;
/** For one that the wallet named. */
const OUTCOME_MS = 60_000;
const MAX_SIGNINGS = 4;

/** A wallet writes JSON arguments again, with its own spacing and order. */
function canonical(bytes: Uint8Array): string {
  const sorted = (_: string, value: unknown): unknown =>
    value && typeof value === "object" && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  try {
    return JSON.stringify(JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes)), sorted);
  } catch {
    return base64.encode(bytes);
  }
}

/** Whether the outcome is of a transaction with all these calls. Undefined if it does not show what it called. */
function holds(
  outcome: TransactionOutcome,
  { signerId, receiverId, actions }: UnsignedTransaction,
): boolean | undefined {
  const seen = callsIn(outcome.transaction as SeenTransaction);
  // An Ethereum wallet's account runs its calls through a contract of its own.
  if (!("actions" in outcome.transaction) || seen.some(({ method }) => method === "rlp_execute")) return undefined;
  return actions.every((action) => {
    if (action.type !== "FunctionCall") return true;
    const { args, methodName, deposit } = action;
    const wanted = canonical(args instanceof Uint8Array ? args : new TextEncoder().encode(JSON.stringify(args)));
    const isIt = (call: SeenCall): boolean =>
      call.senderId === signerId &&
      call.receiverId === receiverId &&
      call.method === methodName &&
      call.deposit === String(deposit) &&
      canonical(base64.decode(call.args)) === wanted;
    return seen.some(isIt);
  });
}

function isComplete({ transaction_outcome: first, receipts_outcome: receipts }: Partial<TransactionOutcome>): boolean {
  if (!first || !receipts) return false;
  const ran = new Set(receipts.map(({ id }) => id));
  return [first, ...receipts].every(({ outcome }) => outcome.receipt_ids.every((id) => ran.has(id)));
}

async function completed(
  rpc: NearRpc,
  answer: unknown,
  { accountId, onSigned }: { accountId: string } & SendOptions,
): Promise<TransactionOutcome | null> {
  const given = (answer ?? {}) as Partial<TransactionOutcome>;
  const hash = typeof answer === "string" ? answer : (given.transaction?.hash ?? given.transaction_outcome?.id);
  if (!hash) return null;
  if (given.transaction && isComplete(given)) return given as TransactionOutcome;
  await onSigned?.(hash);
  const wait = { intervalMs: POLL_MS, timeoutMs: OUTCOME_MS, what: `NEAR to run ${hash}` };
  return poll(() => rpc.transaction(hash, given.transaction?.signer_id ?? accountId), wait).catch((cause: unknown) => {
    throw new TransactionPendingError(hash, cause);
  });
}

/** Looks among what the account has signed since block `floor`. */
async function search(
  rpc: NearRpc,
  transaction: UnsignedTransaction,
  { floor, peers }: { floor: number; peers: Peers },
): Promise<TransactionOutcome | null> {
  const { signerId, receiverId, actions } = transaction;
  const methods = actions.flatMap((action) => (action.type === "FunctionCall" ? action.methodName : []));
  async function look(): Promise<TransactionOutcome | null> {
    const matches = (outcome: TransactionOutcome): boolean =>
      holds(outcome, transaction) === true && !peers.isTaken(outcome.transaction.hash);
    const candidate = await findRecentCall(rpc, signerId, { receiverId, methods, matches }, floor);
    const block = candidate?.transaction_outcome.block_hash;
    // An equal call of just before is within a relayed one's reach.
    return candidate && block && (await rpc.at({ hash: block }).block()).height > floor ? candidate : null;
  }
  const wait = { intervalMs: POLL_MS, timeoutMs: SEARCH_MS, what: "the transaction" };
  return poll(look, wait).catch(() => null);
}

/**
 * Makes a wallet as dependable as a key: it resolves with the whole outcome of the transaction that made these calls.
 * A wallet's error whose `code` is "UNCONFIRMED" says that it may have been sent, and it is then looked for.
 */
export function nearWalletSigner(rpc: NearRpc, wallet: NearSigner): NearSigner {
  const signAndSend: NearSigner["signAndSend"] = (transaction, options) =>
    amongPeers(async (peers) => {
      const since = { floor: (await rpc.block()).height, peers };
      for (let signing = 1; signing <= MAX_SIGNINGS; signing++) {
        let doubt: unknown;
        const answer: unknown = await wallet.signAndSend(transaction, options).catch((error: unknown) => {
          if ((error as { code?: unknown } | null)?.code !== "UNCONFIRMED") throw error;
          doubt = error;
        });
        const given = await Promise.all(
          [answer].flat().map((each) => completed(rpc, each, { ...options, accountId: wallet.accountId })),
        );
        const outcomes = given.filter((each) => each !== null);
        const outcome =
          outcomes.find((each) => holds(each, transaction)) ??
          outcomes.findLast((each) => holds(each, transaction) === undefined) ??
          (await search(rpc, transaction, since));
        if (!outcome) {
          const problem = "The wallet did not say that it sent the transaction, and NEAR does not show it.";
          throw doubt ?? new BridgeError("UNCONFIRMED", `${problem} Look in the wallet before sending it again.`);
        }
        // A wallet that gives two equal requests one nonce makes one transaction of them.
        if (peers.take(outcome.transaction.hash)) return outcome;
      }
      throw new BridgeError("DROPPED", "The wallet keeps answering with another call's transaction.");
    });
  return { accountId: wallet.accountId, signAndSend };
}
