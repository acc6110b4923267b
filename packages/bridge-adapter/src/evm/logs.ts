import { type EncodeEventTopicsReturnType, encodeEventTopics, numberToHex, type RpcLog } from "viem";
import type { BridgeEvent, Hex, TransferPage } from "../chain-port.ts";
import { BridgeError } from "../errors.ts";
import { BRIDGE_ABI } from "./abi.ts";
import { type EvmContext, readBridgeEvents } from "./events.ts";
import { EvmRpcError, getBlockNumber } from "./rpc.ts";

/** Within what the common providers allow. */
const DEFAULT_LOG_BLOCKS = 2_000;
/** Each transfer costs a request for its receipt, and a page is all or nothing, so pages are kept short. */
const MAX_PAGE_LOGS = 25;
const MAX_SEARCH_REQUESTS = 25;

type Topics = EncodeEventTopicsReturnType;

async function getLogs({ rpc, config }: EvmContext, topics: Topics, from: number, to: number): Promise<RpcLog[]> {
  const filter = { address: config.bridge, topics, fromBlock: numberToHex(from), toBlock: numberToHex(to) };
  const logs = await rpc({ method: "eth_getLogs", params: [filter] });
  return logs.filter((log) => !log.removed);
}

/**
 * Runs a query over `span` blocks, or as many fewer as the node accepts. Providers word their limits on range and
 * result size in many ways, so any refusal halves the span.
 */
async function narrowing(span: number, query: (span: number) => Promise<RpcLog[]>): Promise<[RpcLog[], number]> {
  try {
    return [await query(span), span];
  } catch (error) {
    if (!(error instanceof EvmRpcError) || span === 1) throw error;
    return narrowing(Math.ceil(span / 2), query);
  }
}

async function eventsOf(context: EvmContext, hash: Hex | null): Promise<BridgeEvent[] | null> {
  const receipt = hash && (await context.rpc({ method: "eth_getTransactionReceipt", params: [hash] }));
  return receipt && readBridgeEvents(context, receipt);
}

/** The cursor is the next block to read. */
export async function scanTransfers(context: EvmContext, cursor?: string): Promise<TransferPage> {
  const { config, rpc } = context;
  if (cursor !== undefined && !/^\d{1,15}$/.test(cursor)) {
    throw new BridgeError("BAD_OPTION", `The cursor is not one of ${config.name}'s.`);
  }
  const from = Number(cursor ?? config.firstBlock ?? 0);
  // Behind a load balancer the logs may come from a node that lacks the newest blocks, and many leave those out silently.
  const last = (await getBlockNumber(rpc, "finalized")) - (config.scanLagBlocks ?? 0);
  if (from > last) return { transfers: [], cursor: String(from), caughtUp: true };

  const topics = encodeEventTopics({ abi: BRIDGE_ABI, eventName: "InitTransfer" });
  const widest = Math.min(config.maxLogBlocks ?? DEFAULT_LOG_BLOCKS, last - from + 1);
  const [logs, span] = await narrowing(widest, (blocks) => getLogs(context, topics, from, from + blocks - 1));
  const to = Number(logs[MAX_PAGE_LOGS - 1]?.blockNumber ?? from + span - 1);

  const transfers: TransferPage["transfers"] = [];
  for (const hash of new Set(logs.filter((log) => Number(log.blockNumber) <= to).map((log) => log.transactionHash))) {
    const events = await eventsOf(context, hash);
    if (!events) throw new BridgeError("SERVICE_UNAVAILABLE", `${config.name}'s node has no receipt for ${hash}.`);
    transfers.push(...events.filter((event) => event.kind === "InitTransfer"));
  }
  return { transfers, cursor: String(to + 1), caughtUp: to === last };
}

/** The bridge's events in the newest transaction that has a log with these topics. */
export async function searchBack(context: EvmContext, topics: Topics): Promise<BridgeEvent[]> {
  const first = context.config.firstBlock ?? 0;
  let to = await getBlockNumber(context.rpc, "latest");
  // Many providers allow any range when few logs match, which saves the paging.
  let logs = await getLogs(context, topics, first, Math.max(to, first)).catch((error: unknown) => {
    if (error instanceof EvmRpcError) return null;
    throw error;
  });
  let span = context.config.maxLogBlocks ?? DEFAULT_LOG_BLOCKS;
  for (let page = 0; !logs && page < MAX_SEARCH_REQUESTS && to >= first; page++) {
    const [found, accepted] = await narrowing(Math.min(span, to - first + 1), (blocks) =>
      getLogs(context, topics, to - blocks + 1, to),
    );
    if (found.length > 0) logs = found;
    span = accepted;
    to -= span;
  }
  return (await eventsOf(context, logs?.at(-1)?.transactionHash ?? null)) ?? [];
}
