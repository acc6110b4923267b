import { RequestError } from "../errors.ts";
import { printable, RpcError } from "./errors.ts";

export interface NearRpcOptions {
  url: string;
  headers?: Record<string, string>;
  /** Per attempt. Default 15,000: a node holds a transaction's request for up to 10 seconds. */
  timeoutMs?: number;
  /** Further attempts after a timeout, a lost connection, a rate limit or a node's own fault. Default 3. */
  retries?: number;
  /** The wait before the first retry; it doubles each time. Default 250. */
  backoffMs?: number;
  /** Requests in flight at once. Default 8. */
  concurrency?: number;
  fetch?: typeof fetch;
}

export type Transport = <Result>(method: string, params: unknown) => Promise<Result>;

const MAX_WAIT_MS = 30_000;

/** Errors that say nothing about the request: the node is busy, behind, or still waiting for a transaction. */
const PASSING_CAUSES = ["INTERNAL_ERROR", "NO_SYNCED_BLOCKS", "NOT_SYNCED_YET", "UNAVAILABLE_SHARD"];

/** These wait on the chain, not on the node, so they take no place in the queue. */
const LONG_POLLS = ["send_tx", "tx", "EXPERIMENTAL_tx_status"];

interface Reply {
  result?: unknown;
  error?: { message?: string; data?: unknown; cause?: { name?: string } };
}

export function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

function parseReply(text: string): Reply | null {
  try {
    const reply: unknown = JSON.parse(text);
    return typeof reply === "object" ? reply : null;
  } catch {
    return null;
  }
}

function refusal(error: NonNullable<Reply["error"]>, host: string): RpcError {
  const causeName = error.cause?.name;
  const detail = typeof error.data === "string" ? error.data : (causeName ?? error.message ?? JSON.stringify(error));
  const code = causeName === "TIMEOUT_ERROR" ? "TIMEOUT" : "REFUSED";
  return new RpcError(code, `The NEAR node at ${host} answered: ${printable(detail)}`, { causeName, data: error });
}

function createQueue(width: number): <T>(task: () => Promise<T>) => Promise<T> {
  const waiting: (() => void)[] = [];
  let running = 0;
  return async (task) => {
    if (running < width) running++;
    else await new Promise<void>((resolve) => waiting.push(resolve));
    try {
      return await task();
    } finally {
      const next = waiting.shift();
      if (next) next();
      else running--;
    }
  };
}

/** JSON-RPC over `fetch`. Every NEAR method may be repeated: a signed transaction runs at most once. */
export function createTransport(options: NearRpcOptions): Transport {
  const { url, timeoutMs = 15_000, retries = 3, backoffMs = 250 } = options;
  if (!URL.canParse(url) || !/^https?:/i.test(url)) {
    throw new RequestError("BAD_ARGUMENT", "The NEAR RPC URL must start with http:// or https://.");
  }
  // Providers put API keys in the path and the query, so messages name only the host.
  const { host } = new URL(url);
  const enqueue = createQueue(options.concurrency ?? 8);

  type Attempt = { result: unknown } | { error: RpcError; retry: boolean; waitMs?: number };

  async function attempt(body: string): Promise<Attempt> {
    const signal = AbortSignal.timeout(timeoutMs);
    let response: Response;
    let text: string;
    try {
      const headers = { "content-type": "application/json", ...options.headers };
      response = await (options.fetch ?? fetch)(url, { method: "POST", headers, body, signal });
      text = await response.text();
    } catch (cause) {
      const error = signal.aborted
        ? new RpcError("TIMEOUT", `The NEAR node at ${host} did not answer in ${timeoutMs / 1000} s.`, { cause })
        : new RpcError("UNREACHABLE", `Cannot reach the NEAR node at ${host}. Check the URL and the connection.`, {
            cause,
          });
      return { error, retry: true };
    }

    const { status } = response;
    if (status === 429) {
      const error = new RpcError("RATE_LIMITED", `The NEAR node at ${host} is limiting requests. Try again shortly.`);
      return { error, retry: true, waitMs: Number(response.headers.get("retry-after")) * 1000 };
    }
    const reply = parseReply(text);
    if (reply?.error) {
      const error = refusal(reply.error, host);
      const unexplained = error.causeName === undefined && status >= 500;
      return {
        error,
        retry: unexplained || error.code === "TIMEOUT" || PASSING_CAUSES.includes(error.causeName ?? ""),
      };
    }
    if (response.ok && reply && "result" in reply) return { result: reply.result };
    const error = new RpcError("BAD_RESPONSE", `${host} did not answer as a NEAR node does (HTTP ${status}).`);
    return { error, retry: status >= 500 || status === 408 };
  }

  return async <Result>(method: string, params: unknown): Promise<Result> => {
    const body = JSON.stringify({ jsonrpc: "2.0", id: "estuary", method, params });
    for (let failures = 0; ; failures++) {
      const outcome = await (LONG_POLLS.includes(method) ? attempt(body) : enqueue(() => attempt(body)));
      if ("result" in outcome) return outcome.result as Result;
      if (!outcome.retry || failures >= retries) throw outcome.error;
      const backoff = backoffMs * 2 ** failures * (0.75 + Math.random() / 2);
      await sleep(Math.min(MAX_WAIT_MS, Math.max(backoff, outcome.waitMs || 0)));
    }
  };
}
