import { exchangeEvents, orderOf, type TransactionOutcome, viewExchange } from "@estuary/amm-client";
import {
  decodeOrder,
  type ExchangeEvent,
  type ExchangeEventData,
  type ExchangeEventName,
} from "@estuary/amm-contracts";
import { movesOfClaim } from "../claims/moves.ts";
import { quoted } from "../errors.ts";
import { followBid, followClosedBid } from "./follow-bid.ts";
import { followClaim } from "./follow-claim.ts";
import { followLiquidity } from "./follow-liquidity.ts";
import { followPayouts, type Purpose } from "./follow-payout.ts";
import { describeProgress, followBoth } from "./follow-pieces.ts";
import { lookUpOutcome, TOO_OLD } from "./lookup.ts";
import { partWith } from "./near-parts.ts";
import { addStep, conclude, setOutput, type Trail, whenAndWhere } from "./trail.ts";
import type { TransferStatus } from "./types.ts";

export function lastEvent<Name extends ExchangeEventName>(
  events: ExchangeEvent[],
  name: Name,
  fits: (data: ExchangeEventData[Name]) => boolean = () => true,
): ExchangeEventData[Name] | undefined {
  const named = events.flatMap(({ event, data }) => (event === name ? [data as ExchangeEventData[Name]] : []));
  return named.findLast(fits);
}

function eventsIn({ adapter }: Trail, outcome: TransactionOutcome): ExchangeEvent[] {
  return exchangeEvents(outcome, adapter.exchange().exchangeId);
}

async function followRestingOrder(
  trail: Trail,
  outcome: TransactionOutcome,
  { order_number, order_id, token_id, amount, owner, expires_at, full_message }: ExchangeEventData["order_rested"],
): Promise<TransferStatus> {
  const description = full_message && decodeOrder(full_message).parts ? "Sell in parts" : "Wait for the price";
  const step = { kind: "rest", description, ...(await whenAndWhere(trail, outcome)) } as const;
  trail.status.orderNumber = order_number;
  const closing = await lookUpOutcome(trail.adapter, (index) => index.findOrderClosing?.(order_number, step.txHash));
  if (closing) {
    addStep(trail, step);
    // A keeper may close several orders in one transaction.
    const part = partWith(
      closing,
      trail.adapter.network.near,
      ({ event, data }) => event === "order_closed" && data.order_number === order_number,
    );
    const events = eventsIn(trail, part).filter(({ data }) => "order_id" in data && data.order_id === order_id);
    return followExchange(trail, part, events);
  }

  const resting = await viewExchange(trail.adapter.exchange(), "get_order", { order_number });
  await setOutput(trail, `near:${token_id}`, resting?.amount ?? amount, owner);
  if (!resting) return conclude(trail, "unknown", `Order ${order_number} was closed ${TOO_OLD}.`);
  addStep(trail, { ...step, status: "active" });
  const { progress } = resting;
  const sofar = progress && (await describeProgress(trail, { ...resting, progress }, orderOf(resting).recipient));
  const until = new Date(expires_at * 1000).toISOString();
  const summary =
    trail.now > expires_at
      ? `Order ${order_number} has expired. Anyone can close it, which refunds ${owner}.`
      : sofar
        ? `Order ${order_number} rests until ${until}. ${sofar}`
        : `The price was missed. Order ${order_number} rests until ${until}, and anyone can fill it once the price holds.`;
  return conclude(trail, "resting", summary);
}

/** Follows what the exchange did with the tokens in one transaction. Null if its events moved none out or aside. */
async function followEvents(
  trail: Trail,
  outcome: TransactionOutcome,
  events: ExchangeEvent[],
): Promise<TransferStatus | null> {
  const rested = lastEvent(events, "order_rested");
  if (rested) return followRestingOrder(trail, outcome, rested);
  const [bid, closedBid] = [lastEvent(events, "bid_placed"), lastEvent(events, "bid_closed")];
  if (bid) return followBid(trail, outcome, bid, followTokens);
  if (closedBid) return followClosedBid(trail, outcome, events, closedBid, followTokens);
  const paid = (some: ExchangeEvent[]): Promise<TransferStatus | null> =>
    followTokens(trail, outcome, some, { isRefund: false, why: "" });
  const liquidity = await followLiquidity(trail, outcome, events, paid);
  if (liquidity) return liquidity;

  const refused = lastEvent(events, "order_refused");
  const closed = lastEvent(events, "order_closed", ({ reason }) => reason !== "filled");
  const why = refused
    ? `The order was not swapped (${refused.code}: ${quoted(refused.detail)}).`
    : closed
      ? `The order ${closed.reason === "expired" ? "expired" : "was cancelled"}.`
      : "";
  const purpose = { isRefund: why !== "", why };
  if (purpose.isRefund || lastEvent(events, "swap")) {
    const step = purpose.isRefund
      ? ({ kind: "refund", description: "Refund the input" } as const)
      : ({ kind: "swap", description: "Swap on NEAR" } as const);
    addStep(trail, { ...step, ...(await whenAndWhere(trail, outcome)) });
  }

  return followTokens(trail, outcome, events, purpose);
}

async function followTokens(
  trail: Trail,
  outcome: TransactionOutcome,
  events: ExchangeEvent[],
  purpose: Purpose,
): Promise<TransferStatus | null> {
  const rose = ({ delta }: { delta: string }): boolean => BigInt(delta) > 0n;
  const payout = lastEvent(events, "payout");
  if (payout) return followPayouts(trail, [{ outcome, payout }], purpose);
  // A parking with no kind is of somebody else's claim, which has made room for this one.
  const claim =
    lastEvent(events, "claim_parked", ({ kind }) => kind !== undefined) ?? lastEvent(events, "claim_changed", rose);
  const held = claim && movesOfClaim(events, { owner: claim.owner, tokenId: claim.token_id }).rest;
  if (held) return followClaim(trail, outcome, held, purpose);
  const stray = lastEvent(events, "strays_changed", rose);
  if (stray) {
    await setOutput(trail, `near:${stray.token_id}`, stray.delta, stray.owner ?? null);
    const cause =
      stray.reason === "unreadable"
        ? "The transfer's message is not an order"
        : "The tokens could be neither paid out nor recorded as a claim";
    return conclude(
      trail,
      "stray",
      `${cause}. The exchange holds the tokens as a stray, which its operator can return.`,
    );
  }
  const deposit = lastEvent(
    events,
    "deposit_changed",
    (data) => rose(data) && ["failed_payout", "swap"].includes(data.reason),
  );
  if (!deposit) return null;
  await setOutput(trail, `near:${deposit.token_id}`, deposit.delta, `near:${deposit.account_id}`);
  const summary = `The tokens are in the deposit of ${deposit.account_id} on the exchange, and can be withdrawn.`;
  return conclude(trail, deposit.reason === "swap" ? "delivered" : "claimable", summary);
}

export async function followExchange(
  trail: Trail,
  outcome: TransactionOutcome,
  events: ExchangeEvent[],
): Promise<TransferStatus> {
  const tagged = events.find(({ data }) => "order_id" in data)?.data as { order_id?: string } | undefined;
  if (tagged?.order_id) trail.status.orderId = tagged.order_id;
  const closed = lastEvent(events, "order_closed");
  const piece = closed ? undefined : lastEvent(events, "order_part_filled");
  if (piece) {
    const { order_number: orderNumber } = piece;
    const summary = `This filled a piece of order ${orderNumber}. The exchange holds what it bought until the order ends.`;
    await setOutput(trail, `near:${piece.token_out}`, piece.bought, null);
    return { ...conclude(trail, "resting", summary), orderNumber };
  }
  const paysBoth = closed && closed.reason !== "filled" && (closed.bought ?? "0") !== "0";
  const follow = (some: ExchangeEvent[]): Promise<TransferStatus | null> => followEvents(trail, outcome, some);
  return (
    (await (paysBoth ? followBoth(trail, events, closed, follow) : follow(events))) ??
    conclude(trail, "unrelated", "The transaction used the exchange, but it is neither a swap nor a payout.")
  );
}
