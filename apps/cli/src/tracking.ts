import { setTimeout as sleep } from "node:timers/promises";
import {
  isOutage,
  type TrackedStep,
  type TransferState,
  type TransferStatus,
  trackTransfer,
} from "@estuary/bridge-adapter";
import { ApiError } from "@estuary/server/api";
import type { Session } from "./session.ts";
import type { Sent } from "./submit.ts";
import { EXIT } from "./terminal/errors.ts";
import { formatTime, formatToken, shorten } from "./terminal/format.ts";
import { note, printResult, table } from "./terminal/output.ts";

/** A node may take this long to show a transaction that another has accepted. */
const UNKNOWN_GRACE_MS = 30_000;
const MIN_POLL_MS = 250;
/** A wait that has had one cause for this long is explained. */
const EXPLAIN_AFTER_MS = 10_000;

/** Asks the server, whose index is quicker and reaches further back, and failing that the chains. */
export async function lookUp({ api, adapter }: Session, hash: string, index?: number): Promise<TransferStatus> {
  try {
    const found = await api?.getTransfer(hash, { index });
    // An older server gives only the first of several.
    if (found && (index !== undefined || found.transfers || (found.source?.transferCount ?? 0) < 2)) return found;
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
  }
  return trackTransfer(adapter, hash, { transferIndex: index });
}

export function describeStep({ status, description, txHash }: TrackedStep): string {
  return `  ${status.padEnd(6)}  ${description}${txHash ? `: ${txHash}` : ""}`;
}

function formatTracked({ amount, symbol, decimals, token }: NonNullable<TransferStatus["input"]>): string {
  return formatToken(amount, { symbol: shorten(symbol ?? `units of ${token}`, 80), decimals: decimals ?? 0 });
}

export function describeOutcome(status: TransferStatus): string[] {
  const { state, summary, output, sold, bought, orderNumber, lastDay, expired } = status;
  const owner = output?.owner;
  const facts = [
    ...(status.outputs ?? (output ? [output] : [])).map((each) => ["Amount", formatTracked(each)]),
    owner ? ["For", owner] : null,
    sold && ["Sold", formatTracked(sold)],
    bought && bought.token !== output?.token && ["Bought", formatTracked(bought)],
    orderNumber !== undefined && ["Order", String(orderNumber)],
    lastDay !== undefined && [
      "Last day",
      `${formatTime(lastDay)}${expired ? "" : ". It is lost unless it reaches NEAR by then."}`,
    ],
  ];
  return [`${state}: ${summary}`, ...table(facts, "  ")];
}

/** A transaction's transfers, each under a heading if there are several. */
export function describeTransfers(found: TransferStatus, { withSteps }: { withSteps: boolean }): string[] {
  const describe = (each: TransferStatus): string[] => [
    ...(withSteps ? each.steps.map(describeStep) : []),
    ...describeOutcome(each),
  ];
  const { transfers, source } = found;
  if (!transfers || !source) return describe(found);
  const count = source.transferCount;
  return [
    ...transfers.flatMap((each, index) => [
      `Transfer ${index + 1} of ${count} (--index ${index})${each.source?.sender ? `, from ${each.source.sender}` : ""}`,
      ...describe(each),
    ]),
    ...(count > transfers.length ? [`For the others, give --index ${transfers.length} to ${count - 1}.`] : []),
  ];
}

/** Reports each step as it happens, until every transfer is no longer on its way. Outages are waited out. */
export async function follow(session: Session, hash: string, index?: number): Promise<TransferStatus> {
  const shown = new Set<string>();
  const show = (line: string): void => {
    if (!shown.has(line)) note(line);
    shown.add(line);
  };
  const patienceEnds = Date.now() + UNKNOWN_GRACE_MS;
  const isOpen = (state: TransferState): boolean =>
    state === "pending" || (state === "unknown" && Date.now() < patienceEnds);

  let wait = { cause: "", explainAt: 0 };
  const explain = (summary: string): void => {
    // A figure that moves, such as a fee's shortfall, is no new cause.
    const cause = summary.replace(/[\d.,]+/g, "");
    if (cause !== wait.cause) wait = { cause, explainAt: Date.now() + EXPLAIN_AFTER_MS };
    if (Date.now() < wait.explainAt) return;
    show(`  ${summary}`);
    wait.explainAt = Number.POSITIVE_INFINITY;
  };

  for (; ; await sleep(Math.max(session.network.pollIntervalMs, MIN_POLL_MS))) {
    try {
      const status = await lookUp(session, hash, index);
      const all = status.transfers ?? [status];
      for (const [position, { steps }] of all.entries()) {
        for (const step of steps) show(`${status.transfers ? `  ${position + 1}.` : ""}${describeStep(step)}`);
      }
      if (!all.some(({ state }) => isOpen(state))) return status;
      explain(status.summary);
    } catch (error) {
      if (!isOutage(error)) throw error;
      show(`  ${error.message} Still trying.`);
    }
  }
}

/** Follows what the last of the transactions began, and prints the result. Null was a dry run or an export. */
export async function followAndReport(
  session: Session,
  sent: Sent | null,
  details: object,
  wait: boolean,
): Promise<void> {
  const sourceTx = sent?.transactions.at(-1)?.hash;
  if (!sent || !sourceTx) return;
  const { options } = session;
  const result = { ...details, transactions: sent.transactions, sourceTx };
  if (!wait) return printResult(options, result, [`Sent. To follow it: estuary status ${sourceTx} --wait`]);
  note(`Following it. It goes on if you stop this; to look again: estuary status ${sourceTx}`);
  const status = await follow(session, sourceTx);
  printResult(options, { ...result, status }, describeOutcome(status));
  if (status.state !== "delivered" && status.state !== "resting") process.exitCode = EXIT.attention;
}
