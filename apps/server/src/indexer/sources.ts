// Follows the other chains' final transfers into the bridge.
import type { ForeignChain } from "@estuary/amm-contracts";
import { type BridgeEvent, type ChainPort, createBridgeAdapter, type TransferPage } from "@estuary/bridge-adapter";
import { fillOf, NoHistoryError } from "@estuary/bridge-adapter/relay";
import type { Finding } from "../api/responses.ts";
import { type Context, paceOf } from "../context.ts";
import type { Watch } from "../health/watch.ts";
import type { Progress } from "../loops.ts";
import type { Sql } from "../store/database.ts";
import { SHORT_CHAIN_START } from "./near.ts";
import { readCursor } from "./record-blocks.ts";
import { type InboundTransfer, recordInbound } from "./record-inbound.ts";

/** Finding a node's oldest block takes a score of requests, so it waits this many poll intervals: five minutes. */
const REFUSED_POLLS = 100;
const MISSED_IDLE_MS = 60_000;
const MAX_BEHIND_MS = 5 * 60_000;

async function timed(
  { adapter }: Context,
  port: ChainPort,
  transfer: BridgeEvent<"InitTransfer">,
): Promise<InboundTransfer> {
  const transaction = await port.getTransaction(transfer.txHash);
  if (!transaction) throw new Error(`The ${port.chain} node lacks the final transaction ${transfer.txHash}.`);
  const fillKey = (await fillOf(adapter, transfer))?.key ?? null;
  return { ...transfer, fillKey, time: transaction.timestamp ?? (await adapter.rpc.block()).timestamp };
}

async function readScanCursor(sql: Sql, name: string): Promise<{ cursor: string | null } | undefined> {
  return (
    await sql.query<{ cursor: string | null }>("SELECT cursor FROM estuary.source_cursors WHERE chain = $1", [name])
  )[0];
}

/** False if another server has moved it meanwhile. */
async function moveScanCursor(sql: Sql, name: string, from: string | null, to: string): Promise<boolean> {
  const moved = await sql.query(
    "UPDATE estuary.source_cursors SET cursor = $3 WHERE chain = $1 AND cursor IS NOT DISTINCT FROM $2 RETURNING chain",
    [name, from, to],
  );
  return moved.length > 0;
}

async function addScanCursor(sql: Sql, name: string, cursor: string | null): Promise<void> {
  await sql.query("INSERT INTO estuary.source_cursors VALUES ($1, $2) ON CONFLICT DO NOTHING", [name, cursor]);
}

/** Records the page after a cursor, in the transaction that moves it. A transfer that is read twice is recorded once. */
async function recordPage(
  context: Context,
  port: ChainPort,
  name: string,
  cursor: string | null,
): Promise<TransferPage> {
  const { adapter, database, hints } = context;
  const page = await port.scanTransfers(cursor ?? undefined);
  const transfers = await Promise.all(page.transfers.map((transfer) => timed(context, port, transfer)));
  if (page.cursor !== cursor) {
    await database.transaction(async (sql) => {
      if (!(await moveScanCursor(sql, name, cursor, page.cursor))) return;
      for (const transfer of transfers) await recordInbound(sql, transfer, adapter.network.near.exchange);
    });
  }
  if (transfers.length > 0) hints.emit("transfers");
  return page;
}

/**
 * When the node no longer serves the blocks after the cursor, new transfers must not wait for the old. The scan goes
 * on, and a second cursor stays behind until some node lets it catch up.
 */
export function startSourceIndexer(context: Context, chain: ForeignChain, startHeight = 0): Watch {
  const { adapter, database, loops, hints, log } = context;
  const { pollIntervalMs } = adapter.network;
  // Beside a public NEAR network the other chains are long too, and no new transfer is seen until the scan is done.
  const isTooLong =
    startHeight >= SHORT_CHAIN_START && (chain === "sol" || adapter.network.evm[chain]?.firstBlock === undefined);
  const missed = `${chain} missed`;
  /** A port keeps its place in a long list, so the second cursor has its own. */
  const second = createBridgeAdapter(adapter.network, { rpc: adapter.rpc });
  let refusal: { error: NoHistoryError; retryAt: number } | undefined;
  let behindSince: number | undefined;

  async function scan(): Promise<Progress> {
    const port = await adapter.port(chain);
    const stored = await readScanCursor(database, chain);
    if (!stored) {
      const near = await readCursor(database);
      if (!near) return "worked";
      if (isTooLong) log.warn({ chain }, "earlier transfers are not indexed; an EVM chain can be given a firstBlock");
      await addScanCursor(database, chain, near.skipsHistory || isTooLong ? await port.getLatestCursor() : null);
      return "more";
    }
    try {
      const { caughtUp, transfers } = await recordPage(context, port, chain, stored.cursor);
      behindSince = caughtUp ? undefined : (behindSince ?? performance.now());
      return caughtUp ? (transfers.length > 0 ? "worked" : "idle") : "more";
    } catch (error) {
      const resumeAt = error instanceof NoHistoryError ? error.resumeAt : undefined;
      if (resumeAt === undefined) throw error;
      await database.transaction(async (sql) => {
        if (await moveScanCursor(sql, chain, stored.cursor, resumeAt)) await addScanCursor(sql, missed, stored.cursor);
      });
      backfill.wake();
      return "worked";
    }
  }

  async function scanMissed(): Promise<Progress> {
    const stored = await readScanCursor(database, missed);
    if (!stored) refusal = undefined;
    if (!stored || performance.now() < (refusal?.retryAt ?? 0)) return "idle";
    try {
      const { caughtUp, cursor } = await recordPage(context, await second.port(chain), missed, stored.cursor);
      refusal = undefined;
      if (caughtUp)
        await database.query("DELETE FROM estuary.source_cursors WHERE chain = $1 AND cursor = $2", [missed, cursor]);
      return caughtUp ? "idle" : "more";
    } catch (error) {
      if (!(error instanceof NoHistoryError)) throw error;
      refusal = { error, retryAt: performance.now() + REFUSED_POLLS * pollIntervalMs };
      return "idle";
    }
  }

  /** A node without the logs may still give a receipt by its hash, which a sender supplies by looking their transfer up. */
  async function recordTracked(txHash: string): Promise<void> {
    const port = await adapter.port(chain);
    const transaction = await port.getTransaction(txHash);
    for (const event of transaction?.status === "final" ? transaction.events : []) {
      if (event.kind !== "InitTransfer") continue;
      const transfer = await timed(context, port, event);
      await database.transaction((sql) => recordInbound(sql, transfer, adapter.network.near.exchange));
      hints.emit("transfers");
    }
  }

  const backfill = loops.start(`${chain} missed transfers`, paceOf(context, MISSED_IDLE_MS), scanMissed);
  hints.on("poll", loops.start(`${chain} transfers`, paceOf(context), scan).wake);
  hints.on("tracked", (source) => {
    // The next look-up tries again.
    if (refusal && source.chain === chain) recordTracked(source.txHash).catch(() => undefined);
  });

  return {
    name: `${chain} scan`,
    freshMs: 0,
    async read() {
      const problems: Finding[] = [];
      if (refusal) problems.push({ part: `${chain} history`, message: refusal.error.problem, fix: refusal.error.fix });
      if (behindSince !== undefined && performance.now() - behindSince > MAX_BEHIND_MS) {
        const message = "It is still reading older blocks, and sees no new transfer until it has caught up.";
        problems.push({ part: `${chain} scan`, message, fix: `Wait, or set endpoints.${chain} to a faster node.` });
      }
      return { problems };
    },
  };
}
