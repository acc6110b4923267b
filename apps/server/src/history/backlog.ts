import type { Chain } from "@estuary/amm-contracts";
import type { Backlog, Page, StalledTransfer } from "../api/responses.ts";
import { IS_RELAY, IS_STALLED, STALL_REASON } from "../relayer/queues.ts";
import { NOW, type Sql } from "../store/database.ts";
import { mapPage, type Paging, readPage } from "./paging.ts";

const DECLINED = "declined";

export async function getBacklog(sql: Sql): Promise<Backlog> {
  const rows = await sql.query<Backlog["stages"][number] & { stalled: number }>(`
    SELECT CASE WHEN status = '${DECLINED}' THEN status ELSE stage END AS stage, count(*),
      round(${NOW} - min(created_at)) AS "oldestSeconds", count(*) FILTER (WHERE ${IS_STALLED}) AS stalled
    FROM estuary.tasks WHERE ${IS_RELAY} GROUP BY 1 ORDER BY 1`);
  const served = rows.filter(({ stage }) => stage !== DECLINED);
  return {
    stages: rows.map(({ stalled: _, ...stage }) => stage),
    pending: served.reduce((sum, row) => sum + row.count, 0),
    stalled: served.reduce((sum, row) => sum + row.stalled, 0),
    oldestSeconds: served.length > 0 ? Math.max(...served.map((row) => row.oldestSeconds)) : null,
    declined: rows.find(({ stage }) => stage === DECLINED)?.count ?? 0,
  };
}

/** Declined transfers are listed apart, so that a flood of dust cannot hide those that need an operator. */
export async function listStalled(sql: Sql, declined: boolean, paging: Paging): Promise<Page<StalledTransfer>> {
  const from = `SELECT serial, key AS id, stage, ${STALL_REASON} AS reason, floor(created_at) AS since, attempts, coalesce(
      (SELECT tx_hash FROM estuary.inbound WHERE inbound.id = key),
      (SELECT tx_hash FROM estuary.outbound WHERE outbound.id = key)
    ) AS "sourceTx" FROM estuary.tasks`;
  const where = { [IS_RELAY]: true, [IS_STALLED]: true, [`status ${declined ? "=" : "<>"} ?`]: DECLINED } as const;
  type Row = Omit<StalledTransfer, "sourceChain"> & { serial: number };
  const page = await readPage<Row>(sql, { from, key: "serial", ascending: true, where }, paging);
  return mapPage(page, ({ serial: _, ...row }) => ({ ...row, sourceChain: row.id.split(":")[0] as Chain }));
}

/** Why the relayer cannot move a transfer on. A fee that it cannot claim is not the sender's concern. */
export async function findStall(sql: Sql, id: string): Promise<string | null> {
  const [task] = await sql.query<{ reason: string }>(
    `SELECT ${STALL_REASON} AS reason FROM estuary.tasks WHERE key = $1 AND stage <> 'claim_fee' AND ${IS_STALLED}`,
    [id],
  );
  return task?.reason ?? null;
}
