import { EventEmitter, setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { createNearRpc } from "@estuary/amm-client";
import { createBridgeAdapter, foreignChainsOf, type Network } from "@estuary/bridge-adapter";
import type { FillTerms } from "@estuary/bridge-adapter/relay";
import { termsOfFiller } from "./api/filler.ts";
import type { Context, Hints } from "./context.ts";
import { createPriceSource } from "./dollars/price-source.ts";
import { ServerError } from "./errors.ts";
import { type Filler, startFiller } from "./filler/filler.ts";
import { watchGasMoney } from "./health/gas-money.ts";
import type { Watch } from "./health/watch.ts";
import { createTransferIndex } from "./history/transfer-index.ts";
import { createApp } from "./http/app.ts";
import { listen } from "./http/listen.ts";
import { startDeliveryWatch } from "./indexer/deliveries.ts";
import { startFillTracer } from "./indexer/fills.ts";
import { startNearIndexer } from "./indexer/near.ts";
import { startSourceIndexer } from "./indexer/sources.ts";
import { type Keeper, startKeeper } from "./keeper/keeper.ts";
import { createLogger, createScrub, reasonOf } from "./log.ts";
import { createLoops } from "./loops.ts";
import { createMetrics } from "./metrics.ts";
import { startMonitor } from "./monitoring.ts";
import { directFetch } from "./near/direct-fetch.ts";
import { shareViews } from "./near/shared-views.ts";
import type { Server, ServerOptions } from "./options.ts";
import { startQuoter } from "./quotes/quoter.ts";
import { startRelayer } from "./relayer/relayer.ts";
import { readSettings } from "./settings.ts";
import { createSigners } from "./signers.ts";
import { checkIdentity, openDatabase, tidyEmbedded } from "./store/open.ts";
import { startWorkers } from "./tasks/workers.ts";

const DEFAULT_STALL_SECONDS = 600;
const DEFAULT_LEASE_SECONDS = 120;
const STOP_GRACE_MS = 3_000;
const TIDY_MS = 60_000;

/** Local chains reuse their names, so the genesis block tells them apart. A node that is down must not prevent a start. */
async function identityOf({ near }: Network): Promise<Record<string, string>> {
  const rpc = createNearRpc({ url: near.rpcUrl, timeoutMs: 3_000, retries: 0 });
  const genesis = (await rpc.request<{ genesis_hash?: string }>("status", []).catch(() => null))?.genesis_hash;
  const names = { "NEAR network": near.networkId, bridge: near.bridge, exchange: near.exchange ?? "absent" };
  return genesis ? { ...names, "genesis block": genesis } : names;
}

/**
 * Starts the HTTP API and the indexer, and the relayer, the filler and the keeper if they are given keys.
 * @throws ServerError, after undoing whatever it had started.
 */
export async function startServer(options: ServerOptions): Promise<Server> {
  const { published, own: network } = readSettings(options);
  const { stallSeconds = DEFAULT_STALL_SECONDS, leaseSeconds = DEFAULT_LEASE_SECONDS, faucetUrl, consoleDir } = options;
  const scrub = createScrub(options);
  const reporting = { scrub, log: createLogger(options.log, scrub), metrics: createMetrics() };
  const { log } = reporting;
  const loops = createLoops(reporting);
  setMaxListeners(0, loops.signal);

  /** Run last first. */
  const cleanups: (() => Promise<unknown>)[] = [];
  async function shutDown(): Promise<void> {
    const ended = Promise.race([loops.stop(), sleep(STOP_GRACE_MS, undefined, { ref: false })]);
    for (const cleanup of [() => ended, ...cleanups.reverse()]) {
      await cleanup().catch((error: unknown) => log.warn({ reason: reasonOf(error, scrub) }, "did not stop cleanly"));
    }
  }

  let isOpen = false;
  try {
    const listener = await listen(options.host ?? "127.0.0.1", options.port);
    cleanups.push(listener.close);
    const rpc = shareViews(createNearRpc({ url: network.near.rpcUrl, fetch: directFetch }));
    const signers = await createSigners(options, network, rpc);
    const identity = await identityOf(network);
    const database = await openDatabase(options);
    cleanups.unshift(database.close);
    isOpen = true;
    await database.transaction((sql) => checkIdentity(sql, identity));

    let filler: Filler | undefined;
    const fillTerms = async (): Promise<FillTerms | null> => (filler ? termsOfFiller(await filler.status()) : null);
    const adapter = createBridgeAdapter(network, { rpc, index: createTransferIndex(database) });
    const context: Context = {
      ...reporting,
      adapter,
      database,
      prices: createPriceSource(database, network.near.exchange ? adapter.exchange() : undefined, options.stablecoins),
      loops,
      quoter: startQuoter(network, loops, fillTerms),
      hints: new EventEmitter<Hints>().setMaxListeners(0),
    };
    const watches: Watch[] = signers.payers.map((payer) => watchGasMoney(context, payer));
    let keeper: Keeper | undefined;
    if (signers.relayer || signers.keeper) {
      const workers = await startWorkers(context, leaseSeconds);
      cleanups.push(() => workers.drain(STOP_GRACE_MS));
      watches.push({ name: "steps", freshMs: 0, read: async () => ({ problems: workers.problems() }) });
      if (options.relayer && signers.relayer) {
        const setup = { ...options.relayer, signers: signers.relayer, stallSeconds };
        watches.push(...(await startRelayer(context, workers, setup)));
      }
      if (options.filler && signers.filler) {
        filler = await startFiller(context, workers, options.filler, signers.filler);
        watches.push(filler.watch);
      }
      if (signers.keeper) {
        const setup = { signer: signers.keeper, relayerId: options.relayer?.near.accountId, stallSeconds };
        keeper = await startKeeper(context, workers, { ...options.keeper, ...setup });
      }
    }
    const status = startNearIndexer(context, options.startHeight);
    for (const chain of foreignChainsOf(network)) {
      watches.push(startSourceIndexer(context, chain, options.startHeight));
      startDeliveryWatch(context, chain);
    }
    startFillTracer(context);
    if (database.embedded)
      loops.start("database upkeep", { minMs: TIDY_MS, maxMs: TIDY_MS }, () =>
        tidyEmbedded(database).then(() => "idle"),
      );

    const roles = { relayer: signers.relayer !== undefined, keeper: signers.keeper !== undefined };
    const relaysAll = options.relayer?.serve === "all" || undefined;
    listener.serve(
      createApp(context, {
        config: { network: published, faucetUrl, ...roles, relaysAll },
        consoleDir,
        stallSeconds,
        ...keeper,
        fillerStatus: filler?.status,
        logos: options.logos,
        requestsPerMinute: options.requestsPerMinute,
        trustedProxies: options.trustedProxies,
        ...startMonitor(context, status, watches),
      }),
    );
    log.info(
      { url: listener.url, network: network.name, database: database.embedded ? "embedded" : "postgres", ...roles },
      "started",
    );

    let stopped: Promise<void> | undefined;
    return { url: listener.url, stop: () => (stopped ??= shutDown().then(() => log.info("stopped"))) };
  } catch (error) {
    await shutDown();
    if (error instanceof ServerError || !isOpen) throw error;
    // From its opening on, only the database is waited for.
    throw new ServerError("DATABASE_UNAVAILABLE", `The database failed during the start: ${reasonOf(error, scrub)}.`);
  }
}
