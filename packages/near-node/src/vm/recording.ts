// Writes contract calls down with all that they read, so that scripts/nearcore can run them again on nearcore's VM.
import { appendFileSync, existsSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { threadId } from "node:worker_threads";
import { fromBinary, toBase64 } from "../protocol/bytes.ts";
import type { CallContext } from "./context.ts";
import type { Code } from "./prepare.ts";

/** One line of a recording. Bytes are base64, and amounts and the timestamp are decimal. */
export interface RecordedCall {
  /** The path of a copy of the code. */
  wasm: string;
  method: string;
  input: string;
  account: string;
  balance: string;
  storage_usage: number;
  /** The records that the call touched, as they were before it. */
  storage: Record<string, string>;
  deposit: string;
  prepaid_gas: number;
  height: number;
  epoch: number;
  timestamp: string;
  random_seed: string;
  /** A view has none. Null is a failed promise. */
  caller?: { predecessor: string; signer: string; promise_results: (string | null)[]; result_receivers: string[] };
}

/** Leaves out the keys that have no value. */
export function encodeStorage(records: Map<string, Uint8Array | undefined>): Record<string, string> {
  return Object.fromEntries(
    [...records].flatMap(([key, value]) => (value ? [[toBase64(fromBinary(key)), toBase64(value)]] : [])),
  );
}

/** Runs the call, and appends it to this thread's file in `directory`. */
export function recording<T>(directory: string, code: Code, context: CallContext, run: (context: CallContext) => T): T {
  const before = new Map<string, Uint8Array | undefined>();
  // The host reads a key before it writes it, so the first read of each is what the call found.
  const get = (key: string): Uint8Array | undefined => {
    const value = context.storage.get(key);
    if (!before.has(key)) before.set(key, value);
    return value;
  };
  const outcome = run({ ...context, storage: { ...context.storage, get } });

  const writer = join(directory, `${process.pid}-${threadId}`);
  const wasm = join(directory, `${code.hash}.wasm`);
  if (!existsSync(wasm)) {
    writeFileSync(writer, code.bytes);
    renameSync(writer, wasm);
  }
  const { account, block, caller } = context;
  const call: RecordedCall = {
    wasm,
    method: context.method,
    input: toBase64(context.input),
    account: context.accountId,
    balance: `${account.amount}`,
    storage_usage: account.storageUsage,
    storage: encodeStorage(before),
    deposit: `${context.deposit}`,
    prepaid_gas: context.prepaidGas,
    height: block.height,
    epoch: block.epochHeight,
    timestamp: `${block.timestamp}`,
    random_seed: toBase64(context.randomSeed),
    caller: caller && {
      predecessor: caller.predecessorId,
      signer: caller.signerId,
      promise_results: caller.promiseResults.map((result) => result && toBase64(result)),
      result_receivers: caller.resultReceivers,
    },
  };
  appendFileSync(`${writer}.jsonl`, `${JSON.stringify(call)}\n`);
  return outcome;
}
