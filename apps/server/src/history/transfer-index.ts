import type { TransferId, TransferIndex } from "@estuary/bridge-adapter";
import type { Sql } from "../store/database.ts";
import { transferKey } from "./activity-entries.ts";
import { findStall } from "./backlog.ts";
import { eventsOfTransaction, findClaimPayout } from "./events.ts";
import { findOrderClosing } from "./holdings.ts";

async function findHash(sql: Sql, column: string, table: string, id: string): Promise<string | null> {
  const [row] = await sql.query<{ hash: string | null }>(
    `SELECT ${column} AS hash FROM estuary.${table} WHERE id = $1`,
    [id],
  );
  return row?.hash ?? null;
}

export function findFinalisation(sql: Sql, id: string): Promise<string | null> {
  return findHash(sql, "tx_hash", "finalisations", id);
}

/** Tells the adapter's tracking and relay steps where to look, which spares them a search of NEAR's history. */
export function createTransferIndex(sql: Sql): Required<TransferIndex> {
  const outbound = (column: string) => (id: TransferId) => findHash(sql, column, "outbound", transferKey(id));
  return {
    findFinalisation: (id) => findFinalisation(sql, transferKey(id)),
    findSignature: outbound("sign_tx_hash"),
    findDelivery: outbound("delivery_tx_hash"),
    findOrderClosing: (orderNumber) => findOrderClosing(sql, orderNumber),
    async findClaimPayout({ owner, tokenId }, since) {
      const held = (await eventsOfTransaction(sql, since)).findLast(({ event }) => event === "claim_changed");
      return (held && (await findClaimPayout(sql, owner, tokenId, held.id))?.txHash) ?? null;
    },
    findStall: (id) => findStall(sql, transferKey(id)),
  };
}
