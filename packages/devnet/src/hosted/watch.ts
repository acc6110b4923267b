// How the hosted relayer hears of transfers: it reads every chain's final blocks, and nobody tells it anything.
import { setTimeout as sleep } from "node:timers/promises";
import type { ForeignChain } from "@estuary/amm-contracts";
import { type BridgeAdapter, type BridgeEvent, type NearBridgeEvent, parseBridgeEvents } from "@estuary/bridge-adapter";

const POLL_MS = 150;

/** Where something happened, in the Bridge API's words. */
export interface Place {
  block_height: number;
  block_timestamp_seconds: number;
  transaction_hash: string;
}

export type PlacedEvent = [event: NearBridgeEvent, place: Place];

interface StreamedBlock {
  block: { header: { height: number; prev_height: number | null; timestamp_nanosec: string } };
  shards: {
    receipt_execution_outcomes: {
      tx_hash: string;
      execution_outcome: { outcome: { executor_id: string; logs: string[]; status: object } };
    }[];
  }[];
}

async function repeat(signal: AbortSignal, look: () => Promise<void>): Promise<void> {
  while (!signal.aborted) {
    // A look that fails has not moved its cursor, so the next makes up for it.
    await look().catch(() => undefined);
    await sleep(POLL_MS, undefined, { ref: false });
  }
}

function eventsOf({ block: { header }, shards }: StreamedBlock, bridgeId: string): PlacedEvent[] {
  const when = { block_height: header.height, block_timestamp_seconds: Number(header.timestamp_nanosec.slice(0, -9)) };
  return shards
    .flatMap((shard) => shard.receipt_execution_outcomes)
    .flatMap(({ tx_hash, execution_outcome: { outcome } }) => {
      const counts = outcome.executor_id === bridgeId && !("Failure" in outcome.status);
      const events = counts ? parseBridgeEvents(outcome.logs) : [];
      return events.map((event): PlacedEvent => [event, { ...when, transaction_hash: tx_hash }]);
    });
}

/** Gives the bridge's events above a height, oldest first. */
export function watchNear(
  { network, rpc }: BridgeAdapter,
  { afterHeight, signal }: { afterHeight: number; signal: AbortSignal },
  onEvent: (...placed: PlacedEvent) => void,
): void {
  let seen = afterHeight;
  void repeat(signal, async () => {
    const head = (await rpc.at("final").block()).height;
    const blocks: PlacedEvent[][] = [];
    // Backwards, since each block names its parent and most heights can be empty.
    for (let height = head; height > seen && !signal.aborted; ) {
      const block = (await (await fetch(`${network.near.blocksUrl}/v0/block/${height}`)).json()) as StreamedBlock;
      blocks.push(eventsOf(block, network.near.bridge));
      height = block.block.header.prev_height ?? seen;
    }
    seen = Math.max(seen, head);
    for (const placed of blocks.reverse().flat()) onEvent(...placed);
  });
}

/** Without a cursor, from the chain's first transfer. */
export function watchSource(
  adapter: BridgeAdapter,
  { chain, signal, ...start }: { chain: ForeignChain; cursor?: string; signal: AbortSignal },
  onTransfer: (event: BridgeEvent<"InitTransfer">) => void,
): void {
  let { cursor } = start;
  void repeat(signal, async () => {
    const page = await (await adapter.port(chain)).scanTransfers(cursor);
    cursor = page.cursor;
    page.transfers.forEach(onTransfer);
  });
}
