// Whole blocks with their outcomes, as neardata.xyz serves them for mainnet and testnet.
import { setTimeout as sleep } from "node:timers/promises";
import { retryAfterMs } from "@estuary/bridge-adapter/relay";
import { z } from "zod";
import { type Block, type BlockSource, blockOf, createLinkedReader, succeeded } from "./blocks.ts";

const TIMEOUT_MS = 30_000;

const outcomeSchema = z.object({
  executor_id: z.string(),
  logs: z.array(z.string()),
  status: z.union([z.string(), z.looseObject({})]),
});

const blockSchema = z.object({
  block: z.object({
    header: z.object({
      height: z.int(),
      hash: z.string(),
      prev_height: z.int().nullish(),
      prev_hash: z.string(),
      timestamp_nanosec: z.string().regex(/^\d{1,20}$/),
    }),
  }),
  shards: z.array(
    z.object({
      receipt_execution_outcomes: z.array(
        z.object({
          tx_hash: z.string().nullish(),
          receipt: z.object({ predecessor_id: z.string() }),
          execution_outcome: z.object({ id: z.string(), outcome: outcomeSchema }),
        }),
      ),
    }),
  ),
});

export function createNeardataSource(baseUrl: string, accountIds: string[], stopping: AbortSignal): BlockSource {
  const { host } = new URL(baseUrl);
  /** As the service's last `Retry-After` asked. */
  let quietUntil = 0;

  async function get(path: string): Promise<Block | null> {
    while (performance.now() < quietUntil) await sleep(quietUntil - performance.now(), undefined, { signal: stopping });
    stopping.throwIfAborted();
    // The query stays, since that is where a subscriber's key goes.
    const url = new URL(baseUrl);
    url.pathname = `${url.pathname.replace(/\/$/, "")}/v0/${path}`;
    const request = new AbortController();
    const abort = (): void => request.abort();
    const timer = setTimeout(abort, TIMEOUT_MS);
    stopping.addEventListener("abort", abort);
    let status = 0;
    let body: unknown;
    try {
      const response = await fetch(url, { signal: request.signal });
      const text = await response.text();
      status = response.status;
      quietUntil = Math.max(quietUntil, performance.now() + retryAfterMs(response.headers));
      body = JSON.parse(text);
    } catch {
      if (status === 0) throw new Error(`The block source at ${host} cannot be reached.`);
    } finally {
      clearTimeout(timer);
      stopping.removeEventListener("abort", abort);
    }
    if (status !== 200) throw new Error(`The block source at ${host} answered with status ${status}.`);

    const parsed = blockSchema.nullable().safeParse(body);
    if (!parsed.success) throw new Error(`The block source at ${host} did not answer with a block for ${path}.`);
    if (parsed.data === null) return null;
    const receipts = parsed.data.shards
      .flatMap((shard) => shard.receipt_execution_outcomes)
      .flatMap(({ tx_hash, receipt, execution_outcome: { id, outcome } }) => {
        const { executor_id: executorId, logs, status } = outcome;
        if (!accountIds.includes(executorId) || !succeeded(status)) return [];
        // The service's format allows for a receipt whose transaction it does not know.
        return { txHash: tx_hash ?? id, executorId, predecessorId: receipt.predecessor_id, logs };
      });
    return blockOf(parsed.data.block.header, receipts);
  }

  return {
    async firstHeight() {
      const first = await get("first_block");
      if (!first) throw new Error(`The block source at ${host} has no first block.`);
      return first.height;
    },
    readAfter: createLinkedReader((height) => get(`block/${height}`)),
  };
}
