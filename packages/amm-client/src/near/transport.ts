import pLimit from "p-limit";
import pRetry from "p-retry";
import { RequestError } from "../errors.ts";
import { fetchWhole, type JsonRpcError, jsonRpcRequest, type NoAnswer, readJsonRpcReply } from "../json-rpc.ts";
import { printable, RpcError } from "./errors.ts";

export interface NearRpcOptions {
  url: string;
  headers?: Record<string, string>;
  /** Per attempt. Default 15,000: a node holds a transaction's request for up to 10 seconds. */
  timeoutMs?: number;
  /** Further attempts after a timeout, a lost connection, a rate limit or a node's own fault. Default 3. */
  retries?: number;
  /** About the wait before the first retry; it doubles each time. Default 250. */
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

export function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

function refusal(error: JsonRpcError, host: string): RpcError {
  const causeName = error.cause?.name;
  const detail = typeof error.data === "string" ? error.data : (causeName ?? error.message ?? JSON.stringify(error));
  const code = causeName === "TIMEOUT_ERROR" ? "TIMEOUT" : "REFUSED";
  return new RpcError(code, `The NEAR node at ${host} answered: ${printable(detail)}`, { causeName, data: error });
}

/** A failure that is worth another try, after at least `waitMs`. */
class Passing extends Error {
  readonly failure: RpcError;
  readonly waitMs: number;

  constructor(failure: RpcError, waitMs = 0) {
    super(failure.message);
    this.failure = failure;
    this.waitMs = Math.min(MAX_WAIT_MS, waitMs);
  }
}

/** JSON-RPC over `fetch`. Every NEAR method may be repeated: a signed transaction runs at most once. */
export function createTransport(options: NearRpcOptions): Transport {
  const { url, timeoutMs = 15_000, retries = 3, backoffMs = 250 } = options;
  if (!URL.canParse(url) || !/^https?:/i.test(url)) {
    throw new RequestError("BAD_ARGUMENT", "The NEAR RPC URL must start with http:// or https://.");
  }
  // Providers put API keys in the path and the query, so messages name only the host.
  const { host } = new URL(url);
  const enqueue = pLimit(options.concurrency ?? 8);

  async function attempt(request: RequestInit): Promise<unknown> {
    const response = await fetchWhole(url, request, { timeoutMs, fetch: options.fetch }).catch(
      ({ timedOut, cause }: NoAnswer) => {
        throw new Passing(
          timedOut
            ? new RpcError("TIMEOUT", `The NEAR node at ${host} did not answer in ${timeoutMs / 1000} s.`, { cause })
            : new RpcError("UNREACHABLE", `Cannot reach the NEAR node at ${host}. Check the URL and the connection.`, {
                cause,
              }),
        );
      },
    );

    const { status } = response;
    if (status === 429) {
      const error = new RpcError("RATE_LIMITED", `The NEAR node at ${host} is limiting requests. Try again shortly.`);
      throw new Passing(error, Number(response.headers.get("retry-after")) * 1000 || 0);
    }
    const reply = readJsonRpcReply(response.body);
    if (reply?.error) {
      const error = refusal(reply.error, host);
      const unexplained = error.causeName === undefined && status >= 500;
      const passes = unexplained || error.code === "TIMEOUT" || PASSING_CAUSES.includes(error.causeName ?? "");
      throw passes ? new Passing(error) : error;
    }
    if (status < 300 && reply) return reply.result;
    const error = new RpcError("BAD_RESPONSE", `${host} did not answer as a NEAR node does (HTTP ${status}).`);
    throw status >= 500 || status === 408 ? new Passing(error) : error;
  }

  return async <Result>(method: string, params: unknown): Promise<Result> => {
    const request = jsonRpcRequest(method, params, options.headers);
    const answer = pRetry(() => (LONG_POLLS.includes(method) ? attempt(request) : enqueue(attempt, request)), {
      retries,
      // Jitter adds up to as much again.
      minTimeout: (backoffMs * 2) / 3,
      maxTimeout: MAX_WAIT_MS,
      randomize: true,
      shouldRetry: ({ error }) => error instanceof Passing && sleep(error.waitMs).then(() => true),
    });
    return answer.catch((error: unknown) => {
      throw error instanceof Passing ? error.failure : error;
    }) as Promise<Result>;
  };
}
