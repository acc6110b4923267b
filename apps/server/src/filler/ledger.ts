// The filler's books: a row for each advance, written before anything is signed, so that a crash forgets none.
import type { Fill } from "@estuary/bridge-adapter/relay";
import { transferKey } from "../history/activity-entries.ts";
import { NOW, type Sql } from "../store/database.ts";

/** "sending": set aside, and perhaps sent. "void": nothing left the inventory. "lost" can yet turn out repaid. */
export type AdvanceState = "sending" | "filled" | "repaid" | "lost" | "void";

/** A loss keeps its place under the limit for this long, so that reorganisations in a row cannot each cost the limit. */
const LOSS_SECONDS = 24 * 3_600;
/** Far longer than a signed fill takes to run. */
const LANDING_SECONDS = 30;

/** In the token's units on NEAR. */
export interface Books {
  /** Part of `outstanding`, which may or may not have left the inventory. */
  sending: bigint;
  outstanding: bigint;
  recentlyLost: bigint;
  lost: bigint;
  /** Fees of repaid fills. */
  earned: bigint;
}

export async function readBooks(sql: Sql, account: string, tokenId: string): Promise<Books> {
  const sum = (where: string): string => `coalesce(sum(amount) FILTER (WHERE ${where}), 0)::text`;
  const [row = {}] = await sql.query<Record<string, string>>(
    `SELECT ${sum("state = 'sending'")} AS sending,
       ${sum("state IN ('sending', 'filled')")} AS outstanding,
       ${sum(`state = 'lost' AND changed_at > ${NOW} - ${LOSS_SECONDS}`)} AS "recentlyLost",
       ${sum("state = 'lost'")} AS lost,
       coalesce((SELECT fees FROM estuary.fill_earnings WHERE account = $1 AND token_id = $2), 0)::text AS earned
     FROM estuary.advances WHERE account = $1 AND token_id = $2 AND state IN ('sending', 'filled', 'lost')`,
    [account, tokenId],
  );
  return Object.fromEntries(Object.entries(row).map(([name, value]) => [name, BigInt(value)])) as unknown as Books;
}

export function countAdvances(sql: Sql, account: string): Promise<{ state: AdvanceState; count: number }[]> {
  return sql.query("SELECT state, count(*) FROM estuary.advances WHERE account = $1 GROUP BY state", [account]);
}

export async function knownKeys(sql: Sql, keys: string[]): Promise<Set<string>> {
  const rows = await sql.query<{ key: string }>("SELECT key FROM estuary.advances WHERE key = ANY($1)", [keys]);
  return new Set(rows.map(({ key }) => key));
}

/**
 * Sets an advance aside if the books have room for it. Call it in a transaction: servers take turns at the lock, so
 * together they keep to one limit.
 */
export async function reserve(
  sql: Sql,
  { account, fill, fee }: { account: string; fill: Fill; fee: bigint },
  roomIn: (books: Books) => bigint,
): Promise<boolean> {
  await sql.query("SELECT pg_advisory_xact_lock(hashtext($1))", [`estuary filler ${account}`]);
  const amount = fill.amount - fill.fee;
  if (amount > roomIn(await readBooks(sql, account, fill.tokenId))) return false;
  const added = await sql.query(
    `INSERT INTO estuary.advances (key, id, account, token_id, amount, fee, changed_at)
     VALUES ($1, $2, $3, $4, $5, $6, ${NOW}) ON CONFLICT DO NOTHING RETURNING key`,
    [fill.key, transferKey(fill.id), account, fill.tokenId, String(amount), String(fee)],
  );
  return added.length > 0;
}

export interface Advance {
  state: AdvanceState;
  /** Of every transaction that was signed for it. */
  hashes: string[];
}

export async function readAdvance(sql: Sql, key: string): Promise<Advance> {
  const select = "SELECT state, tx_hashes FROM estuary.advances WHERE key = $1";
  const [row] = await sql.query<{ state: AdvanceState; tx_hashes: string }>(select, [key]);
  return { state: row?.state ?? "void", hashes: row?.tx_hashes.split(" ").filter(Boolean) ?? [] };
}

/** @throws if the advance has been closed, which keeps the transaction from being sent. */
export async function noteSigned(sql: Sql, key: string, hash: string): Promise<void> {
  const noted = await sql.query(
    `UPDATE estuary.advances SET tx_hashes = tx_hashes || $2 || ' ', changed_at = ${NOW}
     WHERE key = $1 AND state = 'sending' RETURNING key`,
    [key, hash],
  );
  if (noted.length === 0) throw new Error("Another run has dealt with this fill.");
}

/** False if the row is no longer as it was read: another run has moved it, or signed again. */
export async function moveAdvance(sql: Sql, key: string, from: Advance, to: AdvanceState): Promise<boolean> {
  const moved = await sql.query(
    `WITH moved AS (
       UPDATE estuary.advances SET state = $4, changed_at = ${NOW} WHERE key = $1 AND state = $2 AND tx_hashes = $3 RETURNING *
     ), earned AS (
       INSERT INTO estuary.fill_earnings AS old SELECT account, token_id, fee FROM moved WHERE state = 'repaid'
       ON CONFLICT (account, token_id) DO UPDATE SET fees = old.fees + excluded.fees
     ) SELECT key FROM moved`,
    [key, from.state, from.hashes.map((hash) => `${hash} `).join(""), to],
  );
  return moved.length > 0;
}

/** What our own fillers have at stake in a final transfer. */
export async function stakeIn(sql: Sql, id: string): Promise<"landing" | "owed" | null> {
  const [row] = await sql.query<{ landing: boolean }>(
    `SELECT state = 'sending' AND changed_at > ${NOW} - ${LANDING_SECONDS} AS landing
     FROM estuary.advances WHERE key = (SELECT fill_key FROM estuary.inbound WHERE id = $1) AND state <> 'void'`,
    [id],
  );
  return row ? (row.landing ? "landing" : "owed") : null;
}
