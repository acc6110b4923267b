import type { Json } from "../protocol/types.ts";

/** Ends a contract call. It is not an `Error`, because calls fail routinely and a stack trace is costly. */
export class VmError {
  constructor(
    /** The `FunctionCallError` of an outcome. */
    readonly outcome: Json,
    /** Rust's debug form, which failed views report and clients match. */
    readonly debug: string,
  ) {}
}

type Fields = Record<string, string | number | bigint>;

const ESCAPES: Record<string, string> = {
  "\0": "\\0",
  "\t": "\\t",
  "\n": "\\n",
  "\r": "\\r",
  '"': '\\"',
  "\\": "\\\\",
};

function debugValue(value: Fields[string]): string {
  if (typeof value !== "string") return String(value);
  return `"${value.replace(/["\\\p{C}]/gu, (char) => ESCAPES[char] ?? `\\u{${char.codePointAt(0)?.toString(16)}}`)}"`;
}

// The wording is the protocol's: clients and contracts' tests match on it. `{name}` stands for a field.
const HOST_MESSAGES = {
  BadUTF8: "String encoding is bad UTF-8 sequence.",
  BadUTF16: "String encoding is bad UTF-16 sequence.",
  GasExceeded: "Exceeded the prepaid gas.",
  GasLimitExceeded: "Exceeded the maximum amount of gas allowed to burn per contract.",
  BalanceExceeded: "Exceeded the account balance.",
  EmptyMethodName: "Tried to call an empty method name.",
  GuestPanic: "Smart contract panicked: {panic_msg}",
  IntegerOverflow: "Integer overflow.",
  InvalidPromiseIndex: "{promise_idx} does not correspond to existing promises",
  CannotAppendActionToJointPromise: "Actions can only be appended to non-joint promise.",
  CannotReturnJointPromise: "Returning joint promise is currently prohibited.",
  CannotSetRefundToOnJointPromise: "Setting the refund receiver on a joint promise is prohibited.",
  InvalidPromiseResultIndex: "Accessed invalid promise result index: {result_idx}",
  InvalidRegisterId: "Accessed invalid register id: {register_id}",
  MemoryAccessViolation: "Accessed memory outside the bounds.",
  InvalidAccountId: "VM Logic returned an invalid account id",
  InvalidMethodName: "VM Logic returned an invalid method name",
  InvalidPublicKey: "VM Logic provided an invalid public key",
  InvalidActionIndex: "Action index {action_index} in receipt {receipt_index} is invalid",
  ProhibitedInView: "{method_name} is not allowed in view calls",
  NumberOfLogsExceeded: "The number of logs will exceed the limit {limit}",
  KeyLengthExceeded: "The length of a storage key {length} exceeds the limit {limit}",
  ValueLengthExceeded: "The length of a storage value {length} exceeds the limit {limit}",
  TotalLogLengthExceeded: "The length of a log message {length} exceeds the limit {limit}",
  NumberPromisesExceeded: "The number of promises within a FunctionCall {number_of_promises} exceeds the limit {limit}",
  NumberInputDataDependenciesExceeded:
    "The number of input data dependencies {number_of_input_data_dependencies} exceeds the limit {limit}",
  ReturnedValueLengthExceeded: "The length of a returned value {length} exceeds the limit {limit}",
  ContractSizeExceeded: "The size of a contract code in DeployContract action {size} exceeds the limit {limit}",
  Deprecated: "Attempted to call deprecated host function {method_name}",
  AltBn128InvalidInput: "AltBn128 invalid input: {msg}",
  ECRecoverError: "ECDSA recover error: {msg}",
  Ed25519VerifyInvalidInput: "ED25519 signature verification error: {msg}",
  P256VerifyInvalidInput: "P256 signature verification error: {msg}",
  BLS12381InvalidInput: "BLS12-381 invalid input: {msg}",
  YieldPayloadLength: "Yield resume payload is {length} bytes which exceeds the {limit} byte limit",
  DataIdMalformed: "yield resumption token is malformed",
  YieldIdMalformed: "yield id is malformed",
  ContractCodeHashMalformed: "contract code hash is malformed",
  DataEntryAlreadyExists: "Data entry for given key already exists",
};

export function hostError(name: keyof typeof HOST_MESSAGES, fields: Fields = {}): VmError {
  const message = HOST_MESSAGES[name].replace(/\{(\w+)\}/g, (_, field: string) => String(fields[field]));
  const listed = Object.entries(fields).map(([field, value]) => `${field}: ${debugValue(value)}`);
  return new VmError(
    { ExecutionError: message },
    `HostError(${name}${listed.length ? ` { ${listed.join(", ")} }` : ""})`,
  );
}

const TRAP_MESSAGES = {
  Unreachable: "An `unreachable` opcode was executed.",
  IncorrectCallIndirectSignature: "Call indirect incorrect signature trap.",
  MemoryOutOfBounds: "Memory out of bounds trap.",
  IllegalArithmetic: "An arithmetic exception, e.g. divided by zero.",
  IndirectCallToNull: "Indirect call to null.",
  StackOverflow: "Stack overflow.",
};

export function trap(name: keyof typeof TRAP_MESSAGES): VmError {
  return new VmError({ ExecutionError: `WebAssembly trap: ${TRAP_MESSAGES[name]}` }, `WasmTrap(${name})`);
}

export type PrepareErrorName =
  | "Deserialization"
  | "Instantiate"
  | "Memory"
  | "TooManyFunctions"
  | "TooManyLocals"
  | "TooManyTables"
  | "TooManyTableElements"
  | "TooManyTypes"
  | "FunctionBodyTooLarge"
  | "InstrumentedCodeTooLarge"
  | "TooManyBlocksPerFunction"
  | "TooManyBlocksPerContract"
  | "TooManyParamsPerFunction"
  | "TooManyParamsPerContract"
  | "OperandStackTooLarge";

export function prepareError(name: PrepareErrorName): VmError {
  return new VmError({ CompilationError: { PrepareError: name } }, `CompilationError(PrepareError(${name}))`);
}

export function compileError(msg: string): VmError {
  const debug = `CompilationError(WasmtimeCompileError { msg: ${debugValue(msg)} })`;
  return new VmError({ CompilationError: { WasmerCompileError: { msg } } }, debug);
}

export function codeDoesNotExist(accountId: string): VmError {
  const debug = `CompilationError(CodeDoesNotExist { account_id: "${accountId}" })`;
  return new VmError({ CompilationError: { CodeDoesNotExist: { account_id: accountId } } }, debug);
}

export function methodError(name: "MethodEmptyName" | "MethodNotFound" | "MethodInvalidSignature"): VmError {
  return new VmError({ MethodResolveError: name }, `MethodResolveError(${name})`);
}

export function linkError(msg: string): VmError {
  return new VmError({ ExecutionError: `Link Error: ${msg}` }, `LinkError { msg: ${debugValue(msg)} }`);
}
