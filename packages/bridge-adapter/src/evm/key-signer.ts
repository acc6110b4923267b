import { TransactionPendingError } from "@estuary/amm-client";
import type { EvmChain } from "@estuary/amm-contracts";
import pLimit, { type LimitFunction } from "p-limit";
import { keccak256, numberToHex } from "viem";
import { type PrivateKeyAccount, privateKeyToAccount } from "viem/accounts";
import type { EvmSigner, EvmTransaction, Hex } from "../chain-port.ts";
import { BridgeError } from "../errors.ts";
import { sleep } from "../http.ts";
import { chainConfigOf, type EvmChainConfig, type Network } from "../network.ts";
import { createEvmRpc, type EvmRpc, EvmRpcError } from "./rpc.ts";

const NONCE_ATTEMPTS = 5;
const NONCE_TAKEN = /nonce too low|replacement transaction underpriced|nonce has already been used/i;
const ALREADY_KNOWN = /already ?known|already imported|^known transaction/i;
const TIMED_OUT = /timed? ?out|deadline exceeded/i;
/** Time for a transaction or a block to reach a provider's other nodes. */
const SPREAD_MS = 1_000;

interface Lane {
  config: EvmChainConfig;
  rpc: EvmRpc;
  inTurn: LimitFunction;
}

/**
 * Two processes that sign equal calls with one nonce would make one transaction, and both would see it succeed. A
 * random addition to the gas limit keeps them apart, and costs nothing, as gas that is not used is not charged.
 */
function gasSalt(): bigint {
  return BigInt(Math.floor(Math.random() * 30_000));
}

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
    gas: (BigInt(gas) * 5n) / 4n + gasSalt(),
    maxFeePerGas: 2n * BigInt(block?.baseFeePerGas ?? 0) + BigInt(tip),
    maxPriorityFeePerGas: BigInt(tip),
  });
}

/** Resolves with the node's refusal if the transaction is surely not out, and with null if it is. */
async function submit(config: EvmChainConfig, raw: Hex): Promise<Error | null> {
  const hash = keccak256(raw);
  let unanswered = false;
  const rpc = createEvmRpc(config, (method) => {
    unanswered ||= method === "eth_sendRawTransaction";
  });
  try {
    await rpc({ method: "eth_sendRawTransaction", params: [raw] });
    return null;
  } catch (error) {
    const answer = error instanceof EvmRpcError ? error.nodeMessage : "";
    if (ALREADY_KNOWN.test(answer)) return null;
    // A repeat, ours or a gateway's, is refused if the first got through. Signing again then would pay twice.
    const isInDoubt = unanswered || TIMED_OUT.test(answer);
    if (!isInDoubt && !NONCE_TAKEN.test(answer)) return error as Error;
    await sleep(SPREAD_MS);
    const known = await rpc({ method: "eth_getTransactionByHash", params: [hash] }).catch((cause: unknown) => {
      throw new TransactionPendingError(hash, cause);
    });
    if (known) return null;
    // Not knowing it proves nothing: that node may be behind, and a rollup's nodes do not see the sequencer's queue.
    if (isInDoubt) throw new TransactionPendingError(hash, error);
    return error as Error;
  }
}

async function signAndSend(
  { config, rpc }: Lane,
  account: PrivateKeyAccount,
  transaction: EvmTransaction,
): Promise<Hex> {
  for (let attempt = 1; ; attempt++) {
    const raw = await sign(rpc, account, transaction);
    const refusal = await submit(config, raw);
    if (!refusal) return keccak256(raw);
    if (!(refusal instanceof EvmRpcError)) throw refusal;
    if (/insufficient funds/i.test(refusal.nodeMessage)) throw new BridgeError("INSUFFICIENT_GAS", refusal.message);
    if (attempt === NONCE_ATTEMPTS || !NONCE_TAKEN.test(refusal.nodeMessage)) throw refusal;
  }
}

/**
 * Signs with a private key on every EVM chain of the network. Calls may overlap: each chain has a queue. A send throws
 * `TransactionPendingError` if it cannot learn whether the transaction went out.
 */
export function evmKeySigner(network: Network, privateKey: Hex): EvmSigner {
  const account = privateKeyToAccount(privateKey);
  const lanes = new Map<EvmChain, Lane>();
  const signer: EvmSigner = {
    address: account.address,
    async sendTransaction(transaction) {
      const { chain } = transaction;
      const config = chainConfigOf(network, chain);
      const lane = lanes.get(chain) ?? { config, rpc: createEvmRpc(config), inTurn: pLimit(1) };
      lanes.set(chain, lane);
      return lane.inTurn(signAndSend, lane, account, transaction);
    },
    signMessage: (message) => account.signMessage({ message }),
  };
  const signTransaction: EvmSigner["signTransaction"] = ({ chain: _, ...terms }) => account.signTransaction(terms);
  // Not enumerable: a copy that wraps `sendTransaction`, to log or to limit it, must not be bypassed by a relayer.
  return Object.defineProperty(signer, "signTransaction", { value: signTransaction });
}
