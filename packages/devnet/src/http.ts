import { once } from "node:events";
import { createServer, type RequestListener, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { DevnetError, systemCode } from "./errors.ts";

export const LOOPBACK = "127.0.0.1";

export interface HttpService {
  url: string;
  stop(): Promise<void>;
}

/** Listens on loopback, and resolves with the port taken. */
export async function listen(server: Server, port: number): Promise<number> {
  await once(server.listen(port, LOOPBACK), "listening");
  return (server.address() as AddressInfo).port;
}

/** Does not wait for requests that are under way. */
export function close(server: Server): Promise<void> {
  return new Promise((resolve) => server.close(() => resolve()).closeAllConnections());
}

/** @param what Names the service in errors, such as "the faucet". Port 0 takes a free one. */
export async function serve(what: string, port: number, listener?: RequestListener): Promise<HttpService> {
  if (!Number.isInteger(port) || port < 0 || port > 65_535) {
    throw new DevnetError("BAD_ARGUMENT", `The port for ${what} must be a whole number up to 65535, not ${port}.`);
  }
  const server = createServer(listener);
  try {
    return { url: `http://${LOOPBACK}:${await listen(server, port)}`, stop: () => close(server) };
  } catch (cause) {
    if (systemCode(cause) !== "EADDRINUSE") throw cause;
    const message = `Port ${port}, wanted for ${what}, is in use. Stop what is using it, or choose another port.`;
    throw new DevnetError("PORT_IN_USE", message, { cause });
  }
}

/** Holds the ports together for a moment, so that one asked for twice is caught too. */
export async function requireFreePorts(ports: [what: string, port: number | undefined][]): Promise<void> {
  const held: HttpService[] = [];
  try {
    for (const [what, port] of ports) if (port !== undefined) held.push(await serve(what, port));
  } finally {
    await Promise.all(held.map((service) => service.stop()));
  }
}

export function sendJson(response: ServerResponse, status: number, body: unknown): void {
  response.writeHead(status, { "content-type": "application/json", "cache-control": "no-store" });
  response.end(JSON.stringify(body));
}
