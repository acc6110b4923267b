import { Hono, type MiddlewareHandler } from "hono";
import { routePath } from "hono/route";
import { z } from "zod";
import type { KeeperStatus } from "../api/keeper.ts";
import { API_PREFIX, MAX_URL_LENGTH } from "../api/limits.ts";
import type { Config, Health } from "../api/responses.ts";
import type { Context } from "../context.ts";
import { reasonOf } from "../log.ts";
import { consoleFiles } from "./console-files.ts";
import { contentPolicy } from "./content-policy.ts";
import { historyRoutes } from "./history-routes.ts";
import { natural, readParameters } from "./parameters.ts";
import { Refusal } from "./refusal.ts";
import { createTracker } from "./tracking.ts";

/** Defaults, which a route may replace. The opener policy lets wallets' pop-ups answer the page. */
const HEADERS = {
  "cache-control": "no-store",
  "content-security-policy": "default-src 'none'; frame-ancestors 'none'",
  "cross-origin-opener-policy": "same-origin-allow-popups",
  "permissions-policy": "camera=(), geolocation=(), microphone=()",
  "referrer-policy": "no-referrer",
  "x-content-type-options": "nosniff",
  "x-frame-options": "DENY",
};

export interface AppOptions {
  config: Config;
  consoleDir: string | undefined;
  stallSeconds: number;
  /** Absent if this server runs no keeper. */
  keeperStatus?: () => Promise<KeeperStatus>;
  health(): Promise<Health>;
  metricsText(): Promise<string>;
}

function observe({ metrics, log }: Context): MiddlewareHandler {
  return async (c, next) => {
    const stopTimer = metrics.requests.startTimer();
    await next();
    for (const [name, value] of Object.entries(HEADERS)) if (!c.res.headers.has(name)) c.res.headers.set(name, value);
    // The route's pattern, since paths hold accounts and hashes and have no limit in number.
    const labels = { route: routePath(c, c.req.routeIndex), status: c.res.status };
    log.debug({ ...labels, ms: Math.round(stopTimer(labels) * 1000) }, "request");
  };
}

const guard: MiddlewareHandler = (c, next) => {
  if (c.req.method !== "GET" && c.req.method !== "HEAD")
    throw new Refusal("METHOD_NOT_ALLOWED", "This server only takes GET requests.");
  const { pathname, search } = new URL(c.req.url);
  if (pathname.length + search.length > MAX_URL_LENGTH) {
    throw new Refusal("TOO_LONG", `The path and query may have at most ${MAX_URL_LENGTH} characters.`);
  }
  return next();
};

export function createApp(context: Context, options: AppOptions): Hono {
  const { config, consoleDir } = options;
  const track = createTracker(context, options.stallSeconds);
  const app = new Hono().use(observe(context), guard);

  app.get(`${API_PREFIX}/config`, (c) => c.json(config));
  app.get(`${API_PREFIX}/health`, async (c) => {
    const health = await options.health();
    return c.json(health, health.status === "down" ? 503 : 200);
  });
  app.get(`${API_PREFIX}/keeper`, async (c) => {
    if (!options.keeperStatus) throw new Refusal("NOT_FOUND", "This server runs no keeper.");
    return c.json(await options.keeperStatus());
  });
  app.get(`${API_PREFIX}/transfers/:hash`, async (c) => {
    const { hash, index } = readParameters(c.req, { hash: z.string(), index: natural.optional() });
    return c.json(await track(hash, index));
  });
  app.route(API_PREFIX, historyRoutes(context.database));
  app.get("/api/*", (c) => c.notFound());
  app.get("/metrics", async (c) =>
    c.body(await options.metricsText(), 200, { "content-type": context.metrics.registry.contentType }),
  );
  if (consoleDir)
    app.route(
      "/",
      consoleFiles(consoleDir, (nonce) => contentPolicy(config.network, config.faucetUrl, nonce)),
    );

  app.notFound(() => {
    throw new Refusal("NOT_FOUND", `There is nothing at this path. The API is under ${API_PREFIX}.`);
  });
  app.onError((error, c) => {
    const { code, message, status } =
      error instanceof Refusal ? error : new Refusal("INTERNAL", "The server failed. Its log has the cause.");
    if (code === "INTERNAL")
      context.log.error({ route: routePath(c), reason: reasonOf(error, context.scrub) }, "request failed");
    if (code === "METHOD_NOT_ALLOWED") c.header("allow", "GET, HEAD");
    if (code === "BUSY") c.header("retry-after", "1");
    return c.json({ error: { code, message } }, status);
  });
  return app;
}
