import { jsonRpcRequest, readJsonRpcReply } from "@estuary/amm-client/json-rpc";
import type { EvmChain } from "@estuary/amm-contracts";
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
  numberToHex,
  type PublicRpcSchema,
} from "viem";
import type { Hex } from "../chain-port.ts";
import { ahead } from "../checks/attempt.ts";
import { BridgeError, quoted } from "../errors.ts";
import { resilientFetch } from "../http.ts";
import type { EvmChainConfig } from "../network.ts";
import { NoHistoryError } from "../no-history.ts";
import { BRIDGE_ABI } from "./abi.ts";

export type EvmRpc = EIP1193RequestFn<PublicRpcSchema>;

/** What each method that reads the past gives. */
const HISTORY_METHODS: Record<string, string | undefined> = {
  eth_getLogs: "logs",
  eth_getTransactionReceipt: "receipts",
  eth_getBlockReceipts: "receipts",
};
/** PublicNode's "Archive requests require a personal token", and the clients' own words for what they have pruned. */
const TOO_OLD = /archive|prun(ed|ing)|histor(y|ical)/i;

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

/**
 * A JSON-RPC client that first checks that the URL serves the chain it is configured for. With `retryCount: 0`, a
 * request that fails is not repeated. Given `chain`, a refusal to serve the past throws `NoHistoryError`.
 */
export function createEvmRpc(
  { name, rpcUrl, chainId, chain }: EvmChainConfig & { chain?: EvmChain },
  onUnanswered?: (method: string) => void,
): EvmRpc {
  type Call = { method: string; params?: unknown };

  async function request({ method, params = [] }: Call, once?: boolean): Promise<unknown> {
    const options = { onUnanswered: () => onUnanswered?.(method), rpcMethod: method, once };
    const response = await resilientFetch(rpcUrl, jsonRpcRequest(method, params), options);
    const reply = readJsonRpcReply(await response.arrayBuffer());
    if (reply && !reply.error) return reply.result;
    const message = reply?.error.message;
    if (typeof message !== "string") onUnanswered?.(method);
    const error =
      typeof message === "string"
        ? { ...reply?.error, message }
        : { message: `status ${response.status}, not JSON-RPC` };
    const records = HISTORY_METHODS[method];
    if (chain && records && (response.status === 403 || TOO_OLD.test(error.message))) {
      throw new NoHistoryError(chain, `${name}'s node does not serve older ${records}: ${quoted(error.message)}.`);
    }
    throw new EvmRpcError(name, error);
  }

  let checking: Promise<void> | undefined;
  async function checkChain(): Promise<void> {
    try {
      const served = Number(await request({ method: "eth_chainId" }));
      if (served === chainId) return;
      throw new BridgeError("BAD_NETWORK", `The RPC URL for ${name} serves chain ${served}, not ${chainId}.`);
    } catch (error) {
      checking = undefined;
      throw error;
    }
  }

  return (async (call: Call, options?: { retryCount?: number }) => {
    checking ??= checkChain();
    const checked = checking;
    // A read goes out beside the check, and its answer counts only after it. A transaction waits.
    if (call.method.startsWith("eth_send")) await checked;
    const answer = ahead(request(call, options?.retryCount === 0));
    await checked;
    return answer;
  }) as EvmRpc;
}

/** Calls a view. Null if it reverts or returns something else, as an address with no such contract does. */
export async function readContract<const A extends Abi, Name extends ContractFunctionName<A>>(
  rpc: EvmRpc,
  to: Hex,
  call: EncodeFunctionDataParameters<A, Name> & { abi: A; functionName: Name },
  block?: number,
): Promise<DecodeFunctionResultReturnType<A, Name> | null> {
  const { abi, functionName }: { abi: Abi; functionName: string } = call;
  const input = encodeFunctionData(call as EncodeFunctionDataParameters);
  const at = block === undefined ? "latest" : numberToHex(block);
  const data = await rpc({ method: "eth_call", params: [{ to, data: input }, at] }).catch((error: unknown) => {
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
