// Bids in launch auctions. The exchange forgets one once it is paid out.
import type { ChainAddress } from "@estuary/amm-contracts";
import type { Bid } from "../api/bids.ts";
import type { Page } from "../api/responses.ts";
import type { PlacedEvent } from "../indexer/events.ts";
import type { Sql } from "../store/database.ts";
import { mapPage, type Paging, readPage } from "./paging.ts";

export async function recordBid(sql: Sql, { event, data, id, time, txHash }: PlacedEvent): Promise<void> {
  if (event === "bid_placed") {
    const { auction_id, bid_number, order_id, owner, recipient, level, price, amount } = data;
    await sql.query(
      "INSERT INTO estuary.auction_bids VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11) ON CONFLICT DO NOTHING",
      [auction_id, bid_number, order_id, owner, recipient, level, price, amount, id, time, txHash],
    );
  } else if (event === "bid_closed") {
    await sql.query(
      `UPDATE estuary.auction_bids SET tokens = $3, refund = $4, closing_tx_hash = $5
       WHERE auction_id = $1 AND bid_number = $2`,
      [data.auction_id, data.bid_number, ...data.amounts, txHash],
    );
  }
}

export async function listBids(
  sql: Sql,
  { auction, owner }: { auction?: number | undefined; owner?: ChainAddress | undefined },
  paging: Paging,
): Promise<Page<Bid>> {
  const from = `SELECT id, auction_id AS "auctionId", bid_number AS "bidNumber", order_id AS "orderId", owner, recipient,
    level, price, amount, time, tx_hash AS "txHash", tokens, refund, closing_tx_hash AS "closingTxHash"
    FROM estuary.auction_bids`;
  const where = { "auction_id = ?": auction, "owner = ?": owner };
  return mapPage(
    await readPage<Bid & { id: number }>(sql, { from, key: "id", where }, paging),
    ({ id: _, ...bid }) => bid,
  );
}

export async function findBidClosing(sql: Sql, auctionId: number, bidNumber: number): Promise<string | null> {
  const select = "SELECT closing_tx_hash AS hash FROM estuary.auction_bids WHERE auction_id = $1 AND bid_number = $2";
  return (await sql.query<{ hash: string | null }>(select, [auctionId, bidNumber]))[0]?.hash ?? null;
}
