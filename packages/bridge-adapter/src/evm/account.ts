import type { EvmSigner, Hex } from "../chain-port.ts";
import type { EvmRpc } from "./rpc.ts";

/** EIP-7702: the account is still a key's, and runs a contract's code too. */
const DELEGATION = "0xef0100";

export type AccountKind = "key" | "delegated" | "contract";

export async function getAccountKind(rpc: EvmRpc, address: Hex): Promise<AccountKind> {
  const code = await rpc({ method: "eth_getCode", params: [address, "latest"] });
  return code === "0x" ? "key" : code.startsWith(DELEGATION) ? "delegated" : "contract";
}

/** A bare key pays its own gas, and the hash that it gives is always a transaction's. Only a key signs without sending. */
export function isKey(signer: EvmSigner | undefined): boolean {
  return signer?.signTransaction !== undefined;
}
