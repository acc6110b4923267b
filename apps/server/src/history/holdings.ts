// What the exchange holds for others, and what it has to spend on them.
import type { ChainAddress } from "@estuary/amm-contracts";
import type { Claim, Page, RestingOrder, Sponsor } from "../api/responses.ts";
import type { Sql } from "../store/database.ts";
import { mapPage, type Paging, readPage } from "./paging.ts";
import { CURRENT_HOUR } from "./pools.ts";

type Owned = { owner?: ChainAddress | undefined };

export async function listOrders(
  sql: Sql,
  filter: Owned & { state: "resting" | "all" },
  paging: Paging,
): Promise<Page<RestingOrder>> {
  const from = `SELECT order_number, order_id AS "orderId", state, owner, token_id AS "tokenId", amount, message, time,
    expires_at AS "expiresAt", tx_hash AS "txHash", closing_tx_hash AS "closingTxHash", full_message, sold, bought
    FROM estuary.orders`;
  const where = { "owner = ?": filter.owner, "state = 'resting'": filter.state === "resting" || undefined };
  type Row = Omit<RestingOrder, "orderNumber"> & { order_number: number; full_message: string | null };
  const page = await readPage<Row>(sql, { from, key: "order_number", where }, paging);
  return mapPage(page, ({ order_number, full_message, sold, bought, ...rest }) => ({
    orderNumber: order_number,
    ...rest,
    ...(full_message && { fullMessage: full_message }),
    ...(sold !== "0" && { sold, bought }),
  }));
}

export async function findOrderClosing(sql: Sql, orderNumber: number): Promise<string | null> {
  const select = "SELECT closing_tx_hash AS hash FROM estuary.orders WHERE order_number = $1";
  return (await sql.query<{ hash: string | null }>(select, [orderNumber]))[0]?.hash ?? null;
}

export async function findUnsold(sql: Sql, orderNumber: number): Promise<string | undefined> {
  const select = "SELECT amount - sold AS unsold FROM estuary.orders WHERE order_number = $1";
  return (await sql.query<{ unsold: string }>(select, [orderNumber]))[0]?.unsold;
}

export async function listClaims(sql: Sql, { owner }: Owned, paging: Paging): Promise<Page<Claim>> {
  const from = `SELECT id, owner, token_id AS "tokenId", amount, time FROM estuary.claims`;
  const listing = { from, key: "id", ascending: true, where: { "owner = ?": owner } };
  return mapPage(await readPage<Claim & { id: number }>(sql, listing, paging), ({ id: _, ...claim }) => claim);
}

export async function getSponsor(sql: Sql): Promise<Sponsor> {
  const [sponsor] = await sql.query<Sponsor>(`
    SELECT (SELECT budget FROM estuary.sponsor_hours ORDER BY hour DESC LIMIT 1) AS budget, greatest(sum(spent), 0) AS "spent7d"
    FROM estuary.sponsor_hours WHERE hour > ${CURRENT_HOUR} - 7 * 24`);
  return sponsor as Sponsor;
}
