import { encodeFunctionData, parseAbi } from "viem";
import type { Hex } from "../chain-port.ts";
import type { AddressKind } from "../checks/inspector.ts";
import { isKeylessOnEvm, KEYLESS } from "../checks/keyless.ts";
import { BridgeError } from "../errors.ts";
import type { EvmChainConfig } from "../network.ts";
import type { EvmRpc } from "./rpc.ts";
import { readAll } from "./script.ts";

const abi = parseAbi([
  "function totalSupply() view returns (uint256)",
  "function symbol() view returns (string)",
  "function balanceOf(address owner) view returns (uint256)",
  // A Safe's, and an ERC-4337 account's.
  "function getThreshold() view returns (uint256)",
  "function entryPoint() view returns (address)",
]);

/** EIP-7702: the account runs a contract's code, and still has its key. */
const DELEGATION = "0xef0100";

export function refuseRecipient({ name }: EvmChainConfig, address: Hex, reason: string): never {
  throw new BridgeError("BAD_RECIPIENT", `${address} cannot receive this on ${name}: ${reason}.`);
}

export async function inspectAddress(rpc: EvmRpc, config: EvmChainConfig, address: Hex): Promise<AddressKind> {
  const { bridge, proof } = config;
  if (isKeylessOnEvm(address)) refuseRecipient(config, address, KEYLESS);
  if (address === bridge.toLowerCase()) refuseRecipient(config, address, "it is the bridge's contract");
  if (proof.kind === "wormhole" && address === proof.core.toLowerCase()) {
    refuseRecipient(config, address, "it is Wormhole's contract");
  }

  const questions = [
    encodeFunctionData({ abi, functionName: "balanceOf", args: [address] }),
    ...(["totalSupply", "symbol", "getThreshold", "entryPoint"] as const).map((functionName) =>
      encodeFunctionData({ abi, functionName }),
    ),
  ];
  const [code, nonce, coins, [balance, supply, symbol, threshold, entryPoint]] = await Promise.all([
    rpc({ method: "eth_getCode", params: [address, "latest"] }),
    rpc({ method: "eth_getTransactionCount", params: [address, "latest"] }),
    rpc({ method: "eth_getBalance", params: [address, "latest"] }),
    readAll(
      rpc,
      questions.map((data) => ({ to: address, data })),
    ),
  ]);
  if (code.startsWith(DELEGATION)) return "key";
  if (code === "0x") return BigInt(nonce) > 0n ? "key" : BigInt(coins) > 0n ? "funded" : "unused";
  if (threshold || entryPoint) return "wallet";
  return balance !== null && (supply || symbol) ? "token" : "contract";
}
