import type { HttpBindings } from "@hono/node-server";
import { Hono, type HonoRequest, type MiddlewareHandler } from "hono";
import { cors } from "hono/cors";
import { z } from "zod";
import { MAX_BODY_BYTES } from "../api/limits.ts";
import type { Admit } from "./clients.ts";
import { readParameters } from "./parameters.ts";
import { Refusal } from "./refusal.ts";
import type { Route } from "./route.ts";

export type App = Hono<{ Bindings: HttpBindings }>;

const preflight = cors({ allowMethods: ["GET", "HEAD", "POST"], maxAge: 86_400 });

/** The API has no cookies and no keys, so a page on any site can do only what its author could do directly. */
export const allowAnySite: MiddlewareHandler = async (c, next) => {
  if (c.req.method === "OPTIONS") return preflight(c, next);
  // The library would set these first, and every answer would then be copied through a stream.
  await next();
  c.res.headers.set("access-control-allow-origin", "*");
  c.res.headers.set("access-control-expose-headers", "retry-after");
};

/** Counts as it reads, since a body may come in chunks with no length declared. */
async function readJson({ raw }: HonoRequest): Promise<unknown> {
  let body = Buffer.alloc(0);
  try {
    for await (const chunk of raw.body?.values({ preventCancel: true }) ?? []) {
      body = Buffer.concat([body, chunk]);
      if (body.length > MAX_BODY_BYTES) break;
    }
    if (body.length <= MAX_BODY_BYTES) return JSON.parse(body.toString());
  } catch {
    throw new Refusal("BAD_REQUEST", "The body must be JSON.");
  }
  throw new Refusal("TOO_LARGE", `The body may have at most ${MAX_BODY_BYTES} bytes.`);
}

function readBody(json: unknown, schema: z.ZodType): unknown {
  const { data, error } = schema.safeParse(json);
  if (!error) return data;
  const [issue] = error.issues;
  const field = issue?.path.join(".");
  throw new Refusal("BAD_REQUEST", `${field ? `The body's ${field}` : "The body"}: ${issue?.message}.`);
}

export function serveRoutes(routes: Route[], admit: Admit): App {
  const app: App = new Hono();
  for (const route of routes) {
    const parameters = z.object(route.parameters);
    app.on(route.method ?? "GET", route.path, async (c) => {
      const client = await admit(c.env.incoming, route.cost ?? 1);
      const given = readParameters(c.req, parameters, route.ignoresUnknownParameters);
      const body = route.body && readBody(await readJson(c.req), route.body);
      const answer = await route.answer(given, { client, body });
      if (route.cacheSeconds) c.header("cache-control", `public, max-age=${route.cacheSeconds}`);
      const status = route.isUnavailable?.(answer) ? 503 : 200;
      return typeof answer === "string" ? c.text(answer, status) : c.json(answer as object, status);
    });
  }
  return app;
}
