// Fills by anyone. A fill belongs to a transfer only if their keys are equal, which covers every field.
import type { LoggedFill } from "@estuary/bridge-adapter/relay";
import type { Sql } from "../store/database.ts";
import { transferKey } from "./activity-entries.ts";

/** The newest replaces the last: nothing can follow a fill that took effect, so an earlier one was refused. */
export async function recordFill(sql: Sql, fill: LoggedFill, txHash: string, time: number): Promise<void> {
  await sql.query(
    `INSERT INTO estuary.fills (key, id, tx_hash, time, sent_on) VALUES ($1, $2, $3, $4, $5)
     ON CONFLICT (key) DO UPDATE SET tx_hash = excluded.tx_hash, time = excluded.time, traced = false`,
    [fill.key, transferKey(fill.id), txHash, time, fill.sentOnAs ? transferKey(fill.sentOnAs) : null],
  );
}

/** `sentOn` names the transfer that carries a fill to a third chain. */
export async function findFill(
  sql: Sql,
  key: string | null,
): Promise<{ txHash: string; sentOn: string | null } | undefined> {
  const select = `SELECT tx_hash AS "txHash", sent_on AS "sentOn" FROM estuary.fills WHERE key = $1`;
  return (await sql.query<{ txHash: string; sentOn: string | null }>(select, [key]))[0];
}

/** Whether a filler has sent its own tokens on to this transfer's third chain, so that the proof sent nothing. */
export async function wasSentOnByFill(sql: Sql, id: string): Promise<boolean> {
  const select =
    "SELECT FROM estuary.inbound JOIN estuary.fills ON key = fill_key WHERE inbound.id = $1 AND NOT provisional";
  return (await sql.query(select, [id])).length > 0;
}
