// `estuary serve` in a process of its own, asked for quotes over HTTP, with a proxy that counts what it asks of NEAR.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { Agent, createServer, get, request } from "node:http";
import type { AddressInfo } from "node:net";
import { availableParallelism, loadavg, tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { createNearRpc } from "@estuary/amm-client";
import { startDevnet } from "../packages/devnet/src/index.ts";
import { median } from "./median.ts";
import { openQuoteMarket, POOLS, type QuoteMarket } from "./quote-market.ts";
import { printTable, target } from "./report.ts";

const CLI = fileURLToPath(new URL("../apps/cli/dist/estuary.mjs", import.meta.url));
const CLIENTS = 32;
const WARM_UP_QUOTES = 1_000;
const QUOTES = 2_000;
/** At the target's rate, that is a swap in each of mainnet's blocks. By the clock, a busy machine would get more. */
const QUOTES_PER_SWAP = 60;
/** Longer than the server keeps to one block. */
const SETTLE_MS = 600;
/** A server that has read no pool for this long has finished starting. */
const QUIET_MS = 5_000;

const agent = new Agent({ keepAlive: true });

interface Counts {
  requests: number;
  poolReads: number;
}

async function startCounter(rpcUrl: string): Promise<{ url: string; counts: Counts; stop(): void }> {
  const counts = { requests: 0, poolReads: 0 };
  const proxy = createServer(async (incoming, outgoing) => {
    const body = await text(incoming);
    counts.requests++;
    if (/"method_name":"\w*(pool|ticks|return|preview)/.test(body)) counts.poolReads++;
    const options = { method: "POST", headers: { "content-type": "application/json" }, agent };
    request(rpcUrl, options, (answer) => answer.pipe(outgoing.writeHead(answer.statusCode ?? 502)))
      .on("error", () => outgoing.destroy())
      .end(body);
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(proxy.address() as AddressInfo).port}`;
  return { url, counts, stop: () => proxy.close().closeAllConnections() };
}

function read(url: string): Promise<string> {
  return new Promise((resolve, reject) => get(url, { agent }, (answer) => resolve(text(answer))).on("error", reject));
}

interface Served {
  quote(): Promise<void>;
  cpuSeconds(): Promise<number>;
}

async function withServer<Result>(
  args: string[],
  market: QuoteMarket,
  use: (server: Served) => Promise<Result>,
): Promise<Result> {
  const child = spawn(process.execPath, [CLI, "serve", ...args], {
    env: { ...process.env, DATABASE_URL: "" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const closed = once(child, "close");
  try {
    const [line] = await Promise.race([once(createInterface({ input: child.stdout }), "line"), closed]);
    const url: unknown = typeof line === "string" && JSON.parse(line).url;
    if (!url) throw new Error("The server did not start.");
    return await use({
      async quote() {
        const answer = await read(`${url}/api/v1/quote?${new URLSearchParams(market.nextQuery())}`);
        if (!JSON.parse(answer).transactions?.length) throw new Error(`A quote had no transactions: ${answer}`);
      },
      cpuSeconds: async () => Number(/^process_cpu_seconds_total (.*)/m.exec(await read(`${url}/metrics`))?.[1]),
    });
  } finally {
    child.kill();
    await closed;
  }
}

/** Pool reads for some quotes at once: from a server that has made none, and again after a swap. */
async function countReads(server: Served, market: QuoteMarket, counts: Counts, quotes: number): Promise<number[]> {
  for (let seen = -1; seen !== counts.poolReads; await sleep(QUIET_MS)) seen = counts.poolReads;
  const reads: number[] = [];
  for (const swaps of [false, true]) {
    const before = counts.poolReads;
    if (swaps) await market.trade().then(() => sleep(SETTLE_MS));
    await Promise.all(Array.from({ length: quotes }, server.quote));
    reads.push(counts.poolReads - before);
  }
  return reads;
}

/** Each client asks again as soon as it is answered, while somebody trades. Gives the latencies. */
async function keepAsking(server: Served, market: QuoteMarket, quotes: number): Promise<number[]> {
  let asked = 0;
  const latencies: number[] = [];
  let trading = Promise.resolve();
  async function ask(): Promise<void> {
    while (asked < quotes) {
      if (asked++ % QUOTES_PER_SWAP === 0) trading = trading.then(market.trade);
      const start = performance.now();
      await server.quote();
      latencies.push(performance.now() - start);
    }
  }
  await Promise.all(Array.from({ length: CLIENTS }, ask));
  await trading;
  return latencies;
}

export async function reportQuotes(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "estuary-bench-"));
  const devnet = await startDevnet({ chains: [], seed: "exchange" });
  const { network } = devnet;
  const counter = await startCounter(network.near.rpcUrl);
  try {
    const market = await openQuoteMarket(devnet);
    const file = join(folder, "network.json");
    writeFileSync(file, JSON.stringify({ version: 2, network, endpoints: { near: counter.url } }));
    const { height } = await createNearRpc({ url: network.near.rpcUrl }).block();
    const flags = `--port 0 --no-console --json --log-level error --rate-limit 0 --start-height ${height}`.split(" ");
    const args = [...flags, "--network", file, "--data", join(folder, "data")];
    const { counts } = counter;

    const one = await withServer(args, market, (server) => countReads(server, market, counts, 1));
    await withServer(args, market, async (server) => {
      const hundred = await countReads(server, market, counts, 100);
      await keepAsking(server, market, WARM_UP_QUOTES);
      const before = { ...counts, cpu: await server.cpuSeconds(), time: performance.now() };
      const latencies = await keepAsking(server, market, QUOTES);
      const rate = (1_000 * QUOTES) / (performance.now() - before.time);
      const cpuMs = (1_000 * ((await server.cpuSeconds()) - before.cpu)) / latencies.length;
      const compared = (when: string, index: number): string[] => [
        `Pool reads for 1 quote and for 100 at once, ${when}`,
        `${one[index]} and ${hundred[index]}`,
        target("no more", Number(hundred[index]) <= Number(one[index])),
      ];
      printTable(
        [`Quotes among ${POOLS.toLocaleString("en")} pools`, "Result", "Target"],
        [
          ["Quotes a second, with transactions", rate.toFixed(0), target("≥ 100", rate >= 100)],
          ["The server's CPU time for each", `${cpuMs.toFixed(1)} ms`, target("≤ 10 ms", cpuMs <= 10)],
          [`Median wait of ${CLIENTS} clients`, `${median(latencies).toFixed(0)} ms`, ""],
          ["Requests to NEAR for each", ((counts.requests - before.requests) / latencies.length).toFixed(1), ""],
          compared("from cold", 0),
          compared("after a swap", 1),
          [
            "Load average, the benchmark's own included",
            `${loadavg()[0]?.toFixed(1)} on ${availableParallelism()} cores`,
            "",
          ],
        ],
      );
    });
  } finally {
    counter.stop();
    agent.destroy();
    await devnet.stop();
    rmSync(folder, { recursive: true, force: true });
  }
}
