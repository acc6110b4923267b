import { z } from "zod";
import { API_PREFIX } from "../api/limits.ts";
import { errorSchema } from "../api/responses.ts";
import { type Route, type RouteGroups, route } from "./route.ts";

export type JsonSchema = z.core.JSONSchema.JSONSchema;
type Content = Record<string, { schema: JsonSchema }>;

export interface Operation {
  operationId: string;
  tags: string[];
  summary: string;
  description?: string;
  parameters: { name: string; in: "path" | "query"; required: boolean; description?: string; schema: JsonSchema }[];
  requestBody?: { required: true; content: Content };
  responses: Record<string, { description: string; content: Content } | { $ref: string }>;
}

export interface OpenApi {
  openapi: string;
  info: object;
  servers: { url: string }[];
  tags: { name: string }[];
  /** By path, then by method in lower case. */
  paths: Record<string, Record<string, Operation>>;
  components: object;
}

/** As it is on the wire. Objects are left open, since version 1 may gain fields. */
function jsonSchemaOf(schema: z.ZodType): JsonSchema {
  const { $schema: _, ...converted } = z.toJSONSchema(schema, { io: "input", unrepresentable: "any" });
  return JSON.parse(JSON.stringify(converted), (key, value) =>
    key === "additionalProperties" && value === false ? undefined : value,
  );
}

function contentOf(declared: z.ZodType): Content {
  const schema = jsonSchemaOf(declared);
  return { [schema.type === "string" ? "text/plain" : "application/json"]: { schema } };
}

/** A query holds only text, but a parameter that is read as a number is documented as one. */
function asRead({ pattern, default: fallback, ...schema }: JsonSchema): JsonSchema {
  if (schema.type === "string") return { ...schema, pattern, default: fallback };
  return { ...schema, default: fallback && JSON.parse(String(fallback)) };
}

function parametersOf({ path, parameters }: Route): Operation["parameters"] {
  const { properties = {}, required = [] } = jsonSchemaOf(z.object(parameters));
  return Object.entries(properties as Record<string, JsonSchema>).map(([name, { description, ...schema }]) => ({
    name,
    in: path.split("/").includes(`:${name}`) ? "path" : "query",
    required: required.includes(name),
    description,
    schema: asRead(schema),
  }));
}

function operationOf(declared: Route, tag: string): Operation {
  const { method = "GET", path, summary, description, body, isUnavailable } = declared;
  const words = path.replace(/:/g, "by-").match(/[a-z\d]+/gi) ?? [];
  const content = contentOf(declared.response);
  return {
    operationId: method.toLowerCase() + words.map((word) => word.replace(/^./, (one) => one.toUpperCase())).join(""),
    tags: [tag],
    summary,
    description,
    parameters: parametersOf(declared),
    requestBody: body && { required: true, content: contentOf(body) },
    responses: {
      200: { description: summary, content },
      ...(isUnavailable && { 503: { description: "The server is down", content } }),
      default: { $ref: "#/components/responses/Refusal" },
    },
  };
}

export function describeApi(groups: RouteGroups): OpenApi {
  const paths: OpenApi["paths"] = {};
  for (const [tag, routes] of Object.entries(groups)) {
    for (const declared of routes) {
      const path = declared.path.replace(/:(\w+)/g, "{$1}");
      paths[path] = { ...paths[path], [(declared.method ?? "GET").toLowerCase()]: operationOf(declared, tag) };
    }
  }
  const Refusal = {
    description: "The request was refused or failed",
    headers: { "Retry-After": { description: "With status 429: the seconds to wait", schema: { type: "integer" } } },
    content: contentOf(errorSchema),
  };
  return {
    openapi: "3.1.0",
    info: {
      title: "Estuary",
      version: "1",
      description:
        "Amounts are decimal strings in raw units, times are Unix seconds, and accounts are `chain:address`. " +
        "Version 1 may gain routes, fields and values, so a field's known values are listed as its examples.",
      license: { name: "MIT", identifier: "MIT" },
    },
    servers: [{ url: API_PREFIX }],
    tags: Object.keys(groups).map((name) => ({ name })),
    paths,
    components: { responses: { Refusal } },
  };
}

export function openApiRoute(groups: () => RouteGroups): Route {
  let document: OpenApi | undefined;
  return route({
    path: "/openapi.json",
    summary: "This API, in OpenAPI 3.1",
    parameters: {},
    response: z.object({ openapi: z.string() }),
    cacheSeconds: 300,
    answer: () => (document ??= describeApi(groups())),
  });
}
