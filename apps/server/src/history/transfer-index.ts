import { movesOfClaim, type TransferId, type TransferIndex } from "@estuary/bridge-adapter";
import type { Sql } from "../store/database.ts";
import { transferKey } from "./activity-entries.ts";
import { findStall } from "./backlog.ts";
import { findBidClosing } from "./bids.ts";
import { eventsOfTransaction, findClaimPayout } from "./events.ts";
import { findFill } from "./fills.ts";
import { findOrderClosing } from "./holdings.ts";
import { findParkedClaim } from "./parked.ts";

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
    findFill: async ({ key }) => (await findFill(sql, key))?.txHash ?? null,
    findSignature: outbound("sign_tx_hash"),
    findDelivery: outbound("delivery_tx_hash"),
    findOrderClosing: (orderNumber) => findOrderClosing(sql, orderNumber),
    findBidClosing: (auctionId, bidNumber) => findBidClosing(sql, auctionId, bidNumber),
    async findClaimPayout(claim, since) {
      const { rest } = movesOfClaim(await eventsOfTransaction(sql, since), claim);
      return rest ? findClaimPayout(sql, claim, rest) : null;
    },
    findParkedClaim: (index) => findParkedClaim(sql, index),
    findStall: (id) => findStall(sql, transferKey(id)),
  };
}
