import { z } from "zod";
import type { SolanaChainConfig } from "../network.ts";
import { NoHistoryError } from "../no-history.ts";
import { SolanaRpc } from "./rpc.ts";

const SLOT_SECONDS = 0.4;

/** Throws unless the node lists the bridge's transactions, and has blocks of this age. */
export async function probeSolana({ rpcUrl, bridge }: SolanaChainConfig, ageSeconds: number): Promise<void> {
  const rpc = new SolanaRpc(rpcUrl);
  const [first, final] = await Promise.all([
    rpc.call("getFirstAvailableBlock", [], z.int()),
    rpc.call("getSlot", [{ commitment: "finalized" }], z.int()),
    rpc.call("getSignaturesForAddress", [bridge, { limit: 1 }], z.array(z.unknown())),
  ]);
  if (first > Math.max(0, final - ageSeconds / SLOT_SECONDS)) {
    throw new NoHistoryError("sol", `Solana's node keeps only its last ${final - first} slots.`);
  }
}
