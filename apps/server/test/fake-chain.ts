// A NEAR chain of made-up blocks, served as neardata and a node's RPC serve theirs.
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import type { Network } from "@estuary/bridge-adapter";

export const EXCHANGE = "exchange.test.near";
export const START_TIME = 1_800_057_600;

export interface FakeReceipt {
  logs: string[];
  executor?: string;
  predecessor?: string;
  failed?: boolean;
  txHash?: string;
}

interface FakeBlock {
  height: number;
  prevHeight: number | null;
  time: number;
  receipts(): FakeReceipt[];
}

export interface FakeChain {
  network: Network;
  height: number;
  /** What `get_pool_states` answers. */
  pools: object[];
  /** Goes into every hash. */
  name: string;
  /** Heights that the block source wrongly calls skipped. */
  lost: Set<number>;
  /** The block source answers 429 without it. */
  apiKey?: string;
  /** A function is called each time the block is served, so that a long history need not be held in memory. */
  add(receipts?: FakeReceipt[] | (() => FakeReceipt[]), after?: { seconds?: number; heights?: number }): number;
  stop(): Promise<void>;
}

export function eventLog(event: string, ...data: unknown[]): string {
  return `EVENT_JSON:${JSON.stringify({ standard: "estuary", version: "1.0.0", event, data })}`;
}

export async function startFakeChain(firstHeight = 1): Promise<FakeChain> {
  let head: FakeBlock = { height: firstHeight, prevHeight: null, time: START_TIME, receipts: () => [] };
  const blocks = new Map([[firstHeight, head]]);

  const headerOf = ({ height, prevHeight, time }: FakeBlock): object => ({
    height,
    hash: `${chain.name}${height}`,
    prev_height: prevHeight,
    prev_hash: `${chain.name}${prevHeight}`,
    timestamp_nanosec: `${time}000000000`,
    gas_price: "100000000",
  });

  function blockAt(height: number): object | null {
    const block = blocks.get(height);
    if (!block || chain.lost.has(height)) return null;
    const outcomes = block
      .receipts()
      .map(({ logs, executor = EXCHANGE, predecessor = "token.near", failed, txHash }, index) => ({
        tx_hash: txHash ?? `tx-${height}-${index}`,
        receipt: { predecessor_id: predecessor },
        execution_outcome: {
          id: `receipt-${height}-${index}`,
          outcome: { executor_id: executor, logs, status: failed ? { Failure: {} } : { SuccessValue: "" } },
        },
      }));
    const shards = [{ receipt_execution_outcomes: [] }, { receipt_execution_outcomes: outcomes }];
    return { block: { header: headerOf(block) }, shards };
  }

  async function call(request: IncomingMessage): Promise<object> {
    const { method, params } = (await json(request)) as { method: string; params: { method_name?: string } };
    if (method === "block") return { header: headerOf(head) };
    if (method === "status") return { genesis_hash: `${chain.name}${firstHeight}` };
    const value = params.method_name === "get_number_of_pools" ? chain.pools.length : chain.pools;
    return { result: [...Buffer.from(JSON.stringify(value))] };
  }

  async function handle(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    if (request.method === "POST") return response.end(JSON.stringify({ result: await call(request) }));
    const { pathname, search, searchParams } = new URL(request.url ?? "", url);
    if (chain.apiKey && searchParams.get("apiKey") !== chain.apiKey) return response.writeHead(429).end();
    if (pathname === "/v0/first_block")
      return response.writeHead(302, { location: `/v0/block/${firstHeight}${search}` }).end();
    const height = Number(/^\/v0\/block\/(\d+)$/.exec(pathname)?.[1]);
    if (height >= firstHeight && height <= head.height) return response.end(JSON.stringify(blockAt(height)));
    return response.writeHead(404).end('{"type":"BLOCK_DOES_NOT_EXIST"}');
  }

  const server = createServer({ keepAliveTimeout: 60_000 }, (request, response) =>
    handle(request, response).catch(() => response.destroy()),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const near = {
    networkId: "localnet",
    rpcUrl: url,
    blocksUrl: url,
    exchange: EXCHANGE,
    bridge: "bridge.test.near",
    wnear: "wrap.test.near",
  };

  const chain: FakeChain = {
    network: { version: 1, name: "fake", near, evm: {}, pollIntervalMs: 10 },
    height: firstHeight,
    pools: [],
    name: "block",
    lost: new Set(),
    add(receipts = [], { seconds = 1, heights = 1 } = {}) {
      const made = typeof receipts === "function" ? receipts : () => receipts;
      head = { height: head.height + heights, prevHeight: head.height, time: head.time + seconds, receipts: made };
      blocks.set(head.height, head);
      chain.height = head.height;
      return head.height;
    },
    async stop() {
      server.closeAllConnections();
      await once(server.close(), "close");
    },
  };
  return chain;
}
