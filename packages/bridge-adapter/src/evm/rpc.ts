import {
  type Abi,
  type ContractFunctionName,
  type DecodeFunctionResultReturnType,
  decodeErrorResult,
  decodeFunctionResult,
  type EIP1193RequestFn,
  type EncodeFunctionDataParameters,
  encodeFunctionData,
  isHex,
  type PublicRpcSchema,
} from "viem";
import { z } from "zod";
import type { Hex } from "../chain-port.ts";
import { BridgeError, quoted } from "../errors.ts";
import { resilientFetch } from "../http.ts";
import type { EvmChainConfig } from "../network.ts";
import { BRIDGE_ABI } from "./abi.ts";

export type EvmRpc = EIP1193RequestFn<PublicRpcSchema>;

const replySchema = z.union([
  z.object({ error: z.object({ code: z.number().optional(), message: z.string(), data: z.unknown().optional() }) }),
  z.object({ result: z.json() }),
]);

/** The node answered, with an error. Unless the call reverted, that is the node's trouble and worth another try. */
export class EvmRpcError extends BridgeError {
  readonly reverted: boolean;
  /** False for a bare revert, as from a contract that has no such function. */
  readonly hasReason: boolean;
  readonly nodeMessage: string;

  constructor(chainName: string, error: { code?: number; message: string; data?: unknown }) {
    const reverted = error.code === 3 || /revert|invalid opcode|invalid jump/i.test(error.message);
    super(
      reverted ? "TRANSACTION_FAILED" : "SERVICE_UNAVAILABLE",
      reverted
        ? `The call reverts on ${chainName}: ${quoted(revertReason(error.data) ?? error.message)}.`
        : `${chainName}'s node answered ${quoted(error.message)}.`,
    );
    this.reverted = reverted;
    this.hasReason = isHex(error.data) && error.data !== "0x";
    this.nodeMessage = error.message;
  }
}

function revertReason(data: unknown): string | undefined {
  if (!isHex(data)) return undefined;
  try {
    const { errorName, args } = decodeErrorResult({ abi: BRIDGE_ABI, data });
    return `${errorName}(${args?.join(", ") ?? ""})`;
  } catch {
    return undefined;
  }
}

/** A JSON-RPC client that first checks that the URL serves the chain it is configured for. */
export function createEvmRpc(
  { name, rpcUrl, chainId }: EvmChainConfig,
  onUnanswered?: (method: string) => void,
): EvmRpc {
  async function request({ method, params = [] }: { method: string; params?: unknown }): Promise<unknown> {
    const init = {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ jsonrpc: "2.0", id: 1, method, params }),
    };
    const response = await resilientFetch(rpcUrl, init, () => onUnanswered?.(method));
    const reply = replySchema.safeParse(await response.json().catch(() => undefined)).data;
    if (!reply) {
      onUnanswered?.(method);
      throw new EvmRpcError(name, { message: `status ${response.status}, not JSON-RPC` });
    }
    if ("error" in reply) throw new EvmRpcError(name, reply.error);
    return reply.result;
  }

  let checked = false;
  return (async (call: { method: string; params?: unknown }) => {
    if (!checked) {
      const served = Number(await request({ method: "eth_chainId" }));
      if (served !== chainId) {
        throw new BridgeError("BAD_NETWORK", `The RPC URL for ${name} serves chain ${served}, not ${chainId}.`);
      }
      checked = true;
    }
    return request(call);
  }) as EvmRpc;
}

/** Calls a view. Null if it reverts or returns something else, as an address with no such contract does. */
export async function readContract<const A extends Abi, Name extends ContractFunctionName<A>>(
  rpc: EvmRpc,
  to: Hex,
  call: EncodeFunctionDataParameters<A, Name> & { abi: A; functionName: Name },
): Promise<DecodeFunctionResultReturnType<A, Name> | null> {
  const { abi, functionName }: { abi: Abi; functionName: string } = call;
  const input = encodeFunctionData(call as EncodeFunctionDataParameters);
  const data = await rpc({ method: "eth_call", params: [{ to, data: input }, "latest"] }).catch((error: unknown) => {
    if (error instanceof EvmRpcError && error.reverted) return "0x" as const;
    throw error;
  });
  try {
    return decodeFunctionResult({ abi, functionName, data }) as DecodeFunctionResultReturnType<A, Name>;
  } catch {
    return null;
  }
}

export async function getBlockNumber(rpc: EvmRpc, tag: "latest" | "finalized"): Promise<number> {
  const block = await rpc({ method: "eth_getBlockByNumber", params: [tag, false] });
  // A chain that has finalised nothing yet answers null.
  return block ? Number(block.number) : -1;
}
