// Follows tokens that are held for their owner: in and out of the claim's record, and through each part paid of it.
import { exchangeEvents, type TransactionOutcome, viewExchange } from "@estuary/amm-client";
import type { ExchangeEvent, ExchangeEventData } from "@estuary/amm-contracts";
import { type ClaimKey, type Holds, MAX_CLAIM_MOVES, movesOfClaim } from "../claims/moves.ts";
import { getClaimOutlook } from "../claims/outlook.ts";
import { followPayouts, type PaidIn, type Purpose } from "./follow-payout.ts";
import { lookUp, TOO_OLD } from "./lookup.ts";
import { addStep, conclude, setOutput, type Trail, whenAndWhere } from "./trail.ts";
import type { TransferStatus } from "./types.ts";

const PUSH = { kind: "claim", chain: "near", description: "Push the claim to its owner" } as const;
const RESTORE = { kind: "claim", chain: "near", description: "Restore the parked claim" } as const;

async function concludeParked(
  trail: Trail,
  { index, owner, token_id, amount, ...bound }: ExchangeEventData["claim_parked"],
  preface: string,
  isKnownParked: boolean,
): Promise<TransferStatus> {
  await setOutput(trail, `near:${token_id}`, amount, owner);
  trail.status.parkedClaim = index;
  if (!isKnownParked) {
    const doubt = `The tokens were parked for ${owner} as number ${index}. They are parked still, and can be claimed, unless they were restored ${TOO_OLD}.`;
    return conclude(trail, "unknown", `${preface} ${doubt}`.trim());
  }
  addStep(trail, { ...RESTORE, status: "active" });
  const { hold } = await getClaimOutlook(trail.adapter, { owner, token_id, amount, ...bound });
  const held = `The tokens could not be paid out, and nobody had paid for a claim's record, so they are parked for ${owner} as number ${index}.`;
  const remedy = "Anyone can restore them with a proof, and then push them to that owner: claiming them does both.";
  return conclude(trail, "claimable", [preface, held, remedy, hold?.message].filter(Boolean).join(" "));
}

async function concludeRecorded(
  trail: Trail,
  { owner, token_id, delta }: ExchangeEventData["claim_changed"],
  preface: string,
): Promise<TransferStatus> {
  await setOutput(trail, `near:${token_id}`, delta, owner);
  const claim = await viewExchange(trail.adapter.exchange(), "get_claim", { owner, token_id });
  if (!claim)
    return conclude(trail, "unknown", `The claim of ${owner} is being paid, or was paid or parked ${TOO_OLD}.`);
  addStep(trail, { ...PUSH, status: "active" });
  const { hold, parts } = await getClaimOutlook(trail.adapter, claim);
  const inParts =
    parts.length > 1 ? `, in ${parts.length} parts, as it is more than one transfer to Solana can carry` : "";
  const held = `The tokens could not be paid out and are held as a claim for ${owner}.`;
  const remedy = hold?.message ?? `Anyone can push it to them${inParts}.`;
  return conclude(trail, "claimable", `${preface} ${held} ${remedy}`.trim());
}

export async function followClaim(
  trail: Trail,
  outcome: TransactionOutcome,
  first: Holds<ExchangeEvent>,
  purpose: Purpose,
): Promise<TransferStatus> {
  const { adapter } = trail;
  const claim: ClaimKey = { owner: first.data.owner, tokenId: first.data.token_id };
  const seen = new Set([outcome.transaction.hash]);
  const paid: PaidIn[] = [];
  let held = first;
  let isKnownParked = false;

  for (let since = outcome.transaction.hash; seen.size <= MAX_CLAIM_MOVES; ) {
    const parked = held.event === "claim_parked" ? held.data.index : undefined;
    const fate = parked === undefined ? undefined : await lookUp(adapter, (index) => index.findParkedClaim?.(parked));
    const hash =
      parked === undefined ? await lookUp(adapter, (index) => index.findClaimPayout?.(claim, since)) : fate?.restoredBy;
    const next = hash ? await adapter.rpc.transaction(hash, adapter.network.near.bridge) : null;
    isKnownParked = fate?.restoredBy === null;
    if (!next || seen.has(next.transaction.hash)) break;
    const events = exchangeEvents(next, adapter.exchange().exchangeId);
    const { payouts, rest } = movesOfClaim(events, claim);
    const isRestored = events.some(({ event, data }) => event === "claim_restored" && data.index === parked);
    if (parked === undefined ? payouts.length === 0 && !rest : !isRestored) break;

    since = next.transaction.hash;
    seen.add(since);
    const place = await whenAndWhere(trail, next);
    if (isRestored) addStep(trail, { ...RESTORE, ...place });
    if (payouts.length > 0) addStep(trail, { ...PUSH, ...place });
    paid.push(...payouts.map(({ data }) => ({ outcome: next, payout: data })));
    if (!rest) {
      if (paid.length > 0) return followPayouts(trail, paid, purpose);
      return conclude(
        trail,
        "unknown",
        `The claim's payout failed, and went to the deposit of ${claim.owner} or is unfinished.`,
      );
    }
    // A restoration may merge them with other tokens of the owner's, which are not this transfer's.
    const isWhole = rest.event === "claim_changed" && paid.length === 0;
    const own = first.event === "claim_changed" ? first.data.delta : first.data.amount;
    held = isWhole ? { ...rest, data: { ...rest.data, delta: own } } : rest;
  }

  const sent = paid.length > 0 ? `The claim is paid in parts: ${paid.length} sent so far, and this is the rest.` : "";
  const preface = `${purpose.why} ${sent}`.trim();
  return held.event === "claim_parked"
    ? concludeParked(trail, held.data, preface, isKnownParked)
    : concludeRecorded(trail, held.data, preface);
}
