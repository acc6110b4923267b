/**
 * The SDK's global `env`, as a table. A parameter is `kind name`, in the order that both the script and NEAR take them:
 * - `u64`, `u128`: a bigint or a number; `text`: any value, as UTF-8; `bytes`: a Uint8Array;
 * - `raw`: a Uint8Array or a Latin-1 string;
 * - `register`, `evicted`: no script argument; NEAR gets register 0, or the SDK's register for evicted values.
 */
export interface HostFunction {
  /** NEAR's name for it, where that differs. */
  host?: string;
  params: string;
  result?: keyof typeof RESULTS;
}

/** How a result reaches the script: AssemblyScript in which `$` is the host call, and what type that has. */
const RESULTS = {
  u64: { returns: "u64", code: "return newU64($)" },
  u32: { returns: "u32", code: "return newU64($)" },
  u128: { returns: "void", code: "$; return newU128(AMOUNT)" },
  boolean: { returns: "u64", code: "return newBool($ == 1)" },
  latin1: { returns: "void", code: "$; return registerLatin1()" },
  utf8: { returns: "void", code: "$; return registerUtf8()" },
  bytes: { returns: "void", code: "$; return registerBytes(0)" },
  utf8IfFound: { returns: "u64", code: "return $ == 1 ? registerUtf8() : NULL" },
  bytesIfFound: { returns: "u64", code: "return $ == 1 ? registerBytes(0) : NULL" },
} as const;

const REGISTER = "u64 register_id";
const PROMISE = "u64 promise_index";
const CALL = "text method_name, bytes arguments, u128 amount, u64 gas";
const intoRegister: HostFunction = { params: REGISTER };
const digest: HostFunction = { params: `bytes data, ${REGISTER}` };
const counter: HostFunction = { params: "", result: "u64" };
const balance: HostFunction = { params: "", result: "u128" };

export const ENV: Record<string, HostFunction> = {
  register_len: { params: REGISTER, result: "u64" },
  write_register: { params: `${REGISTER}, bytes data` },
  current_account_id: intoRegister,
  signer_account_id: intoRegister,
  signer_account_pk: intoRegister,
  predecessor_account_id: intoRegister,
  input: intoRegister,
  block_index: counter,
  block_timestamp: counter,
  epoch_height: counter,
  storage_usage: counter,
  account_balance: balance,
  account_locked_balance: balance,
  attached_deposit: balance,
  prepaid_gas: counter,
  used_gas: counter,
  random_seed: intoRegister,
  sha256: digest,
  keccak256: digest,
  keccak512: digest,
  ripemd160: digest,
  ecrecover: { params: `bytes hash, bytes sig, u64 v, u64 malleability_flag, ${REGISTER}`, result: "u64" },
  value_return: { params: "bytes value" },
  panic_utf8: { params: "bytes message" },
  log: { host: "log_utf8", params: "text message" },
  log_utf8: { params: "bytes message" },
  log_utf16: { params: "bytes message" },
  promise_create: { params: `text account_id, ${CALL}`, result: "u64" },
  promise_then: { params: `${PROMISE}, text account_id, ${CALL}`, result: "u64" },
  promise_batch_create: { params: "text account_id", result: "u64" },
  promise_batch_then: { params: `${PROMISE}, text account_id`, result: "u64" },
  promise_batch_action_create_account: { params: PROMISE },
  promise_batch_action_deploy_contract: { params: `${PROMISE}, bytes code` },
  promise_batch_action_function_call: { params: `${PROMISE}, ${CALL}` },
  promise_batch_action_function_call_weight: {
    params: `${PROMISE}, text method_name, raw arguments, u128 amount, u64 gas, u64 weight`,
  },
  promise_batch_action_transfer: { params: `${PROMISE}, u128 amount` },
  promise_batch_action_stake: { params: `${PROMISE}, u128 amount, bytes public key` },
  promise_batch_action_add_key_with_full_access: { params: `${PROMISE}, bytes public key, u64 nonce` },
  promise_batch_action_add_key_with_function_call: {
    params: `${PROMISE}, bytes public key, u64 nonce, u128 allowance, text receiver_id, text method_names`,
  },
  promise_batch_action_delete_key: { params: `${PROMISE}, bytes public key` },
  promise_batch_action_delete_account: { params: `${PROMISE}, text beneficiary_id` },
  promise_results_count: counter,
  promise_result: { params: `u64 result_idx, ${REGISTER}`, result: "u64" },
  promise_return: { params: "u64 promise_idx" },
  storage_write: { params: `bytes key, bytes value, ${REGISTER}`, result: "u64" },
  storage_read: { params: `bytes key, ${REGISTER}`, result: "u64" },
  storage_remove: { params: `bytes key, ${REGISTER}`, result: "u64" },
  storage_has_key: { params: "bytes key", result: "u64" },
  validator_stake: { params: "text account_id", result: "u128" },
  validator_total_stake: balance,
  alt_bn128_g1_multiexp: digest,
  alt_bn128_g1_sum: digest,
  alt_bn128_pairing_check: { params: "bytes data", result: "u64" },

  // NEAR has these, but the SDK's own toolchain does not offer them.
  chain_id: { params: "register", result: "latin1" },
  ed25519_verify: { params: "bytes signature, bytes message, bytes public key", result: "boolean" },
  promise_yield_create: {
    params: `text method_name, bytes arguments, u64 gas, u64 weight, ${REGISTER}`,
    result: "u64",
  },
  promise_yield_resume: { params: "bytes data_id, bytes payload", result: "u32" },
};

/**
 * Functions of the SDK's `near` namespace that the bundler replaces by one native call with the same effect.
 * The originals make up to five, with a Uint8Array between each.
 */
export const SDK_FUNCTIONS: Record<string, HostFunction> = {
  currentAccountId: { host: "current_account_id", params: "register", result: "latin1" },
  signerAccountId: { host: "signer_account_id", params: "register", result: "latin1" },
  predecessorAccountId: { host: "predecessor_account_id", params: "register", result: "latin1" },
  input: { params: "register", result: "utf8" },
  inputRaw: { host: "input", params: "register", result: "bytes" },
  storageRead: { host: "storage_read", params: "text key, register", result: "utf8IfFound" },
  storageReadRaw: { host: "storage_read", params: "bytes key, register", result: "bytesIfFound" },
  storageWrite: { host: "storage_write", params: "text key, text value, evicted", result: "boolean" },
  storageWriteRaw: { host: "storage_write", params: "bytes key, bytes value, evicted", result: "boolean" },
  storageRemove: { host: "storage_remove", params: "text key, evicted", result: "boolean" },
  storageRemoveRaw: { host: "storage_remove", params: "bytes key, evicted", result: "boolean" },
  storageHasKey: { host: "storage_has_key", params: "text key", result: "boolean" },
  storageHasKeyRaw: { host: "storage_has_key", params: "bytes key", result: "boolean" },
  valueReturn: { host: "value_return", params: "text value" },
  promiseCreate: {
    host: "promise_create",
    params: "text account_id, text method_name, text arguments, u128 amount, u64 gas",
    result: "u64",
  },
  promiseThen: {
    host: "promise_then",
    params: `${PROMISE}, text account_id, text method_name, text arguments, u128 amount, u64 gas`,
    result: "u64",
  },
  promiseBatchActionFunctionCall: {
    host: "promise_batch_action_function_call",
    params: `${PROMISE}, text method_name, text arguments, u128 amount, u64 gas`,
  },
  promiseBatchActionFunctionCallWeight: {
    host: "promise_batch_action_function_call_weight",
    params: `${PROMISE}, text method_name, text arguments, u128 amount, u64 gas, u64 weight`,
  },
};

/** Writes one function: it converts every argument, stops at the first that fails, and only then calls NEAR. */
function generateFunction(exportName: string, { params, result }: HostFunction, host: string): [string, string] {
  const lines: string[] = [];
  const hostArguments: string[] = [];
  for (const [index, param] of params.split(", ").filter(Boolean).entries()) {
    const [kind = "", ...name] = param.split(" ");
    if (kind === "register" || kind === "evicted") {
      hostArguments.push(kind === "register" ? "0" : "u64.MAX_VALUE - 1");
      continue;
    }
    const detail = kind === "text" || kind === "raw" ? index : JSON.stringify(name.join(" "));
    lines.push(`const a${index} = ${kind}Argument(argument(argc, argv, ${index}), ${detail});`);
    lines.push("if (failed) return takeFailure();");
    hostArguments.push(...(kind.startsWith("u") ? [`a${index}`] : [`a${index} >> 32`, `<u32>a${index}`]));
  }
  if (result === "u128") hostArguments.push("AMOUNT");
  const { returns, code } = result ? RESULTS[result] : { returns: "void", code: "$; return UNDEFINED" };
  lines.push(code.replace("$", `near.${host}(${hostArguments.join(", ")})`));
  return [
    `export function ${host}(${hostArguments.map((_, index) => `p${index}: u64`)}): ${returns};`,
    `export function ${exportName}(argc: i32, argv: usize): u64 {\n${lines.join("\n")}\n}`,
  ];
}

/** AssemblyScript for both tables, exported as `env_<name>` and `native_<name>`. */
export function generateHostFunctions(): string {
  const generated = Object.entries({ env: ENV, native: SDK_FUNCTIONS }).flatMap(([prefix, table]) =>
    Object.entries(table).map(([name, entry]) => generateFunction(`${prefix}_${name}`, entry, entry.host ?? name)),
  );
  return `
    import { AMOUNT, argument, bytesArgument, failed, rawArgument, takeFailure } from "./arguments";
    import { textArgument, u64Argument, u128Argument } from "./arguments";
    import { registerBytes, registerLatin1, registerUtf8 } from "./env";
    import { NULL, UNDEFINED, newBool, newU64, newU128 } from "./values";
    declare namespace near {\n${[...new Set(generated.map(([declaration]) => declaration))].join("\n")}\n}
    ${generated.map(([, definition]) => definition).join("\n")}`;
}
