import { isConcentratedPoolId, MAX_ORDER_LENGTH, type PoolView } from "@estuary/amm-contracts";
import { holderOf } from "@estuary/bridge-adapter";
import { type ActivityRow, activityRows, recordActivity } from "../history/activity-entries.ts";
import { recordBid } from "../history/bids.ts";
import { recordParking } from "../history/parked.ts";
import { recordset, type Sql, storable } from "../store/database.ts";
import type { PlacedEvent, ReceiptEvents } from "./events.ts";
import { HOUR, recordSwaps } from "./record-swaps.ts";

/** The lists that events are read from. */
export type Topic = "swap" | "liquidity" | "range" | "stray" | "claim_payout";

function filingOf({ event, data }: PlacedEvent): { topic?: Topic; pool_id?: number; account?: string } {
  if (event === "swap") return { topic: "swap", pool_id: data.pool_id, account: data.trader };
  if (event === "liquidity_added" || event === "liquidity_removed") {
    return { topic: "liquidity", pool_id: data.pool_id, account: holderOf(data.account_id) };
  }
  if (event === "range_changed") return { topic: "range", pool_id: data.pool_id, account: data.owner };
  if (event === "payout" && data.kind === "claim") return { topic: "claim_payout", account: data.recipient };
  // A record's tokens leave it by being paid, or by being parked: to make room, or when a push has failed.
  if (event === "claim_parked" && (data.kind ?? "claim") === "claim")
    return { topic: "claim_payout", account: data.owner };
  return event === "strays_changed" ? { topic: "stray" } : {};
}

type NewPool = Pick<PoolView, "token_account_ids" | "total_fee"> & {
  pool_id: number;
  pool_kind?: PoolView["pool_kind"];
};

export async function recordPools(sql: Sql, pools: NewPool[]): Promise<void> {
  const rows = pools.map(({ pool_id, pool_kind, token_account_ids, total_fee }) => ({
    id: pool_id,
    kind: isConcentratedPoolId(pool_id) ? "concentrated" : pool_kind === "STABLE_SWAP" ? "stable" : "simple",
    token_ids: JSON.stringify(token_account_ids),
    fee_bps: total_fee,
  }));
  await sql.query(
    `INSERT INTO estuary.pools SELECT * FROM json_populate_recordset(NULL::estuary.pools, $1::text::json)
     ON CONFLICT DO NOTHING`,
    [recordset(rows)],
  );
}

/** The operator's deposits and withdrawals are calls from outside that log nothing else. */
async function recordBudget(sql: Sql, { time }: PlacedEvent, budget: string, isOperators: boolean): Promise<void> {
  await sql.query(
    `WITH last AS (SELECT budget FROM estuary.sponsor_hours ORDER BY hour DESC LIMIT 1)
     INSERT INTO estuary.sponsor_hours AS old
     VALUES ($1, CASE WHEN $3 THEN 0 ELSE coalesce((SELECT budget FROM last) - $2::numeric, 0) END, $2::numeric)
     ON CONFLICT (hour) DO UPDATE SET spent = old.spent + excluded.spent, budget = excluded.budget`,
    [Math.floor(time / HOUR), budget, isOperators],
  );
}

async function recordState(sql: Sql, placed: PlacedEvent, isOperators: boolean): Promise<void> {
  const { event, data, id, time, txHash } = placed;
  if (event === "pool_created" || event === "concentrated_pool_created") await recordPools(sql, [data]);
  else if (event === "sponsor_budget_changed") await recordBudget(sql, placed, data.budget, isOperators);
  else if (event === "claim_parked" || event === "claim_restored") await recordParking(sql, placed, data);
  else if (event === "bid_placed" || event === "bid_closed") await recordBid(sql, placed);
  else if (event === "order_rested") {
    const { order_number, order_id, owner, token_id, amount, message, expires_at, full_message } = data;
    const [head, whole] = [message, full_message].map((text) => (text ? storable(text, MAX_ORDER_LENGTH) : null));
    await sql.query(
      `INSERT INTO estuary.orders (order_number, order_id, owner, token_id, amount, message, time, expires_at, tx_hash, full_message)
       VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10) ON CONFLICT DO NOTHING`,
      [order_number, order_id, owner, token_id, amount, head, time, expires_at, txHash, whole],
    );
  } else if (event === "order_part_filled") {
    const update = "UPDATE estuary.orders SET sold = sold + $2, bought = bought + $3 WHERE order_number = $1";
    await sql.query(update, [data.order_number, data.amount, data.bought]);
  } else if (event === "order_closed") {
    const update = "UPDATE estuary.orders SET state = $2, closing_tx_hash = $3 WHERE order_number = $1";
    await sql.query(update, [data.order_number, data.reason, txHash]);
  } else if (event === "claim_changed" && data.delta.startsWith("-")) {
    // A claim is always debited whole. What one part leaves of it is credited again.
    await sql.query("DELETE FROM estuary.claims WHERE owner = $1 AND token_id = $2", [data.owner, data.token_id]);
  } else if (event === "claim_changed") {
    await sql.query(
      `INSERT INTO estuary.claims AS old VALUES ($1, $2, $3, $4, $5)
       ON CONFLICT (owner, token_id) DO UPDATE SET amount = old.amount + excluded.amount`,
      [data.owner, data.token_id, id, data.delta, time],
    );
  }
}

/** Orders from the bridge are filed under their transfer instead, and fills under the order that they close. */
function startedBy(events: PlacedEvent[], bridgeId: string): ActivityRow[] {
  return events.flatMap(({ event, data, receipt, time }) => {
    if (event === "swap" && !data.order_id) return activityRows("near", receipt, time, [data.trader]);
    if (event !== "order_received" || data.sender_id === bridgeId) return [];
    return activityRows("near", receipt, time, [`near:${data.sender_id}`, data.refund_to, data.recipient]);
  });
}

/** A plain swap names its recipient only when it pays them, a few blocks later. */
async function recordRecipients(sql: Sql, events: PlacedEvent[]): Promise<void> {
  const payments = events.flatMap(({ event, data, txHash: tx_hash, id }) => {
    if (event !== "payout" && event !== "claim_changed" && event !== "claim_parked") return [];
    if (data.kind !== "swap" || data.order_id) return [];
    return { tx_hash, id, account: event === "payout" ? data.recipient : data.owner };
  });
  if (payments.length === 0) return;
  const swaps = await sql.query<{ account: string; receipt: number; time: number }>(
    `SELECT paid.account, swap.receipt, swap.time
     FROM json_to_recordset($1::text::json) AS paid (tx_hash text, id bigint, account text), LATERAL (
       SELECT receipt, time, account FROM estuary.events WHERE tx_hash = paid.tx_hash AND name = 'swap' AND id + 0 < paid.id
       ORDER BY id + 0 DESC LIMIT 1
     ) swap WHERE swap.account <> paid.account`,
    [recordset(payments)],
  );
  await recordActivity(
    sql,
    swaps.flatMap(({ account, receipt, time }) => activityRows("near", receipt, time, [account])),
  );
}

export async function recordExchange(
  sql: Sql,
  receipts: ReceiptEvents[],
  { exchange, bridge }: { exchange: string; bridge: string },
): Promise<void> {
  const events = receipts.flatMap((receipt) => receipt.events);
  if (events.length === 0) return;
  const rows = events.map((placed) => {
    const { id, receipt, time, txHash, event, data } = placed;
    return { id, receipt, time, tx_hash: txHash, name: event, ...filingOf(placed), data: JSON.stringify(data) };
  });
  const insert =
    "INSERT INTO estuary.events SELECT * FROM json_populate_recordset(NULL::estuary.events, $1::text::json)";
  await sql.query(insert, [recordset(rows)]);

  await recordSwaps(sql, events);
  for (const { predecessorId, events } of receipts) {
    for (const event of events) await recordState(sql, event, events.length === 1 && predecessorId !== exchange);
  }
  await recordActivity(sql, startedBy(events, bridge));
  await recordRecipients(sql, events);
}
