import type { z } from "zod";

/** What a route is told besides its parameters. */
export interface Call<Body> {
  body: Body;
  /** Who is asking, as the limit per client tells them apart: an IPv4 address or an IPv6 network. */
  client: string;
}

/** One declaration, from which a route is validated, served and documented. */
export interface RouteOf<Shape extends z.ZodRawShape, Answer, Body> {
  /** GET by default. */
  method?: "GET" | "POST";
  /** Under the API's prefix, with `:name` for a parameter. */
  path: string;
  summary: string;
  /** Markdown. */
  description?: string;
  /** Those of the path and of the query. Any other is refused. */
  parameters: Shape;
  /** For another site's format, whose readers add parameters of their own. */
  ignoresUnknownParameters?: boolean;
  /** Of a POST, as JSON. */
  body?: z.ZodType<Body>;
  /** A string is sent as plain text, and anything else as JSON. */
  response: z.ZodType<Answer>;
  /** How many requests it counts as, against the limit per client; 1 by default. */
  cost?: number;
  /** How long browsers and proxies may keep an answer. By default they may not. */
  cacheSeconds?: number;
  /** @throws Refusal */
  answer(given: z.infer<z.ZodObject<Shape>>, call: Call<Body>): Promise<NoInfer<Answer>> | NoInfer<Answer>;
  /** Whether an answer is sent with status 503. */
  isUnavailable?(answer: NoInfer<Answer>): boolean;
}

export type Route = RouteOf<z.ZodRawShape, unknown, unknown>;

/** Routes by the heading that they have in the reference. */
export type RouteGroups = Record<string, Route[]>;

/** Holds `answer` to the types of the schemas beside it. */
export function route<Shape extends z.ZodRawShape, Answer, Body = undefined>(
  declared: RouteOf<Shape, Answer, Body>,
): Route {
  return declared as Route;
}
