import { expect, it } from "vitest";
import { concat, unsigned, vector, withLength } from "./bytes.ts";
import { checkLimits } from "./limits.ts";

const I32 = 0x7f;
const name = (text) => withLength(Buffer.from(text));
const repeat = (bytes, count) => Array(count).fill(bytes).flat();

function moduleOf({ code = [], locals = [], params = [], results = [], count = 1, imports = [], table = 0 }) {
  const sections = {
    1: vector([concat([[0x60], withLength(params), withLength(results)])]),
    2: vector(imports),
    3: vector(Array(count).fill([0])),
    4: vector([[0x70, 0, ...unsigned(table)]]),
    10: vector(Array(count).fill(withLength(concat([vector(locals), code, [0x0b]])))),
  };
  const encoded = Object.entries(sections).flatMap(([id, bytes]) => [[Number(id)], withLength(bytes)]);
  return concat([[0, 0x61, 0x73, 0x6d, 1, 0, 0, 0], ...encoded]);
}

it.each([
  ["functions", 10_000, (count) => ({ count })],
  ["table entries", 10_000, (table) => ({ table })],
  ["parameters in one function", 64, (count) => ({ params: repeat(I32, count) })],
  ["blocks in one function", 5_000, (count) => ({ code: repeat([0x02, 0x40, 0x0b], count) })],
  ["bytes in one function", 196_608, (count) => ({ code: repeat(0x01, count - 2) })],
  ["blocks", 50_000, (count) => ({ count: 10 + (count % 2), code: repeat([0x02, 0x40, 0x0b], 5_000) })],
  ["locals", 1_000_000, (count) => ({ count: 100 + (count % 2), locals: [[...unsigned(10_000), I32]] })],
])("allows %s up to %d", (what, limit, shape) => {
  expect(() => checkLimits(moduleOf(shape(limit)))).not.toThrow();
  expect(() => checkLimits(moduleOf(shape(limit + 1)))).toThrow(
    `${what}, and NEAR allows ${limit.toLocaleString("en-US")}.`,
  );
});

it("allows sign extension", () => {
  expect(() => checkLimits(moduleOf({ code: [0x41, 0, 0xc0, 0x1a] }))).not.toThrow();
});

it.each([
  ["bulk memory", { code: [0xfc, 11, 0] }],
  ["saturating conversion", { code: [0x43, 0, 0, 0, 0, 0xfc, 0, 0x1a] }],
  ["SIMD", { locals: [[1, 0x7b]] }],
  ["references", { code: [0xd0, 0x70, 0x1a] }],
  ["tail calls", { code: [0x12, 0] }],
  ["several results", { results: [I32, I32], code: [0x00] }],
  ["a block with a function's type", { code: [0x02, 0x00, 0x0b] }],
])("refuses %s", (_, shape) => {
  expect(() => checkLimits(moduleOf(shape))).toThrow("newer than sign extension");
});

it("refuses an import from outside env", () => {
  const imports = [concat([name("wasi"), name("exit"), [0, 0]])];
  expect(() => checkLimits(moduleOf({ imports }))).toThrow("imports exit from outside");
});
