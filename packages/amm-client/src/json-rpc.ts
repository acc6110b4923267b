// One request over HTTP, for every chain's client. What is worth repeating differs by chain, and is theirs to say.

/** The service may have acted on the request all the same. */
export class NoAnswer extends Error {
  override readonly name = "NoAnswer";
  readonly timedOut: boolean;

  constructor(timedOut: boolean, options: ErrorOptions) {
    super(timedOut ? "did not answer in time" : "cannot be reached", options);
    this.timedOut = timedOut;
  }
}

export interface WholeResponse extends Pick<Response, "status" | "statusText" | "headers"> {
  body: ArrayBuffer;
}

export interface JsonRpcError {
  code?: number;
  message?: string;
  data?: unknown;
  /** NEAR's name for it. */
  cause?: { name?: string };
}

export type JsonRpcReply = { result: unknown; error?: undefined } | { result?: undefined; error: JsonRpcError };

/**
 * `fetch`, with a time limit that covers the body too.
 * @throws NoAnswer, or the reason of `init.signal`.
 */
export async function fetchWhole(
  input: RequestInfo | URL,
  init: RequestInit | undefined,
  options: { timeoutMs: number; fetch?: typeof fetch | undefined },
): Promise<WholeResponse> {
  const timeout = AbortSignal.timeout(options.timeoutMs);
  try {
    const signal = init?.signal ? AbortSignal.any([init.signal, timeout]) : timeout;
    const response = await (options.fetch ?? fetch)(input, { ...init, signal });
    const { status, statusText, headers } = response;
    return { status, statusText, headers, body: await response.arrayBuffer() };
  } catch (cause) {
    init?.signal?.throwIfAborted();
    throw new NoAnswer(timeout.aborted, { cause });
  }
}

export function jsonRpcRequest(method: string, params: unknown, headers?: Record<string, string>): RequestInit {
  const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method, params });
  return { method: "POST", headers: { "content-type": "application/json", ...headers }, body };
}

/** Undefined if the body is not JSON-RPC. */
export function readJsonRpcReply(body: ArrayBuffer): JsonRpcReply | undefined {
  let reply: { result?: unknown; error?: unknown } | null;
  try {
    reply = JSON.parse(new TextDecoder().decode(body));
  } catch {
    return undefined;
  }
  if (reply?.error) return typeof reply.error === "object" ? { error: reply.error } : undefined;
  return reply?.result === undefined ? undefined : { result: reply.result };
}
