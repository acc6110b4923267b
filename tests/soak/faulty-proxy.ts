// Stands between the servers and one of the devnet's services, and fails in the ways that public ones do.
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import type { Random } from "./random.ts";

/** "lost answer" is the worst: the request takes effect, and the caller cannot know. */
export const FAULTS = ["rate limit", "server error", "reset", "lost answer", "slow"] as const;
export type Fault = (typeof FAULTS)[number] | "outage";

const FAULT_RATE = 0.05;
const SLOW_MS = 500;

export interface FaultyProxy {
  url: string;
  /** Fails every request for a while. */
  goDown(ms: number): void;
  heal(): void;
  stop(): Promise<void>;
}

export async function startFaultyProxy(
  target: string,
  random: Random,
  onRequest: (fault?: Fault) => void,
): Promise<FaultyProxy> {
  let downUntil = 0;
  let healed = false;

  function nextFault(): Fault | undefined {
    if (healed) return undefined;
    if (Date.now() < downUntil) return "outage";
    return random.next() < FAULT_RATE ? random.pick(FAULTS) : undefined;
  }

  async function handle(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const body = await buffer(request);
    const fault = nextFault();
    onRequest(fault);
    if (fault === "rate limit") return response.writeHead(429, { "retry-after": "1" }).end("Too many requests");
    if (fault === "server error" || fault === "outage") return response.writeHead(502).end("<h1>Bad gateway</h1>");
    if (fault === "reset") return response.destroy();
    if (fault === "slow") await sleep(SLOW_MS);

    const headers = { "content-type": "application/json" };
    const url = new URL(target);
    [url.pathname, url.search = ""] = request.url.split("?");
    const answer = await fetch(url, { method: request.method, headers, body: body.length ? body : undefined });
    const bytes = Buffer.from(await answer.arrayBuffer());
    return fault === "lost answer" ? response.destroy() : response.writeHead(answer.status, headers).end(bytes);
  }

  const server = createServer((request, response) => handle(request, response).catch(() => response.destroy()));
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    goDown(ms) {
      downUntil = Date.now() + ms;
    },
    heal() {
      healed = true;
    },
    async stop() {
      server.closeAllConnections();
      await once(server.close(), "close");
    },
  };
}
