// How a relayer or a keeper signs for other people's transfers. Strangers choose the contracts that such a transaction
// calls, and any of those can spend the signer's balance on the bridge. So the signer deposits only for a payout that
// is already waiting, and takes back whatever has built up before it calls a stranger's code.
import {
  type NearSigner,
  type SendOptions,
  sendTransactions,
  type TransactionOutcome,
  type UnsignedTransaction,
} from "@estuary/amm-client";
import type { BridgeAdapter } from "../adapter.ts";
import { sleep } from "../http.ts";
import { buildBridgeWithdrawal } from "./storage.ts";
import { isVouchedFor, outputOf } from "./strangers.ts";
import { buildPayoutStorage, findWaitingPayouts } from "./waiting-payouts.ts";

/** Most transactions are over by then, and cost no look at all. */
const MIN_LOOK_MS = 200;
/** A signer's transactions share this pace of looks, so that a burst of them does not swamp the node. */
const LOOK_SPACING_MS = 50;
/** Well within the 200 blocks that a payout waits. */
const MAX_LOOK_MS = 10_000;

/** How many transactions of each signer are being watched. */
const watching = new WeakMap<NearSigner, number>();

/** What a transaction calls besides the bridge and the exchange. */
export interface Reach {
  tokenId: string;
  /** A contract that is handed the tokens with a message. For the exchange, that is an order. */
  hook?: { accountId: string; message: string };
}

/** Whether a transaction would run code that nobody has vouched for. */
export async function reachesStranger(adapter: BridgeAdapter, { tokenId, hook }: Reach): Promise<boolean> {
  if (!(await isVouchedFor(adapter, tokenId))) return true;
  if (!hook) return false;
  if (hook.accountId !== adapter.network.near.exchange) return true;
  const output = await outputOf(adapter, hook.message);
  return output !== undefined && !(await isVouchedFor(adapter, output));
}

/** Empties the signer's balance on the bridge if its next transaction could hand it to a stranger. */
export async function guardBridgeBalance(adapter: BridgeAdapter, signer: NearSigner, reach: Reach): Promise<void> {
  const withdrawal = await buildBridgeWithdrawal(adapter, { accountId: signer.accountId });
  if (withdrawal.length > 0 && (await reachesStranger(adapter, reach))) await sendTransactions(signer, withdrawal);
}

/**
 * Sends a transaction, and pays for the storage of the exchange's payouts that come to wait in it. The signer must
 * report its hashes through `onSigned`, as a key does.
 */
export async function sendAndFundPayouts(
  adapter: BridgeAdapter,
  signer: NearSigner,
  transaction: UnsignedTransaction,
  options: SendOptions = {},
): Promise<TransactionOutcome> {
  const ended = new AbortController();
  const funded = new Set<string>();
  let txHash: string | undefined;

  async function fund(hash: string): Promise<void> {
    for (const payout of await findWaitingPayouts(adapter, hash)) {
      if (funded.has(payout.receiptId)) continue;
      await sendTransactions(signer, await buildPayoutStorage(adapter, { accountId: signer.accountId, payout }));
      funded.add(payout.receiptId);
    }
  }

  async function watch(): Promise<never> {
    for (;;) {
      const shared = Math.min(MAX_LOOK_MS, (watching.get(signer) ?? 0) * LOOK_SPACING_MS);
      await sleep(Math.max(MIN_LOOK_MS, adapter.network.pollIntervalMs, shared), ended.signal);
      // A failure is tried again while the payout waits. At worst it becomes a claim, and nothing is lost.
      if (txHash) await fund(txHash).catch(() => undefined);
    }
  }

  const onSigned = (hash: string): void | Promise<void> => {
    txHash = hash;
    return options.onSigned?.(hash);
  };
  const count = (change: number): unknown => watching.set(signer, (watching.get(signer) ?? 0) + change);
  count(1);
  return Promise.race([signer.signAndSend(transaction, { ...options, onSigned }), watch()]).finally(() => {
    count(-1);
    ended.abort();
  });
}
