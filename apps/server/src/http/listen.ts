import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { messageOf, ServerError } from "../errors.ts";
import type { App } from "./serve-routes.ts";

export interface Listener {
  url: string;
  /** Requests that came earlier have been waiting for this. */
  serve(app: App): void;
  close(): Promise<void>;
}

/** Takes the port before anything slow is started, so that a busy one is reported at once. */
export async function listen(host: string, port: number): Promise<Listener> {
  let serve: (app: App) => void = () => {};
  const ready = new Promise<App>((resolve) => {
    serve = resolve;
  });
  // By default the library replaces the global Request and Response, which the rest of the process uses too.
  const listener = getRequestListener(async (request, env) => (await ready).fetch(request, env), {
    overrideGlobalObjects: false,
  });
  // Idle connections outlast a proxy's usual minute, so that it never reuses one just as it is closed.
  const server = createServer({ requestTimeout: 30_000, headersTimeout: 30_000, keepAliveTimeout: 75_000 }, listener);
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EADDRINUSE") {
      throw new ServerError(
        "PORT_IN_USE",
        `Port ${port} is in use, so the server cannot start. Stop what uses it, or choose another.`,
      );
    }
    throw new ServerError("BAD_OPTION", `Cannot listen on ${host}, port ${port}: ${messageOf(error)}.`);
  }
  return {
    url: `http://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    serve,
    async close() {
      const closed = once(server.close(), "close");
      server.closeAllConnections();
      await closed;
    },
  };
}
