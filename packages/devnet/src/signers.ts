import { createNearRpc } from "@estuary/amm-client";
import { createKeySigner } from "@estuary/amm-client/near-kit";
import type { Network, Signers } from "@estuary/bridge-adapter";
import { evmKeySigner } from "@estuary/bridge-adapter/evm";
import type { TestAccount } from "./accounts.ts";

/** An account's keys as the adapter takes them. */
export async function signersOf(network: Network, { near, evm, sol }: TestAccount): Promise<Signers> {
  // Solana's library is slow to import.
  const solana = network.sol && (await import("@estuary/bridge-adapter/solana"));
  return {
    near: createKeySigner({ rpc: createNearRpc({ url: network.near.rpcUrl }), ...near }),
    evm: evmKeySigner(network, evm.privateKey),
    sol: solana?.solanaKeySigner(sol.secretKey),
  };
}
