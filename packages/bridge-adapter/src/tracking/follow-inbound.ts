import { exchangeEvents, findFailures, type TransactionOutcome } from "@estuary/amm-client";
import { type ChainAddress, decodeOrderOwner } from "@estuary/amm-contracts";
import { isOnNear } from "../address.ts";
import { nativeCoinOf } from "../chain-kind.ts";
import type { BridgeEvent, ChainTransaction } from "../chain-port.ts";
import { type FoundFill, findFill, reachedRecipient } from "../fills/find.ts";
import { checkInbound } from "../inbound-obstacle.ts";
import { describeExpiredTransfer, getLastDay } from "../light-client.ts";
import { bridgeEvents, isOverlongLog, isSameTransfer, leavingTransferOf } from "../near/events.ts";
import { chainConfigOf, chainNameOf } from "../network.ts";
import { describeMissingProof, getProof } from "../proofs.ts";
import { resolveToken } from "../tokens.ts";
import { followExchange } from "./follow-exchange.ts";
import { followOutbound } from "./follow-outbound.ts";
import { ANY_RELAYER, explainInboundFee } from "./hosted-wait.ts";
import { lookUpOutcome, TOO_OLD } from "./lookup.ts";
import { partWith } from "./near-parts.ts";
import { addStep, amountOf, conclude, setOutput, stall, type Trail, waitFor, whenAndWhere } from "./trail.ts";
import type { TransferStatus } from "./types.ts";

type Transfer = BridgeEvent<"InitTransfer">;

async function followArrival(trail: Trail, event: Transfer, outcome: TransactionOutcome): Promise<TransferStatus> {
  const { bridge, exchange, wnear } = trail.adapter.network.near;
  const id = { originChain: event.chain, originNonce: event.originNonce };
  const leaving = bridgeEvents(outcome, bridge)
    .map(leavingTransferOf)
    .find((each) => each && isSameTransfer(each.id, id));
  if (leaving) {
    return followOutbound(trail, outcome, leaving, {
      state: "delivered",
      summary: `Delivered to ${leaving.recipient}.`,
    });
  }

  const recipient = event.recipient as ChainAddress;
  const isForExchange = exchange !== undefined && recipient === `near:${exchange}`;
  const part = partWith(
    outcome,
    { bridge, exchange },
    (each) => each.event === "order_received" && each.data.order_id === trail.status.orderId,
  );
  const events = isForExchange ? exchangeEvents(part, exchange) : [];
  if (events.length > 0) return followExchange(trail, part, events);

  const { nearId, unit } = await resolveToken(trail.adapter, event.token);
  const amount = (event.amount - event.fee) * unit;
  // The bridge unwraps wNEAR that comes with no message.
  const token: ChainAddress = nearId === wnear && event.message === "" ? nativeCoinOf("near") : `near:${nearId}`;
  await setOutput(trail, token, amount, isForExchange ? null : recipient);
  const failure = findFailures(outcome).find((each) => !isOverlongLog(each));
  if (!failure && event.message !== "" && isOnNear(recipient) && !reachedRecipient(event, outcome)) {
    trail.status.output = undefined;
    return conclude(trail, "unknown", `A filler delivered the transfer, ${TOO_OLD}.`);
  }
  if (failure || !isOnNear(recipient)) {
    const summary = `The bridge counts the transfer as done, but its delivery failed: only the bridge's DAO can help. ${failure?.message ?? ""}`;
    return conclude(trail, "stalled", summary.trim());
  }
  return isForExchange
    ? conclude(
        trail,
        "stray",
        "The transfer had no message, so the exchange was not told of it. Its operator can recover the tokens.",
      )
    : conclude(trail, "delivered", `Delivered to ${recipient}.`);
}

/** A fill is the arrival. Whether the proof then repays the filler is not the sender's concern. */
async function followFill(trail: Trail, event: Transfer, { outcome, sentOn }: FoundFill): Promise<TransferStatus> {
  const description = "Fast fill on NEAR, ahead of the proof";
  addStep(trail, { kind: "finalise", description, ...(await whenAndWhere(trail, outcome)) });
  if (sentOn === undefined) return followArrival(trail, event, outcome);
  if (sentOn === null) return conclude(trail, "unknown", `A filler sent the transfer on, ${TOO_OLD}.`);
  return followOutbound(trail, outcome, sentOn, { state: "delivered", summary: `Delivered to ${sentOn.recipient}.` });
}

/** Follows a transfer from its source chain to NEAR, and on from there. */
export async function followInbound(trail: Trail, source: ChainTransaction, event: Transfer): Promise<TransferStatus> {
  const { adapter } = trail;
  const { chain } = event;
  const id = { originChain: chain, originNonce: event.originNonce };
  const name = chainNameOf(adapter.network, chain);
  const prove = { kind: "prove", chain, description: `Wait for finality and a proof from ${name}` } as const;
  const finalise = { kind: "finalise", chain: "near", description: "Finalise on NEAR" } as const;
  trail.status.input = await amountOf(trail, event.token, event.amount);
  const order = decodeOrderOwner(event.message);
  if (order) trail.status.orderId = order.id;

  const outcome = await lookUpOutcome(adapter, (index) => index.findFinalisation?.(id));
  const filled = await findFill(adapter, event, outcome);
  if (filled) return followFill(trail, event, filled);
  if (outcome) {
    addStep(trail, prove);
    addStep(trail, { ...finalise, ...(await whenAndWhere(trail, outcome)) });
    return followArrival(trail, event, outcome);
  }

  const isFinalised = source.status === "final" && (await adapter.bridge.isTransferFinalised(id));
  if (!isFinalised) Object.assign(trail.status, await getLastDay(adapter, chain, source));
  if (trail.status.expired) return stall(trail, prove, describeExpiredTransfer(adapter, chain));

  const checked = await checkInbound(adapter, event);
  if (checked.obstacle !== undefined) return stall(trail, finalise, checked.obstacle);
  const dueAt = (source.timestamp ?? trail.now) + chainConfigOf(adapter.network, chain).finalitySeconds;
  if (source.status !== "final") {
    return waitFor(trail, { id, step: prove, dueAt, reason: `The transaction is not yet final on ${name}.` });
  }
  if (isFinalised) {
    addStep(trail, prove);
    // It may have been finalised since the look-up above.
    if (trail.now <= dueAt + trail.stallAfterSeconds) {
      return waitFor(trail, { id, step: finalise, dueAt, reason: "The transfer is arriving on NEAR." });
    }
    addStep(trail, finalise);
    return conclude(
      trail,
      "unknown",
      "The transfer reached NEAR, in a transaction that is too old to find without an index.",
    );
  }
  if (!(await getProof(adapter, event))) {
    return waitFor(trail, { id, step: prove, dueAt, reason: describeMissingProof(adapter, event) });
  }
  addStep(trail, prove);
  const lowFee = await explainInboundFee(adapter, event);
  const reason = lowFee ?? "No relayer has yet finalised the transfer on NEAR.";
  return waitFor(trail, { id, step: finalise, dueAt, reason, remedy: lowFee ? "" : ANY_RELAYER });
}
