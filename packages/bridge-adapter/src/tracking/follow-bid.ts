// Follows a bid from its arrival to its auction's end, and then each of its two payouts.
import { exchangeEvents, getAuction, getBid, type TransactionOutcome } from "@estuary/amm-client";
import type { ExchangeEvent, ExchangeEventData } from "@estuary/amm-contracts";
import { formatAmount } from "@estuary/amm-math";
import type { Purpose } from "./follow-payout.ts";
import { lookUpOutcome, TOO_OLD } from "./lookup.ts";
import { partWith } from "./near-parts.ts";
import { addStep, conclude, setOutput, type Trail, whenAndWhere } from "./trail.ts";
import type { TransferStatus } from "./types.ts";

/** Follows tokens that these events paid out or set aside. Null if they did neither. */
export type FollowTokens = (
  trail: Trail,
  outcome: TransactionOutcome,
  events: ExchangeEvent[],
  purpose: Purpose,
) => Promise<TransferStatus | null>;

function describeRest({ state, summary, output }: TransferStatus): string {
  if (state !== "refunded" || !output) return `For the rest of the bid: ${summary}`;
  const amount = formatAmount(BigInt(output.amount), output.decimals ?? 0, { significantDigits: 9 });
  return `The ${amount} that it did not spend went back to ${output.owner}.`;
}

/** `output` is the tokens won or, with none, the refund. It has ended only when both have arrived. */
export async function followClosedBid(
  trail: Trail,
  outcome: TransactionOutcome,
  events: ExchangeEvent[],
  { auction_id, bid_number, amounts }: ExchangeEventData["bid_closed"],
  follow: FollowTokens,
): Promise<TransferStatus | null> {
  Object.assign(trail.status, { auctionId: auction_id, bidNumber: bid_number });
  const ofKind = (kind: string): ExchangeEvent[] => events.filter(({ data }) => "kind" in data && data.kind === kind);
  const place = await whenAndWhere(trail, outcome);
  if (amounts[0] === "0") {
    addStep(trail, { kind: "refund", description: "Refund the bid", ...place });
    return follow(trail, outcome, ofKind("refund"), {
      isRefund: true,
      why: `The bid won nothing in auction ${auction_id}.`,
    });
  }

  addStep(trail, { kind: "swap", description: "Buy at the clearing price", ...place });
  const won = await follow(trail, outcome, ofKind("swap"), { isRefund: false, why: "" });
  const rest = await follow({ ...trail, status: { steps: [] } }, outcome, ofKind("refund"), {
    isRefund: true,
    why: "",
  });
  if (!won || !rest) return won;
  const state = won.state === "delivered" && rest.state !== "refunded" ? rest.state : won.state;
  const steps = rest.steps.map((step) => ({ ...step, description: `${step.description} (the rest of the bid)` }));
  return { ...won, state, summary: `${won.summary} ${describeRest(rest)}`, steps: [...won.steps, ...steps] };
}

export async function followBid(
  trail: Trail,
  outcome: TransactionOutcome,
  { auction_id, bid_number, order_id, token_id, amount, owner }: ExchangeEventData["bid_placed"],
  follow: FollowTokens,
): Promise<TransferStatus | null> {
  const { adapter } = trail;
  const exchange = adapter.exchange();
  const description = `Wait for the end of auction ${auction_id}`;
  const step = { kind: "rest", description, ...(await whenAndWhere(trail, outcome)) } as const;
  Object.assign(trail.status, { auctionId: auction_id, bidNumber: bid_number });

  // Read first, so that a bid which is paid between the two requests is not taken for a forgotten one.
  const isOpen = (await getBid(exchange, auction_id, bid_number)) !== null;
  const closing = isOpen
    ? null
    : await lookUpOutcome(adapter, (index) => index.findBidClosing?.(auction_id, bid_number, step.txHash));
  const isIt = (each: ExchangeEvent): each is Extract<ExchangeEvent, { event: "bid_closed" }> =>
    each.event === "bid_closed" && each.data.auction_id === auction_id && each.data.bid_number === bid_number;
  const part = closing && partWith(closing, adapter.network.near, isIt);
  const events = part ? exchangeEvents(part, exchange.exchangeId) : [];
  const closed = events.find(isIt);
  if (part && closed) {
    addStep(trail, step);
    const own = events.filter(({ data }) => "order_id" in data && data.order_id === order_id);
    return followClosedBid(trail, part, own, closed.data, follow);
  }

  await setOutput(trail, `near:${token_id}`, amount, owner);
  addStep(trail, { ...step, status: isOpen ? "active" : "done" });
  if (!isOpen) return conclude(trail, "unknown", `Bid ${bid_number} was paid out ${TOO_OLD}.`);
  const { endsAt } = await getAuction(exchange, auction_id);
  const wait =
    trail.now < endsAt ? `ends at ${new Date(endsAt * 1000).toISOString()}` : "has ended. Anyone can pay the bid out";
  return conclude(trail, "resting", `It is bid ${bid_number} in auction ${auction_id}, which ${wait}.`);
}
