// Asks for the bridge's logs in ranges that the node will serve.
import { type EncodeEventTopicsReturnType, numberToHex, type RpcLog } from "viem";
import { isOutage } from "../errors.ts";
import { RateLimitError } from "../http.ts";
import { NoHistoryError } from "../no-history.ts";
import type { EvmContext } from "./events.ts";
import { EvmRpcError } from "./rpc.ts";

/** Within what the common providers allow. */
const DEFAULT_LOG_BLOCKS = 2_000;
/** A query that the node chokes on can cost the whole time limit, so it is cut by more than a refused one. */
const CHOKED_DIVISOR = 8;
/** How long a span that had to be cut is kept to, before the configured one is tried again. */
const NARROW_MS = 10 * 60_000;

export type Topics = EncodeEventTopicsReturnType;

const narrowed = new WeakMap<EvmContext, { span: number; until: number }>();

/** Only a single block is asked for again after a failure: for a wider range, a narrower one is the better retry. */
export async function getLogs(context: EvmContext, topics: Topics, from: number, to: number): Promise<RpcLog[]> {
  const filter = { address: context.config.bridge, topics, fromBlock: numberToHex(from), toBlock: numberToHex(to) };
  const logs = await context.rpc({ method: "eth_getLogs", params: [filter] }, to > from ? { retryCount: 0 } : {});
  return logs.filter((log) => !log.removed);
}

/** Whether a smaller query might succeed. Providers refuse a large one in many words, with a 500, or by not answering. */
export function mayBeTooLarge(error: unknown): boolean {
  return isOutage(error) && !(error instanceof RateLimitError);
}

/**
 * Reads from one end of a range, as far as the node will go in one answer, and says how many blocks that was.
 * @throws NoHistoryError if the block at that end is too old for the node.
 */
export async function readFromEnd(
  context: EvmContext,
  topics: Topics,
  { from, to, end }: { from: number; to: number; end: "oldest" | "newest" },
): Promise<{ logs: RpcLog[]; span: number }> {
  const known = narrowed.get(context);
  const widest = known && performance.now() < known.until ? known.span : context.config.maxLogBlocks;
  let wasTooLarge = false;
  for (let span = Math.min(widest ?? DEFAULT_LOG_BLOCKS, to - from + 1); ; ) {
    try {
      const start = end === "oldest" ? from : to - span + 1;
      const logs = await getLogs(context, topics, start, start + span - 1);
      if (wasTooLarge) narrowed.set(context, { span, until: performance.now() + NARROW_MS });
      return { logs, span };
    } catch (error) {
      const isTooOld = error instanceof NoHistoryError;
      if (span === 1 || !mayBeTooLarge(error)) throw error;
      // Some providers refuse a wide range as they do an old one. Its first block alone tells the two apart.
      if (isTooOld && end === "oldest") await getLogs(context, topics, from, from);
      wasTooLarge ||= !isTooOld || end === "oldest";
      span = Math.ceil(span / (isTooOld || error instanceof EvmRpcError ? 2 : CHOKED_DIVISOR));
    }
  }
}

/** The oldest block whose logs the node serves, given one that it refuses. Null if it refuses even `latest`. */
export async function findOldestServed(
  context: EvmContext,
  topics: Topics,
  { refused, latest }: { refused: number; latest: number },
): Promise<number | null> {
  let [low, high] = [refused, latest + 1];
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    try {
      await getLogs(context, topics, middle, middle);
      high = middle;
    } catch (error) {
      if (!(error instanceof NoHistoryError)) throw error;
      low = middle;
    }
  }
  return high > latest ? null : high;
}
