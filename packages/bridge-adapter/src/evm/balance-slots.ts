// How an ERC-20 keeps its balances, found from the storage that its views read.
import { encodeFunctionData, erc20Abi } from "viem";
import { z } from "zod";
import type { Hex } from "../chain-port.ts";
import { type EvmRpc, EvmRpcError } from "./rpc.ts";

/** Two addresses that no token treats specially. */
export const STAND_IN: Hex = "0x5a17c0de5a17c0de5a17c0de5a17c0de5a17c0de";
const OTHER: Hex = "0x7e57ab1e7e57ab1e7e57ab1e7e57ab1e7e57ab1e";

export interface Slot {
  address: Hex;
  key: Hex;
}

export interface BalanceSlots {
  /** Those that hold the stand-in's balance. */
  own: Slot[];
  /** Whether every holder's balance depends on a value that they share, such as an index or a count of shares. */
  isScaled: boolean;
}

const hex = z.templateLiteral(["0x", z.string()]);
const replySchema = z.object({ accessList: z.array(z.object({ address: hex, storageKeys: z.array(hex) })) });

/** Null if the node does not make access lists. */
async function slotsRead(rpc: EvmRpc, to: Hex, data: Hex): Promise<Slot[] | null> {
  const reply = await rpc({ method: "eth_createAccessList", params: [{ to, data }, "latest"] }).catch(
    (error: unknown) => {
      if (!(error instanceof EvmRpcError)) throw error;
    },
  );
  const list = replySchema.safeParse(reply).data?.accessList;
  return list?.flatMap(({ address, storageKeys }) => storageKeys.map((key) => ({ address, key }))) ?? null;
}

export async function findBalanceSlots(rpc: EvmRpc, token: Hex): Promise<BalanceSlots | null> {
  const views = [
    encodeFunctionData({ abi: erc20Abi, functionName: "balanceOf", args: [STAND_IN] }),
    encodeFunctionData({ abi: erc20Abi, functionName: "balanceOf", args: [OTHER] }),
    // What any view reads, such as a proxy's pointer to its code, has no part in a balance.
    encodeFunctionData({ abi: erc20Abi, functionName: "allowance", args: [STAND_IN, OTHER] }),
  ];
  const [first, second, plumbing] = await Promise.all(views.map((data) => slotsRead(rpc, token, data)));
  if (!first || !second || !plumbing) return null;
  const has = (slots: Slot[], { address, key }: Slot): boolean =>
    slots.some((slot) => slot.address === address && slot.key === key);
  return {
    own: first.filter((slot) => !has(second, slot)),
    isScaled: first.some((slot) => has(second, slot) && !has(plumbing, slot)),
  };
}
