// Replays the index's events into a book for each pool, since events carry no reserves. It trails the indexer with a
// cursor of its own, and so also fills in a database that is older than the books.
import { ExecutionError, getAllPools } from "@estuary/amm-client";
import type { ExchangeEvent } from "@estuary/amm-contracts";
import { type Context, paceOf } from "../context.ts";
import { IDS_PER_BLOCK } from "../indexer/events.ts";
import type { IndexerStatus } from "../indexer/near.ts";
import type { Progress } from "../loops.ts";
import { recordset, type Sql } from "../store/database.ts";
import { type BookCursor, readBooks, SELECT_BOOK_CURSOR } from "./books.ts";
import { applyEvent, changesOf, isCreation, openBook, POOL_EVENTS, type PoolEvent } from "./pool-book.ts";

/** About how many events are replayed in one transaction. A block is never divided. */
const BATCH = 1_000;
/** A node that is not an archive has the state of recent blocks only. */
const RECENT_BLOCKS = 20;
const LIST_EVENTS = ["listing_changed", "route_confirmed", "route_removed", "token_metadata_changed"];

interface Position {
  height: number;
  time: number;
}

type Stored<Event> = Event & { id: number; time: number };

const isOfPool = (placed: Stored<ExchangeEvent>): placed is Stored<PoolEvent> =>
  (POOL_EVENTS as readonly string[]).includes(placed.event);

/** The next events after a block, up to `end` at most, and the block that they complete. */
async function readBatch(sql: Sql, after: number, end: Position): Promise<[Stored<ExchangeEvent>[], Position]> {
  const firstId = (after + 1) * IDS_PER_BLOCK;
  const [far] = await sql.query<{ id: number; time: number }>(
    `SELECT id, time FROM estuary.events WHERE id >= $1 ORDER BY id OFFSET ${BATCH} LIMIT 1`,
    [firstId],
  );
  const height = far ? Math.floor(far.id / IDS_PER_BLOCK) : end.height;
  const reached = far && height < end.height ? { height, time: far.time } : end;
  const rows = await sql.query<{ id: number; time: number; name: string; data: string }>(
    `SELECT id, time, name, data FROM estuary.events
     WHERE id >= $1 AND id < $2 AND name = ANY($3::text::text[]) ORDER BY id`,
    [firstId, (reached.height + 1) * IDS_PER_BLOCK, `{${[...POOL_EVENTS, ...LIST_EVENTS]}}`],
  );
  const events = rows.map(({ id, time, name, data }) => ({ id, time, event: name, data: JSON.parse(data) }));
  return [events as Stored<ExchangeEvent>[], reached];
}

async function insertBooks(
  sql: Sql,
  rows: { id: number; pool_id: number; time: number; book: string }[],
): Promise<void> {
  await sql.query(
    `INSERT INTO estuary.pool_books SELECT * FROM json_populate_recordset(NULL::estuary.pool_books, $1::text::json)
     ON CONFLICT DO NOTHING`,
    [recordset(rows)],
  );
}

/**
 * Opens a book for each pool that is older than the index: what the chain says that it holds at the index's block,
 * less what its events have added.
 */
async function openEarlierBooks({ adapter, database }: Context, indexed: Position): Promise<void> {
  const unopened = (await readBooks(database)).filter(({ book }) => !book);
  if (unopened.length === 0) return;
  const onChain = await getAllPools({ ...adapter.exchange(), rpc: adapter.rpc.at(indexed.height) }).catch((error) => {
    // The exchange was deployed in the last few blocks.
    if (error instanceof ExecutionError) return [];
    throw error;
  });
  const held = new Map(onChain.map(({ id, reserves }) => [id, reserves]));
  const openings = new Map(
    unopened.flatMap((pool) => (held.has(pool.id) ? [[pool.id, { pool, reserves: held.get(pool.id) ?? [] }]] : [])),
  );
  if (openings.size === 0) return;

  for (let after = -1; after < indexed.height; ) {
    const [events, reached] = await readBatch(database, after, indexed);
    for (const placed of events.filter(isOfPool)) {
      if (isCreation(placed)) openings.delete(placed.data.pool_id);
      const opening = openings.get(placed.data.pool_id);
      if (!opening) continue;
      const changes = changesOf(opening.pool, placed);
      opening.reserves = opening.reserves.map((reserve, index) => reserve - (changes[index] ?? 0n));
    }
    after = reached.height;
  }
  if (openings.size === 0) return;
  // No event has a negative id.
  const rows = [...openings].map(([id, { reserves }]) => ({
    id: -1 - id,
    pool_id: id,
    time: 0,
    book: JSON.stringify(openBook(reserves)),
  }));
  await database.transaction(async (sql) => {
    await sql.query(
      `UPDATE estuary.book_cursor SET since = coalesce((SELECT time FROM estuary.events ORDER BY id LIMIT 1), $1)
       WHERE since = 0`,
      [indexed.time],
    );
    await insertBooks(sql, rows);
  });
}

function countListChanges(cursor: BookCursor, events: Stored<ExchangeEvent>[]): BookCursor {
  const next = { ...cursor };
  for (const { event, data, time } of events.filter(({ event }) => LIST_EVENTS.includes(event))) {
    if (event === "route_removed" || (event === "listing_changed" && !data.listed)) next.removals++;
    else if (event === "token_metadata_changed") next.renamings++;
    else next.additions++;
    next.listedAt = time;
  }
  return next;
}

/**
 * Servers take turns at the cursor's row. "unopened": a pool is older than the index, and nothing was replayed.
 * @param skipsUnopened Their books have been asked for, and the chain has no such pools.
 */
async function replayBatch(sql: Sql, indexed: Position, skipsUnopened: boolean): Promise<Progress | "unopened"> {
  const [cursor] = await sql.query<BookCursor>(`${SELECT_BOOK_CURSOR} FOR UPDATE`);
  if (!cursor || cursor.height >= indexed.height) return "idle";
  const [events, reached] = await readBatch(sql, cursor.height, indexed);
  const ofPools = events.filter(isOfPool);
  const ids = [...new Set(ofPools.map(({ data }) => data.pool_id))];
  const pools = new Map((ids.length > 0 ? await readBooks(sql, { ids }) : []).map((pool) => [pool.id, pool]));

  const rows: Parameters<typeof insertBooks>[1] = [];
  for (const placed of ofPools) {
    const pool = pools.get(placed.data.pool_id);
    if (pool && isCreation(placed)) pool.book = openBook(pool.tokenIds.map(() => 0n));
    if (!pool?.book && !skipsUnopened) return "unopened";
    if (!pool?.book) continue;
    pool.book = applyEvent(pool.book, pool, placed);
    rows.push({ id: placed.id, pool_id: pool.id, time: placed.time, book: JSON.stringify(pool.book) });
  }
  if (rows.length > 0) await insertBooks(sql, rows);
  const { removals, additions, renamings, listedAt } = countListChanges(cursor, events);
  await sql.query(
    `UPDATE estuary.book_cursor
     SET height = $1, time = $2, removals = $3, additions = $4, renamings = $5, listed_at = $6`,
    [reached.height, reached.time, removals, additions, renamings, listedAt],
  );
  return reached.height < indexed.height ? "more" : events.length > 0 ? "worked" : "idle";
}

export function startReplay(context: Context, status: IndexerStatus, hasEarlierPools: () => boolean): void {
  const { database, loops, hints } = context;
  /** How many pools the index listed when they were last looked over. */
  let poolsSeen = 0;

  async function advance(): Promise<Progress> {
    const [indexed] = await database.query<Position & { replayed: number; pools: number }>(
      `SELECT height, time, (SELECT height FROM estuary.book_cursor) AS replayed,
         (SELECT count(*) FROM estuary.pools) AS pools
       FROM estuary.near_cursor WHERE hash IS NOT NULL`,
    );
    if (!indexed) return "idle";
    const replay = (skipsUnopened: boolean): Promise<Progress | "unopened"> =>
      database.transaction((sql) => replayBatch(sql, indexed, skipsUnopened));
    const progress = indexed.replayed < indexed.height ? await replay(false) : "idle";
    if (progress === "more" || (progress !== "unopened" && indexed.pools === poolsSeen)) return progress;

    const { finalHeight, indexedHeight } = status;
    if (finalHeight === null || (indexedHeight ?? 0) < finalHeight - RECENT_BLOCKS) return "idle";
    // Until then, a pool that is older than the index may not be in its list.
    if (!hasEarlierPools()) return "idle";
    await openEarlierBooks(context, indexed);
    poolsSeen = indexed.pools;
    return progress === "unopened" ? ((await replay(true)) as Progress) : progress;
  }

  const { wake } = loops.start("pool books", paceOf(context, 3_000), advance);
  hints.on("market", wake).on("settings", wake);
}
