/** The API's lists and candles, and the indexer, at 100,000 and 1,000,000 swaps. */

import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { startServer } from "@estuary/server";
import { type ApiClient, createApiClient } from "@estuary/server/api";
import { eventLog, type FakeChain, type FakeReceipt, startFakeChain } from "../apps/server/test/fake-chain.ts";
import { median } from "./median.ts";

export interface HistoryOptions {
  /** Swaps in the smaller history; the larger has ten times as many. 100,000 by default. */
  swaps?: number;
  /** Two empty Postgres databases, in place of embedded ones. */
  databaseUrls?: [string, string];
  onProgress?: (message: string) => void;
}

export interface HistoryTiming {
  name: string;
  /** Median milliseconds in the smaller and the larger history. */
  smallMs: number;
  largeMs: number;
  /** `largeMs / smallMs`. The target for each query is at most 2. */
  growth: number;
}

export interface HistoryResult {
  swaps: [small: number, large: number];
  /** Over HTTP, each for a full page. */
  queries: HistoryTiming[];
  /** Fetching and recording 1,000 more swaps. */
  indexing: HistoryTiming;
}

const POOLS = 20;
const ACCOUNTS = 211;
const SWAPS_PER_BLOCK = 50;
/** The smaller history then spans a week, which fills a page of hourly candles. */
const SECONDS_PER_BLOCK = 300;
const PAGE = 50;
const ROUNDS = 101;
const INDEXING_ROUNDS = 7;
const INDEXING_SWAPS = 1_000;

const accountOf = (index: number): string => `near:trader-${index % ACCOUNTS}.near`;
const tokensOf = (pool: number): [string, string] => [`token-${pool}.near`, "usd.near"];

/** A swap and its payout: two receipts of one transaction, as the exchange logs them. */
function swapReceipts(index: number): FakeReceipt[] {
  const pool = index % POOLS;
  const [token_in, token_out] = index % 3 === 0 ? tokensOf(pool) : tokensOf(pool).toReversed();
  const [trader, amount_in, amount] = [
    accountOf(index),
    `${10 ** 9 + (index % 977) * 1_000}`,
    `${10 ** 9 - (index % 991) * 1_000}`,
  ];
  const swap = { trader, pool_id: pool, token_in, amount_in, token_out, amount_out: amount, protocol_fee: "600000" };
  // Real hashes fall all over their index.
  const txHash = (Math.imul(index, 2_654_435_761) >>> 0).toString(16).padEnd(44, "x");
  return [
    { txHash, logs: [eventLog("swap", swap)] },
    { txHash, logs: [eventLog("payout", { token_id: token_out, recipient: trader, amount, kind: "swap" })] },
  ];
}

interface History {
  api: ApiClient;
  /** Resolves once the server has indexed them. */
  addSwaps(count: number): Promise<void>;
  /** A cursor half way down the list of swaps. */
  middle(): string;
}

function historyOn(chain: FakeChain, api: ApiClient): History {
  let made = 0;
  return {
    api,
    middle: () => String(Math.floor(chain.height / 2) * 1_000_000),
    async addSwaps(count) {
      for (const end = made + count; made < end; made += SWAPS_PER_BLOCK) {
        const first = made;
        const receipts = (): FakeReceipt[] =>
          Array.from({ length: SWAPS_PER_BLOCK }, (_, offset) => swapReceipts(first + offset)).flat();
        chain.add(receipts, { seconds: SECONDS_PER_BLOCK });
      }
      for (;;) {
        // On a busy machine, a server that is catching up can be too slow for the client's time limit.
        const health = await api.getHealth().catch(() => api.getHealth());
        if (health.indexedHeight === chain.height) return;
        const problem = health.problems.find(({ part }) => part !== "index");
        if (problem) throw new Error(`The ${problem.part} failed: ${problem.message}`);
        await sleep(count > INDEXING_SWAPS ? 500 : 5);
      }
    },
  };
}

/** The listings' replay trails the index, and would otherwise run beside the timed queries. */
async function waitForBooks(serverUrl: string, height: number): Promise<void> {
  for (; ; await sleep(500)) {
    const answer = await fetch(`${serverUrl}/api/v1/dexscreener/latest-block`);
    if (((await answer.json()) as { block?: { blockNumber: number } }).block?.blockNumber === height) return;
  }
}

/** Each round asks about another pool and account, so that it is not one cached page that is timed. */
const QUERIES: Record<string, (history: History, round: number) => Promise<{ items: unknown[] }>> = {
  swaps: ({ api }) => api.getSwaps(),
  "swaps, half way down": ({ api, middle }) => api.getSwaps({ cursor: middle() }),
  "swaps of a pool": ({ api }, round) => api.getSwaps({ pool: round % POOLS }),
  "swaps of an account": ({ api }, round) => api.getSwaps({ account: accountOf(round) }),
  "swaps of an account in a pool": ({ api }, round) =>
    api.getSwaps({ account: accountOf(round), pool: round % POOLS, limit: 20 }),
  "transfers of an account": ({ api }, round) => api.getTransfers({ account: accountOf(round) }),
  "pools with volume": ({ api }) => api.getPools(),
  "candles, 5 minutes": ({ api }, round) => api.getCandles(round % POOLS, { interval: "5m", limit: 10 * PAGE }),
  "candles, 1 hour": ({ api }, round) => api.getCandles(round % POOLS, { interval: "1h", limit: 2 * PAGE }),
};

/** The two histories take turns, so that whatever else the machine does falls on both alike. */
async function compare(
  name: string,
  histories: History[],
  rounds: number,
  run: (history: History, round: number) => Promise<unknown>,
): Promise<HistoryTiming> {
  const times = histories.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, history] of histories.entries()) {
      const start = performance.now();
      await run(history, round);
      times[index]?.push(performance.now() - start);
    }
  }
  const [smallMs = Number.NaN, largeMs = Number.NaN] = times.map(median);
  return { name, smallMs, largeMs, growth: largeMs / smallMs };
}

/** Two real servers index made-up blocks over HTTP. It takes some minutes, and about 2 GB of temporary files. */
export async function measureHistory({
  swaps = 100_000,
  databaseUrls,
  onProgress,
}: HistoryOptions = {}): Promise<HistoryResult> {
  const sizes: HistoryResult["swaps"] = [swaps, 10 * swaps];
  const folder = await mkdtemp(join(tmpdir(), "estuary-history-"));
  const running: { stop(): Promise<void> }[] = [];
  try {
    const histories: History[] = [];
    for (const [index, size] of sizes.entries()) {
      onProgress?.(`Indexing ${size.toLocaleString("en")} swaps`);
      const chain = await startFakeChain();
      running.unshift(chain);
      const pools = Array.from({ length: POOLS }, (_, pool_id) => ({
        pool_id,
        token_account_ids: tokensOf(pool_id),
        total_fee: 30,
      }));
      chain.add([{ logs: [eventLog("pool_created", ...pools)] }]);
      const store = { dataDir: join(folder, String(size)), databaseUrl: databaseUrls?.[index] };
      const server = await startServer({
        network: chain.network,
        port: 0,
        ...store,
        log: { level: "warn" },
        requestsPerMinute: 0,
      });
      running.unshift(server);
      const history = historyOn(chain, createApiClient(server.url));
      await history.addSwaps(size);
      await waitForBooks(server.url, chain.height);
      histories.push(history);
    }

    onProgress?.("Timing queries");
    const queries: HistoryTiming[] = [];
    for (const [name, query] of Object.entries(QUERIES)) {
      const [small, large] = await Promise.all(
        histories.map(async (history) => (await query(history, 0)).items.length),
      );
      if (!small || small !== large)
        throw new Error(`"${name}" gives pages of ${small} and ${large}, which cannot be compared.`);
      queries.push(await compare(name, histories, ROUNDS, query));
    }
    const indexing = await compare("indexing", histories, INDEXING_ROUNDS, (history) =>
      history.addSwaps(INDEXING_SWAPS),
    );
    return { swaps: sizes, queries, indexing };
  } finally {
    for (const each of running) await each.stop();
    await rm(folder, { recursive: true, force: true });
  }
}
