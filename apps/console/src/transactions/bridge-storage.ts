import type { UnsignedTransaction } from "@estuary/amm-client";
import { type ChainAddress, chainOf } from "@estuary/amm-contracts";
import { type BridgeAdapter, buildBridgeStorage } from "@estuary/bridge-adapter";

/** Puts the signer's deposit on the bridge, where one is needed, before transactions that pay out on another chain. */
export async function withBridgeStorage(
  adapter: BridgeAdapter,
  accountId: string,
  payees: ChainAddress | ChainAddress[],
  transactions: Promise<UnsignedTransaction[]>,
): Promise<UnsignedTransaction[]> {
  const transfers = [payees].flat().filter((payee) => chainOf(payee) !== "near").length;
  const storage = transfers === 0 ? [] : buildBridgeStorage(adapter, { accountId, transfers });
  return (await Promise.all([storage, transactions])).flat();
}
