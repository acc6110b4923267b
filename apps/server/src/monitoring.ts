import { type ChainAddress, chainOf } from "@estuary/amm-contracts";
import { getBalance, nativeCoinOf } from "@estuary/bridge-adapter";
import type { Health } from "./api/responses.ts";
import type { Context } from "./context.ts";
import { getBacklog } from "./history/backlog.ts";
import type { IndexerStatus } from "./indexer/near.ts";
import { reasonOf } from "./log.ts";

/** About a minute of NEAR's blocks. */
const MAX_INDEX_LAG = 100;
const BALANCE_MS = 60_000;

export async function checkHealth({ database, loops, log, scrub }: Context, status: IndexerStatus): Promise<Health> {
  try {
    await database.query("SELECT 1");
  } catch (error) {
    log.error({ reason: reasonOf(error, scrub) }, "the database does not answer");
    return { status: "down", ...status, problems: [{ part: "database", message: "It does not answer." }] };
  }
  const problems = loops.problems();
  const lag = (status.finalHeight ?? 0) - (status.indexedHeight ?? status.finalHeight ?? 0);
  if (lag > MAX_INDEX_LAG) problems.push({ part: "index", message: `It is ${lag} blocks behind.` });
  return { status: problems.length > 0 ? "degraded" : "ok", ...status, problems };
}

export async function renderMetrics(
  { database, metrics }: Context,
  { indexedHeight, finalHeight }: IndexerStatus,
): Promise<string> {
  if (indexedHeight !== null) metrics.heights.set({ of: "indexed" }, indexedHeight);
  if (finalHeight !== null) metrics.heights.set({ of: "final" }, finalHeight);
  // The rest is most needed when the database is down.
  const backlog = await getBacklog(database).catch(() => null);
  if (backlog) {
    metrics.backlog.reset();
    for (const { stage, count } of backlog.stages) metrics.backlog.set({ stage }, count);
    metrics.stalled.set(backlog.stalled);
    metrics.oldest.set(backlog.oldestSeconds ?? 0);
  }
  return metrics.registry.metrics();
}

/** Keeps the gauges of what the signers have for gas, so that an alert can come before a stall. */
export function watchGasMoney(
  { adapter, loops, metrics }: Context,
  signers: { role: string; address: ChainAddress }[],
): void {
  for (const { role, address } of signers) {
    const chain = chainOf(address);
    const decimals = chain === "near" ? 24 : chain === "sol" ? 9 : 18;
    loops.start(`${role}'s balance on ${chain}`, { minMs: BALANCE_MS, maxMs: BALANCE_MS }, async () => {
      const balance = await getBalance(adapter, nativeCoinOf(chain), address);
      metrics.gasMoney.set({ role, chain }, Number(balance) / 10 ** decimals);
      return "idle";
    });
  }
}
