// Small contracts written in WebAssembly's text format.
import initWabt from "wabt";
import { u128ToBytes } from "../src/protocol/bytes.ts";
import { HOST_FUNCTIONS } from "../src/vm/host/index.ts";
import { I32 } from "../src/vm/wasm/binary.ts";

const wabt = await initWabt();
const FEATURES = {
  exceptions: true,
  threads: true,
  tail_call: true,
  multi_memory: true,
  memory64: true,
  extended_const: true,
};

export function wasm(text: string): Uint8Array {
  const module = wabt.parseWat("test.wat", text, {
    ...FEATURES,
    simd: true,
    multi_value: true,
    bulk_memory: true,
    reference_types: true,
    sat_float_to_int: true,
    sign_extension: true,
    mutable_globals: true,
  });
  try {
    return new Uint8Array(module.toBinary({}).buffer);
  } finally {
    module.destroy();
  }
}

export const n = (...values: (number | bigint)[]) => values.map((value) => `(i64.const ${value})`).join(" ");
/** The length and pointer that name a register as an argument. */
export const register = (id: number) => n(-1, id);

export interface Data {
  /** Places bytes in memory. @returns Their length and pointer. */
  bytes(value: string | Uint8Array): string;
  /** @returns The pointer alone. */
  at(value: string | Uint8Array): number;
  amount(value: bigint): string;
}

/** A contract with one method per entry. Every `$name` of a host function in it is imported. */
export function contract(methods: (data: Data) => Record<string, string>): Uint8Array {
  const segments: string[] = [];
  let end = 1024;
  const at = (value: string | Uint8Array) => {
    const bytes = Buffer.from(value);
    segments.push(`(data (i32.const ${end}) "${bytes.toString("hex").replace(/../g, "\\$&")}")`);
    end += bytes.length;
    return end - bytes.length;
  };
  const data = {
    at,
    bytes: (value: string | Uint8Array) => n(Buffer.from(value).length, at(value)),
    amount: (value: bigint) => n(at(u128ToBytes(value))),
  };
  const functions = Object.entries(methods(data))
    .map(([name, body]) => `(func (export "${name}") (local $p i64) ${body})`)
    .join("\n");
  const types = (list: number[]) => list.map((type) => (type === I32 ? "i32" : "i64")).join(" ");
  const imports = [...HOST_FUNCTIONS]
    .filter(([name]) => new RegExp(`\\$${name}\\b`).test(functions))
    .map(
      ([name, host]) =>
        `(import "env" "${name}" (func $${name} (param ${types(host.params)}) (result ${types(host.results)})))`,
    );
  return wasm(`(module ${imports.join("\n")} (memory 1) ${segments.join("\n")} ${functions})`);
}

/** Returns a number as eight little-endian bytes. */
export const returnNumber = (expression: string) =>
  `(i64.store (i32.const 0) ${expression}) (call $value_return ${n(8, 0)})`;
export const returnRegister = (id = 0) => `(call $value_return ${register(id)})`;
