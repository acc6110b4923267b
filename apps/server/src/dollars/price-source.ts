import {
  type DollarPrices,
  type Exchange,
  getDollarPrices,
  getMarket,
  type Market,
  SEASONING_SECONDS,
} from "@estuary/amm-client";
import { freshRanges } from "../history/ranges.ts";
import { type Cursor, readCursor } from "../indexer/record-blocks.ts";
import type { Sql } from "../store/database.ts";

/** By the chain's clock or this machine's. Averages over half an hour hardly move in this time. */
const FRESH_SECONDS = 15;
/** An index that is further behind the chain than this gives no prices, rather than old ones. */
const MAX_LAG_SECONDS = 600;

export interface PricedMarket {
  /** At the last block that the index held when it was read. */
  market: Market;
  prices: DollarPrices;
}

export interface PriceSource {
  stablecoins: readonly string[];
  /** Callers share one reading. Undefined without an exchange, or while the index is behind. Rejects if NEAR is down. */
  read(): Promise<PricedMarket | undefined>;
}

/**
 * By pool, the most by which each reserve's deposits have exceeded its withdrawals since any moment of the last
 * `SEASONING_SECONDS`. A plain sum of deposits would let anyone disqualify a pool by going in and out of it.
 */
export async function freshLiquidity(sql: Sql, now: number): Promise<Map<number, bigint[]>> {
  const rows = await sql.query<{ pool_id: number; name: string; data: string }>(
    `SELECT pool_id, name, data FROM estuary.events WHERE topic = 'liquidity' AND time <= $2 AND id > coalesce(
       (SELECT id FROM estuary.events WHERE topic = 'liquidity' AND time <= $1 ORDER BY id DESC LIMIT 1), -1
     ) ORDER BY id`,
    [now - SEASONING_SECONDS, now],
  );
  const fresh = new Map<number, bigint[]>();
  for (const { pool_id: poolId, name, data } of rows) {
    const { amounts = [] }: { amounts?: string[] } = JSON.parse(data);
    const sign = name.endsWith("removed") ? -1n : 1n;
    const sums = amounts.map((amount, index) => (fresh.get(poolId)?.[index] ?? 0n) + sign * BigInt(amount));
    fresh.set(
      poolId,
      sums.map((sum) => (sum > 0n ? sum : 0n)),
    );
  }
  return fresh;
}

/** It reads the chain at the index's block, so that no deposit is in the reserves and missing from the index. */
export function createPriceSource(
  sql: Sql,
  exchange: Exchange | undefined,
  stablecoins: readonly string[] = [],
): PriceSource {
  let last: { time: number; readAt: number; reading: Promise<PricedMarket | undefined> } | undefined;

  async function readAt({ rpc, exchangeId }: Exchange, { height, time }: Cursor): Promise<PricedMarket | undefined> {
    if ((await rpc.at("final").block()).timestamp - time > MAX_LAG_SECONDS) return undefined;
    const at = { rpc: rpc.at(height), exchangeId };
    const market = await getMarket(at);
    const fresh = new Map([
      ...(await freshLiquidity(sql, market.block.timestamp)),
      ...(await freshRanges(sql, market)),
    ]);
    return { market, prices: await getDollarPrices(at, { market, stablecoins, fresh }) };
  }

  return {
    stablecoins,
    async read() {
      const cursor = await readCursor(sql);
      if (!exchange || !cursor?.hash) return undefined;
      const now = performance.now() / 1000;
      if (!last || Math.max(cursor.time - last.time, now - last.readAt) >= FRESH_SECONDS) {
        const next = { time: cursor.time, readAt: now, reading: readAt(exchange, cursor) };
        // Only prices are kept: an index that is catching up, or a node that is back, is asked again at once.
        const forget = (): void => {
          if (last === next) last = undefined;
        };
        next.reading.then((priced) => priced ?? forget(), forget);
        last = next;
      }
      return last.reading;
    },
  };
}
