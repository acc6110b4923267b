import type { z } from "zod";
import { BridgeError, isOutage } from "./errors.ts";

const REQUEST_TIMEOUT_MS = 15_000;
const ATTEMPTS = 4;
const FIRST_BACKOFF_MS = 150;
/** A service that asks for a longer wait is left to the caller's own schedule. */
const MAX_BACKOFF_MS = 5_000;

export function sleep(ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const abort = (): void => {
      clearTimeout(timer);
      reject(signal?.reason);
    };
    const timer = setTimeout(() => {
      signal?.removeEventListener("abort", abort);
      resolve();
    }, ms);
    signal?.addEventListener("abort", abort, { once: true });
  });
}

/** Only the host goes into messages: RPC URLs often carry an API key. */
function hostOf(input: RequestInfo | URL): string {
  return new URL(input instanceof Request ? input.url : input).host;
}

/**
 * `fetch` with a time limit on each attempt, body included, and backoff after network errors, 429 and 5xx.
 * `onUnanswered` is told of each attempt that the service may have acted on without our hearing of it.
 * @throws BridgeError `SERVICE_UNAVAILABLE` when the attempts are spent.
 */
export async function resilientFetch(
  input: RequestInfo | URL,
  init?: RequestInit,
  onUnanswered?: () => void,
): Promise<Response> {
  for (let attempt = 1; ; attempt++) {
    let backoffMs = FIRST_BACKOFF_MS * 2 ** (attempt - 1) * (1 + Math.random() / 2);
    let problem: string;
    let cause: unknown;
    const timeout = AbortSignal.timeout(REQUEST_TIMEOUT_MS);
    try {
      const signal = init?.signal ? AbortSignal.any([init.signal, timeout]) : timeout;
      const response = await fetch(input, { ...init, signal });
      const { status, statusText, headers } = response;
      const body = await response.arrayBuffer();
      if (status !== 429 && status < 500)
        return new Response(body.byteLength ? body : null, { status, statusText, headers });
      if (status !== 429) onUnanswered?.();
      problem = status === 429 ? "is limiting requests" : `answered with status ${status}`;
      backoffMs = Math.max(backoffMs, Number(headers.get("retry-after")) * 1000 || 0);
    } catch (error) {
      init?.signal?.throwIfAborted();
      problem = timeout.aborted ? "did not answer in time" : "cannot be reached";
      cause = error;
      onUnanswered?.();
    }
    if (attempt === ATTEMPTS || backoffMs > MAX_BACKOFF_MS) {
      throw new BridgeError("SERVICE_UNAVAILABLE", `${hostOf(input)} ${problem}.`, { cause });
    }
    await sleep(backoffMs, init?.signal ?? undefined);
  }
}

/** A JSON resource that fits the schema, or null for 404. */
export async function getJson<T>(url: string, schema: z.ZodType<T>): Promise<T | null> {
  const response = await resilientFetch(url);
  if (response.status === 404) return null;
  if (!response.ok) throw new BridgeError("BAD_RESPONSE", `${hostOf(url)} answered with status ${response.status}.`);
  const result = schema.safeParse(await response.json().catch(() => undefined));
  if (result.success) return result.data;
  throw new BridgeError("BAD_RESPONSE", `${hostOf(url)} gave an answer of the wrong shape.`, { cause: result.error });
}

export interface PollOptions {
  intervalMs: number;
  timeoutMs: number;
  /** Completes "Gave up waiting for …". */
  what: string;
  signal?: AbortSignal;
}

/** Asks until the answer is not null. A service that is down counts as "not yet" until the time is up. */
export async function poll<T>(ask: () => Promise<T | null>, options: PollOptions): Promise<NonNullable<T>> {
  const { intervalMs, timeoutMs, what, signal } = options;
  const giveUpAt = Date.now() + timeoutMs;
  for (;;) {
    signal?.throwIfAborted();
    let outage: Error | undefined;
    try {
      const answer = await ask();
      if (answer !== null && answer !== undefined) return answer;
    } catch (error) {
      if (!isOutage(error)) throw error;
      outage = error;
    }
    if (Date.now() >= giveUpAt) {
      const reason = outage ? `: ${outage.message}` : ".";
      throw new BridgeError("TIMEOUT", `Gave up waiting for ${what}${reason}`, { cause: outage });
    }
    await sleep(intervalMs, signal);
  }
}
