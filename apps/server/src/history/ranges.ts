// Changes to positions in concentrated pools.
import { type Market, reservesAtRisk, SEASONING_SECONDS } from "@estuary/amm-client";
import type { ExchangeEventData } from "@estuary/amm-contracts";
import { isInRange } from "@estuary/amm-math";
import type { Page, RangeChange } from "../api/responses.ts";
import type { Sql } from "../store/database.ts";
import type { EventFilter } from "./events.ts";
import { mapPage, type Paging, readPage } from "./paging.ts";

type Changed = ExchangeEventData["range_changed"];

export async function listRangeChanges(sql: Sql, filter: EventFilter, paging: Paging): Promise<Page<RangeChange>> {
  const from = `SELECT id, time, tx_hash AS "txHash", data FROM estuary.events`;
  const where = { "topic = ?": "range", "pool_id = ?": filter.pool, "account = ?": filter.account };
  type Row = { id: number; time: number; txHash: string; data: string };
  return mapPage(await readPage<Row>(sql, { from, key: "id", where }, paging), ({ id, time, txHash, data }) => {
    const change: Changed = JSON.parse(data);
    const { liquidity, amounts, fees } = change;
    return {
      ...{
        id: String(id),
        time,
        txHash,
        poolId: change.pool_id,
        positionId: change.position_id,
        account: change.owner,
      },
      kind: liquidity === "0" ? "collected" : liquidity.startsWith("-") ? "removed" : "added",
      ...{
        lowerTick: change.lower_tick,
        upperTick: change.upper_tick,
        liquidity: liquidity.replace("-", ""),
        amounts,
        fees,
      },
    };
  });
}

/**
 * As `freshLiquidity`, for concentrated pools: what recent liquidity holds near each one's price. It is followed by
 * position, so that neither a range far from the price nor removing an old one offsets it.
 */
export async function freshRanges(sql: Sql, market: Market): Promise<Map<number, bigint[]>> {
  const now = market.block.timestamp;
  const rows = await sql.query<{ data: string }>(
    `SELECT data FROM estuary.events WHERE topic = 'range' AND time <= $2 AND id > coalesce(
       (SELECT id FROM estuary.events WHERE topic = 'range' AND time <= $1 ORDER BY id DESC LIMIT 1), -1
     ) ORDER BY id`,
    [now - SEASONING_SECONDS, now],
  );
  const positions = new Map<number, { change: Changed; added: bigint }>();
  for (const { data } of rows) {
    const change: Changed = JSON.parse(data);
    const added = (positions.get(change.position_id)?.added ?? 0n) + BigInt(change.liquidity);
    if (added > 0n) positions.set(change.position_id, { change, added });
    else positions.delete(change.position_id);
  }

  const pools = new Map(market.concentratedPools?.map((pool) => [pool.id, pool]));
  const fresh = new Map<number, bigint[]>();
  for (const { change, added } of positions.values()) {
    const { pool_id: poolId, lower_tick: lowerTick, upper_tick: upperTick } = change;
    const pool = pools.get(poolId);
    if (!pool) continue;
    const liquidity = isInRange(pool, { lowerTick, upperTick }) ? added : 0n;
    const alone = reservesAtRisk({ ...pool, liquidity, ticks: [lowerTick, upperTick], liquidityNets: [added, -added] });
    fresh.set(
      poolId,
      alone.map((amount, i) => amount + (fresh.get(poolId)?.[i] ?? 0n)),
    );
  }
  return fresh;
}
