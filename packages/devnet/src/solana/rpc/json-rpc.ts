import { z } from "zod";
import { CODE, RpcError } from "./method.ts";

const request = z.object({
  jsonrpc: z.literal("2.0"),
  id: z.union([z.string(), z.number()]).nullish(),
  method: z.string(),
  params: z.unknown().optional(),
});

export type Dispatch = (method: string, params: unknown) => unknown;

function failure(id: string | number | null, thrown: unknown): object {
  const error =
    thrown instanceof RpcError
      ? { code: thrown.code, message: thrown.message, data: thrown.data }
      : { code: CODE.internal, message: thrown instanceof Error ? thrown.message : "Internal error" };
  return { jsonrpc: "2.0", id, error };
}

async function answerOne(value: unknown, dispatch: Dispatch): Promise<object | undefined> {
  const parsed = request.safeParse(value);
  if (!parsed.success) return failure(null, new RpcError(CODE.invalidRequest, "Invalid request"));
  const { id, method, params } = parsed.data;
  // A notification, such as the pings of @solana/web3.js.
  if (id === undefined) return undefined;
  try {
    return { jsonrpc: "2.0", id, result: await dispatch(method, params) };
  } catch (error) {
    return failure(id, error);
  }
}

/** Answers a request or a batch of them. Undefined when no answer is due. Never rejects. */
export async function answer(body: string, dispatch: Dispatch): Promise<string | undefined> {
  let value: unknown;
  try {
    value = JSON.parse(body);
  } catch {
    return JSON.stringify(failure(null, new RpcError(CODE.parse, "Parse error")));
  }
  if (!Array.isArray(value)) return JSON.stringify(await answerOne(value, dispatch));
  const answers = await Promise.all(value.map((item) => answerOne(item, dispatch)));
  return JSON.stringify(answers.filter(Boolean));
}
