import type { Bid, BidStore } from "@estuary/bridge-adapter/relay";
import type { Sql } from "../store/database.ts";

/** Keeps the relayer's bids across restarts, and lets servers that share a key agree on its nonces. */
export function createBidStore(sql: Sql): BidStore {
  async function select(where: string, params: unknown[]): Promise<Bid[]> {
    const rows = await sql.query<{ bid: string }>(`SELECT bid FROM estuary.bids WHERE ${where} ORDER BY nonce`, params);
    return rows.map(({ bid }): Bid => JSON.parse(bid));
  }
  const changes = async (text: string, params: unknown[]): Promise<boolean> =>
    (await sql.query(`${text} RETURNING nonce`, params)).length > 0;
  const IS_STORED = "chain = $1 AND sender = $2 AND nonce = $3 AND hash = $4";
  const identify = ({ chain, from, nonce, hashes }: Bid): unknown[] => [chain, from, nonce, hashes[0]];

  return {
    find: (chain, transfer) => select("transfer = $2 AND chain = $1", [chain, transfer]),
    list: (chain, from, nonce) => select("chain = $1 AND sender = $2 AND nonce >= $3", [chain, from, nonce]),
    add: (bid) =>
      changes("INSERT INTO estuary.bids VALUES ($1, $2, $3, $4, $5, $6) ON CONFLICT DO NOTHING", [
        ...identify(bid),
        bid.transfer,
        JSON.stringify(bid),
      ]),
    replace: (old, bid) =>
      changes(`UPDATE estuary.bids SET hash = $5, bid = $6 WHERE ${IS_STORED}`, [
        ...identify(old),
        bid.hashes[0],
        JSON.stringify(bid),
      ]),
    async remove(bid) {
      await changes(`DELETE FROM estuary.bids WHERE ${IS_STORED}`, identify(bid));
    },
  };
}
