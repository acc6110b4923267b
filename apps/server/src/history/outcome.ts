// What became of a swap or an order, from the index alone. Tracking by hash reads the chains, which is exact but
// too slow for a list.
import { type ChainAddress, chainOf, type ExchangeEventData } from "@estuary/amm-contracts";
import {
  type ClaimKey,
  type ClaimMoves,
  MAX_CLAIM_MOVES,
  movesOfClaim,
  type OutboundTransfer,
  UNCONFIRMED_PAYOUT,
  zappedBy,
} from "@estuary/bridge-adapter";
import type { TransferSummary } from "../api/responses.ts";
import type { PlacedEvent } from "../indexer/events.ts";
import type { Sql } from "../store/database.ts";
import { findStall } from "./backlog.ts";
import { findBidClosing } from "./bids.ts";
import { eventsOfTransaction, findClaimPayout } from "./events.ts";
import { findOrderClosing, findUnsold } from "./holdings.ts";
import { findParkedClaim } from "./parked.ts";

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
  // One with no kind is somebody else's claim, which has made room.
  if (event.event === "claim_parked" && event.data.kind)
    return { event, tokenId: event.data.token_id, amount: event.data.amount, owner: event.data.owner };
  if (event.event !== "claim_changed" && event.event !== "strays_changed" && event.event !== "deposit_changed")
    return undefined;
  const { data } = event;
  if (data.delta.startsWith("-") || ("reason" in data && ["referral", "integrator"].includes(data.reason)))
    return undefined;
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
  const fitting = rows.filter((row) => {
    const { recipient, token, ...sent }: OutboundTransfer = JSON.parse(row.transfer);
    return (
      recipient === owner && token === `near:${tokenId}` && BigInt(sent.amount) - BigInt(sent.fee) === BigInt(amount)
    );
  });
  const undelivered = fitting.find(({ delivered }) => !delivered);
  if (fitting.length > 0) return undelivered ? underWay(sql, undelivered.id, paid) : paid;
  const isUnconfirmed = event.event === "payout" && event.data.unconfirmed;
  return isUnconfirmed ? { ...paid, state: "stalled", reason: UNCONFIRMED_PAYOUT } : { ...paid, state: "pending" };
}

/** Follows held tokens in and out of their record, and through each part that is paid of it. */
async function afterClaim(sql: Sql, first: PlacedEvent, claim: ClaimKey, paid: Outcome): Promise<Outcome> {
  const parts: Ending[] = [];
  let held: PlacedEvent | undefined = first;
  for (let moves = 0; held; moves++) {
    const parked: number | undefined = held.event === "claim_parked" ? held.data.index : undefined;
    const next: string | null | undefined =
      parked === undefined ? await findClaimPayout(sql, claim, held) : (await findParkedClaim(sql, parked))?.restoredBy;
    if (!next || moves === MAX_CLAIM_MOVES) {
      const place = parked !== undefined && `The tokens are parked as number ${parked}.`;
      return { ...paid, state: "claimable", reason: [paid.reason, place].filter(Boolean).join(". ") || null };
    }
    const moved: ClaimMoves<PlacedEvent> = movesOfClaim(await eventsOfTransaction(sql, next), claim);
    parts.push(...moved.payouts.flatMap((payout) => endingOf(payout) ?? []));
    held = moved.rest;
  }
  if (parts.length === 0) return { ...paid, state: "pending" };

  // A claim gathers all that is held for its owner. This order's part is shown, unless the fee has left less than that.
  const sent = parts.reduce((sum, { amount }) => sum + BigInt(amount), 0n);
  const ended =
    sent < BigInt(paid.output?.amount ?? 0) ? { ...paid, output: outputOf(claim.tokenId, `${sent}`) } : paid;
  const outcomes = await Promise.all(parts.map((part) => afterPayout(sql, part, ended)));
  return outcomes.find(({ state }) => state !== ended.state) ?? ended;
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
  return owner ? afterClaim(sql, event, { owner, tokenId }, paid) : paid;
}

/** A bid is shown by the tokens that it won or, with none, by its refund. */
async function followBid(sql: Sql, bid: ExchangeEventData["bid_placed"]): Promise<Outcome> {
  const { auction_id, bid_number, order_id } = bid;
  const closingTx = await findBidClosing(sql, auction_id, bid_number);
  const events = closingTx ? await eventsOfTransaction(sql, closingTx) : [];
  const closed = events
    .filter((each) => each.event === "bid_closed")
    .find(({ data }) => data.auction_id === auction_id && data.bid_number === bid_number);
  if (!closed) {
    const output = outputOf(bid.token_id, bid.amount);
    return { ...PENDING, state: "resting", reason: `A bid in auction ${auction_id}`, output };
  }
  const kind = closed.data.amounts[0] === "0" ? "refund" : "swap";
  const own = events.filter(
    ({ id, data }) => id > closed.id && "kind" in data && data.kind === kind && data.order_id === order_id,
  );
  return outcomeOf(
    sql,
    own.map(endingOf).find(Boolean),
    kind === "swap" ? null : `It won nothing in auction ${auction_id}`,
  );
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

  const bid = inReceipt.find((each) => each.event === "bid_placed");
  if (bid) return followBid(sql, bid.data);
  if (inReceipt.some(zappedBy)) return { ...PENDING, state: "delivered" };

  const rested = inReceipt.find((each) => each.event === "order_rested");
  if (rested && start.event === "order_received") {
    const { order_number: orderNumber, token_id, amount } = rested.data;
    const closingTx = await findOrderClosing(sql, orderNumber);
    const closing = closingTx ? await eventsOfTransaction(sql, closingTx) : [];
    const closed = closing
      .filter((each) => each.event === "order_closed")
      .find(({ data }) => data.order_number === orderNumber);
    if (closed) return { ...(await followOrder(sql, closed, closing)), orderNumber };
    const left = (await findUnsold(sql, orderNumber)) ?? amount;
    return { state: "resting", reason: null, output: outputOf(token_id, left), orderNumber };
  }

  const refusal = inReceipt.find((each) => each.event === "order_refused")?.data;
  const closedAs = start.event === "order_closed" && start.data.reason !== "filled" ? start.data.reason : null;
  const refundReason = refusal ? `${refusal.code}: ${refusal.detail}` : closedAs;
  const endings = own.flatMap((each) => endingOf(each) ?? []);
  if (start.event !== "order_closed" || !closedAs || (start.data.bought ?? "0") === "0")
    return outcomeOf(sql, endings[0], refundReason);

  // It pays two tokens. The refund is shown once what it bought has arrived.
  const endingIn = (token?: string): Ending | undefined => endings.find(({ tokenId }) => tokenId === token);
  const reason = `${closedAs}, partly filled`;
  const bought = await outcomeOf(sql, endingIn(start.data.token_out), null);
  if (bought.state !== "delivered") return { ...bought, reason: bought.reason ?? reason };
  return outcomeOf(sql, endingIn(start.data.token_id), reason);
}
