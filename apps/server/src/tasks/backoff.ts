const MAX_WAITING_MS = 60_000;
const MAX_STALLED_MS = 3_600_000;
const MAX_DECLINED_MS = 24 * 3_600_000;
const FIRST_STALLED_MS = 1_000;

export type TaskStatus = "waiting" | "stalled" | "declined";

/**
 * Waiting costs only reads, so it is checked after a quarter of the time waited so far. A stalled step may spend gas
 * on every try, so its waits double.
 */
export function retryDelayMs(
  status: TaskStatus,
  { attempts, waitedMs, pollIntervalMs }: { attempts: number; waitedMs: number; pollIntervalMs: number },
): number {
  if (status === "waiting") return Math.max(pollIntervalMs, Math.min(MAX_WAITING_MS, waitedMs / 4));
  const delayMs = Math.max(pollIntervalMs, FIRST_STALLED_MS) * 2 ** attempts;
  return Math.min(delayMs, status === "stalled" ? MAX_STALLED_MS : MAX_DECLINED_MS);
}
