import type { ForeignChain } from "@estuary/amm-contracts";

export const inboundQueue = (chain: ForeignChain): string => `relay-from-${chain}`;
export const outboundQueue = (chain: ForeignChain): string => `relay-to-${chain}`;

// Conditions on a row of the tasks table.
/** One task for each unfinished transfer: the relayer's, or else the keeper's. */
export const IS_RELAY = `(queue LIKE 'relay-%' OR (queue LIKE 'watch-%' AND NOT EXISTS (
  SELECT FROM estuary.tasks AS other WHERE other.key = tasks.key AND other.queue LIKE 'relay-%'
)))`;
export const IS_STALLED = "(status <> 'waiting' OR overdue_at < extract(epoch FROM now()))";
/** A stalled task's reason. One that has none has not been tried in its stage. */
export const STALL_REASON = "coalesce(reason, 'No relayer has reached this step: it is behind, or none is running.')";
