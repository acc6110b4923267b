// One NEAR transaction can hold several swaps, orders and transfers. Each is followed by itself, in a copy of the
// outcome that has only its own receipts and logs.
import { exchangeEvents, findFailures, type ReceiptOutcome, type TransactionOutcome } from "@estuary/amm-client";
import { type ExchangeEvent, parseExchangeEvents } from "@estuary/amm-contracts";
import { leavingTransferOf, parseBridgeEvents } from "../near/events.ts";
import { poolLeftIn } from "./follow-liquidity.ts";

interface Contracts {
  bridge: string;
  exchange?: string;
}

const withLogs = (receipt: ReceiptOutcome, logs: string[]): ReceiptOutcome => ({
  ...receipt,
  outcome: { ...receipt.outcome, logs },
});

const orderIdOf = ({ data }: ExchangeEvent): string | undefined => ("order_id" in data ? data.order_id : undefined);

/** Whether this is the first thing that a call to the exchange logs about the tokens that it moves. */
function begins(each: ExchangeEvent): boolean {
  const { event, data } = each;
  if (event === "swap") return orderIdOf(each) === undefined;
  if (event === "claim_changed") return data.delta.startsWith("-");
  if (event === "deposit_changed") return data.reason === "withdrawal";
  return event === "order_received" || event === "order_closed" || event === "bid_closed";
}

/** A claim that is parked to make room for another is debited like one that is pushed, but begins nothing. */
function isDisplacement(nextLog = ""): boolean {
  return parseExchangeEvents([nextLog]).some(({ event, data }) => event === "claim_parked" && !data.kind);
}

/** The actions of a batch share one receipt, so its logs are cut where each begins. */
function callsOf({ outcome }: ReceiptOutcome): string[][] {
  const calls: string[][] = [[]];
  let hasBegun = false;
  for (const [place, log] of outcome.logs.entries()) {
    const isBeginning = parseExchangeEvents([log]).some(begins) && !isDisplacement(outcome.logs[place + 1]);
    if (isBeginning && hasBegun) calls.push([]);
    hasBegun ||= isBeginning;
    calls.at(-1)?.push(log);
  }
  return calls;
}

/** How well a callback's events fit a call: by its order, or else by the token and the amount that it was to pay. */
function fit(call: ExchangeEvent[], callback: ExchangeEvent[]): number {
  const ending = callback.find(({ event }) => event === "payout" || event === "payout_failed") ?? callback[0];
  const orderId = call.map(orderIdOf).find(Boolean);
  if (!ending || orderIdOf(ending) !== orderId) return 0;
  if (orderId !== undefined) return 2;
  const { token_id: tokenId, amount } = ending.data as { token_id?: string; amount?: string };
  const paid = call.flatMap(({ event, data }) => {
    if (event === "swap") return data.token_out === tokenId ? BigInt(data.amount_out) : [];
    const isDebit = (event === "claim_changed" || event === "deposit_changed") && data.token_id === tokenId;
    return isDebit ? -BigInt(data.delta) : [];
  });
  return paid.length === 0 ? 0 : String(paid.reduce((sum, each) => sum + each)) === amount ? 2 : 1;
}

/** Shares out the exchange's callbacks among the calls of one receipt. Other contracts' receipts go to all. */
function share(root: ReceiptOutcome, later: ReceiptOutcome[]): ReceiptOutcome[][] {
  const calls = callsOf(root).map((logs) => ({ logs, events: parseExchangeEvents(logs), callbacks: [] as string[] }));
  if (calls.length === 1) return [[root, ...later]];
  const isCallback = ({ outcome }: ReceiptOutcome): boolean => outcome.executor_id === root.outcome.executor_id;
  for (const { id, outcome } of later.filter(isCallback)) {
    const events = parseExchangeEvents(outcome.logs);
    // Of equal calls, the first that has none yet.
    const score = (call: (typeof calls)[number]): number => 2 * fit(call.events, events) + +!call.callbacks.length;
    if (events.length > 0) calls.reduce((best, call) => (score(call) > score(best) ? call : best)).callbacks.push(id);
  }
  return calls.map(({ logs, callbacks }) => [
    withLogs(root, logs),
    ...later.filter((receipt) => !isCallback(receipt) || callbacks.includes(receipt.id)),
  ]);
}

/**
 * A part for each call that the exchange acted on, each transfer that the bridge took, and each call that either
 * refused, in the order in which they were made. A transaction with at most one is returned whole.
 */
export function partsOf(outcome: TransactionOutcome, { bridge, exchange }: Contracts): TransactionOutcome[] {
  const byId = new Map(outcome.receipts_outcome.map((receipt) => [receipt.id, receipt]));
  const childrenOf = (receipt: ReceiptOutcome): ReceiptOutcome[] =>
    receipt.outcome.receipt_ids.flatMap((id) => byId.get(id) ?? []);
  const after = (receipt: ReceiptOutcome): ReceiptOutcome[] =>
    childrenOf(receipt).flatMap((child) => [child, ...after(child)]);

  function split(receipt: ReceiptOutcome): ReceiptOutcome[][] {
    const { executor_id: executor, logs } = receipt.outcome;
    if (executor !== exchange && executor !== bridge) return childrenOf(receipt).flatMap(split);
    if (findFailures({ ...outcome, receipts_outcome: [receipt] }).length > 0) return [[receipt]];
    const events = executor === exchange ? parseExchangeEvents(logs) : [];
    if (events.some(begins) || poolLeftIn(events) !== undefined) return share(receipt, after(receipt));
    const leaving = executor === bridge ? logs.filter((log) => parseBridgeEvents([log]).some(leavingTransferOf)) : [];
    return [...leaving.map((log) => [withLogs(receipt, [log])]), ...childrenOf(receipt).flatMap(split)];
  }

  const parts = split(outcome.transaction_outcome);
  return parts.length > 1 ? parts.map((receipts) => ({ ...outcome, receipts_outcome: receipts })) : [outcome];
}

/** The part that logged such an event, where a relayer or a keeper has handled several in one transaction. */
export function partWith(
  outcome: TransactionOutcome,
  contracts: Contracts,
  fits: (event: ExchangeEvent) => boolean,
): TransactionOutcome {
  const hasIt = (part: TransactionOutcome): boolean => exchangeEvents(part, contracts.exchange ?? "").some(fits);
  return partsOf(outcome, contracts).find(hasIt) ?? outcome;
}
