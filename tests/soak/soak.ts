import assert from "node:assert/strict";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { createBridgeAdapter } from "@estuary/bridge-adapter";
import type { Devnet } from "@estuary/devnet";
import { type ApiClient, createApiClient } from "@estuary/server/api";
import { createTestDatabase } from "../../apps/server/test/postgres.ts";
import { audit, auditSupply, isPaid } from "./audit.ts";
import { type Fault, type FaultyProxy, startFaultyProxy } from "./faulty-proxy.ts";
import { auditFiller, type FillReport, fillerOptions, isFillerAtRest, isOwed, readInventory } from "./fills.ts";
import { bundleServer, type LogLine, superviseServer } from "./fleet.ts";
import { moveFees } from "./moving-fees.ts";
import { createRandom } from "./random.ts";
import { sendTraffic, type Traffic } from "./traffic.ts";
import type { Transfer } from "./workload.ts";

export const MIN_TRANSFERS = 12;
/** A transfer takes two to six steps. Blows are timed by steps, so that they land in the work at any speed. */
const STEPS_PER_TRANSFER = 3;
/** A fill adds two. */
const STEPS_PER_FILLED_TRANSFER = 5;
/** Besides the other kills, the servers die just as one fill in this many lands, before they can record it. */
const FILLS_PER_KILL = 25;
const TRANSFERS_PER_KILL = 40;
const HOSTED_TRANSFERS_PER_KILL = 100;
const MIN_KILLS = 2;
const OUTAGE_MS = 3_000;
/** Senders wait while this many transfers are under way, so that every phase of the run has work of every kind. */
const MAX_AHEAD = 100;
/** The same for the hosted relayer, of which only the keeper's backlog tells. */
const MAX_WATCHED = 40;
const KEEPER_BUDGET = 2_000n * 10n ** 24n;
const SILENCE_MS = 5 * 60_000;

export interface SoakOptions {
  transfers: number;
  /** Two servers on Postgres instead of one on the embedded database. */
  postgres: boolean;
  seed: string;
  onProgress?: (message: string) => void;
  onLog?: (line: LogLine) => void;
}

export interface SoakReport {
  servers: number;
  delivered: number;
  refunded: number;
  stalled: number;
  /** Besides those: sent, and then reorganised away. */
  dropped: number;
  reorganisations: number;
  kills: number;
  /** Times that every connection to Postgres was cut. */
  disconnections: number;
  requests: number;
  faults: Partial<Record<Fault, number>>;
  /** By each server. */
  steps: number[];
  seconds: number;
  /** With a filler. */
  fills?: FillReport & { killsInMidFill: number };
  /** With the hosted relayer. */
  hosted?: { feeMoves: number; keeperSpentNear: number; pushedClaims: number };
}

/**
 * On a hosted devnet the servers run only a keeper, and the relayer's fees move. On one with a filler they fill too.
 * @throws AssertionError if a transfer was lost or repeated, or a token's supply was not conserved.
 */
export async function runSoak(devnet: Devnet, options: SoakOptions): Promise<SoakReport> {
  const { transfers, postgres, seed, onProgress = () => {} } = options;
  const { network, accounts, hosted } = devnet;
  const adapter = createBridgeAdapter(network);
  const random = createRandom(`${seed} blows`);
  const startedAt = Date.now();
  const counts = { kills: 0, disconnections: 0, requests: 0, faults: {}, steps: postgres ? [0, 0] : [0] };

  const targets = {
    near: network.near.rpcUrl,
    // A keeper that reads blocks slowly misses the bridge's wait for storage, and most payouts would go by way of a claim.
    ...(network.near.blocksUrl && !hosted && { blocks: network.near.blocksUrl }),
    eth: network.evm.eth.rpcUrl,
    base: network.evm.base.rpcUrl,
    sol: network.sol.rpcUrl,
    wormhole: network.wormholeApiUrl,
    ...(hosted && { bridgeApi: network.bridgeApiUrl }),
  };
  const proxies = new Map<string, FaultyProxy>();
  for (const [name, target] of Object.entries(targets)) {
    const proxy = await startFaultyProxy(target, createRandom(`${seed} ${name} proxy`), (fault) => {
      counts.requests++;
      if (fault) counts.faults[fault] = (counts.faults[fault] ?? 0) + 1;
    });
    proxies.set(name, proxy);
  }

  const { program, remove } = await bundleServer();
  const database = postgres ? await createTestDatabase() : undefined;
  const dataDir = await mkdtemp(join(tmpdir(), "estuary-soak-"));
  const kills = Math.max(MIN_KILLS, Math.round(transfers / (hosted ? HOSTED_TRANSFERS_PER_KILL : TRANSFERS_PER_KILL)));
  const stepsPerTransfer = devnet.filler ? STEPS_PER_FILLED_TRANSFER : STEPS_PER_TRANSFER;
  const stepsPerBlow = Math.floor((transfers * stepsPerTransfer) / (2 * kills + 1));
  let lastStepAt = Date.now();
  let finalised = 0;
  const claims = new Set<unknown>();

  /** Kills take turns with outages of one service. The server that has just worked is the one to die. */
  function onLog(index: number, line: LogLine): void {
    options.onLog?.(line);
    if (line.msg !== "advanced" && line.msg !== "finished") return;
    lastStepAt = Date.now();
    counts.steps[index]++;
    if (line.stage === "sign" || line.stage === "finalise") finalised++;
    if (line.queue === "keep-claims") claims.add(line.key);
    const blow = counts.steps.reduce((sum, steps) => sum + steps) / stepsPerBlow;
    if (!Number.isInteger(blow) || blow > 2 * kills) return;
    if (blow % 2 === 1) {
      counts.kills++;
      setTimeout(servers[index].kill, random.between(0, 100));
    } else if (database && blow % 8 === 2) {
      counts.disconnections++;
      void database.disconnect();
    } else random.pick([...proxies.values()]).goDown(OUTAGE_MS);
    onProgress(
      `${Math.round((Date.now() - startedAt) / 1000)} s: ${counts.steps.join(" + ")} steps, ${counts.kills} kills`,
    );
  }

  // Both servers sign with the same keys, which is the hardest case for nonces.
  const { bridgeApi, ...endpoints } = Object.fromEntries([...proxies].map(([name, { url }]) => [name, url]));
  const serverOptions = {
    network: hosted ? { ...network, bridgeApiUrl: bridgeApi } : network,
    port: 0,
    ...(database ? { databaseUrl: database.url } : { dataDir }),
    endpoints,
    relayer: hosted ? undefined : { ...accounts.relayer, freePerHour: 10 * transfers },
    keeper: hosted ? { ...hosted.keeper, budget: KEEPER_BUDGET } : accounts.relayer,
    filler: fillerOptions(devnet, transfers),
    stallSeconds: 5,
    leaseSeconds: transfers > 100 ? 20 : 5,
    log: { level: "debug" as const },
  };
  const servers = counts.steps.map((_, index) => superviseServer(program, serverOptions, (line) => onLog(index, line)));

  async function until<Result>(what: string, check: (api: ApiClient) => Promise<Result | false>): Promise<Result> {
    for (; ; await sleep(250)) {
      for (const { crash } of servers) assert.equal(crash, undefined, `A server crashed:\n${crash}`);
      const url = servers.find((server) => server.url)?.url;
      const result = url && (await check(createApiClient(url)).catch(() => false as const));
      if (result) return result;
      if (Date.now() - lastStepAt < SILENCE_MS) continue;
      const stalled = url && (await createApiClient(url).getStalled()).items;
      assert.fail(
        `Nothing has moved for ${SILENCE_MS / 1000} s, waiting for ${what}: ${JSON.stringify(stalled, null, 2)}`,
      );
    }
  }

  async function untilPaid(due: Transfer[]): Promise<void> {
    const unpaid = [...due];
    await until("every payment", async () => {
      while (unpaid[0] && (await isPaid(devnet, unpaid[0]))) unpaid.shift();
      return unpaid.length === 0;
    });
  }

  /** Which dropped transfers were filled is known only once the filler has nothing on its way. */
  async function settleFills(traffic: Traffic): Promise<void> {
    await until("the filler's repayments", isFillerAtRest);
    const owed = await Promise.all(traffic.dropped.map((transfer) => isOwed(adapter, transfer)));
    traffic.gifts = traffic.dropped.filter((_, index) => owed[index]);
    traffic.dropped = traffic.dropped.filter((_, index) => !owed[index]);
    await untilPaid(traffic.gifts);
  }

  async function settle(traffic: Traffic): Promise<ApiClient> {
    const { ended, stuck } = traffic;
    await untilPaid(ended);
    if (devnet.filler) await settleFills(traffic);
    for (const proxy of proxies.values()) proxy.heal();
    // The hosted relayer's own backlog is not ours to see, but a fee that it has yet to claim is missing from the supply.
    if (hosted) await until("the hosted relayer's fees", () => auditSupply(devnet, adapter, stuck).then(() => true));
    const { height } = await adapter.rpc.block();
    return until("the fees to be claimed", async (api) => {
      const [{ pending }, health, { items }] = [await api.getBacklog(), await api.getHealth(), await api.getStalled()];
      const isQuiet = pending === 1 && items[0]?.sourceTx === stuck.hash && /guardians/.test(items[0].reason);
      return isQuiet && health.indexedHeight >= height && servers.every(({ url }) => url) && api;
    });
  }

  async function hasRoom(api: ApiClient): Promise<boolean> {
    const [{ pending }, { indexedHeight, finalHeight }] = [await api.getBacklog(), await api.getHealth()];
    return pending < MAX_WATCHED && finalHeight - indexedHeight < MAX_WATCHED;
  }

  let begun = 0;
  async function beforeEach(): Promise<void> {
    // On a busy machine a restart can outlast finality, and what is sent meanwhile would never be filled.
    if (devnet.filler) await until("a server", async () => true);
    if (hosted) await until("room", hasRoom);
    else if (++begun > finalised + MAX_AHEAD) await until("room", async () => begun <= finalised + MAX_AHEAD);
  }

  const filling = { seen: 0, kills: 0 };
  function onFill(): void {
    if (++filling.seen % FILLS_PER_KILL !== Math.floor(FILLS_PER_KILL / 5)) return;
    for (const server of servers.filter(({ url }) => url)) {
      server.kill();
      filling.kills++;
      counts.kills++;
    }
  }

  const inventory = devnet.filler && (await readInventory(devnet));
  const fees = hosted && moveFees(devnet, createRandom(`${seed} fees`));
  try {
    await until("a server to start", async () => true);
    const traffic = await sendTraffic(devnet, adapter, options, { beforeEach, onFill });
    onProgress("All are sent.");
    fees?.calm();
    const api = await settle(traffic);
    const keeperSpentNear = Number((await api.getKeeper()).spent) / 1e24;
    onProgress("All have ended. Checking balances, supplies and the index.");
    await audit(devnet, adapter, api, traffic);
    const { ended, dropped, gifts = [], reorganisations } = traffic;
    const fills =
      inventory && (await auditFiller(devnet, adapter, api, { ended, gifts, before: inventory, transfers }));
    await Promise.all(servers.map((server) => server.stop()));
    await traffic.release();

    const delivered = ended.filter(({ kind }) => kind === "swap").length;
    const outcomes = {
      delivered,
      refunded: ended.length - delivered,
      stalled: 1,
      dropped: dropped.length + gifts.length,
    };
    return {
      servers: servers.length,
      ...outcomes,
      reorganisations,
      ...counts,
      seconds: Math.round((Date.now() - startedAt) / 1000),
      ...(fills && { fills: { ...fills, killsInMidFill: filling.kills } }),
      ...(fees && { hosted: { feeMoves: fees.moves, keeperSpentNear, pushedClaims: claims.size } }),
    };
  } finally {
    fees?.calm();
    await Promise.all(servers.map((server) => server.stop()));
    await Promise.all([...proxies.values()].map((proxy) => proxy.stop()));
    await database?.drop();
    await remove();
    await rm(dataDir, { recursive: true, force: true });
  }
}
