import { fetchWhole, NoAnswer } from "@estuary/amm-client/json-rpc";
import pRetry, { AbortError } from "p-retry";
import type { z } from "zod";
import { BridgeError, isOutage } from "./errors.ts";
import { keepQuiet, quietForMs } from "./retry-after.ts";

const REQUEST_TIMEOUT_MS = 15_000;
const RETRIES = 3;
/** Jitter adds up to as much again. */
const FIRST_BACKOFF_MS = 125;
/** Solana's public node asks for ten seconds. A service that asks for longer is left to the caller's own schedule. */
const MAX_QUIET_MS = 12_000;

/** The service wants fewer requests, so asking for less in each would not help. */
export class RateLimitError extends BridgeError {
  constructor(message: string) {
    super("SERVICE_UNAVAILABLE", message);
  }
}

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

export interface FetchOptions {
  /** Told of each attempt that the service may have acted on without our hearing of it. */
  onUnanswered?: () => void;
  /** The JSON-RPC method. Nodes limit each apart, so a wait for one does not hold up the others. */
  rpcMethod?: string;
  /** Repeat it only after a rate limit: the caller has a better answer to other failures. */
  once?: boolean;
}

/**
 * `fetch` with a time limit on each attempt, body included, and backoff after network errors, 429 and 5xx. Nothing is
 * sent to a service before its last `Retry-After` has passed.
 * @throws BridgeError `SERVICE_UNAVAILABLE` when the attempts are spent.
 */
export async function resilientFetch(
  input: RequestInfo | URL,
  init?: RequestInit,
  { onUnanswered, rpcMethod, once }: FetchOptions = {},
): Promise<Response> {
  const host = hostOf(input);
  // One host can serve several chains, each with a path and limits of its own.
  const lane = rpcMethod ? `${input} ${rpcMethod}` : host;
  const signal = init?.signal ?? undefined;

  async function attempt(): Promise<Response> {
    for (let quietMs = quietForMs(lane); quietMs > 0; quietMs = quietForMs(lane)) {
      if (quietMs > MAX_QUIET_MS) {
        throw new AbortError(
          new RateLimitError(`${host} is limiting requests for another ${Math.ceil(quietMs / 1000)} s.`),
        );
      }
      await sleep(Math.ceil(quietMs), signal);
    }

    const response = await fetchWhole(input, init, { timeoutMs: REQUEST_TIMEOUT_MS }).catch((error: unknown) => {
      if (!(error instanceof NoAnswer)) throw error;
      onUnanswered?.();
      throw new BridgeError("SERVICE_UNAVAILABLE", `${host} ${error.message}.`, { cause: error.cause });
    });
    // Some nodes refuse inside a 200 answer, with the same header.
    keepQuiet(lane, response.headers);
    if (response.status === 429) throw new RateLimitError(`${host} is limiting requests.`);
    if (response.status < 500) return new Response(response.body.byteLength ? response.body : null, response);
    onUnanswered?.();
    throw new BridgeError("SERVICE_UNAVAILABLE", `${host} answered with status ${response.status}.`);
  }

  return pRetry(attempt, {
    retries: RETRIES,
    minTimeout: FIRST_BACKOFF_MS,
    randomize: true,
    signal,
    shouldRetry: ({ error }) => error instanceof (once ? RateLimitError : BridgeError),
  });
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
