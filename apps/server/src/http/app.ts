import { Hono, type MiddlewareHandler } from "hono";
import { routePath } from "hono/route";
import { API_PREFIX, MAX_URL_LENGTH } from "../api/limits.ts";
import type { Context } from "../context.ts";
import { reasonOf } from "../log.ts";
import { type ClientLimits, createAdmission } from "./clients.ts";
import { consoleFiles } from "./console-files.ts";
import { contentPolicy } from "./content-policy.ts";
import { Refusal } from "./refusal.ts";
import { declareRoutes, type RouteOptions } from "./routes.ts";
import { type App, allowAnySite, serveRoutes } from "./serve-routes.ts";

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

export interface AppOptions extends RouteOptions, ClientLimits {
  consoleDir: string | undefined;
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
  const { pathname, search } = new URL(c.req.url);
  if (pathname.length + search.length > MAX_URL_LENGTH) {
    throw new Refusal("TOO_LONG", `The path and query may have at most ${MAX_URL_LENGTH} characters.`);
  }
  return next();
};

/** The methods that a path has routes for. Any path can be asked for with GET, if only to be told 404. */
function methodsAt(app: App, path: string): string[] {
  const has = (method: string): boolean =>
    app.router.match(method, path)[0].some(([[, route]]) => route.method === method && !route.path.includes("*"));
  if (!has("POST")) return ["GET", "HEAD"];
  return has("GET") ? ["GET", "HEAD", "POST"] : ["POST"];
}

export function createApp(context: Context, options: AppOptions): App {
  const { config, consoleDir } = options;
  const app: App = new Hono();
  app.use(observe(context)).use("/api/*", allowAnySite).use("*", guard);

  const routes = Object.values(declareRoutes(context, options)).flat();
  app.route(API_PREFIX, serveRoutes(routes, createAdmission(options, context.log)));
  app.get("/api/*", (c) => c.notFound());
  app.get("/metrics", async (c) =>
    c.body(await options.metricsText(), 200, { "content-type": context.metrics.registry.contentType }),
  );
  if (consoleDir)
    app.route(
      "/",
      consoleFiles(consoleDir, (nonce) => contentPolicy(config.network, config.faucetUrl, nonce)),
    );

  app.notFound((c) => {
    const methods = methodsAt(app, c.req.path);
    if (!methods.includes(c.req.method)) {
      c.header("allow", methods.join(", "));
      throw new Refusal("METHOD_NOT_ALLOWED", `This path only takes ${methods.join(", ")} requests.`);
    }
    throw new Refusal("NOT_FOUND", `There is nothing at this path. The API is under ${API_PREFIX}.`);
  });
  app.onError((error, c) => {
    const { code, message, status, retryAfterSeconds, reason } =
      error instanceof Refusal ? error : new Refusal("INTERNAL", "The server failed. Its log has the cause.");
    if (code === "INTERNAL")
      context.log.error({ route: routePath(c), reason: reasonOf(error, context.scrub) }, "request failed");
    // The rest of the body is unread.
    if (code === "TOO_LARGE") c.header("connection", "close");
    if (status === 429) c.header("retry-after", `${retryAfterSeconds}`);
    return c.json({ error: { code, message, reason } }, status);
  });
  return app;
}
