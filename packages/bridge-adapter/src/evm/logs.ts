import type { RpcLog } from "viem";
import type { BridgeEvent, Hex } from "../chain-port.ts";
import { ifKept } from "../no-history.ts";
import { type EvmContext, getReceipt, readBridgeEvents } from "./events.ts";
import { getLogs, mayBeTooLarge, readFromEnd, type Topics } from "./log-query.ts";
import { getBlockNumber } from "./rpc.ts";

const MAX_SEARCH_PAGES = 25;

export async function eventsOf(context: EvmContext, hash: Hex | null | undefined): Promise<BridgeEvent[] | null> {
  const receipt = hash ? await getReceipt(context, hash) : null;
  return receipt && readBridgeEvents(context, receipt);
}

async function findNewest(context: EvmContext, topics: Topics): Promise<RpcLog | undefined> {
  const from = context.config.firstBlock ?? 0;
  let to = await getBlockNumber(context.rpc, "latest");
  for (let page = 0, start = from; page < MAX_SEARCH_PAGES && to >= from; page++) {
    const { logs, span } = await readFromEnd(context, topics, { from: start, to, end: "newest" });
    if (logs.length > 0) return logs.at(-1);
    to -= span;
    start = Math.max(from, to - span + 1);
    if (page > 0 || to < from) continue;
    // Most searches end in the first page. For the others, many providers allow any range when few logs match.
    try {
      return (await getLogs(context, topics, from, to)).at(-1);
    } catch (error) {
      if (!mayBeTooLarge(error)) throw error;
    }
  }
  return undefined;
}

/** The bridge's events in the newest transaction that has a log with these topics, as far back as the node serves. */
export async function searchBack(context: EvmContext, topics: Topics): Promise<BridgeEvent[]> {
  return (await ifKept(findNewest(context, topics).then((log) => eventsOf(context, log?.transactionHash)))) ?? [];
}
