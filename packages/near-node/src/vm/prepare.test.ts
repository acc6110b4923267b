import { expect, test } from "vitest";
import { run } from "../../test/vm.ts";
import { wasm } from "../../test/wat.ts";

const withMain = (fields: string) => wasm(`(module ${fields} (func (export "main")))`);
const refusal = (name: string) => ({ outcome: { CompilationError: { PrepareError: name } }, burnt: 0 });

test.each([
  ["sign extension", "(func (drop (i32.extend8_s (i32.const 1))))"],
  ["saturating conversions", "(func (drop (i32.trunc_sat_f64_s (f64.const 1))))"],
  [
    "bulk memory",
    '(memory 1) (data $d "x") (func (memory.init $d (i32.const 0) (i32.const 0) (i32.const 1)) (data.drop $d))',
  ],
  [
    "function references",
    "(table 1 funcref) (func $f (drop (table.grow (ref.func $f) (i32.const 1)))) (elem declare func $f)",
  ],
  ["an exported mutable global", '(global (export "g") (mut i64) (i64.const 0))'],
])("accepts %s", (_, fields) => {
  expect(run(withMain(fields)).error).toBeUndefined();
});

test.each([
  ["several results", "(func (result i32 i32) (i32.const 0) (i32.const 0))"],
  ["a block with parameters", "(func (i32.const 0) (block (param i32) drop))"],
  ["vectors", "(func (drop (i32x4.splat (i32.const 0))))"],
  ["vectors in dead code", "(func unreachable (drop (i32x4.splat)))"],
  ["atomics", "(memory 1) (func (drop (i32.atomic.load (i32.const 0))))"],
  ["shared memory", "(memory 1 1 shared)"],
  ["tail calls", "(func $f (return_call $f))"],
  ["exceptions", "(tag $e) (func (throw $e))"],
  ["two memories", "(memory 1) (memory 1)"],
  ["64-bit memory", "(memory i64 1)"],
  ["arithmetic in constants", "(global i32 (i32.add (i32.const 1) (i32.const 1)))"],
  ["external references", "(table 1 externref)"],
  ["a type error", "(func (drop (i32.add (i64.const 0) (i32.const 0))))"],
  ["a global that only metering adds", "(func (global.set 0 (i64.const 1000000)))"],
  ["memory that it never declared", "(func (drop (i32.load (i32.const 0))))"],
])("refuses %s", (_, fields) => {
  expect(run(withMain(fields))).toMatchObject(refusal("Deserialization"));
});

test("refuses every truncation and corruption cleanly", () => {
  const code = withMain(
    '(import "env" "panic" (func)) (memory 1) (table 1 funcref) (elem (i32.const 0) 0) (data (i32.const 0) "x") (func (block (br_table 0 0 (i32.const 0))))',
  );
  for (let length = 0; length < code.length; length++) {
    expect(run(code.subarray(0, length), { method: "other" }).error).toMatch(/Deserialization|MethodNotFound/);
    expect(run(code.with(length, 0xff), { method: "other" }).error).toMatch(/PrepareError|MethodNotFound/);
  }
});

test.each([
  ["Instantiate", '(import "other" "panic" (func))'],
  ["Instantiate", '(import "runner" "memory" (memory 1))'],
  ["Instantiate", '(import "env" "g" (global i32))'],
  ["Instantiate", '(import "env" "t" (table 1 funcref))'],
  ["Memory", '(import "env" "memory" (memory 1))'],
])("gives %s for %s", (name, fields) => {
  expect(run(withMain(fields))).toMatchObject(refusal(name));
});

test.each([
  ['(import "env" "constructor" (func))', "unknown or invalid import"],
  ['(import "env" "input" (func (param i32)))', "incompatible import type for `env::input`"],
])("does not link %s, and charges for loading", (fields, message) => {
  const code = withMain(fields);
  expect(run(code)).toMatchObject({
    outcome: { ExecutionError: `Link Error: ${message}` },
    burnt: 35_445_963 + 1_089_295 * code.length,
  });
});

/** `total` things, in functions of at most `each`. */
const spread = (total: number, each: number, func: (count: number) => string) =>
  Array.from(
    { length: Math.ceil(total / each) },
    (_, index) => `(func ${func(Math.min(each, total - index * each))})`,
  ).join("");

test.each<[string, number, (count: number) => string]>([
  ["TooManyFunctions", 10_000, (count) => `(import "env" "panic" (func)) ${"(func)".repeat(count - 2)}`],
  ["TooManyLocals", 1_000_000, (count) => spread(count, 25_000, (locals) => `(local ${"i32 ".repeat(locals)})`)],
  ["TooManyTables", 1, (count) => "(table 1 funcref)".repeat(count)],
  ["TooManyTableElements", 10_000, (count) => `(table ${count} funcref)`],
  ["TooManyTypes", 1024, (count) => "(type (func))".repeat(count)],
  ["FunctionBodyTooLarge", 196_608, (count) => `(func ${"nop ".repeat(count - 2)})`],
  ["TooManyParamsPerFunction", 64, (count) => `(func (param ${"i32 ".repeat(count)}))`],
  ["TooManyParamsPerContract", 50_000, (count) => spread(count, 64, (params) => `(param ${"i32 ".repeat(params)})`)],
  ["TooManyBlocksPerFunction", 5000, (count) => `(func ${"(block)".repeat(count)})`],
  ["TooManyBlocksPerContract", 50_000, (count) => spread(count, 5000, (blocks) => "(block)".repeat(blocks))],
  ["OperandStackTooLarge", 1024, (count) => `(func ${"i64.const 0 ".repeat(count)} return)`],
])("%s starts just past %i", (name, limit, fields) => {
  expect(run(withMain(fields(limit))).error).toBeUndefined();
  expect(run(withMain(fields(limit + 1)))).toMatchObject(refusal(name));
});
