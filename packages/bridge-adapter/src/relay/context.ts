import {
  type NearSigner,
  sendTransactions,
  type TransactionOutcome,
  type UnsignedTransaction,
} from "@estuary/amm-client";
import type { BridgeAdapter } from "../adapter.ts";
import type { NearCalls } from "../near/calls.ts";
import { guardBridgeBalance, type Reach, sendAndFundPayouts } from "../near/guarded-send.ts";
import { buildBridgeStorage } from "../near/storage.ts";
import { nearSignerOf, type Signers } from "../transactions.ts";
import { createDispatch, type Dispatch, type DispatchOptions } from "./dispatch.ts";

export interface RelayerSettings extends DispatchOptions {
  /**
   * Whether the relayer pays for the storage of the exchange's payouts in its transactions; true by default. Otherwise
   * they wait for a keeper.
   */
  fundPayouts?: boolean;
}

export interface RelayContext {
  adapter: BridgeAdapter;
  signers: Signers;
  near: NearSigner;
  dispatch: Dispatch;
  ensureStorage(): Promise<void>;
  /** Call it before a transaction that calls a token or a recipient. */
  guard(reach: Reach): Promise<void>;
  /** Resolves once the transaction is final, whether or not its receipts succeeded. */
  call(build: (calls: NearCalls) => UnsignedTransaction, options?: { mayPayOut: boolean }): Promise<TransactionOutcome>;
}

export function createRelayContext(
  adapter: BridgeAdapter,
  signers: Signers,
  { fundPayouts = true, ...dispatchOptions }: RelayerSettings = {},
): RelayContext {
  const near = nearSignerOf(adapter, signers);
  let refilling: Promise<void> | undefined;

  async function refill(): Promise<void> {
    await sendTransactions(near, await buildBridgeStorage(adapter, { accountId: near.accountId }));
  }

  return {
    adapter,
    signers,
    near,
    dispatch: createDispatch(adapter, signers, dispatchOptions),
    ensureStorage() {
      refilling ??= refill().finally(() => {
        refilling = undefined;
      });
      return refilling;
    },
    guard: (reach) => guardBridgeBalance(adapter, near, reach),
    async call(build, options) {
      const { createNearCalls } = await import("../near/calls.ts");
      const transaction = build(createNearCalls(adapter.network, near.accountId));
      return options?.mayPayOut && fundPayouts
        ? sendAndFundPayouts(adapter, near, transaction, { waitUntil: "FINAL" })
        : near.signAndSend(transaction, { waitUntil: "FINAL" });
    },
  };
}
