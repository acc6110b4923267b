import { viewExchange } from "@estuary/amm-client";
import { type ExchangeEventName, MAX_CONCENTRATED_PAGE_SIZE, MAX_PAGE_SIZE } from "@estuary/amm-contracts";
import { awaitedAccountOf, STORAGE_WAIT_BLOCKS } from "@estuary/bridge-adapter";
import { type Context, paceOf } from "../context.ts";
import { startReplay } from "../listings/replay.ts";
import type { Progress } from "../loops.ts";
import type { Block, BlockSource } from "./blocks.ts";
import { createNeardataSource } from "./neardata.ts";
import { type Cursor, createCursor, type ParsedBlock, parseBlock, readCursor, recordBlocks } from "./record-blocks.ts";
import { recordPools } from "./record-exchange.ts";
import { createRpcSource } from "./rpc-blocks.ts";

/** A chain that begins below this height is read whole. Mainnet and testnet begin far above it, and are too long. */
export const SHORT_CHAIN_START = 1_000_000;
/** Empty blocks move the stored cursor only this often. */
const IDLE_SAVE_MS = 10_000;
/** A node may trail the one that we last asked, but not by this many blocks. */
const MAX_NODE_LAG = 1_000;

const SETTINGS: ExchangeEventName[] = ["listing_changed", "sponsorship_changed", "route_confirmed", "pause_changed"];
const AUCTIONS = ["auction_created", "auction_settled", "bid_closed"];
const MARKET: ExchangeEventName[] = [
  "swap",
  "liquidity_added",
  "liquidity_removed",
  "range_changed",
  "order_rested",
  "claim_changed",
];

export interface IndexerStatus {
  indexedHeight: number | null;
  finalHeight: number | null;
}

async function begin(
  { database, log }: Context,
  source: BlockSource,
  head: number,
  startHeight?: number,
): Promise<Cursor> {
  const first = Math.max(startHeight ?? 0, await source.firstHeight());
  if (startHeight !== undefined && first > startHeight)
    log.warn({ height: first }, "the block source has nothing earlier");
  const skipsHistory = startHeight === undefined && first >= SHORT_CHAIN_START;
  if (skipsHistory) log.warn({ height: head }, "no start height was given, so earlier history is not indexed");
  await createCursor(database, (skipsHistory ? head : first) - 1, skipsHistory);
  return (await readCursor(database)) as Cursor;
}

/** An index that began after some pools were created still lists them. Their tokens and fee never change. */
async function addEarlierPools({ adapter, database }: Context): Promise<void> {
  const exchange = { ...adapter.exchange(), rpc: adapter.rpc.at("final") };
  const count = await viewExchange(exchange, "get_number_of_pools");
  const [stored] = await database.query<{ count: number; concentrated: number }>(
    `SELECT count(*) FILTER (WHERE kind <> 'concentrated') AS count,
       count(*) FILTER (WHERE kind = 'concentrated') AS concentrated FROM estuary.pools`,
  );
  for (let from = 0; from < count && (stored?.count ?? 0) < count; from += MAX_PAGE_SIZE) {
    const pools = await viewExchange(exchange, "get_pool_states", { from_index: from, limit: MAX_PAGE_SIZE });
    const created = pools.map((pool) => ({ ...pool, pool_id: pool.id }));
    await recordPools(database, created);
  }
  const { concentrated_pool_count: concentrated = 0 } = await viewExchange(exchange, "get_config");
  for (
    let from = 0;
    from < concentrated && (stored?.concentrated ?? 0) < concentrated;
    from += MAX_CONCENTRATED_PAGE_SIZE
  ) {
    const pools = await viewExchange(exchange, "get_concentrated_pools", { from_index: from });
    await recordPools(
      database,
      pools.map((pool) => ({ ...pool, pool_id: pool.id })),
    );
  }
}

function announce({ hints }: Context, blocks: ParsedBlock[]): void {
  const events = blocks.flatMap((block) => block.exchange).flatMap((receipt) => receipt.events);
  const market = events.filter(({ event }) => MARKET.includes(event));
  const poolIds = market.flatMap(({ data }) => ("pool_id" in data ? data.pool_id : []));
  if (events.some(({ event }) => AUCTIONS.includes(event))) hints.emit("auctions");
  if (market.length > 0) hints.emit("market", poolIds);
  if (events.some(({ event }) => event === "claim_parked" || event === "claim_restored")) hints.emit("parked");
  if (events.some(({ event }) => SETTINGS.includes(event))) hints.emit("settings");
  if (blocks.some(({ bridge }) => bridge.length > 0)) hints.emit("transfers");
}

/** Only of blocks so recent that the bridge may still be waiting. */
function announceWaits({ adapter, hints }: Context, blocks: Block[], head: number): void {
  const receipts = blocks
    .filter(({ height }) => height > head - STORAGE_WAIT_BLOCKS)
    .flatMap((block) => block.receipts);
  for (const { executorId, txHash, logs } of receipts) {
    const messageAccount = executorId === adapter.network.near.bridge && awaitedAccountOf(logs);
    if (messageAccount) hints.emit("storageWanted", txHash, messageAccount);
  }
}

/** Follows NEAR's final blocks. The status that it returns is kept current. */
export function startNearIndexer(context: Context, startHeight: number | undefined): IndexerStatus {
  const { adapter, database, loops, hints, log, metrics } = context;
  const { near } = adapter.network;
  const watched = near.exchange ? [near.exchange, near.bridge] : [near.bridge];
  const source = near.blocksUrl
    ? createNeardataSource(near.blocksUrl, watched, loops.signal)
    : createRpcSource(adapter.rpc, watched);
  const status: IndexerStatus = { indexedHeight: null, finalHeight: null };
  /** Ahead of the stored cursor only by empty blocks. */
  let position: Pick<Cursor, "height" | "hash"> | undefined;
  let recordedTo = 0;
  let savedAt = Number.NEGATIVE_INFINITY;

  async function advance(): Promise<Progress> {
    const known = status.finalHeight;
    const isBehind = known !== null && position !== undefined && position.height < known;
    const head = isBehind ? known : (await adapter.rpc.at("final").block()).height;
    status.finalHeight = head;
    const from = position ?? (await readCursor(database)) ?? (await begin(context, source, head, startHeight));
    if (!position) recordedTo = from.height;
    position = from;
    status.indexedHeight = from.height;
    if (head < from.height - MAX_NODE_LAG) {
      throw new Error(`The NEAR node is at block ${head}, far behind the index at ${from.height}.`);
    }

    const blocks = await source.readAfter(from.height, head);
    const last = blocks.at(-1);
    if (!last) return "idle";
    if (from.hash !== null && blocks[0]?.prevHash !== from.hash) {
      throw new Error(`Block ${from.height} is not the one that was indexed: the database belongs to another chain.`);
    }
    announceWaits(context, blocks, head);
    const parsed = blocks.map((block) =>
      parseBlock(block, near, ({ txHash }) => {
        metrics.events.inc({ result: "unreadable" });
        log.error({ height: block.height, txHash }, "skipped an event that cannot be read");
      }),
    );
    const isEmpty = parsed.every(({ exchange, bridge }) => exchange.length + bridge.length === 0);
    if (!isEmpty || performance.now() - savedAt > IDLE_SAVE_MS) {
      const recorded = await recordBlocks(database, parsed, near, recordedTo);
      if (recorded === null) {
        position = undefined;
        throw new Error("The database has lost blocks that it had recorded. They will be read again.");
      }
      metrics.events.inc({ result: "recorded" }, recorded);
      recordedTo = last.height;
      savedAt = performance.now();
      announce(context, parsed);
    }
    position = last;
    status.indexedHeight = last.height;
    return last.height < head ? "more" : isEmpty ? "idle" : "worked";
  }

  hints.on("poll", loops.start("indexer", paceOf(context), advance).wake);
  let hasPools = near.exchange === undefined;
  loops.start("pool list", { minMs: 1_000, maxMs: 3_600_000 }, async () => {
    if (!hasPools) await addEarlierPools(context);
    hasPools = true;
    return "idle";
  });
  startReplay(context, status, () => hasPools);
  return status;
}
