import type { ChainAddress, EvmChain } from "@estuary/amm-contracts";
import { type Abi, type DecodeEventLogReturnType, decodeEventLog, type RpcLog, type RpcTransactionReceipt } from "viem";
import { chainOfKind } from "../chain-kind.ts";
import type { BridgeEvent, BridgeEventData, ChainTransaction, Hex, ProofSource } from "../chain-port.ts";
import { BridgeError } from "../errors.ts";
import type { EvmChainConfig } from "../network.ts";
import { NoHistoryError } from "../no-history.ts";
import { remember } from "../remember.ts";
import { BRIDGE_ABI, WORMHOLE_ABI } from "./abi.ts";
import { type EvmRpc, getBlockNumber } from "./rpc.ts";

/** This far below the final block, a missing receipt is not a node that is catching up. */
const SURELY_INDEXED_BLOCKS = 128;

export interface EvmContext {
  chain: EvmChain;
  config: EvmChainConfig;
  rpc: EvmRpc;
}

/** Null for a log of another contract or event. Any contract can emit lookalikes, so the address decides. */
function decodeLog<const A extends Abi>(abi: A, emitter: Hex, log: RpcLog): DecodeEventLogReturnType<A> | null {
  if (log.address.toLowerCase() !== emitter.toLowerCase()) return null;
  try {
    return decodeEventLog({ abi, topics: log.topics, data: log.data }) as DecodeEventLogReturnType<A>;
  } catch {
    return null;
  }
}

function toEventData(chain: EvmChain, log: DecodeEventLogReturnType<typeof BRIDGE_ABI>): BridgeEventData | null {
  const onChain = (address: Hex): ChainAddress => `${chain}:${address.toLowerCase()}`;
  const token = onChain(log.args.tokenAddress);
  switch (log.eventName) {
    case "InitTransfer": {
      const { tokenAddress: _, sender, ...transfer } = log.args;
      return { kind: "InitTransfer", ...transfer, token, sender: onChain(sender) };
    }
    case "FinTransfer": {
      const originChain = chainOfKind(log.args.originChain);
      return originChain
        ? { kind: "FinTransfer", transferId: { originChain, originNonce: log.args.originNonce } }
        : null;
    }
    case "DeployToken":
      return { kind: "DeployToken", token, nearTokenId: log.args.token };
    case "LogMetadata":
      return { kind: "LogMetadata", token };
  }
}

/** The bridge publishes its Wormhole message just before it emits the event, so the nearest earlier one is it. */
function proofSourceOf({ bridge, proof }: EvmChainConfig, logs: RpcLog[], logIndex: number): ProofSource | null {
  if (proof.kind === "receipt") return { ...proof, logIndex };
  const emitter = bridge.toLowerCase();
  const message = logs
    .slice(0, logIndex)
    .map((log) => decodeLog(WORMHOLE_ABI, proof.core, log))
    .findLast((log) => log?.args.sender.toLowerCase() === emitter);
  if (!message) return null;
  const { sequence } = message.args;
  return { kind: "wormhole", chainId: proof.chainId, emitter: emitter.slice(2).padStart(64, "0"), sequence };
}

export function readBridgeLog({ chain, config }: EvmContext, log: RpcLog): BridgeEventData | null {
  const decoded = decodeLog(BRIDGE_ABI, config.bridge, log);
  return decoded && toEventData(chain, decoded);
}

export function readBridgeEvents(context: EvmContext, receipt: RpcTransactionReceipt): BridgeEvent[] {
  const { chain, config } = context;
  return receipt.logs.flatMap((log, index) => {
    const data = readBridgeLog(context, log);
    if (!data) return [];
    const proof = proofSourceOf(config, receipt.logs, index);
    // Leaving the event out would let a relayer's cursor pass a transfer for good.
    if (!proof)
      throw new BridgeError("BAD_NETWORK", `${config.name}'s bridge does not use the configured Wormhole core.`);
    return [{ ...data, chain, txHash: receipt.transactionHash, proof }];
  });
}

/** Null if there is none yet. A node that keeps little history refuses any hash that it has no receipt for. */
export async function getReceipt({ rpc }: EvmContext, hash: Hex): Promise<RpcTransactionReceipt | null> {
  try {
    return await rpc({ method: "eth_getTransactionReceipt", params: [hash] });
  } catch (error) {
    if (!(error instanceof NoHistoryError)) throw error;
    const known = await rpc({ method: "eth_getTransactionByHash", params: [hash] }).catch(() => null);
    if (known && !known.blockNumber) return null;
    throw error;
  }
}

async function readTransaction(context: EvmContext, hash: Hex): Promise<ChainTransaction | null> {
  const { rpc, chain, config } = context;
  // Finality is read first: a receipt read before it could be from a block that was replaced in between.
  const finalized = await getBlockNumber(rpc, "finalized");
  const receipt = await getReceipt(context, hash);
  if (!receipt) {
    const known = await rpc({ method: "eth_getTransactionByHash", params: [hash] });
    if (known?.blockNumber && Number(known.blockNumber) <= finalized - SURELY_INDEXED_BLOCKS) {
      throw new NoHistoryError(chain, `${config.name}'s node has ${hash}, but no longer its receipt.`);
    }
    return known && { status: "pending", events: [] };
  }
  const block = await rpc({ method: "eth_getBlockByNumber", params: [receipt.blockNumber, false] });
  if (block?.hash !== receipt.blockHash) return { status: "pending", events: [] };
  const place = { timestamp: Number(block.timestamp), blockNumber: Number(receipt.blockNumber) };
  if (receipt.status !== "0x1") return { status: "failed", ...place, events: [] };
  const status = place.blockNumber <= finalized ? "final" : "included";
  return { status, ...place, events: readBridgeEvents(context, receipt) };
}

/** A final transaction cannot change, and the node may stop serving it before its proof is ready. */
const finalTransactions = new WeakMap<EvmContext, Map<string, ChainTransaction>>();

export async function getTransaction(context: EvmContext, hash: Hex): Promise<ChainTransaction | null> {
  const kept = finalTransactions.get(context) ?? new Map<string, ChainTransaction>();
  finalTransactions.set(context, kept);
  const transaction = kept.get(hash) ?? (await readTransaction(context, hash));
  if (transaction?.status === "final" && transaction.events.length > 0) remember(kept, hash, transaction);
  return structuredClone(transaction);
}
