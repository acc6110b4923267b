import { expect, it } from "vitest";
import { call, callJson, useNode, useProjects } from "../test/support.ts";

const { buildSource } = useProjects();
const { deploy } = useNode();

function contractOf(topLevel, expression) {
  return buildSource(`
    import { near } from "near-sdk-js";
    ${topLevel}
    export const run = () => near.valueReturn(JSON.stringify(${expression}));`);
}

// Each contract names as little as it can, so that what the engine needs behind its back is at stake.
it.each([
  [
    "methods that the engine looks up by itself",
    "",
    "[new Map([[1, 2]]).size, [...new Set([3])], '' + [4, 5], '' + new Uint8Array(2), new Date(0), new WeakSet([{}]) + '']",
    [1, [3], "4,5", "0,0", "1970-01-01T00:00:00.000Z", "[object WeakSet]"],
  ],
  [
    "built-ins that only start-up names",
    "const Floats = Float64Array, sort = Array.prototype.sort, rest = [1, 2].values(), names = ['trim'], spy = new Proxy({}, { get: (_, key) => key });",
    "[new Floats([0.5])[0], sort.call([2, 1]), [...rest.map((x) => x * 2)], typeof ''[names[0]], spy.anything]",
    [0.5, [1, 2], [2, 4], "function", "anything"],
  ],
  ["split, which compiles a copy of its pattern", "", "'a1b'.split(/\\d/)", ["a", "b"]],
  [
    "Unicode tables",
    "",
    "['é水'.search('水'), new RegExp('\\\\p{Script=Greek}', 'u').test('Σ'), 'e\\u0301'.normalize(), 'ß'.toUpperCase(), Math.cos(1e22)]",
    [1, true, "é", "SS", Math.cos(1e22)],
  ],
  [
    "patterns that only run",
    "const word = /(\\w)\\s/gi;",
    "['a b'.replace(word, '$1-'), /^É/i.test('é')]",
    ["a-b", true],
  ],
])("keeps %s", async (_, topLevel, expression, expected) => {
  const built = await contractOf(topLevel, expression);
  expect(built.keptAllBuiltins).toBeUndefined();
  expect(await callJson(await deploy(built), "run")).toEqual(expected);
});

it.each([
  ["Math[near.input()](8)", "cbrt", 2, "it reads Math[name]"],
  ["'ab'[near.input()](3)", "padEnd", "ab ", "it calls a method by a computed name, as in object[name]()"],
  ["new Function('return ' + near.input())()", "[...new Set([1 << 4])].at(0)", 16, "it uses eval or Function"],
])("keeps everything for %s, and says why", async (expression, input, expected, reason) => {
  const built = await contractOf("", expression);
  expect(built.keptAllBuiltins).toBe(reason);
  expect(await callJson(await deploy(built), "run", Buffer.from(input))).toEqual(expected);
});

it("runs async code in a contract that never names Promise", async () => {
  const built = await buildSource(`
    import { near } from "near-sdk-js";
    async function* numbers() { yield* [1, 2]; }
    export async function run() { for await (const number of numbers()) near.log(number); }`);
  expect((await call(await deploy(built), "run")).logs).toEqual(["1", "2"]);
});

it("leaves out the parser, Unicode tables and lodash", async () => {
  const { wasm } = await buildSource(`
    import { NearBindgen, call } from "near-sdk-js";
    @NearBindgen({}) class Counter { count = 0; @call({}) increase() { return ++this.count; } }`);
  expect(wasm.length).toBeLessThan(200_000);
});
