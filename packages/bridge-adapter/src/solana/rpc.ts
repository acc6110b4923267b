import { jsonRpcRequest, readJsonRpcReply } from "@estuary/amm-client/json-rpc";
import { PublicKey } from "@solana/web3.js";
import { Buffer } from "buffer";
import pRetry from "p-retry";
import { z } from "zod";
import { BridgeError } from "../errors.ts";
import { resilientFetch } from "../http.ts";
import type { AccountReader, SolanaAccount } from "./mints.ts";

/**
 * Errors that pass: a block that is not there yet, a node that is behind, a status that is not written yet, a slot
 * that is not reached, long-term storage that is down, and a provider's rate limit inside a 200 answer.
 */
const PASSING_ERRORS = new Set([-32004, -32005, -32014, -32016, -32019, -32603, 429, -32429]);
/** Waits of 200 and 600 ms. */
const BACKOFF = { retries: 2, minTimeout: 200, factor: 3 };

class NotReady extends BridgeError {}

const rpcError = z.object({ code: z.number(), message: z.string(), data: z.unknown().optional() });
const envelope = z.object({ result: z.unknown().optional(), error: rpcError.nullish() });
const account = z.object({
  owner: z.string(),
  data: z.tuple([z.base64(), z.literal("base64")]),
  lamports: z.number(),
  executable: z.boolean(),
});

export type RpcErrorBody = z.infer<typeof rpcError>;

export function withContext<T>(value: z.ZodType<T>): z.ZodType<{ context: { slot: number }; value: T }> {
  return z.object({ context: z.object({ slot: z.number() }), value });
}

/**
 * Solana's JSON-RPC, with checked answers. A `Connection` would do less here: it turns several errors into bare text,
 * so that an outage cannot be told from a refusal.
 */
export class SolanaRpc implements AccountReader {
  readonly #url: string;

  constructor(url: string) {
    this.#url = url;
  }

  /** @throws BridgeError `SERVICE_UNAVAILABLE`, or `BAD_RESPONSE` if the node refuses. */
  async call<T>(method: string, params: unknown[], schema: z.ZodType<T>): Promise<T> {
    const { result, error } = await this.request(method, params);
    if (error) throw new BridgeError("BAD_RESPONSE", `Solana's RPC refused ${method}: ${error.message}`);
    const parsed = schema.safeParse(result);
    if (parsed.success) return parsed.data;
    const message = `Solana's RPC answered ${method} in the wrong shape.`;
    throw new BridgeError("BAD_RESPONSE", message, { cause: parsed.error });
  }

  /** Returns the node's refusal rather than throwing it. */
  async request(method: string, params: unknown[]): Promise<z.infer<typeof envelope>> {
    const attempt = async (): Promise<z.infer<typeof envelope>> => {
      const response = await resilientFetch(this.#url, jsonRpcRequest(method, params), { rpcMethod: method });
      const { data } = envelope.safeParse(readJsonRpcReply(await response.arrayBuffer()));
      if (!data)
        throw new BridgeError("BAD_RESPONSE", `Solana's RPC answered with status ${response.status} and no JSON-RPC.`);
      if (!data.error || !PASSING_ERRORS.has(data.error.code)) return data;
      throw new NotReady("SERVICE_UNAVAILABLE", `Solana's RPC is not ready: ${data.error.message}`);
    };
    return pRetry(attempt, { ...BACKOFF, shouldRetry: ({ error }) => error instanceof NotReady });
  }

  async getMultipleAccountsInfo(keys: PublicKey[]): Promise<(SolanaAccount | null)[]> {
    const params = [keys, { commitment: "confirmed", encoding: "base64" }];
    const schema = withContext(z.array(account.nullable()).length(keys.length));
    const { value } = await this.call("getMultipleAccounts", params, schema);
    return value.map(
      (found) => found && { ...found, owner: new PublicKey(found.owner), data: Buffer.from(found.data[0], "base64") },
    );
  }

  /** The lamports that an account of this many bytes must hold. */
  async getRent(size: number): Promise<bigint> {
    return BigInt(await this.call("getMinimumBalanceForRentExemption", [size], z.int()));
  }

  /**
   * A transaction's status, and the slot that the answering node had reached. It looks in the whole ledger: without
   * that, a node knows only the last few minutes.
   */
  async getStatus(signature: string): Promise<{ status: { level: string; error: unknown } | null; slot: number }> {
    const schema = withContext(
      z.tuple([z.object({ err: z.unknown(), confirmationStatus: z.string().nullish() }).nullable()]),
    );
    const { context, value } = await this.call(
      "getSignatureStatuses",
      [[signature], { searchTransactionHistory: true }],
      schema,
    );
    const status = value[0] && { level: value[0].confirmationStatus ?? "finalized", error: value[0].err };
    return { status, slot: context.slot };
  }
}
