import type { EvmChain } from "@estuary/amm-contracts";
import { encodeEventTopics } from "viem";
import type { SourceTransfer } from "../fills/fill.ts";
import { chainConfigOf, type Network } from "../network.ts";
import { BRIDGE_ABI } from "./abi.ts";
import { readBridgeLog } from "./events.ts";
import { readFromEnd } from "./log-query.ts";
import { createEvmRpc, getBlockNumber } from "./rpc.ts";

const TOPICS = encodeEventTopics({ abi: BRIDGE_ABI, eventName: "InitTransfer" });

export interface UnfinalisedTransfer extends SourceTransfer {
  blockNumber: number;
  /** 1 in the newest block. */
  confirmations: number;
}

/**
 * Returns a reader of the transfers in a chain's blocks that are not yet final, oldest first. It keeps no cursor,
 * since a reorganisation can replace any of those blocks.
 */
export function readerOfUnfinalised(network: Network, chain: EvmChain): () => Promise<UnfinalisedTransfer[]> {
  const config = chainConfigOf(network, chain);
  const context = { chain, config, rpc: createEvmRpc({ ...config, chain }) };
  return async () => {
    const [final, to] = await Promise.all([
      getBlockNumber(context.rpc, "finalized"),
      getBlockNumber(context.rpc, "latest"),
    ]);
    const transfers: UnfinalisedTransfer[] = [];
    for (let from = final + 1; from <= to; ) {
      const { logs, span } = await readFromEnd(context, TOPICS, { from, to, end: "oldest" });
      from += span;
      for (const log of logs) {
        const [event, blockNumber] = [readBridgeLog(context, log), Number(log.blockNumber)];
        if (event?.kind !== "InitTransfer" || !log.transactionHash) continue;
        transfers.push({
          ...event,
          chain,
          txHash: log.transactionHash,
          blockNumber,
          confirmations: to - blockNumber + 1,
        });
      }
    }
    return transfers;
  };
}
