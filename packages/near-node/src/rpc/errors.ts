import type * as z from "zod";
import { describeIssue } from "../protocol/schemas.ts";
import type { Json } from "../protocol/types.ts";

/** An error in nearcore's shape, with the HTTP status that it is sent with. */
export class RpcError {
  constructor(
    readonly status: number,
    readonly body: Json,
  ) {}
}

/** @param data The older form of the error, which clients still match on. */
export function handlerError(name: string, info: Json | undefined, data: Json, status = 200): RpcError {
  const cause: Json = info === undefined ? { name } : { name, info };
  return new RpcError(status, { name: "HANDLER_ERROR", cause, code: -32000, message: "Server error", data });
}

export function parseError(message: string): RpcError {
  const cause = { name: "PARSE_ERROR", info: { error_message: message } };
  return new RpcError(400, {
    name: "REQUEST_VALIDATION_ERROR",
    cause,
    code: -32700,
    message: "Parse error",
    data: message,
  });
}

export function methodNotFound(method: string): RpcError {
  const cause = { name: "METHOD_NOT_FOUND", info: { method_name: method } };
  return new RpcError(400, {
    name: "REQUEST_VALIDATION_ERROR",
    cause,
    code: -32601,
    message: "Method not found",
    data: method,
  });
}

export function internalError(message: string): RpcError {
  const cause = { name: "INTERNAL_ERROR", info: { error_message: message } };
  return new RpcError(500, { name: "INTERNAL_ERROR", cause, code: -32000, message: "Server error", data: message });
}

export function parseParams<Schema extends z.ZodType>(schema: Schema, params: unknown): z.output<Schema> {
  const parsed = schema.safeParse(params);
  if (!parsed.success) throw parseError(`Failed parsing args: ${describeIssue(parsed.error)}`);
  return parsed.data;
}

/** Most methods also take their parameters by position, as they first did. */
export function named(params: unknown, ...names: string[]): unknown {
  return Array.isArray(params)
    ? Object.fromEntries(names.map((name, index) => [name, params[index] ?? undefined]))
    : (params ?? {});
}
