import { type ChainAddress, chainOf, parseChainAddress } from "@estuary/amm-contracts";
import type { OutboundTransfer } from "@estuary/bridge-adapter";
import type { Page, TransferSummary } from "../api/responses.ts";
import type { PlacedEvent } from "../indexer/events.ts";
import { partiesOf } from "../indexer/record-inbound.ts";
import type { Sql } from "../store/database.ts";
import { type ActivityRow, type EntryKind, parseEntry } from "./activity-entries.ts";
import { eventsOfTransaction, findEvent } from "./events.ts";
import { findFill } from "./fills.ts";
import { endingOf, followOrder, type Outcome, outcomeOf, PENDING, underWay } from "./outcome.ts";
import { toPage } from "./paging.ts";
import { findFinalisation } from "./transfer-index.ts";

type Summary = Omit<TransferSummary, "id" | "time">;

const DELIVERED: Outcome = { ...PENDING, state: "delivered" };

interface InboundRow {
  tx_hash: string;
  sender: ChainAddress;
  recipient: string;
  token: ChainAddress;
  amount: string;
  message: string;
  of_exchange: boolean;
  fill_key: string | null;
}

async function readOutbound(
  sql: Sql,
  id: string,
): Promise<{ transfer: OutboundTransfer; outcome: Outcome } | undefined> {
  const select = "SELECT transfer, delivered FROM estuary.outbound WHERE id = $1";
  const [row] = await sql.query<{ transfer: string; delivered: boolean }>(select, [id]);
  return row && { transfer: JSON.parse(row.transfer), outcome: row.delivered ? DELIVERED : await underWay(sql, id) };
}

async function outcomeOfInbound(
  sql: Sql,
  id: string,
  { of_exchange, message, recipient, fill_key }: InboundRow,
): Promise<Outcome> {
  const fill = await findFill(sql, fill_key);
  if (fill?.sentOn) return (await readOutbound(sql, fill.sentOn))?.outcome ?? PENDING;
  // A fill is logged before it is delivered. Only a hook can refuse it, and the exchange's logs what it takes.
  const isFilled =
    fill && (message === "" || (of_exchange && (await eventsOfTransaction(sql, fill.txHash)).length > 0));
  const arrival = isFilled ? fill.txHash : await findFinalisation(sql, id);
  if (!arrival) return underWay(sql, id);
  if (!of_exchange)
    return recipient.startsWith("near:") ? DELIVERED : ((await readOutbound(sql, id))?.outcome ?? PENDING);
  // With no message the bridge does not call the exchange, whose operator can recover the tokens.
  if (message === "") return { ...PENDING, state: "stray" };
  const events = await eventsOfTransaction(sql, arrival);
  const order = events.find((each) => each.event === "order_received");
  return order ? followOrder(sql, order, events) : outcomeOf(sql, events.map(endingOf).find(Boolean), null);
}

async function summariseInbound(sql: Sql, id: string): Promise<Summary> {
  const [row] = (await sql.query<InboundRow>("SELECT * FROM estuary.inbound WHERE id = $1", [id])) as [InboundRow];
  const { sender, token, amount } = row;
  const parties = row.of_exchange
    ? partiesOf(row.message)
    : { recipient: parseChainAddress(row.recipient), refundTo: null };
  return {
    kind: row.of_exchange ? "order" : "transfer",
    sourceChain: chainOf(sender),
    sourceTx: row.tx_hash,
    sender,
    recipient: parties.recipient ?? null,
    refundTo: parties.refundTo ?? null,
    input: { token, amount },
    ...(await outcomeOfInbound(sql, id, row)),
  };
}

async function summariseOutbound(sql: Sql, id: string): Promise<Summary> {
  const { transfer, outcome } = (await readOutbound(sql, id)) as { transfer: OutboundTransfer; outcome: Outcome };
  const { nearTxHash: sourceTx, sender, recipient, token, amount } = transfer;
  return {
    kind: "transfer",
    sourceChain: "near",
    sourceTx,
    sender,
    recipient,
    refundTo: null,
    input: { token, amount },
    ...outcome,
  };
}

/** What a swap's hops took and gave, net of what passed between them. */
function netOf(hops: Extract<PlacedEvent, { event: "swap" }>[]): {
  tokenIn: string;
  amountIn: bigint;
  tokenOut: string;
  amountOut: bigint;
} {
  const net = new Map<string, bigint>();
  for (const { data } of hops) {
    net.set(data.token_in, (net.get(data.token_in) ?? 0n) - BigInt(data.amount_in));
    net.set(data.token_out, (net.get(data.token_out) ?? 0n) + BigInt(data.amount_out));
  }
  const { token_in: first = "", amount_in = "0" } = hops[0]?.data ?? {};
  const spent = [...net].find(([, amount]) => amount < 0n);
  const gained = [...net].find(([, amount]) => amount > 0n);
  // A route that ends where it began has no such pair.
  if (!spent || !gained) return { tokenIn: first, amountIn: BigInt(amount_in), tokenOut: first, amountOut: 0n };
  return { tokenIn: spent[0], amountIn: -spent[1], tokenOut: gained[0], amountOut: gained[1] };
}

async function summariseOnNear(sql: Sql, key: string): Promise<Summary> {
  const receipt = Number(key);
  const { txHash } = (await findEvent(sql, receipt)) as PlacedEvent;
  const events = (await eventsOfTransaction(sql, txHash)).filter(({ id }) => id >= receipt);
  const own = events.filter((event) => event.receipt === receipt);
  const source = { sourceChain: "near", sourceTx: txHash } as const;

  const order = own.find((each) => each.event === "order_received");
  if (order) {
    const { sender_id, recipient = null, refund_to: refundTo, token_id, amount } = order.data;
    const input = { token: `near:${token_id}`, amount } as const;
    return {
      kind: "order",
      ...source,
      sender: `near:${sender_id}`,
      recipient,
      refundTo,
      input,
      ...(await followOrder(sql, order, events)),
    };
  }

  const hops = own.filter((each) => each.event === "swap");
  const { tokenIn, amountIn, tokenOut, amountOut } = netOf(hops);
  const endings = events.flatMap((event) => endingOf(event) ?? []).filter(({ tokenId }) => tokenId === tokenOut);
  // One transaction can make several swaps for the same token.
  const ending = endings.find(({ amount }) => BigInt(amount) === amountOut) ?? endings[0];
  return {
    kind: "swap",
    ...source,
    sender: hops[0]?.data.trader as ChainAddress,
    recipient: ending?.owner ?? null,
    refundTo: null,
    input: { token: `near:${tokenIn}`, amount: String(amountIn) },
    ...(await outcomeOf(sql, ending, null)),
  };
}

const SUMMARISE: Record<EntryKind, (sql: Sql, key: string) => Promise<Summary>> = {
  in: summariseInbound,
  out: summariseOutbound,
  near: summariseOnNear,
};

/** The form of this list's cursors: a time and an entry. */
export const ACTIVITY_CURSOR = /^\d{1,12}-[a-z]{2,4}\.[a-z0-9:]{1,40}$/;

export async function listActivity(
  sql: Sql,
  account: ChainAddress,
  { limit, cursor }: { limit: number; cursor?: string | undefined },
): Promise<Page<TransferSummary>> {
  const [before = Number.MAX_SAFE_INTEGER, beforeEntry = ""] = cursor?.split("-") ?? [];
  const rows = await sql.query<ActivityRow>(
    `SELECT time, entry FROM estuary.activity WHERE account = $1 AND (time, entry) < ($2::bigint, $3::text)
     ORDER BY time DESC, entry DESC LIMIT $4`,
    [account, before, beforeEntry, limit + 1],
  );
  const { items: entries, next } = toPage(rows, limit, ({ time, entry }) => `${time}-${entry}`);
  const items: TransferSummary[] = [];
  // One at a time, so that a request holds one of the database's connections.
  for (const { time, entry } of entries) {
    const { kind, key } = parseEntry(entry);
    items.push({ id: `${kind}.${key}`, time, ...(await SUMMARISE[kind](sql, key)) });
  }
  return { items, next };
}
