import {
  logsOf,
  type NearSigner,
  sendTransaction,
  TransactionFailedError,
  type TransactionOutcome,
  type UnsignedTransaction,
} from "@estuary/amm-client";
import { decodeOrder } from "@estuary/amm-contracts";
import type { BridgeAdapter } from "../adapter.ts";
import { isOnNear } from "../address.ts";
import { BridgeError } from "../errors.ts";
import { sleep } from "../http.ts";
import { inTurn } from "../sending/overlap.ts";
import { bridgeEvents } from "./events.ts";
import { buildBridgeStorage } from "./storage.ts";
import { awaitedAccountOf, buildPayoutStorage } from "./waiting-payouts.ts";
import { nearWalletSigner } from "./wallet-signer.ts";

/** Most transactions are over by then. */
const MIN_LOOK_MS = 500;

/** How the transaction sends tokens over the bridge, if it does: as a plain transfer, or as an order's payout. */
export function crossingOf(
  { network }: BridgeAdapter,
  { actions }: UnsignedTransaction,
): { isTransfer: boolean; nativeFee: bigint } | null {
  const call = actions.findLast((action) => action.type === "FunctionCall");
  if (call?.methodName !== "ft_transfer_call") return null;
  const { receiver_id: receiverId, msg = "" } = call.args as { receiver_id?: string; msg?: string };
  try {
    if (receiverId === network.near.bridge) {
      return { isTransfer: true, nativeFee: BigInt(JSON.parse(msg).native_token_fee) };
    }
    const leaves = receiverId === network.near.exchange && !isOnNear(decodeOrder(msg).recipient);
    return leaves ? { isTransfer: false, nativeFee: 0n } : null;
  } catch {
    // Some other message.
    return null;
  }
}

/**
 * The bridge charges whoever signed, which may be a wallet's relayer, and waits if they have too little. This is what
 * lets the transfer go on, or null if it is not waiting.
 */
async function buildRelief(
  adapter: BridgeAdapter,
  hash: string,
  { accountId, nativeFee }: { accountId: string; nativeFee: bigint },
): Promise<UnsignedTransaction | null> {
  const { bridge } = adapter.network.near;
  const outcome = await adapter.rpc.transaction(hash, accountId, "INCLUDED");
  const messageAccount = outcome?.receipts_outcome && awaitedAccountOf(logsOf(outcome, bridge));
  if (!outcome || !messageAccount) return null;
  const payout = { messageAccount, signerId: outcome.transaction.signer_id, receiptId: "", tokenId: "" };
  const [relief] = await buildPayoutStorage(adapter, { accountId, payout });
  const last = relief?.actions.at(-1);
  if (last?.type === "FunctionCall") last.deposit += nativeFee;
  return relief ?? null;
}

/**
 * As `sendStep`, for a transaction on NEAR, and resolves with its outcome. The bridge takes a transfer's storage from
 * a balance that all the account's calls share, so this tops it up if another has used it since the steps were built.
 */
export async function sendOnNear(
  adapter: BridgeAdapter,
  transaction: UnsignedTransaction,
  signer: NearSigner,
  onSent?: (hash: string) => void,
): Promise<TransactionOutcome> {
  const { bridge, rpcUrl } = adapter.network.near;
  const wallet = nearWalletSigner(adapter.rpc, signer);
  let reported: string | undefined;
  const report = (hash: string): void => {
    if (hash !== reported) onSent?.(hash);
    reported = hash;
  };
  async function send(): Promise<TransactionOutcome> {
    const outcome = await sendTransaction(wallet, transaction, { onSigned: report }).catch((error: unknown) => {
      if (error instanceof TransactionFailedError) report(error.outcome.transaction.hash);
      throw error;
    });
    report(outcome.transaction.hash);
    return outcome;
  }

  const crossing = crossingOf(adapter, transaction);
  if (!crossing) return send();
  const accountId = transaction.signerId;
  const { nativeFee, isTransfer } = crossing;
  const { pollIntervalMs } = adapter.network;
  return inTurn(`${rpcUrl} ${accountId}`, async () => {
    for (const deposit of await buildBridgeStorage(adapter, { accountId, extra: nativeFee })) {
      await sendTransaction(wallet, deposit);
    }
    const ended = new AbortController();
    async function relieve(): Promise<void> {
      let relief: UnsignedTransaction | null = null;
      while (!relief) {
        await sleep(Math.max(MIN_LOOK_MS, pollIntervalMs), ended.signal);
        relief = reported ? await buildRelief(adapter, reported, { accountId, nativeFee }).catch(() => null) : null;
      }
      if (!ended.signal.aborted) await sendTransaction(wallet, relief);
    }
    // If this fails, the tokens come back or are held as a claim.
    relieve().catch(() => undefined);
    const outcome = await send().finally(() => ended.abort());
    if (!isTransfer || bridgeEvents(outcome, bridge).some(({ kind }) => kind === "InitTransfer")) return outcome;
    // No receipt fails when the bridge gives the tokens back.
    const { hash, signer_id: payer } = outcome.transaction;
    throw new BridgeError(
      "TRANSACTION_FAILED",
      `The bridge gave the tokens of ${hash} back to ${accountId}. It charges a transfer's storage to ${payer}, who had too little on deposit there.`,
    );
  });
}
