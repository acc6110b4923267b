// Claims that the exchange holds with no record, and the proofs that bring them out.
import { createParkedTree } from "@estuary/amm-client";
import type { ChainAddress, ExchangeEventData } from "@estuary/amm-contracts";
import type { ParkedFate } from "@estuary/bridge-adapter";
import { asProven, type ParkedClaimEntry } from "../api/parked.ts";
import type { Page } from "../api/responses.ts";
import type { PlacedEvent } from "../indexer/events.ts";
import type { Sql } from "../store/database.ts";
import { mapPage, type Paging, readPage } from "./paging.ts";

const COLUMNS = `index, owner, token_id AS "tokenId", amount, max_fee AS "maxFee", firm, time, tx_hash AS "txHash"`;
const CHANGES_AT_ONCE = 5_000;

type Row = Omit<ParkedClaimEntry, "proof">;

export interface ParkedFilter {
  owner?: ChainAddress | undefined;
  token?: string | undefined;
  /** Only this many of an owner's on each token, so that dust cannot hide the rest. */
  largest?: number | undefined;
}

/** Those that are parked still, oldest first. */
export type ListParked = (filter: ParkedFilter, paging: Paging) => Promise<Page<ParkedClaimEntry>>;

/** A restoration is recorded even if the index began after the parking: its empty leaf is part of others' proofs. */
export async function recordParking(
  sql: Sql,
  { event, id, time, txHash }: PlacedEvent,
  { index, owner, token_id, amount, max_fee, firm }: ExchangeEventData["claim_restored"],
): Promise<void> {
  await sql.query(
    `INSERT INTO estuary.parked_claims VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10)
     ON CONFLICT (index) DO UPDATE SET restoring_tx_hash = excluded.restoring_tx_hash, last_event = excluded.last_event`,
    [index, owner, token_id, amount, max_fee, firm, time, txHash, event === "claim_restored" ? txHash : null, id],
  );
}

export async function findParkedClaim(sql: Sql, index: number): Promise<ParkedFate | null> {
  const select = `SELECT restoring_tx_hash AS "restoredBy" FROM estuary.parked_claims WHERE index = $1`;
  return (await sql.query<ParkedFate>(select, [index]))[0] ?? null;
}

/** Keeps the trees in memory, and reads only what has changed since its last list. */
export function createParkedList(sql: Sql): ListParked {
  const tree = createParkedTree();
  let count = 0;
  let readTo = 0;

  async function catchUp(): Promise<void> {
    for (let isBehind = true; isBehind; ) {
      const changes = await sql.query<Row & { isRestored: boolean; lastEvent: number }>(
        `SELECT ${COLUMNS}, restoring_tx_hash IS NOT NULL AS "isRestored", last_event AS "lastEvent"
         FROM estuary.parked_claims WHERE last_event > $1 ORDER BY last_event LIMIT ${CHANGES_AT_ONCE}`,
        [readTo],
      );
      for (const row of changes) {
        if (row.isRestored) tree.restore(row.index);
        else tree.park(asProven({ ...row, proof: null }));
        count = Math.max(count, row.index + 1);
        readTo = Math.max(readTo, row.lastEvent);
      }
      isBehind = changes.length === CHANGES_AT_ONCE;
    }
  }

  return async ({ owner, token, largest }, paging) => {
    const rank = "row_number() OVER (PARTITION BY owner, token_id ORDER BY amount DESC, index)";
    const from = `SELECT ${COLUMNS} FROM (
      SELECT *, ${largest === undefined ? 0 : rank} AS rank FROM estuary.parked_claims WHERE restoring_tx_hash IS NULL
    ) open`;
    const where = { "owner = ?": owner, "token_id = ?": token, "rank <= ?": largest };
    const page = await readPage<Row>(sql, { from, key: "index", ascending: true, where }, paging);
    // Second, so that the trees have every claim on the page.
    if (page.items.length > 0) await catchUp();
    return mapPage(page, (row) => ({ ...row, proof: tree.prove(row.index, count) }));
  };
}
