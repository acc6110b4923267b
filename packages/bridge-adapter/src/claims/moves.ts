// How a claim's tokens move, read from the exchange's events. Tracking and the server's index both follow them so.
import type { ChainAddress, ExchangeEvent } from "@estuary/amm-contracts";

/** Transactions followed: one for each part, and two each time that the tokens are parked. */
export const MAX_CLAIM_MOVES = 32;

export interface ClaimKey {
  owner: ChainAddress;
  tokenId: string;
}

/** Puts tokens in their owner's record, or parks them. */
export type Holds<Event extends ExchangeEvent> = Extract<Event, { event: "claim_changed" | "claim_parked" }>;

/** Whether it changes, parks or pays this owner's claim on this token. */
export function isAboutClaim({ event, data }: ExchangeEvent, { owner, tokenId }: ClaimKey): boolean {
  if (event === "payout") return data.kind === "claim" && data.recipient === owner && data.token_id === tokenId;
  return (event === "claim_changed" || event === "claim_parked") && data.owner === owner && data.token_id === tokenId;
}

export interface ClaimMoves<Event extends ExchangeEvent> {
  payouts: Extract<Event, { event: "payout" }>[];
  /** Where it left what it did not pay: a later part, or a payout that failed. */
  rest: Holds<Event> | undefined;
}

/** What one transaction's events did with a claim. */
export function movesOfClaim<Event extends ExchangeEvent>(events: Event[], claim: ClaimKey): ClaimMoves<Event> {
  const own = events.filter((each) => isAboutClaim(each, claim));
  const payouts = own.filter((each): each is Extract<Event, { event: "payout" }> => each.event === "payout");
  const last: ExchangeEvent | undefined = own.findLast(({ event }) => event !== "payout");
  const isEmptied = last?.event === "claim_changed" && last.data.delta.startsWith("-");
  return { payouts, rest: isEmptied ? undefined : (last as Holds<Event> | undefined) };
}
