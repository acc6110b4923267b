import { describe, expect, test } from "vitest";
import { run, runBody } from "../../test/vm.ts";
import { n, returnNumber, wasm } from "../../test/wat.ts";

const OP = 822_756;
const loading = (code: Uint8Array) => 35_445_963 + 1_089_295 * code.length;
const main = (body: string, rest = "") => wasm(`(module (memory 1) ${rest} (func (export "main") ${body}))`);

describe("gas", () => {
  test("an empty method pays for loading and for its frame", () => {
    expect(run(wasm('(module (func (export "main")))')).burnt).toBe(79_064_041);
  });

  // A bare frame is 8 ops.
  test.each([
    ["a local adds its bytes, rounded up", "(local i32 i64)", 10],
    ["blocks are free", "(block (block nop))", 9],
    ["only the arm taken", "(if (i32.const 0) (then nop nop nop) (else nop))", 11],
    ["not what a branch skips", "(block (br_if 0 (i32.const 1)) nop nop) nop", 11],
    ["not what follows a return", "(block return) nop", 9],
    ["a table's target", "(block (block (br_table 0 1 (i32.const 1))) nop)", 10],
    [
      "a loop on every turn",
      "(local i32) (loop (br_if 0 (i32.lt_u (local.tee 0 (i32.add (local.get 0) (i32.const 1))) (i32.const 5))))",
      9 + 5 * 8,
    ],
    ["bulk memory by the byte", "(memory.fill (i32.const 0) (i32.const 1) (i32.const 1000))", 8 + 3 + 32 + 1000],
    ["growth of memory by the page", "(drop (memory.grow (i32.const 5)))", 8 + 2 + 32 + 5],
    ["nothing for making a NaN canonical", "(drop (f64.div (f64.const 0) (f64.const 0)))", 12],
  ])("counts %s", (_, body, ops) => {
    expect(run(main(body))).toMatchObject({ ops, error: undefined });
  });

  test("the start function runs first, and is metered", () => {
    const code = main(
      "(if (i32.eqz (global.get 0)) (then unreachable))",
      "(global (mut i32) (i32.const 0)) (func $s (global.set 0 (i32.const 1))) (start $s)",
    );
    expect(run(code)).toMatchObject({ ops: 10 + 11, error: undefined });
  });

  test("exactly enough gas succeeds, and one less fails", () => {
    const code = main("nop");
    const gas = loading(code) + 9 * OP;
    expect(run(code, { gas })).toMatchObject({ burnt: gas, error: undefined });
    expect(run(code, { gas: gas - 1 })).toMatchObject({
      burnt: gas - 1,
      outcome: { ExecutionError: "Exceeded the prepaid gas." },
    });
  });

  test("passing the protocol's cap wins over passing the prepaid gas", () => {
    const code = main("(memory.fill (i32.const 0) (i32.const 0) (i32.const -1))");
    expect(run(code)).toMatchObject({ burnt: 1e14, error: "HostError(GasLimitExceeded)" });
    expect(run(main("(loop (br 0))"), { gas: 1e10 })).toMatchObject({ burnt: 1e10, error: "HostError(GasExceeded)" });
  });

  test("gas set aside for a promise cannot be burnt", () => {
    const { burnt, error } = runBody(
      (d) =>
        `(drop (call $promise_create ${d.bytes("a.near")} ${d.bytes("m")} ${n(0, 0)} ${d.amount(0n)} ${n(98e12)})) (loop (br 0))`,
    );
    expect(error).toBe("HostError(GasExceeded)");
    const available = 2e12 - 108_059_500_000 - 780_000_000_000 - 2_235_934;
    expect(burnt).toBeGreaterThan(available);
    expect(burnt).toBeLessThanOrEqual(available + 2 * OP);
  });
});

describe("traps", () => {
  const table = "(type $t (func (result i32))) (table 2 funcref) (func $f) (elem (i32.const 0) $f)";
  test.each([
    ["Unreachable", "unreachable", 9],
    ["IllegalArithmetic", "(drop (i32.div_s (i32.const 1) (i32.const 0))) nop", 11],
    ["IllegalArithmetic", "(drop (i32.div_s (i32.const 0x80000000) (i32.const -1)))", 11],
    ["IllegalArithmetic", "(drop (i64.rem_u (i64.const 1) (i64.const 0)))", 11],
    ["IllegalArithmetic", "(drop (i32.trunc_f64_u (f64.const 1e300)))", 10],
    ["MemoryOutOfBounds", "(drop (i32.load (i32.const 67108861))) nop", 10],
    ["MemoryOutOfBounds", "(drop (i64.load32_u offset=4294967295 (i32.const 1)))", 10],
    ["IncorrectCallIndirectSignature", "(drop (call_indirect (type $t) (i32.const 0)))", 10],
    ["IndirectCallToNull", "(drop (call_indirect (type $t) (i32.const 1)))", 10],
    ["MemoryOutOfBounds", "(drop (call_indirect (type $t) (i32.const 2)))", 10],
  ])("%s at %s, paying up to the trap and no further", (name, body, ops) => {
    expect(run(main(body, table))).toMatchObject({ error: `WasmTrap(${name})`, ops });
  });

  test("a data segment outside memory", () => {
    expect(run(main("", '(data (i32.const 67108864) "x")')).error).toBe("WasmTrap(MemoryOutOfBounds)");
  });

  test.each([
    ["bare frames", "(call $f)", 4096 * 9],
    ["frames with a local", "(local i32) (call $f)", 3855 * 10],
    ["frames with operands", "(i64.const 0) (i64.const 0) (call $f) drop drop", 3276 * 11],
  ])("the stack overflows at the protocol's depth with %s", (_, body, ops) => {
    expect(run(wasm(`(module (func $f (export "main") ${body}))`))).toMatchObject({
      error: "HostError(MemoryAccessViolation)",
      ops,
    });
  });

  test("every way out of a function releases its stack", () => {
    const exits = "(func $a return) (func $b (br 0)) (func $c (result i32) (br_if 0 (i32.const 1) (i32.const 1)))";
    const body =
      "(local i32) (loop (call $a) (call $b) (drop (call $c)) (br_if 0 (i32.lt_u (local.tee 0 (i32.add (local.get 0) (i32.const 1))) (i32.const 5000))))";
    expect(run(main(body, exits)).error).toBeUndefined();
  });
});

test("memory is 1,024 pages whatever is declared, and grows to 2,048", () => {
  const grow = (pages: number) =>
    runBody(() => returnNumber(`(i64.extend_i32_s (memory.grow (i32.const ${pages})))`)).number;
  expect([grow(1024), grow(1025)]).toEqual([1024n, -1n]);
  const grown = runBody(
    () =>
      `(drop (memory.grow (i32.const 1))) (i32.store8 (i32.const 67108864) (i32.const 7)) (call $value_return ${n(1, 67108864)})`,
  );
  expect([...grown.value]).toEqual([7]);
});

test("each call starts from a fresh instance", () => {
  const code = main(
    "(if (i32.or (global.get 0) (i32.load (i32.const 9000000))) (then unreachable)) (global.set 0 (i32.const 1)) (i32.store (i32.const 9000000) (i32.const 1))",
    "(global (mut i32) (i32.const 0))",
  );
  expect([run(code).error, run(code).error]).toEqual([undefined, undefined]);
});

test.each([
  ["(i64.reinterpret_f64 (f64.sqrt (f64.const -1)))", 0x7ff8000000000000n],
  ["(i64.reinterpret_f64 (f64.add (f64.const -nan:0x123) (f64.const 1)))", 0x7ff8000000000000n],
  ["(i64.extend_i32_u (i32.reinterpret_f32 (f32.div (f32.const 0) (f32.const 0))))", 0x7fc00000n],
  ["(i64.reinterpret_f64 (f64.abs (f64.const -nan:0x8000000000123)))", 0x7ff8000000000123n],
  ["(i64.trunc_f64_s (f64.mul (f64.const 1.5) (f64.const 4)))", 6n],
])("floats are the same on every machine: %s", (expression, bits) => {
  expect(runBody(() => returnNumber(expression)).number).toBe(bits);
});

describe("methods", () => {
  const code = wasm(
    '(module (func (export "takes") (param i32)) (func (export "ops")) (global (export "main") i32 (i32.const 0)))',
  );
  test.each([
    ["", "MethodEmptyName"],
    ["missing", "MethodNotFound"],
    ["main", "MethodNotFound"],
    ["start", "MethodNotFound"],
    ["takes", "MethodInvalidSignature"],
  ])("%j is %s, and burns nothing", (method, name) => {
    expect(run(code, { method })).toMatchObject({ outcome: { MethodResolveError: name }, burnt: 0 });
  });

  test("may have the name of something that metering exports", () => {
    expect(run(code, { method: "ops" }).error).toBeUndefined();
  });

  test("loading must be affordable before the method is looked for", () => {
    expect(run(code, { method: "missing", gas: 1 })).toMatchObject({ error: "HostError(GasExceeded)", burnt: 1 });
  });
});
