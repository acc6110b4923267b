import type { Database, Sql } from "../store/database.ts";
import type { Block, Receipt } from "./blocks.ts";
import { type ReceiptEvents, readEvents } from "./events.ts";
import { type BridgeReceipt, readBridgeEvents, recordBridge } from "./record-bridge.ts";
import { recordExchange } from "./record-exchange.ts";

export interface Cursor {
  height: number;
  /** Null until a block has been recorded. */
  hash: string | null;
  time: number;
  /** The index began at the chain's head, and the other chains' scans do the same. */
  skipsHistory: boolean;
}

export interface Accounts {
  exchange?: string | undefined;
  bridge: string;
}

/** A block's events, ready to record. */
export interface ParsedBlock {
  block: Block;
  exchange: ReceiptEvents[];
  bridge: BridgeReceipt[];
}

const SELECT_CURSOR = `SELECT height, hash, time, skips_history AS "skipsHistory" FROM estuary.near_cursor`;

export async function readCursor(sql: Sql): Promise<Cursor | undefined> {
  return (await sql.query<Cursor>(SELECT_CURSOR))[0];
}

/** Does nothing if another server got there first. */
export async function createCursor(sql: Sql, afterHeight: number, skipsHistory: boolean): Promise<void> {
  await sql.query(
    "INSERT INTO estuary.near_cursor (height, time, skips_history) VALUES ($1, 0, $2) ON CONFLICT DO NOTHING",
    [afterHeight, skipsHistory],
  );
}

export function parseBlock(block: Block, accounts: Accounts, onUnreadable: (receipt: Receipt) => void): ParsedBlock {
  const exchange = accounts.exchange ? readEvents(block, accounts.exchange, onUnreadable) : [];
  return { block, exchange, bridge: readBridgeEvents(block, accounts.bridge) };
}

/**
 * Records the blocks that are past the cursor, and moves it, in one transaction. Servers take turns at the cursor's
 * row, so each block counts once however many read it. Resolves with the number of the exchange's events recorded,
 * or null if the cursor is below `recordedTo`: a failover or a restore has undone blocks that must be read again.
 */
export function recordBlocks(
  database: Database,
  blocks: ParsedBlock[],
  { exchange, bridge }: Accounts,
  recordedTo: number,
): Promise<number | null> {
  return database.transaction(async (sql) => {
    const [cursor] = await sql.query<Cursor>(`${SELECT_CURSOR} FOR UPDATE`);
    if (!cursor || cursor.height < recordedTo) return null;
    const fresh = blocks.filter(({ block }) => block.height > cursor.height);
    const last = fresh.at(-1)?.block;
    if (!last) return 0;

    const receipts = fresh.flatMap((parsed) => parsed.exchange);
    if (exchange) await recordExchange(sql, receipts, { exchange, bridge });
    const ofBridge = fresh.flatMap((parsed) => parsed.bridge);
    await recordBridge(sql, ofBridge, { exchange, bridge });
    const { height, hash, time } = last;
    await sql.query("UPDATE estuary.near_cursor SET height = $1, hash = $2, time = $3", [height, hash, time]);
    return receipts.reduce((sum, { events }) => sum + events.length, 0);
  });
}
