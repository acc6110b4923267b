import type { TransactionOutcome } from "@estuary/amm-client";
import type { ChainAddress } from "@estuary/amm-contracts";
import type { BridgeAdapter } from "../adapter.ts";
import type { TransferId } from "../chain-port.ts";
import { isOutage } from "../errors.ts";
import { getTokenDetails } from "../tokens.ts";
import { lookUp } from "./lookup.ts";
import type { TrackedAmount, TrackedStep, TransferState, TransferStatus } from "./types.ts";

/** A status being filled in, chain by chain. */
export interface Trail {
  adapter: BridgeAdapter;
  status: Omit<TransferStatus, "state" | "summary">;
  /** Unix seconds. */
  now: number;
  stallAfterSeconds: number;
}

export function addStep(trail: Trail, step: Omit<TrackedStep, "status"> & Partial<TrackedStep>): void {
  trail.status.steps.push({ status: "done", ...step });
}

export function conclude({ status }: Trail, state: TransferState, summary: string): TransferStatus {
  return { state, summary, ...status };
}

export async function amountOf(
  { adapter }: Trail,
  token: ChainAddress,
  amount: bigint | string,
): Promise<TrackedAmount> {
  const details = await getTokenDetails(adapter, token).catch((error: unknown) => {
    if (isOutage(error)) throw error;
    return null;
  });
  return { token, amount: String(amount), symbol: details?.symbol ?? null, decimals: details?.decimals ?? null };
}

export async function setOutput(
  trail: Trail,
  token: ChainAddress,
  amount: bigint | string,
  owner: ChainAddress | null,
): Promise<void> {
  trail.status.output = { ...(await amountOf(trail, token, amount)), owner };
}

/** A NEAR transaction as a step's hash and time. */
export async function whenAndWhere(
  { adapter }: Trail,
  outcome: TransactionOutcome,
): Promise<{ chain: "near"; txHash: string; timestamp?: number }> {
  const hash = outcome.transaction_outcome.block_hash;
  const block = hash ? await adapter.rpc.at({ hash }).block() : undefined;
  return { chain: "near", txHash: outcome.transaction.hash, timestamp: block?.timestamp };
}

export interface Wait {
  id: TransferId;
  step: Pick<TrackedStep, "kind" | "chain" | "description">;
  /** What has not happened yet. */
  reason: string;
  /** Unix seconds by which it usually has. */
  dueAt: number;
  /** What can be done once it is overdue. */
  remedy?: string;
}

export function stall(trail: Trail, step: Wait["step"], reason: string): TransferStatus {
  addStep(trail, { ...step, status: "failed" });
  return conclude(trail, "stalled", reason);
}

/** Pending, unless a relayer has reported why it cannot go on, or the step is long overdue. */
export async function waitFor(trail: Trail, { id, step, reason, dueAt, remedy = "" }: Wait): Promise<TransferStatus> {
  const reported = await lookUp(trail.adapter, (index) => index.findStall?.(id));
  if (reported) return stall(trail, step, reported);
  if (trail.now > dueAt + trail.stallAfterSeconds)
    return stall(trail, step, `${reason} That is overdue. ${remedy}`.trim());
  addStep(trail, { ...step, status: "active" });
  return conclude(trail, "pending", reason);
}
