import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import * as z from "zod";
import type { Chain } from "../chain/chain.ts";
import type { Json } from "../protocol/types.ts";
import { internalError, methodNotFound, parseError, RpcError } from "./errors.ts";
import { METHODS } from "./methods.ts";
import { neardata } from "./neardata.ts";

export const LOOPBACK = "127.0.0.1";

export interface ServerOptions {
  /** 0 takes a free one. */
  port: number;
  maxBodyBytes: number;
  /** The origins whose pages may call the node. "*" is all. */
  corsOrigins: string[];
}

const requestSchema = z.object({
  jsonrpc: z.literal("2.0"),
  id: z.union([z.string(), z.number(), z.null()]).default(null),
  method: z.string(),
  params: z.unknown().optional(),
});

/** The methods that also answer a GET of their name. */
const GET_PATHS = new Set(["/status", "/health", "/network_info"]);

function send(response: ServerResponse, status: number, body: Json): void {
  const text = JSON.stringify(body);
  response
    .writeHead(status, { "content-type": "application/json", "content-length": Buffer.byteLength(text) })
    .end(text);
}

/** @returns Undefined if the body is too large. The rest is still read, so that the client gets the answer. */
async function readBody(request: IncomingMessage, maxBytes: number): Promise<string | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  request.on("data", (chunk: Buffer) => {
    size += chunk.length;
    if (size <= maxBytes) chunks.push(chunk);
  });
  await once(request, "end");
  return size <= maxBytes ? Buffer.concat(chunks).toString() : undefined;
}

function parseRequest(body: string): z.output<typeof requestSchema> {
  try {
    return requestSchema.parse(JSON.parse(body));
  } catch (error) {
    throw parseError(error instanceof SyntaxError ? error.message : "JSON RPC Request format was expected");
  }
}

async function call(chain: Chain, body: string, address: string): Promise<[status: number, body: Json]> {
  let id: Json = null;
  try {
    const request = parseRequest(body);
    id = request.id;
    const method = METHODS.get(request.method);
    if (!method) throw methodNotFound(request.method);
    return [200, { jsonrpc: "2.0", result: await method(chain, request.params, address), id }];
  } catch (error) {
    if (!(error instanceof RpcError)) console.error(error);
    const { status, body } = error instanceof RpcError ? error : internalError(String(error));
    return [status, { jsonrpc: "2.0", error: body, id }];
  }
}

async function respond(
  chain: Chain,
  options: ServerOptions,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const { origin = "" } = request.headers;
  if (options.corsOrigins.includes("*")) response.setHeader("access-control-allow-origin", "*");
  else if (options.corsOrigins.includes(origin))
    response.setHeader("access-control-allow-origin", origin).setHeader("vary", "origin");

  const address = `${LOOPBACK}:${request.socket.localPort}`;
  const [path = ""] = (request.url ?? "").split("?");
  if (request.method === "OPTIONS") {
    const allowed = {
      "access-control-allow-methods": "GET,POST",
      "access-control-allow-headers": "authorization,accept,content-type",
    };
    response.writeHead(200, { ...allowed, "access-control-max-age": "3600" }).end();
  } else if (GET_PATHS.has(path)) {
    send(response, 200, (await METHODS.get(path.slice(1))?.(chain, null, address)) ?? null);
  } else if (path.startsWith("/v0/")) {
    send(response, ...neardata(chain, path));
  } else if (path !== "/") {
    response.writeHead(404).end();
  } else if (request.method !== "POST") {
    response.writeHead(405, { allow: "POST" }).end();
  } else {
    const body = await readBody(request, options.maxBodyBytes);
    // Pages can post other types to any origin without asking first.
    if (!/^application\/([\w.-]+\+)?json\b/i.test(request.headers["content-type"] ?? "")) {
      response.writeHead(415).end("Expected request with `Content-Type: application/json`");
    } else if (body === undefined)
      response.writeHead(413).end(`The request is larger than the limit of ${options.maxBodyBytes} bytes.`);
    else send(response, ...(await call(chain, body, address)));
  }
}

export async function serve(chain: Chain, options: ServerOptions): Promise<Server> {
  // A long block must not make the server drop a connection that a client is about to reuse.
  const server = createServer({ keepAliveTimeout: 600_000 }, (request, response) => {
    respond(chain, options, request, response).catch(() => response.destroy());
  });
  try {
    await once(server.listen({ port: options.port, host: LOOPBACK, backlog: 4096 }), "listening");
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === "EADDRINUSE" ? busyPort(options.port) : error;
  }
  return server;
}

export function busyPort(port: number): Error {
  return new Error(
    `Port ${port} is in use, so the NEAR node cannot start. Stop what is using it, or choose another port.`,
  );
}
