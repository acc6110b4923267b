import { base58 } from "@scure/base";
import * as z from "zod";
import type { Block } from "../chain/block.ts";
import type { Chain } from "../chain/chain.ts";
import { fromBinary, toBase64, toBinary } from "../protocol/bytes.ts";
import { toTagged } from "../protocol/keys.ts";
import { accountIdSchema, bytesSchema, hashSchema, publicKeySchema } from "../protocol/schemas.ts";
import type { Account, GlobalContractId } from "../protocol/types.ts";
import { getKey } from "../runtime/access-keys.ts";
import { codeOf, contractBytes } from "../runtime/accounts.ts";
import { viewCall } from "../runtime/function-call.ts";
import { ACCOUNTS, dataOf, keysOf, type StateReader } from "../runtime/state.ts";
import { VmError } from "../vm/errors.ts";
import { requestedBlock } from "./blocks.ts";
import { handlerError, parseError, parseParams } from "./errors.ts";
import { accessKeyView, accountView, type View } from "./views.ts";

/** nearcore's default. Larger state must be read in pages. */
const MAX_UNPAGED_STATE_BYTES = 50_000;

const account_id = accountIdSchema;
const requestSchema = z.discriminatedUnion("request_type", [
  z.object({ request_type: z.enum(["view_account", "view_code", "view_access_key_list"]), account_id }),
  z.object({ request_type: z.literal("view_global_contract_code_by_account_id"), account_id }),
  z.object({ request_type: z.literal("view_global_contract_code"), code_hash: hashSchema }),
  z.object({
    request_type: z.enum(["view_access_key", "view_gas_key_nonces"]),
    account_id,
    public_key: publicKeySchema,
  }),
  z.object({
    request_type: z.literal("view_state"),
    account_id,
    prefix_base64: bytesSchema,
    after_key_base64: bytesSchema.nullish(),
    limit: z.int().positive().nullish(),
  }),
  z.object({ request_type: z.literal("call_function"), account_id, method_name: z.string(), args_base64: bytesSchema }),
]);

/** The first form of a query: a path such as `call/account/method`, and data in base58. */
function fromPath(params: unknown): unknown {
  const dataSchema = z.string().regex(/^[1-9A-HJ-NP-Za-km-z]{0,2000}$/, "not base58 of at most 2,000 characters");
  const [path, data] = parseParams(z.tuple([z.string(), dataSchema]), params);
  const [kind = "", account_id, detail] = path.split("/");
  const bytes = toBase64(base58.decode(data));
  const request = new Map<string, object>([
    ["account", { request_type: "view_account" }],
    ["code", { request_type: "view_code" }],
    ["contract", { request_type: "view_state", prefix_base64: bytes }],
    ["call", { request_type: "call_function", method_name: detail, args_base64: bytes }],
    ["access_key", { request_type: detail ? "view_access_key" : "view_access_key_list", public_key: detail }],
  ]).get(kind);
  if (!request) throw parseError(`Unknown path ${kind}`);
  return { ...request, account_id, finality: "optimistic" };
}

function answer(chain: Chain, block: Block, state: StateReader, request: z.output<typeof requestSchema>): View {
  const at = { block_height: block.height, block_hash: block.hash };
  const account = (id: string): Account => {
    const found = state.get(ACCOUNTS, id);
    if (found) return found;
    throw handlerError(
      "UNKNOWN_ACCOUNT",
      { requested_account_id: id, ...at },
      `account ${id} does not exist while viewing`,
    );
  };
  const globalCode = (contract: GlobalContractId): View => {
    const code = codeOf(state, contract);
    if (code) return { code_base64: toBase64(code.bytes), hash: code.hash };
    const identifier = { [contract.by === "hash" ? "hash" : "account_id"]: contract.id };
    const data = `Global contract code with identifier ${contract.id} has never been observed on the node`;
    throw handlerError("NO_GLOBAL_CONTRACT_CODE", { identifier, ...at }, data);
  };

  switch (request.request_type) {
    case "view_account":
      return accountView(account(request.account_id));
    case "view_code": {
      const code = codeOf(state, account(request.account_id).contract);
      if (code) return { code_base64: toBase64(code.bytes), hash: code.hash };
      const data = `Contract code for contract ID #${request.account_id} has never been observed on the node`;
      throw handlerError("NO_CONTRACT_CODE", { contract_account_id: request.account_id, ...at }, data);
    }
    case "view_global_contract_code":
      return globalCode({ by: "hash", id: request.code_hash });
    case "view_global_contract_code_by_account_id":
      return globalCode({ by: "account", id: request.account_id });
    case "view_access_key": {
      const key = getKey(state, request.account_id, request.public_key);
      // This failure and a contract's are results, not errors, for the sake of old clients.
      return key
        ? accessKeyView(key)
        : { error: `access key ${request.public_key} does not exist while viewing`, logs: [] };
    }
    case "view_gas_key_nonces": {
      const { public_key } = request;
      const gas = getKey(state, request.account_id, public_key)?.gas;
      if (gas) return { nonces: gas.nonces.map(Number) };
      throw handlerError(
        "UNKNOWN_GAS_KEY",
        { public_key, ...at },
        `Gas key for public key ${public_key} does not exist while viewing`,
      );
    }
    case "view_access_key_list": {
      const keys = [...state.entries(keysOf(request.account_id))].sort(([a], [b]) =>
        Buffer.compare(toTagged(a), toTagged(b)),
      );
      return { keys: keys.map(([public_key, key]) => ({ public_key, access_key: accessKeyView(key) })) };
    }
    case "view_state": {
      const { storageUsage, contract } = account(request.account_id);
      if (
        !request.limit &&
        !request.after_key_base64 &&
        storageUsage - contractBytes(state, contract) > MAX_UNPAGED_STATE_BYTES
      ) {
        const data = `State of contract ${request.account_id} is too large to be viewed`;
        throw handlerError("TOO_LARGE_CONTRACT_STATE", { contract_account_id: request.account_id, ...at }, data);
      }
      const [prefix, after] = [
        toBinary(request.prefix_base64),
        request.after_key_base64 && toBinary(request.after_key_base64),
      ];
      const records = [...state.entries(dataOf(request.account_id))]
        .filter(([key]) => key.startsWith(prefix) && (typeof after !== "string" || key > after))
        .sort(([a], [b]) => (a < b ? -1 : 1));
      const page = records.slice(0, request.limit ?? undefined);
      const values = page.map(([key, value]) => ({ key: toBase64(fromBinary(key)), value: toBase64(value) }));
      return page.length < records.length ? { values, last_key: values.at(-1)?.key ?? null } : { values };
    }
    case "call_function": {
      const { account_id: accountId, method_name: method, args_base64: input } = request;
      const viewed = viewCall(state, chain.contextOf(block), { accountId, account: account(accountId), method, input });
      if (viewed instanceof VmError) return { error: `wasm execution failed with error: ${viewed.debug}`, logs: [] };
      return { result: Array.from(viewed.result), logs: viewed.logs };
    }
  }
}

export function query(chain: Chain, rawParams: unknown): View {
  const params = Array.isArray(rawParams) ? fromPath(rawParams) : rawParams;
  const request = parseParams(requestSchema, params);
  const block = requestedBlock(chain, params);
  const at = { block_height: block.height, block_hash: block.hash };
  const state = chain.stateAt(block);
  if (!state) {
    const data = `The data for block #${block.height} is garbage collected on this node, use an archival node to fetch historical data`;
    throw handlerError("GARBAGE_COLLECTED_BLOCK", at, data);
  }
  return { ...answer(chain, block, state, request), ...at };
}

/** The newer methods that each make one kind of query. They report every failure as an error. */
export function typedQuery(chain: Chain, request_type: string, params: unknown): View {
  const { error, ...view } = query(chain, { ...Object(params), request_type });
  if (typeof error !== "string") return view;
  const { logs: _logs, ...at } = view;
  if (request_type === "call_function")
    throw handlerError("CONTRACT_EXECUTION_ERROR", { vm_error: error, ...at }, error);
  throw handlerError("UNKNOWN_ACCESS_KEY", { public_key: Object(params).public_key, ...at }, error);
}
