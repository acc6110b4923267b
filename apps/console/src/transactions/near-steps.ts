import {
  getNearBalance,
  type NearRpc,
  type NearSigner,
  sendTransaction,
  TransactionFailedError,
  type TransactionOutcome,
  TransactionPendingError,
  transactionCost,
  type UnsignedTransaction,
} from "@estuary/amm-client";
import { BridgeError, nearWalletSigner } from "@estuary/bridge-adapter";
import { formatNear } from "../text/format.ts";
import { currentSigners } from "../wallets/connections.ts";
import type { Step } from "./runner.ts";

/** Wallets word this failure in many ways, and some only after the user has approved. */
async function checkGasMoney(rpc: NearRpc, transaction: UnsignedTransaction): Promise<void> {
  const { deposit, gasReserve } = transactionCost([transaction]);
  const balance = await getNearBalance(rpc, transaction.signerId);
  if (balance >= deposit + gasReserve) return;
  const needs = `this needs ${formatNear(deposit + gasReserve, "up")} for its gas and deposits`;
  throw new BridgeError("INSUFFICIENT_GAS", `${transaction.signerId} can spend ${formatNear(balance)}, and ${needs}.`);
}

/** @param send Replaces the plain sending of the transaction. */
export function nearStep(
  rpc: NearRpc,
  transaction: UnsignedTransaction,
  send = (signer: NearSigner, _onSent: (hash: string) => void): Promise<TransactionOutcome> =>
    sendTransaction(nearWalletSigner(rpc, signer), transaction),
): Step<TransactionOutcome> {
  return {
    label: transaction.description ?? `Call ${transaction.receiverId}`,
    chain: "near",
    check: () => checkGasMoney(rpc, transaction),
    async send(onSent) {
      const signer = currentSigners().near;
      if (!signer) throw new BridgeError("NO_SIGNER", `Connect the NEAR wallet of ${transaction.signerId}.`);
      try {
        const outcome = await send(signer, onSent);
        onSent(outcome.transaction.hash);
        return outcome;
      } catch (error) {
        if (error instanceof TransactionFailedError) onSent(error.outcome.transaction.hash);
        if (error instanceof TransactionPendingError) onSent(error.hash);
        throw error;
      }
    },
  };
}
