// anvil mines a block for each transaction and otherwise stands still. This buries such blocks under empty ones
// after a delay, and passes on what has become final. It wakes on new blocks, so an idle chain costs nothing.

import pLimit from "p-limit";
import type { Hex, Log } from "viem";
import { getWebSocketRpcClient } from "viem/utils";
import { LONG_FINALITY_MS } from "./anvil.ts";
import type { EvmClient } from "./client.ts";

export type FinalLog = Log<bigint, number, false>;

export interface FinalityOptions {
  client: EvmClient;
  rpcUrl: string;
  /** How many blocks anvil wants above one to call it final. */
  depth: number;
  /** Asked for each new block. */
  delayMs(): number;
  /** The last block already passed on. */
  after: bigint;
  /** Gets the logs up to block `last`. If it fails, it gets them again. */
  onFinal(logs: FinalLog[], last: bigint): Promise<void>;
}

export interface Finality {
  /** Mines no empty block until the returned function is called. */
  hold(): () => void;
  /** Replaces every block that is not final, and returns the transactions that were in them. */
  reorg(replay: boolean): Promise<Hex[]>;
  stop(): Promise<void>;
}

const RETRY_MS = 1_000;

async function replaceUnfinalised(client: EvmClient, finalityDepth: number, replay: boolean): Promise<Hex[]> {
  // Otherwise a transaction could be mined between reading the blocks and dropping them.
  await client.setAutomine(false);
  try {
    const latest = await client.getBlockNumber();
    const depth = Math.min(finalityDepth, Number(latest));
    const heights = Array.from({ length: depth }, (_, i) => latest - BigInt(depth - 1 - i));
    const blocks = await Promise.all(heights.map((blockNumber) => client.getBlock({ blockNumber })));
    const dropped = blocks.flatMap((block) => block.transactions);
    const signed = await Promise.all(
      dropped.map((hash) => client.request({ method: "eth_getRawTransactionByHash", params: [hash] } as never)),
    );

    await client.request({ method: "anvil_reorg", params: [depth, []] } as never);
    // As on a real chain, one that is no longer valid is simply lost.
    for (const serializedTransaction of replay ? (signed as Hex[]) : []) {
      await client.sendRawTransaction({ serializedTransaction }).catch(() => undefined);
    }
    return dropped;
  } finally {
    await client.setAutomine(true);
    await client.mine({ blocks: 1 });
  }
}

export async function driveFinality(options: FinalityOptions): Promise<Finality> {
  const { client, rpcUrl, depth, delayMs, after, onFinal } = options;
  const serial = pLimit(1);
  const timers = new Set<NodeJS.Timeout>();
  const holds = new Set<object>();
  let passedOn = after;
  /** The newest block whose delay is over. */
  let due = await client.getBlockNumber();
  let stopped = false;

  /** Resolves with the newest block's number. */
  async function mineUpTo(target: bigint): Promise<bigint> {
    const latest = await client.getBlockNumber();
    if (latest >= target) return latest;
    await client.mine({ blocks: Number(target - latest), interval: 0 });
    return target;
  }

  function later(afterMs: number, work: () => void): void {
    if (stopped) return;
    const timer = setTimeout(() => {
      timers.delete(timer);
      work();
    }, afterMs);
    timers.add(timer);
  }

  /** In a long wait a block gains confirmations at a steady pace, up to half the depth. */
  function confirmLater(block: bigint, above = 1): void {
    if (delayMs() < LONG_FINALITY_MS || above > depth / 2) return;
    later(delayMs() / depth, () => {
      confirmLater(block, above + 1);
      // The next one makes up for a failure.
      serial(async () => stopped || holds.size > 0 || mineUpTo(block + BigInt(above))).catch(() => undefined);
    });
  }

  async function finalise(): Promise<void> {
    if (stopped || holds.size > 0 || due <= passedOn) return;
    const ripe = due;
    const buried = (await mineUpTo(ripe + BigInt(depth))) - BigInt(depth);
    // However many transactions bury a block, a long wait for its proof is not cut short.
    const last = delayMs() >= LONG_FINALITY_MS ? ripe : buried;
    await onFinal(await client.getLogs({ fromBlock: passedOn + 1n, toBlock: last }), last);
    passedOn = last;
  }

  function finaliseLater(block: bigint, afterMs: number): void {
    later(afterMs, () => {
      if (block > due) due = block;
      serial(finalise).catch((error: Error) => {
        if (!stopped) process.emitWarning(`The devnet could not finalise block ${block}: ${error.message}`);
        finaliseLater(block, RETRY_MS);
      });
    });
  }

  const socket = await getWebSocketRpcClient(rpcUrl.replace("http", "ws"), { keepAlive: false, reconnect: false });
  await new Promise<void>((resolve, onError) => {
    socket.request({
      body: { method: "eth_subscribe", params: ["newHeads"] },
      onError,
      onResponse(message) {
        resolve();
        const header = (message as { params?: { result: { number: Hex; gasUsed: Hex } } }).params?.result;
        if (!header || BigInt(header.gasUsed) === 0n) return;
        finaliseLater(BigInt(header.number), delayMs());
        confirmLater(BigInt(header.number));
      },
    });
  });
  finaliseLater(due, 0);

  return {
    hold() {
      const hold = {};
      holds.add(hold);
      return () => {
        if (holds.delete(hold)) finaliseLater(due, 0);
      };
    },
    reorg: (replay) => serial(() => replaceUnfinalised(client, depth, replay)),
    async stop() {
      stopped = true;
      for (const timer of timers) clearTimeout(timer);
      socket.close();
      await serial(async () => undefined);
    },
  };
}
