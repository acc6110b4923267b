// Follows what the exchange has paid out to its recipient.
import type { TransactionOutcome } from "@estuary/amm-client";
import type { ChainAddress, ExchangeEventData } from "@estuary/amm-contracts";
import { isOnNear } from "../address.ts";
import { nativeCoinOf } from "../chain-kind.ts";
import { bridgeEvents, leavingTransferOf } from "../near/events.ts";
import { followOutbound } from "./follow-outbound.ts";
import { addStep, conclude, setOutput, type Trail, whenAndWhere } from "./trail.ts";
import type { TransferStatus } from "./types.ts";

export const UNCONFIRMED_PAYOUT =
  "The token took the payout from the exchange and then failed, and the bridge logged no transfer. The exchange holds no claim for it. If the tokens come back, its operator can recover and return them.";

/** What the tokens are, and for a refund why, carried from one transaction to the next. */
export interface Purpose {
  isRefund: boolean;
  why: string;
}

export interface PaidIn {
  outcome: TransactionOutcome;
  payout: ExchangeEventData["payout"];
}

function ending({ isRefund, why }: Purpose, owner: ChainAddress): { state: "delivered" | "refunded"; summary: string } {
  return isRefund
    ? { state: "refunded", summary: `${why} The input went back to ${owner}.`.trim() }
    : { state: "delivered", summary: `Delivered to ${owner}.` };
}

/** @param equalsBefore How many payouts just like it the transaction made first. */
async function followPayout(
  trail: Trail,
  { outcome, payout: { token_id, recipient, amount, unwrapped, unconfirmed } }: PaidIn,
  purpose: Purpose,
  equalsBefore: number,
): Promise<TransferStatus> {
  const end = ending(purpose, recipient);
  const leaving = bridgeEvents(outcome, trail.adapter.network.near.bridge)
    .map(leavingTransferOf)
    .filter(
      (each) =>
        each?.recipient === recipient && each.token === `near:${token_id}` && each.amount - each.fee === BigInt(amount),
    )[equalsBefore];
  if (leaving) return followOutbound(trail, outcome, leaving, end);
  await setOutput(trail, unwrapped ? nativeCoinOf("near") : `near:${token_id}`, amount, recipient);
  if (unconfirmed) return conclude(trail, "stalled", UNCONFIRMED_PAYOUT);
  if (!isOnNear(recipient))
    return conclude(trail, "stalled", "The token confirmed the payout, but the bridge logged no transfer.");
  addStep(trail, { kind: "deliver", description: "Pay out on NEAR", ...(await whenAndWhere(trail, outcome)) });
  return conclude(trail, end.state, end.summary);
}

/** One payout, or all the parts of a claim. They have ended only when each has, and the output is then their sum. */
export async function followPayouts(trail: Trail, paid: PaidIn[], purpose: Purpose): Promise<TransferStatus> {
  const { state: wanted } = ending(purpose, (paid[0] as PaidIn).payout.recipient);
  let arrived = 0n;
  for (let place = 0; ; place++) {
    const part = paid[place] as PaidIn;
    const isEqual = ({ outcome, payout }: PaidIn): boolean =>
      outcome === part.outcome && payout.amount === part.payout.amount;
    const status = await followPayout(trail, part, purpose, paid.slice(0, place).filter(isEqual).length);
    if (paid.length === 1) return status;
    if (status.state !== wanted || !status.output) {
      return {
        ...status,
        summary: `The claim went in ${paid.length} parts, and this is part ${place + 1}. ${status.summary}`,
      };
    }
    arrived += BigInt(status.output.amount);
    if (place === paid.length - 1) {
      const output = { ...status.output, amount: `${arrived}` };
      return { ...status, output, summary: `${status.summary} It went in ${paid.length} parts.` };
    }
  }
}
