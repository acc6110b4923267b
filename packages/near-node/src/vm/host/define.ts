import type { Call } from "../call.ts";

import { I32, I64 } from "../wasm/binary.ts";
import type { FunctionType } from "../wasm/parse.ts";

export interface HostFunction extends FunctionType {
  /** Arguments arrive unsigned. */
  run(call: Call, ...args: bigint[]): unknown;
}

export type HostFunctions = Record<string, HostFunction>;

const i64s = (count: number): number[] => Array<number>(count).fill(I64);

/** A host function with no result. It takes one u64 for each parameter of `run` after the first. */
export function procedure(run: (call: Call, ...args: bigint[]) => void): HostFunction {
  return { params: i64s(run.length - 1), results: [], run };
}

/** Like `procedure`, returning a u64. */
export function query(run: (call: Call, ...args: bigint[]) => bigint | number | boolean): HostFunction {
  return { params: i64s(run.length - 1), results: [I64], run: (call, ...args) => BigInt(run(call, ...args)) };
}

/** Like `procedure`, returning a u32. */
export function flag(run: (call: Call, ...args: bigint[]) => boolean): HostFunction {
  return { params: i64s(run.length - 1), results: [I32], run };
}

export const withU32Params = (host: HostFunction): HostFunction => ({ ...host, params: host.params.map(() => I32) });
