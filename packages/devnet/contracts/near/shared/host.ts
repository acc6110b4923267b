// The few host operations that the stand-ins need beyond the exchange's runtime: Borsh calls and plain records.
import type { PromiseIndex } from "@estuary/amm-contracts/internal/runtime/promises";
import { encode, near } from "near-sdk-js";

declare const env: { promise_result(index: bigint, register: number): bigint };
const SUCCESSFUL = 1n;

export function tgas(amount: number): bigint {
  return BigInt(amount) * 1_000_000_000_000n;
}

/** Aborts with the message as it is: callers of the real bridge match on its `ERR_…` words. */
export function panic(message: string): never {
  return near.panicUtf8(encode(message));
}

export function check(condition: unknown, message: string): asserts condition {
  if (!condition) panic(message);
}

export function requireSelf(): void {
  check(near.predecessorAccountId() === near.currentAccountId(), "Method is private");
}

export function reply(value: unknown): void {
  near.valueReturnRaw(encode(JSON.stringify(value)));
}

export interface Call {
  method: string;
  /** Bytes go as they are, anything else as JSON. */
  args: object;
  deposit?: bigint;
  gas: bigint;
}

/** Every call also gets an equal share of the gas left over, as calls made with the Rust SDK do. */
export function addCall(batch: PromiseIndex, { method, args, deposit = 0n, gas }: Call): PromiseIndex {
  const bytes = args instanceof Uint8Array ? args : encode(JSON.stringify(args));
  near.promiseBatchActionFunctionCallWeightRaw(batch, method, bytes, deposit, gas, 1n);
  return batch;
}

export function call(contractId: string, details: Call): PromiseIndex {
  return addCall(near.promiseBatchCreate(contractId), details);
}

export function callBack(after: PromiseIndex, details: Call): PromiseIndex {
  return addCall(near.promiseBatchThen(after, near.currentAccountId()), details);
}

/** Null if that call failed, or was not made. */
export function resultOf(index: number): Uint8Array | null {
  if (BigInt(index) >= near.promiseResultsCount()) return null;
  return env.promise_result(BigInt(index), 0) === SUCCESSFUL ? near.promiseResultRaw(index) : null;
}

export interface Table<T> {
  get(key: string): T | null;
  /** True if it replaced a value. */
  set(key: string, value: T): boolean;
  remove(key: string): void;
}

/** JSON records under one name. */
export function table<T>(name: string): Table<T> {
  return {
    get: (key) => JSON.parse(near.storageRead(`${name}/${key}`) ?? "null"),
    set: (key, value) => near.storageWrite(`${name}/${key}`, JSON.stringify(value)),
    remove: (key) => void near.storageRemove(`${name}/${key}`),
  };
}

export interface Settings<T> {
  read(): T;
  initialize(value: T): void;
}

/** What a contract is told once, when it is set up. */
export function settings<T>(name: string): Settings<T> {
  const records = table<T>("settings");
  return {
    read: () => records.get(name) ?? panic("The contract is not initialized"),
    initialize: (value) => check(!records.set(name, value), "The contract has already been initialized"),
  };
}
