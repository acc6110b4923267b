// What became of a swap or an order, from the index alone. Tracking by hash reads the chains, which is exact but
// too slow for a list.
import { type ChainAddress, chainOf } from "@estuary/amm-contracts";
import type { OutboundTransfer } from "@estuary/bridge-adapter";
import type { TransferSummary } from "../api/responses.ts";
import type { PlacedEvent } from "../indexer/events.ts";
import type { Sql } from "../store/database.ts";
import { findStall } from "./backlog.ts";
import { eventsOfTransaction, findClaimPayout } from "./events.ts";
import { findOrderClosing } from "./holdings.ts";

export type Outcome = Pick<TransferSummary, "state" | "reason" | "output" | "orderNumber">;

export const PENDING: Outcome = { state: "pending", reason: null, output: null, orderNumber: null };

/** Where tokens came to rest. `owner` is absent for a stray whose owner is unknown. */
export interface Ending {
  event: PlacedEvent;
  tokenId: string;
  amount: string;
  owner: ChainAddress | undefined;
}

export function endingOf(event: PlacedEvent): Ending | undefined {
  if (event.event === "payout")
    return { event, tokenId: event.data.token_id, amount: event.data.amount, owner: event.data.recipient };
  if (event.event !== "claim_changed" && event.event !== "strays_changed" && event.event !== "deposit_changed")
    return undefined;
  const { data } = event;
  if (data.delta.startsWith("-") || ("reason" in data && data.reason === "referral")) return undefined;
  const owner = "account_id" in data ? (`near:${data.account_id}` as const) : data.owner;
  return { event, tokenId: data.token_id, amount: data.delta, owner };
}

const outputOf = (tokenId: string, amount: string): Outcome["output"] => ({ token: `near:${tokenId}`, amount });

/** Stalled if the relayer says so, and otherwise pending. */
export async function underWay(sql: Sql, transferId: string, outcome: Outcome = PENDING): Promise<Outcome> {
  const stall = await findStall(sql, transferId);
  return stall === null ? { ...outcome, state: "pending" } : { ...outcome, state: "stalled", reason: stall };
}

async function afterPayout(sql: Sql, { event, tokenId, amount, owner }: Ending, paid: Outcome): Promise<Outcome> {
  if (!owner || chainOf(owner) === "near") return paid;
  const rows = await sql.query<{ id: string; transfer: string; delivered: boolean }>(
    "SELECT id, transfer, delivered FROM estuary.outbound WHERE tx_hash = $1 AND of_exchange",
    [event.txHash],
  );
  const leaving = rows.find((row) => {
    const { recipient, token, ...sent }: OutboundTransfer = JSON.parse(row.transfer);
    return (
      recipient === owner && token === `near:${tokenId}` && BigInt(sent.amount) - BigInt(sent.fee) === BigInt(amount)
    );
  });
  return leaving?.delivered ? paid : leaving ? underWay(sql, leaving.id, paid) : { ...paid, state: "pending" };
}

/** @param refundReason Null for a swap's output. */
export async function outcomeOf(sql: Sql, ending: Ending | undefined, refundReason: string | null): Promise<Outcome> {
  if (!ending) return { ...PENDING, reason: refundReason };
  const { event, tokenId, amount, owner } = ending;
  const state = refundReason === null ? "delivered" : "refunded";
  const paid: Outcome = { state, reason: refundReason, output: outputOf(tokenId, amount), orderNumber: null };
  if (event.event === "payout") return afterPayout(sql, ending, paid);
  if (event.event === "strays_changed") return { ...paid, state: "stray" };
  if (event.event === "deposit_changed") return event.data.reason === "swap" ? paid : { ...paid, state: "claimable" };
  const payout = owner && (await findClaimPayout(sql, owner, tokenId, event.id));
  const pushed = payout && endingOf(payout);
  if (!pushed) return { ...paid, state: "claimable" };
  // A claim gathers all that is held for its owner. This order's part is shown, unless the fee has left less than that.
  const output = outputOf(tokenId, BigInt(pushed.amount) < BigInt(amount) ? pushed.amount : amount);
  return afterPayout(sql, pushed, { ...paid, output });
}

/** Follows an order from its `order_received` or `order_closed`. `events` are those of that transaction. */
export async function followOrder(
  sql: Sql,
  start: PlacedEvent & { data: { order_id: string } },
  events: PlacedEvent[],
): Promise<Outcome> {
  // A deposit that takes a failed payout is the one event of an order that does not carry its id.
  const own = events.filter(
    ({ id, event, data }) =>
      id > start.id && ("order_id" in data ? data.order_id === start.data.order_id : event === "deposit_changed"),
  );
  const inReceipt = own.filter(({ receipt }) => receipt === start.receipt);

  const rested = inReceipt.find((each) => each.event === "order_rested");
  if (rested && start.event === "order_received") {
    const { order_number: orderNumber, token_id, amount } = rested.data;
    const closingTx = await findOrderClosing(sql, orderNumber);
    const closing = closingTx ? await eventsOfTransaction(sql, closingTx) : [];
    const closed = closing
      .filter((each) => each.event === "order_closed")
      .find(({ data }) => data.order_number === orderNumber);
    if (closed) return { ...(await followOrder(sql, closed, closing)), orderNumber };
    return { state: "resting", reason: null, output: outputOf(token_id, amount), orderNumber };
  }

  const refusal = inReceipt.find((each) => each.event === "order_refused")?.data;
  const closedAs = start.event === "order_closed" && start.data.reason !== "filled" ? start.data.reason : null;
  const refundReason = refusal ? `${refusal.code}: ${refusal.detail}` : closedAs;
  return outcomeOf(sql, own.map(endingOf).find(Boolean), refundReason);
}
