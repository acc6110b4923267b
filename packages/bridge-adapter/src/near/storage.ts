import { functionCall, type UnsignedTransaction } from "@estuary/amm-client";
import { ATTACHED_GAS, type StorageBalance } from "@estuary/amm-contracts";
import type { BridgeAdapter } from "../adapter.ts";

export interface BridgeStorageOptions {
  accountId: string;
  /** How many transfers the balance should cover; 1 by default. */
  transfers?: number;
  /** YoctoNEAR to cover besides: a transfer's native fee is taken from this balance too. */
  extra?: bigint;
  /** Fill up to this many transfers when the balance is short; `transfers` by default. */
  refillTo?: number;
}

/**
 * The deposit, if any is needed, that lets an account's transactions send tokens over the bridge. The bridge charges
 * a transfer's storage to whoever signed the transaction, even when the exchange is the sender, and gives it back
 * when the transfer is done. Put this before a claim, a fill or a stray's return that pays out on another chain.
 * Any contract that the account's transactions call can spend what is left: see `buildBridgeWithdrawal`.
 */
export async function buildBridgeStorage(
  { bridge, network }: BridgeAdapter,
  { accountId, transfers = 1, extra = 0n, refillTo = transfers }: BridgeStorageOptions,
): Promise<UnsignedTransaction[]> {
  const [available, perTransfer, registration] = await Promise.all([
    bridge.getStorageBalance(accountId),
    bridge.getRequiredBalance("init_transfer"),
    bridge.getRequiredBalance("account"),
  ]);
  if (available !== null && available >= perTransfer * BigInt(transfers) + extra) return [];
  const wanted = perTransfer * BigInt(refillTo) + extra;
  const deposit = available === null ? wanted + registration : wanted - available;
  return [
    {
      signerId: accountId,
      receiverId: network.near.bridge,
      actions: [functionCall("storage_deposit", {}, ATTACHED_GAS.plain, deposit)],
      description: "Deposit NEAR for storage on the bridge",
    },
  ];
}

/**
 * Takes back an account's balance on the bridge, above `keep` yoctoNEAR. Any contract that a transaction calls can
 * spend the signer's balance, so put this before a transaction that calls a token which nobody has vouched for.
 */
export async function buildBridgeWithdrawal(
  { bridge, network, rpc }: BridgeAdapter,
  { accountId, keep = 0n }: { accountId: string; keep?: bigint },
): Promise<UnsignedTransaction[]> {
  const receiverId = network.near.bridge;
  const balance = await rpc.view<StorageBalance | null>(receiverId, "storage_balance_of", { account_id: accountId });
  const spare = BigInt(balance?.available ?? 0) - keep;
  if (!balance || spare <= 0n) return [];
  // `storage_withdraw` gives no more than the account deposited itself. What came by a message account leaves only
  // with the registration, which is renewed at once so that pending transfers still have somewhere to be refunded.
  const actions =
    BigInt(balance.available) <= BigInt(balance.total)
      ? [functionCall("storage_withdraw", keep > 0n ? { amount: String(spare) } : {}, ATTACHED_GAS.plain, 1n)]
      : [
          functionCall("storage_unregister", { force: true }, ATTACHED_GAS.plain, 1n),
          functionCall("storage_deposit", {}, ATTACHED_GAS.plain, (await bridge.getRequiredBalance("account")) + keep),
        ];
  const description = "Take back NEAR from the bridge, where an unlisted token could spend it";
  return [{ signerId: accountId, receiverId, actions, description }];
}
