import { FIRST_CONCENTRATED_POOL_ID } from "@estuary/amm-contracts";
import type { Candle, Page, PoolSummary } from "../api/responses.ts";
import { HOUR } from "../indexer/record-swaps.ts";
import type { Sql } from "../store/database.ts";
import { mapPage, type Paging, readPage } from "./paging.ts";

/** By the chain's clock, as of the last block recorded. */
export const CURRENT_HOUR = `(SELECT time / ${HOUR} FROM estuary.near_cursor)`;

interface PoolRow {
  id: number;
  kind: PoolSummary["kind"];
  token_ids: string;
  fee_bps: number;
  volumes: { token_id: string; amount: string; swaps: number }[] | null;
}

const SELECT_POOLS = `
  SELECT *, (
    SELECT json_agg(sums) FROM (
      SELECT token_id, sum(amount)::text AS amount, sum(swaps) AS swaps FROM estuary.volumes
      WHERE pool_id = pools.id AND hour > ${CURRENT_HOUR} - 24 GROUP BY token_id
    ) sums
  ) AS volumes FROM estuary.pools`;

function toSummary({ id, kind, token_ids, fee_bps: feeBps, volumes }: PoolRow): PoolSummary {
  const tokenIds: string[] = JSON.parse(token_ids);
  const volume24h = tokenIds.map((tokenId) => volumes?.find((sum) => sum.token_id === tokenId)?.amount ?? "0");
  const fees24h = volume24h.map((volume) => String((BigInt(volume) * BigInt(feeBps)) / 10_000n));
  const swaps24h = (volumes ?? []).reduce((total, sum) => total + sum.swaps, 0);
  return { id, kind, tokenIds, feeBps, swaps24h, volume24h, fees24h };
}

/** @param withSharesOnly Leaves out the concentrated pools. */
export async function listPools(sql: Sql, paging: Paging, withSharesOnly = false): Promise<Page<PoolSummary>> {
  const where = { "id < ?": withSharesOnly ? FIRST_CONCENTRATED_POOL_ID : undefined };
  return mapPage(
    await readPage<PoolRow>(sql, { from: SELECT_POOLS, key: "id", ascending: true, where }, paging),
    toSummary,
  );
}

export async function findPool(sql: Sql, id: number): Promise<PoolSummary | undefined> {
  return (await sql.query<PoolRow>(`${SELECT_POOLS} WHERE id = $1`, [id])).map(toSummary)[0];
}

export async function findPoolTokens(sql: Sql, id: number): Promise<string[] | undefined> {
  const [row] = await sql.query<Pick<PoolRow, "token_ids">>("SELECT token_ids FROM estuary.pools WHERE id = $1", [id]);
  return row && JSON.parse(row.token_ids);
}

function invert({ time, open, high, low, close, baseVolume, quoteVolume, swaps }: Candle): Candle {
  const prices = { open: 1 / open, high: 1 / low, low: 1 / high, close: 1 / close };
  return { time, ...prices, baseVolume: quoteVolume, quoteVolume: baseVolume, swaps };
}

export async function listCandles(
  sql: Sql,
  { poolId, base, quote, seconds }: { poolId: number; base: string; quote: string; seconds: number },
  paging: Paging,
): Promise<Page<Candle>> {
  const [first, second] = [base, quote].sort();
  const from = `SELECT time, open, high, low, close, base_volume AS "baseVolume", quote_volume AS "quoteVolume", swaps
    FROM estuary.candles`;
  const where = {
    "pool_id = ?": poolId,
    "base = ?": first,
    "quote = ?": second,
    "seconds = ?": seconds,
    "open IS NOT NULL": true,
  } as const;
  const page = await readPage<Candle>(sql, { from, key: "time", where }, paging);
  return base === first ? page : mapPage(page, invert);
}
