/** A longer wait is more likely a fault than a wish, and would stop a relayer for as long. */
const MAX_RETRY_AFTER_MS = 10 * 60_000;

/** How long a response's `Retry-After`, in seconds or as a date, asks to be left alone. 0 if it does not. */
export function retryAfterMs(headers: Headers): number {
  const value = headers.get("retry-after") ?? "";
  // A date is on the service's clock, so it is compared with the service's own.
  const sentAt = Date.parse(headers.get("date") ?? "") || Date.now();
  const ms = Number.isNaN(Number(value)) ? Date.parse(value) - sentAt : Number(value) * 1000;
  return Math.min(MAX_RETRY_AFTER_MS, Math.max(0, ms || 0));
}

/** Limits are by client address, so one caller's `Retry-After` binds every caller in the process. */
const quietUntil = new Map<string, number>();

/** @param lane What the limit is taken to cover: a service, or one of its methods. */
export function keepQuiet(lane: string, headers: Headers): void {
  const ms = retryAfterMs(headers);
  if (ms > quietForMs(lane)) quietUntil.set(lane, performance.now() + ms);
}

export function quietForMs(lane: string): number {
  const ms = (quietUntil.get(lane) ?? 0) - performance.now();
  if (ms <= 0) quietUntil.delete(lane);
  return Math.max(0, ms);
}
