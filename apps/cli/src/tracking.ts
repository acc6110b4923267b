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
import { formatToken, shorten } from "./terminal/format.ts";
import { note, table } from "./terminal/output.ts";

/** A node may take this long to show a transaction that another has accepted. */
const UNKNOWN_GRACE_MS = 30_000;
const MIN_POLL_MS = 250;

/** Asks the server, whose index is quicker and reaches further back, and failing that the chains. */
export async function lookUp({ api, adapter }: Session, hash: string, index?: number): Promise<TransferStatus> {
  try {
    if (api) return await api.getTransfer(hash, { index });
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
  }
  return trackTransfer(adapter, hash, { transferIndex: index });
}

export function describeStep({ status, description, txHash }: TrackedStep): string {
  return `  ${status.padEnd(6)}  ${description}${txHash ? `: ${txHash}` : ""}`;
}

export function describeOutcome({ state, summary, output, orderNumber }: TransferStatus): string[] {
  const { amount = "0", symbol, decimals, owner, token } = output ?? {};
  const unit = { symbol: shorten(symbol ?? `units of ${token}`, 80), decimals: decimals ?? 0 };
  const facts = [
    output && ["Amount", formatToken(amount, unit)],
    owner ? ["For", owner] : null,
    orderNumber !== undefined && ["Order", String(orderNumber)],
  ];
  return [`${state}: ${summary}`, ...table(facts, "  ")];
}

/** Reports each step as it happens, until the transfer is no longer on its way. Outages are waited out. */
export async function follow(session: Session, hash: string, index?: number): Promise<TransferStatus> {
  const shown = new Set<string>();
  const show = (line: string): void => {
    if (!shown.has(line)) note(line);
    shown.add(line);
  };
  const patienceEnds = Date.now() + UNKNOWN_GRACE_MS;
  const isOpen = (state: TransferState): boolean =>
    state === "pending" || (state === "unknown" && Date.now() < patienceEnds);

  for (; ; await sleep(Math.max(session.network.pollIntervalMs, MIN_POLL_MS))) {
    try {
      const status = await lookUp(session, hash, index);
      for (const step of status.steps) show(describeStep(step));
      if (!isOpen(status.state)) return status;
    } catch (error) {
      if (!isOutage(error)) throw error;
      show(`  ${error.message} Still trying.`);
    }
  }
}
