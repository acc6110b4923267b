import {
  type NearSigner,
  sendTransactions,
  type TransactionOutcome,
  type UnsignedTransaction,
} from "@estuary/amm-client";
import type { BridgeAdapter } from "../adapter.ts";
import type { NearCalls } from "../near/calls.ts";
import { buildBridgeStorage } from "../near/storage.ts";
import { nearSignerOf, type Signers } from "../transactions.ts";

/** Transfers' worth of storage: enough for many in flight at once. A hundred cost under 0.5 NEAR. */
const LOW_STORAGE = 50;
const FULL_STORAGE = 100;

export interface RelayContext {
  adapter: BridgeAdapter;
  signers: Signers;
  near: NearSigner;
  ensureStorage(): Promise<void>;
  /** Resolves once the transaction is final, whether or not its receipts succeeded. */
  call(build: (calls: NearCalls) => UnsignedTransaction): Promise<TransactionOutcome>;
}

export function createRelayContext(adapter: BridgeAdapter, signers: Signers): RelayContext {
  const near = nearSignerOf(adapter, signers);
  let refilling: Promise<void> | undefined;

  async function refill(): Promise<void> {
    const options = { accountId: near.accountId, transfers: LOW_STORAGE, refillTo: FULL_STORAGE };
    await sendTransactions(near, await buildBridgeStorage(adapter, options));
  }

  return {
    adapter,
    signers,
    near,
    ensureStorage() {
      refilling ??= refill().finally(() => {
        refilling = undefined;
      });
      return refilling;
    },
    async call(build) {
      const { createNearCalls } = await import("../near/calls.ts");
      return near.signAndSend(build(createNearCalls(adapter.network, near.accountId)), { waitUntil: "FINAL" });
    },
  };
}
