import { base64 } from "@scure/base";
import pRetry from "p-retry";
import { decodeFailure, decodeRejection, ExecutionError, RpcError } from "./errors.ts";
import type { TransactionOutcome } from "./outcome.ts";
import { createTransport, type NearRpcOptions, type Transport } from "./transport.ts";

/** A finality, a block height or a block hash. */
export type BlockReference = "optimistic" | "final" | number | { hash: string };

export type WaitUntil = "INCLUDED" | "EXECUTED_OPTIMISTIC" | "INCLUDED_FINAL" | "EXECUTED" | "FINAL";

export interface BlockInfo {
  height: number;
  hash: string;
  /** Unix seconds, on the chain's clock. */
  timestamp: number;
  gasPrice: bigint;
}

export interface AccountInfo {
  /** YoctoNEAR, including what is staked for storage. */
  balance: bigint;
  /** Staked as a validator. */
  locked: bigint;
  storageBytes: number;
  /** Base58 SHA-256 of the contract, or null if there is none. */
  codeHash: string | null;
  /** Present if the contract is published code, which takes none of the account's storage. */
  usesPublishedCode?: true;
}

export interface AccessKeyInfo {
  publicKey: string;
  fullAccess: boolean;
}

export interface NearRpc {
  /** Any JSON-RPC method, with the timeouts and retries. */
  request: Transport;
  /** @throws ExecutionError if the contract fails or is missing. An empty result is `undefined`. */
  view<Result>(contractId: string, method: string, args?: object): Promise<Result>;
  /** For methods that take or return Borsh. */
  viewBytes(contractId: string, method: string, args: Uint8Array): Promise<Uint8Array>;
  /** Null if there is no such account. */
  account(accountId: string): Promise<AccountInfo | null>;
  accessKeys(accountId: string): Promise<AccessKeyInfo[]>;
  /** The block that reads see now. */
  block(): Promise<BlockInfo>;
  /** The same connection, reading at another block or finality. */
  at(block: BlockReference): NearRpc;
  /** The same connection, with every read fixed to the block that it sees now. */
  pin(): Promise<NearRpc>;
  /** Null if the node does not know it. `senderId` only helps the node to find the shard. */
  transaction(hash: string, senderId: string, waitUntil?: WaitUntil): Promise<TransactionOutcome | null>;
  /** Submits a Borsh-encoded signed transaction. With "INCLUDED" the outcome may be incomplete. */
  sendSigned(signed: Uint8Array, waitUntil?: WaitUntil): Promise<TransactionOutcome>;
}

const NO_CODE_HASH = "11111111111111111111111111111111";
const VIEW_FAILURES = ["CONTRACT_EXECUTION_ERROR", "NO_CONTRACT_CODE", "UNKNOWN_ACCOUNT"];
/** Waits of 200 and 600 ms. */
const LAGGING_NODE = { retries: 2, minTimeout: 200, factor: 3 };

function hasCause(error: unknown, ...names: string[]): error is RpcError {
  return error instanceof RpcError && names.includes(error.causeName ?? "");
}

/** Whether waiting would add nothing that was asked for. A transaction with receipts has been included. */
function hasReached(outcome: TransactionOutcome & { final_execution_status?: string }, waitUntil: WaitUntil): boolean {
  if (!outcome.receipts_outcome?.length) return false;
  return waitUntil === "INCLUDED" || outcome.final_execution_status === "FINAL";
}

function connect(request: Transport, reference: BlockReference, pinned?: BlockInfo): NearRpc {
  const where =
    typeof reference === "string"
      ? { finality: reference }
      : { block_id: typeof reference === "number" ? reference : reference.hash };

  function query<Result>(params: object): Promise<Result> {
    const ask = (): Promise<Result> => request("query", { ...params, ...where });
    // Behind a load balancer, the next node may not yet have the block that the last one gave us.
    return pinned
      ? pRetry(ask, { ...LAGGING_NODE, shouldRetry: ({ error }) => hasCause(error, "UNKNOWN_BLOCK") })
      : ask();
  }

  const rpc: NearRpc = {
    request,

    async viewBytes(contractId, method, args) {
      const params = { request_type: "call_function", account_id: contractId, method_name: method };
      const reply = await query<{ result?: number[]; error?: string }>({
        ...params,
        args_base64: base64.encode(args),
      }).catch((error: unknown) => {
        if (!hasCause(error, ...VIEW_FAILURES)) throw error;
        const { cause } = error.data as { cause: { info?: { vm_error?: string } } };
        throw decodeFailure(cause.info?.vm_error ?? error.causeName, contractId);
      });
      if (!reply.result) throw decodeFailure(reply.error ?? "no result", contractId);
      return Uint8Array.from(reply.result);
    },

    async view(contractId, method, args = {}) {
      const bytes = await rpc.viewBytes(contractId, method, new TextEncoder().encode(JSON.stringify(args)));
      const text = new TextDecoder().decode(bytes);
      try {
        return text === "" ? undefined : JSON.parse(text);
      } catch {
        throw new ExecutionError("ACTION_FAILED", `${contractId} did not answer ${method} in JSON.`, contractId, text);
      }
    },

    async account(accountId) {
      type View = {
        amount: string;
        locked: string;
        storage_usage: number;
        code_hash: string;
        global_contract_hash?: string;
      };
      try {
        const view = await query<View>({ request_type: "view_account", account_id: accountId });
        return {
          balance: BigInt(view.amount),
          locked: BigInt(view.locked),
          storageBytes: view.storage_usage,
          codeHash: view.code_hash === NO_CODE_HASH ? (view.global_contract_hash ?? null) : view.code_hash,
          ...(view.global_contract_hash ? { usesPublishedCode: true as const } : {}),
        };
      } catch (error) {
        if (hasCause(error, "UNKNOWN_ACCOUNT")) return null;
        throw error;
      }
    },

    async accessKeys(accountId) {
      type View = { keys: { public_key: string; access_key: { permission: unknown } }[] };
      const { keys } = await query<View>({ request_type: "view_access_key_list", account_id: accountId });
      return keys.map((key) => ({ publicKey: key.public_key, fullAccess: key.access_key.permission === "FullAccess" }));
    },

    async block() {
      if (pinned) return pinned;
      type Header = { height: number; hash: string; timestamp_nanosec: string; gas_price: string };
      const { header } = await request<{ header: Header }>("block", where);
      const timestamp = Number(BigInt(header.timestamp_nanosec) / 1_000_000_000n);
      return { height: header.height, hash: header.hash, timestamp, gasPrice: BigInt(header.gas_price) };
    },

    at: (block) => connect(request, block),

    async pin() {
      const block = await rpc.block();
      return connect(request, { hash: block.hash }, block);
    },

    async transaction(hash, senderId, waitUntil = "EXECUTED_OPTIMISTIC") {
      const ask = (wait: string): Promise<TransactionOutcome> =>
        request("tx", { tx_hash: hash, sender_account_id: senderId, wait_until: wait });
      try {
        // Asked to wait for a hash that it has never seen, a node times out instead of saying so.
        const known = await ask("NONE");
        return hasReached(known, waitUntil) ? known : await ask(waitUntil);
      } catch (error) {
        if (hasCause(error, "UNKNOWN_TRANSACTION")) return null;
        throw error;
      }
    },

    async sendSigned(signed, waitUntil = "EXECUTED_OPTIMISTIC") {
      try {
        return await request("send_tx", { signed_tx_base64: base64.encode(signed), wait_until: waitUntil });
      } catch (error) {
        throw hasCause(error, "INVALID_TRANSACTION") ? decodeRejection(error) : error;
      }
    },
  };
  return rpc;
}

/** Reads see the newest block, so that they follow a transaction at once. Use `at("final")` for settled state. */
export function createNearRpc(options: NearRpcOptions): NearRpc {
  return connect(createTransport(options), "optimistic");
}
