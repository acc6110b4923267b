import type { Chain } from "@estuary/amm-contracts";
import { foreignChainsOf } from "@estuary/bridge-adapter";
import type { Health } from "./api/responses.ts";
import type { Context } from "./context.ts";
import { watchHistory, watchLightClient, watchPauses } from "./health/bridge.ts";
import { watchLastDays } from "./health/last-days.ts";
import { findStalled } from "./health/stalled.ts";
import { mergeFindings, startWatches, type Watch } from "./health/watch.ts";
import { getBacklog } from "./history/backlog.ts";
import type { IndexerStatus } from "./indexer/near.ts";
import { reasonOf } from "./log.ts";

/** About a minute of NEAR's blocks. */
const MAX_INDEX_LAG = 100;

export interface Monitor {
  health(): Promise<Health>;
  metricsText(): Promise<string>;
}

/** Those that need no key. */
function networkWatches(context: Context): Watch[] {
  const { network } = context.adapter;
  const foreign = foreignChainsOf(network);
  const chains: Chain[] = foreign.length > 0 ? ["near", ...foreign] : [];
  const expiring = foreign.filter((chain) => chain !== "sol" && network.evm[chain]?.proof.kind === "receipt");
  return [
    ...chains.flatMap((chain) => [watchPauses(context, chain), watchHistory(context, chain)]),
    ...expiring.flatMap((chain) => [watchLightClient(context, chain), watchLastDays(context, chain)]),
  ];
}

/** @param watches Those of the parts that this server runs. */
export function startMonitor(context: Context, status: IndexerStatus, watches: Watch[]): Monitor {
  const { database, loops, log, metrics, scrub } = context;
  const readWatches = startWatches(context, [...watches, ...networkWatches(context)]);

  async function health(): Promise<Health> {
    const [watched, stalled] = await Promise.all([
      readWatches(),
      findStalled(database).catch((error: unknown) => {
        log.error({ reason: reasonOf(error, scrub) }, "the database does not answer");
      }),
    ]);
    if (!stalled)
      return { status: "down", ...status, problems: [{ part: "database", message: "It does not answer." }] };
    const problems = loops.problems();
    const lag = (status.finalHeight ?? 0) - (status.indexedHeight ?? status.finalHeight ?? 0);
    if (lag > MAX_INDEX_LAG) problems.push({ part: "index", message: `It is ${lag} blocks behind.` });
    const findings = mergeFindings([{ problems }, watched, stalled]);
    return { status: findings.problems.length > 0 ? "degraded" : "ok", ...status, ...findings };
  }

  async function metricsText(): Promise<string> {
    // The rest is most needed when the database is down.
    const [{ problems, warnings = [] }, backlog] = await Promise.all([
      health(),
      getBacklog(database).catch(() => null),
    ]);
    const { indexedHeight, finalHeight } = status;
    if (indexedHeight !== null) metrics.heights.set({ of: "indexed" }, indexedHeight);
    if (finalHeight !== null) metrics.heights.set({ of: "final" }, finalHeight);
    metrics.problems.reset();
    for (const { part } of problems) metrics.problems.set({ part }, 1);
    metrics.warnings.reset();
    for (const { part } of warnings) metrics.warnings.set({ part }, 1);
    if (backlog) {
      metrics.backlog.reset();
      for (const { stage, count } of backlog.stages) metrics.backlog.set({ stage }, count);
      metrics.stalled.set(backlog.stalled);
      metrics.oldest.set(backlog.oldestSeconds ?? 0);
    }
    return metrics.registry.metrics();
  }

  return { health, metricsText };
}
