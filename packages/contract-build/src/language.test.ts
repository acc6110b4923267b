import fc from "fast-check";
import { beforeAll, describe, expect, it } from "vitest";
import { CASES, OPERATIONS, show } from "../test/fixtures/cases.js";
import { callJson, useNode, useProjects } from "../test/support.ts";

const { buildFixture } = useProjects();
const { deploy } = useNode();
let contract;

beforeAll(async () => {
  const built = await buildFixture("language.js");
  expect(built.keptAllBuiltins).toBeUndefined();
  contract = await deploy(built);
});

const textOf = (...characters) => fc.string({ unit: fc.constantFrom(...characters), maxLength: 40, size: "max" });
const awkward = fc.oneof(textOf(..."ab,"), textOf(...'abcdefg"\\é\0\n'), textOf(..."ab,水😀\ud800"));
const json = fc.json({ maxDepth: 3, stringUnit: fc.constantFrom(...'abcdefg01"\\/é\n水😀') });
const damagedJson = fc
  .tuple(json, fc.nat(), fc.constantFrom("", " ", ...',:"\\[]{}-.e0\0\t'), fc.nat(1))
  .map(([text, at, put, cut]) => text.slice(0, at % text.length) + put + text.slice((at % text.length) + cut));
const nearPowerOfTwo = fc
  .tuple(fc.constantFrom(0n, 31n, 32n, 63n, 64n, 96n, 128n, 512n), fc.bigInt(-2n, 2n), fc.constantFrom(1n, 1n, -1n))
  .map(([bits, offset, sign]) => sign * (2n ** bits + offset));
// Limbs at their extremes make long division correct its guesses.
const extremeLimbs = fc
  .array(fc.constantFrom(0n, 1n, 0x7fffffffn, 0x80000000n, 0xfffffffen, 0xffffffffn), { minLength: 1, maxLength: 5 })
  .map((limbs) => limbs.reduce((number, limb) => (number << 32n) | limb));
const bigints = fc
  .oneof(nearPowerOfTwo, extremeLimbs, extremeLimbs, fc.bigInt(0n, 2n ** 128n), fc.bigInt(), fc.bigInt(-9n, 9n))
  .map(String);
const numerals = fc.oneof(textOf(..."0123456789"), textOf(..."0001"), bigints, textOf(..."-1234567890/:. x"));
const JSON_EDGES = [
  ...[
    '"\\u00e9\\u6c34\\ud83d\\ude00\\ud800\\u0000\\b\\f\\r\\t\\/"',
    '"\\u12"',
    '"\\x41"',
    '"\\',
    '"a',
    "",
    " \r\n\t1 ",
  ],
  ...["-0", "-", "01", "1.", "1e", "1E+2", "999999999", "4294967296", "nul", "fals", "false", "truex", "[1,]", "{,}"],
  ...['{"":1,"0":2,"é":3,"a\\n":4}', '{"a" 1}', '{"a":1]', "[1}", "\ufeff1", "1\0"],
];

const INPUTS = {
  json: [fc.oneof(json, damagedJson), fc.constant(""), JSON_EDGES],
  quote: [awkward, awkward],
  text: [awkward, fc.constantFrom(",", "a", "ab", "b,a", "é", "\0", "水", "")],
  number: [numerals, fc.constant(""), ["", "-", "-0", "2147483648", "-2147483648", "00000000000000000001"]],
  patterns: [
    fc.string({ unit: fc.constantFrom(..."aaaaAb01.-$\né水"), maxLength: 5 }),
    fc.constant(""),
    ["", "aa", "a$", "a-b.c_d", "a..b", "10", "aAb\n"],
  ],
  bigints: [bigints, bigints],
};

describe.each([
  ["in the nursery", false],
  ["when counting references", true],
])("JavaScript %s", (_, counting) => {
  it.each(Object.keys(CASES))("%s agrees with Node", async (name) => {
    // A wrong count frees a value too early, which shows in a later round.
    const rounds = counting && name !== "longText" ? 3 : 1;
    expect(await callJson(contract, "run_case", { name, counting, rounds })).toEqual(
      Array(rounds).fill(show(CASES[name]())),
    );
  });

  it.each(Object.keys(OPERATIONS))("%s agrees with Node on random input", async (name) => {
    const [first, second, edges = []] = INPUTS[name];
    const pairs = [
      ...fc.sample(fc.tuple(first, second), { seed: 1, numRuns: 200 }),
      ...edges.map((edge) => [edge, ""]),
    ];
    const inputs = pairs.map((pair) => pair.map((text) => text.split("").map((unit) => unit.charCodeAt(0))));
    const results = await callJson(contract, "run_operation", { name, counting, inputs });
    expect(pairs.map((pair, i) => [pair, results[i]])).toEqual(
      pairs.map((pair) => [pair, show(OPERATIONS[name](...pair))]),
    );
  });
});

it("reuses memory once the nursery is full", async () => {
  expect(await callJson(contract, "churn")).toBe(15_000);
});

it("parses JSON 512 levels deep, and throws a catchable error beyond", async () => {
  expect(await callJson(contract, "parse_nested", { depth: 512 })).toBe(1);
  expect(await callJson(contract, "parse_nested", { depth: 100_000 })).toBe(
    "SyntaxError: JSON nested more than 512 levels deep",
  );
});
