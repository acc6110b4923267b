import type { EvmChain } from "@estuary/amm-contracts";
import { keccak256, numberToHex } from "viem";
import { type PrivateKeyAccount, privateKeyToAccount } from "viem/accounts";
import type { EvmSigner, EvmTransaction, Hex } from "../chain-port.ts";
import { BridgeError } from "../errors.ts";
import { chainConfigOf, type Network } from "../network.ts";
import { createEvmRpc, type EvmRpc, EvmRpcError } from "./rpc.ts";

const NONCE_ATTEMPTS = 5;
const NONCE_TAKEN = /nonce too low|replacement transaction underpriced|nonce has already been used/i;

async function sign(rpc: EvmRpc, account: PrivateKeyAccount, transaction: EvmTransaction): Promise<Hex> {
  const { chainId, to, data, value } = transaction;
  const [nonce, gas, block, tip] = await Promise.all([
    rpc({ method: "eth_getTransactionCount", params: [account.address, "pending"] }),
    rpc({ method: "eth_estimateGas", params: [{ from: account.address, to, data, value: numberToHex(value) }] }),
    rpc({ method: "eth_getBlockByNumber", params: ["latest", false] }),
    rpc({ method: "eth_maxPriorityFeePerGas" }),
  ]);
  return account.signTransaction({
    chainId,
    to,
    data,
    value,
    nonce: Number(nonce),
    // State can change before inclusion, and the base fee can double in six blocks.
    gas: (BigInt(gas) * 5n) / 4n,
    maxFeePerGas: 2n * BigInt(block?.baseFeePerGas ?? 0) + BigInt(tip),
    maxPriorityFeePerGas: BigInt(tip),
  });
}

async function signAndSend(rpc: EvmRpc, account: PrivateKeyAccount, transaction: EvmTransaction): Promise<Hex> {
  for (let attempt = 1; ; attempt++) {
    const raw = await sign(rpc, account, transaction);
    const hash = keccak256(raw);
    try {
      return await rpc({ method: "eth_sendRawTransaction", params: [raw] });
    } catch (error) {
      // A repeated request is refused if the first got through. Signing again then would pay twice.
      if (await rpc({ method: "eth_getTransactionByHash", params: [hash] })) return hash;
      if (!(error instanceof EvmRpcError)) throw error;
      if (/insufficient funds/i.test(error.nodeMessage)) throw new BridgeError("INSUFFICIENT_GAS", error.message);
      if (attempt === NONCE_ATTEMPTS || !NONCE_TAKEN.test(error.nodeMessage)) throw error;
    }
  }
}

/** Signs with a private key on every EVM chain of the network. Calls may overlap: each chain has a queue. */
export function evmKeySigner(network: Network, privateKey: Hex): EvmSigner {
  const account = privateKeyToAccount(privateKey);
  const lanes = new Map<EvmChain, { rpc: EvmRpc; last: Promise<unknown> }>();
  return {
    address: account.address,
    async sendTransaction(transaction) {
      const { chain } = transaction;
      const lane = lanes.get(chain) ?? { rpc: createEvmRpc(chainConfigOf(network, chain)), last: Promise.resolve() };
      lanes.set(chain, lane);
      const sent = lane.last.then(() => signAndSend(lane.rpc, account, transaction));
      lane.last = sent.catch(() => undefined);
      return sent;
    },
  };
}
