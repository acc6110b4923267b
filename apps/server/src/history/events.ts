import type { ChainAddress, ExchangeEventData } from "@estuary/amm-contracts";
import type { ClaimKey } from "@estuary/bridge-adapter";
import { holderOf } from "@estuary/bridge-adapter";
import type { LiquidityChange, Page, Stray, Swap } from "../api/responses.ts";
import type { PlacedEvent } from "../indexer/events.ts";
import type { Topic } from "../indexer/record-exchange.ts";
import type { Sql } from "../store/database.ts";
import { mapPage, type Paging, readPage } from "./paging.ts";

export interface EventFilter {
  pool?: number | undefined;
  account?: ChainAddress | undefined;
}

type EventRow = Omit<PlacedEvent, "data"> & { data: string };
type Placed<Name extends keyof ExchangeEventData> = Extract<PlacedEvent, { event: Name }>;

const SELECT_EVENTS = `SELECT id, receipt, time, tx_hash AS "txHash", name AS event, data FROM estuary.events`;

const parse = <Event extends PlacedEvent>(row: EventRow): Event => ({ ...row, data: JSON.parse(row.data) }) as Event;
const placeOf = ({ id, time, txHash }: PlacedEvent): Pick<Swap, "id" | "time" | "txHash"> => ({
  id: String(id),
  time,
  txHash,
});

async function listEvents<Event extends PlacedEvent>(
  sql: Sql,
  topic: Topic,
  filter: EventFilter,
  paging: Paging,
): Promise<Page<Event>> {
  const where = { "topic = ?": topic, "pool_id = ?": filter.pool, "account = ?": filter.account };
  return mapPage(await readPage<EventRow>(sql, { from: SELECT_EVENTS, key: "id", where }, paging), parse<Event>);
}

/** In the order they happened. */
export async function eventsOfTransaction(sql: Sql, txHash: string): Promise<PlacedEvent[]> {
  return (await sql.query<EventRow>(`${SELECT_EVENTS} WHERE tx_hash = $1`, [txHash]))
    .map(parse)
    .sort((a, b) => a.id - b.id);
}

export async function findEvent(sql: Sql, id: number): Promise<PlacedEvent | undefined> {
  return (await sql.query<EventRow>(`${SELECT_EVENTS} WHERE id = $1`, [id])).map(parse)[0];
}

/** The hash of the first transaction after an event's own that paid or parked an owner's recorded claim on a token. */
export async function findClaimPayout(
  sql: Sql,
  { owner, tokenId }: ClaimKey,
  after: PlacedEvent,
): Promise<string | null> {
  // Token ids need no escaping in JSON, and these events have no free text in which to forge one.
  const [row] = await sql.query<{ hash: string }>(
    `SELECT tx_hash AS hash FROM estuary.events
     WHERE topic = 'claim_payout' AND account = $1 AND id > $2 AND tx_hash <> $3 AND strpos(data, $4) > 0 ORDER BY id LIMIT 1`,
    [owner, after.id, after.txHash, `"token_id":"${tokenId}"`],
  );
  return row?.hash ?? null;
}

export async function listSwaps(sql: Sql, filter: EventFilter, paging: Paging): Promise<Page<Swap>> {
  return mapPage(await listEvents<Placed<"swap">>(sql, "swap", filter, paging), (swap) => ({
    ...placeOf(swap),
    poolId: swap.data.pool_id,
    trader: swap.data.trader,
    tokenIn: swap.data.token_in,
    amountIn: swap.data.amount_in,
    tokenOut: swap.data.token_out,
    amountOut: swap.data.amount_out,
    orderId: swap.data.order_id ?? null,
  }));
}

export async function listLiquidity(sql: Sql, filter: EventFilter, paging: Paging): Promise<Page<LiquidityChange>> {
  const page = await listEvents<Placed<"liquidity_added" | "liquidity_removed">>(sql, "liquidity", filter, paging);
  return mapPage(page, (change) => ({
    ...placeOf(change),
    poolId: change.data.pool_id,
    account: holderOf(change.data.account_id),
    kind: change.event === "liquidity_added" ? "added" : "removed",
    amounts: change.data.amounts,
    shares: change.data.shares,
  }));
}

export async function listStrays(sql: Sql, paging: Paging): Promise<Page<Stray>> {
  const page = await listEvents<Placed<"strays_changed">>(sql, "stray", {}, paging);
  const sources = await sql.query<{ arrival: string; sender: ChainAddress; tx_hash: string }>(
    `SELECT finalisations.tx_hash AS arrival, sender, inbound.tx_hash FROM estuary.finalisations JOIN estuary.inbound USING (id)
     WHERE finalisations.tx_hash = ANY($1) AND of_exchange
     UNION ALL SELECT fills.tx_hash, sender, inbound.tx_hash FROM estuary.fills JOIN estuary.inbound USING (id)
     WHERE fills.tx_hash = ANY($1) AND of_exchange AND key = fill_key AND NOT provisional`,
    [page.items.map((stray) => stray.txHash)],
  );
  return mapPage(page, (stray) => {
    const { token_id: tokenId, delta, reason, owner = null, message = null } = stray.data;
    const source = sources.find(({ arrival }) => arrival === stray.txHash);
    return {
      ...placeOf(stray),
      tokenId,
      delta,
      reason,
      owner,
      message,
      sender: source?.sender ?? null,
      sourceTx: source?.tx_hash ?? null,
    };
  });
}
