// The bridge bills a payout's storage to the transaction's signer. If the signer has no balance there, the payout waits
// for somebody to fund its "message account", an id derived from the transfer, and after 200 blocks becomes a claim.
// Paying that way spares a signer the standing balance that any contract it calls could spend.
import { functionCall, getToken, type ReceiptOutcome, type UnsignedTransaction } from "@estuary/amm-client";
import { ATTACHED_GAS } from "@estuary/amm-contracts";
import type { BridgeAdapter } from "../adapter.ts";

/** NEAR's limit on how long a contract may wait. */
export const STORAGE_WAIT_BLOCKS = 200;

const WAITING_LOG = /^Yield init transfer until storage is available at ([0-9a-f]{64})$/;

export interface WaitingPayout {
  /** Names this wait. Equal transfers share a message account, but not this. */
  receiptId: string;
  messageAccount: string;
  signerId: string;
  tokenId: string;
}

/** The message account that a receipt of the bridge says it is waiting for, if it does. */
export function awaitedAccountOf(logs: readonly string[]): string | undefined {
  return logs.map((log) => WAITING_LOG.exec(log)?.[1]).find(Boolean);
}

/**
 * The exchange's own payouts of listed tokens that still wait for storage in a transaction. The bridge believes any
 * token about who the sender is, so this goes by which contract called which.
 */
export async function findWaitingPayouts(adapter: BridgeAdapter, txHash: string): Promise<WaitingPayout[]> {
  const { bridge, exchange } = adapter.network.near;
  const outcome = exchange ? await adapter.rpc.transaction(txHash, bridge, "INCLUDED") : null;
  const receipts = outcome?.receipts_outcome ?? [];
  const callerOf = (receipt: ReceiptOutcome | undefined): ReceiptOutcome | undefined =>
    receipt && receipts.find((other) => other.outcome.receipt_ids.includes(receipt.id));

  const waiting: WaitingPayout[] = [];
  for (const receipt of receipts) {
    const { executor_id, logs, status } = receipt.outcome;
    const messageAccount = executor_id === bridge ? awaitedAccountOf(logs) : undefined;
    const resumption = typeof status === "object" ? status.SuccessReceiptId : undefined;
    if (!outcome || !messageAccount || !resumption || receipts.some(({ id }) => id === resumption)) continue;
    const token = callerOf(receipt);
    if (!token || callerOf(token)?.outcome.executor_id !== exchange) continue;
    const tokenId = token.outcome.executor_id;
    if (!(await getToken(adapter.exchange(), tokenId))?.listed) continue;
    waiting.push({ receiptId: receipt.id, messageAccount, signerId: outcome.transaction.signer_id, tokenId });
  }
  return waiting;
}

/** Lets a waiting payout go on, at `accountId`'s cost. Empty if somebody has already paid. */
export async function buildPayoutStorage(
  { bridge, network }: BridgeAdapter,
  { accountId, payout }: { accountId: string; payout: WaitingPayout },
): Promise<UnsignedTransaction[]> {
  const [funds, signersBalance, record, registration] = await Promise.all([
    bridge.getStorageBalance(payout.messageAccount),
    bridge.getStorageBalance(payout.signerId),
    bridge.getRequiredBalance("init_transfer"),
    bridge.getRequiredBalance("account"),
  ]);
  if (funds !== null) return [];
  const deposits: [account_id: string, amount: bigint][] = [[payout.messageAccount, record]];
  // The funds pass through the signer's balance, so it must have one.
  if (signersBalance === null) deposits.unshift([payout.signerId, registration]);
  return [
    {
      signerId: accountId,
      receiverId: network.near.bridge,
      actions: deposits.map(([account_id, amount]) =>
        functionCall("storage_deposit", { account_id }, ATTACHED_GAS.plain, amount),
      ),
      description: "Pay for a payout's storage on the bridge",
    },
  ];
}
