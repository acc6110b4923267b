import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { WebSocketServer } from "ws";
import { close, LOOPBACK, listen } from "../../http.ts";
import { accountMethods } from "./account-methods.ts";
import { clusterMethods } from "./cluster-methods.ts";
import { historyMethods } from "./history-methods.ts";
import { answer } from "./json-rpc.ts";
import { type Chain, CODE, RpcError } from "./method.ts";
import { sendMethods } from "./send-methods.ts";
import { serveSubscriptions } from "./subscriptions.ts";

const METHODS = new Map(Object.entries({ ...accountMethods, ...clusterMethods, ...historyMethods, ...sendMethods }));
/** A validator's limit. */
const MAX_REQUEST_BYTES = 50 * 1024;
const PORT_ATTEMPTS = 20;
const NORMAL_CLOSURE = 1000;
const CLOSE_GRACE_MS = 200;

const CORS = {
  "access-control-allow-origin": "*",
  "access-control-allow-methods": "POST, GET, OPTIONS",
  // Among others, @solana/web3.js sends `solana-client`.
  "access-control-allow-headers": "*",
  "access-control-max-age": "86400",
};

export interface RpcServer {
  url: string;
  close(): Promise<void>;
}

async function respond(chain: Chain, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const end = (status: number, body?: string, type = "text/plain"): void => {
    response.writeHead(status, { ...CORS, "content-type": type }).end(body);
  };
  if (request.method === "OPTIONS") return end(204);
  if (request.method === "GET" && request.url === "/health") return end(200, "ok");
  if (request.method !== "POST") return end(405, "Send JSON-RPC by POST");

  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= MAX_REQUEST_BYTES) chunks.push(chunk);
  }
  if (size > MAX_REQUEST_BYTES) return end(413, `A request has at most ${MAX_REQUEST_BYTES} bytes`);

  const reply = await answer(Buffer.concat(chunks).toString(), (name, params) => {
    const method = METHODS.get(name);
    if (!method) throw new RpcError(CODE.methodNotFound, "Method not found");
    return method(chain, params);
  });
  end(200, reply, "application/json");
}

/** Listens on `port` and on the next one, where @solana/web3.js looks for websockets. 0 picks a free pair. */
export async function serveRpc(chain: Chain, port: number): Promise<RpcServer> {
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_REQUEST_BYTES });
  const create = (): Server =>
    createServer((request, response) => {
      respond(chain, request, response).catch(() => response.destroy());
    }).on("upgrade", (request, socket, head) => {
      sockets.handleUpgrade(request, socket, head, (client) => serveSubscriptions(client, chain.ledger.history));
    });
  const [first, second] = [create(), create()];

  async function closeAll(): Promise<void> {
    // After any other close code, @solana/web3.js tries to reconnect for ever.
    for (const client of sockets.clients) client.close(NORMAL_CLOSURE);
    const deadline = setTimeout(() => {
      for (const client of sockets.clients) client.terminate();
    }, CLOSE_GRACE_MS);
    await Promise.all([close(first), close(second)]);
    clearTimeout(deadline);
  }

  for (let attempt = 1; ; attempt++) {
    const taken = await listen(first, port);
    try {
      await listen(second, taken + 1);
      return { url: `http://${LOOPBACK}:${taken}`, close: closeAll };
    } catch (error) {
      await close(first);
      if (port !== 0 || attempt === PORT_ATTEMPTS) throw error;
    }
  }
}
