import { type LogTopic, numberToHex, type RpcLog } from "viem";
import type { Hex } from "../chain-port.ts";
import { NoHistoryError } from "../no-history.ts";
import type { EvmContext } from "./events.ts";
import { mayBeTooLarge } from "./log-query.ts";

/** Within what the common providers allow. */
const DEFAULT_SPAN = 2_000;

/**
 * Any contract's logs in a range of blocks, oldest first. If the node refuses the range, it is read in pages from its
 * end until the requests are spent, and may then be incomplete.
 */
export async function searchLogs(
  { rpc, config }: EvmContext,
  filter: { address?: Hex | Hex[]; topics: LogTopic[] },
  { from, to, requests }: { from: number; to: number; requests: number },
): Promise<{ logs: RpcLog[]; isComplete: boolean }> {
  let logs: RpcLog[] = [];
  let span = to - from + 1;
  let end = to;
  for (let left = requests; left > 0 && end >= from; left--) {
    const start = Math.max(from, end - span + 1);
    try {
      const params = { ...filter, fromBlock: numberToHex(start), toBlock: numberToHex(end) };
      const page = await rpc({ method: "eth_getLogs", params: [params] }, { retryCount: 0 });
      logs = [...page.filter((log) => !log.removed), ...logs];
      end = start - 1;
    } catch (error) {
      if (error instanceof NoHistoryError && span === 1) break;
      if (!mayBeTooLarge(error) || span === 1) throw error;
      span = Math.min(config.maxLogBlocks ?? DEFAULT_SPAN, Math.ceil(span / 2));
    }
  }
  return { logs, isComplete: end < from };
}
