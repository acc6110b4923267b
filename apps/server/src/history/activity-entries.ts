import type { TransferId } from "@estuary/bridge-adapter";
import { recordset, type Sql } from "../store/database.ts";

/** "in" and "out" name rows of the inbound and outbound tables; "near" names the first event of a receipt. */
export type EntryKind = "in" | "out" | "near";

export interface ActivityRow {
  account: string;
  time: number;
  entry: string;
}

export function transferKey({ originChain, originNonce }: TransferId): string {
  return `${originChain}:${originNonce}`;
}

/** Numbers are padded, so that entries of one second sort in the order they happened. */
export function activityRows(
  kind: EntryKind,
  key: string | number,
  time: number,
  accounts: (string | undefined)[],
): ActivityRow[] {
  const entry = `${kind}.${String(key).replace(/\d+$/, (digits) => digits.padStart(20, "0"))}`;
  return [...new Set(accounts)].flatMap((account) => (account ? { account, time, entry } : []));
}

export function parseEntry(entry: string): { kind: EntryKind; key: string } {
  const [kind, key = ""] = entry.split(".");
  return { kind: kind as EntryKind, key: key.replace(/\d+$/, (digits) => String(BigInt(digits))) };
}

export async function recordActivity(sql: Sql, rows: ActivityRow[]): Promise<void> {
  if (rows.length === 0) return;
  await sql.query(
    `INSERT INTO estuary.activity SELECT * FROM json_populate_recordset(NULL::estuary.activity, $1::text::json)
     ON CONFLICT DO NOTHING`,
    [recordset(rows)],
  );
}
