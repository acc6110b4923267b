// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are source code
import { expect, it } from "vitest";
import { call, instructionsOf, useNode, useProjects } from "../test/support.ts";

const { buildSource } = useProjects();
const { deploy } = useNode();

// Variables that a method assigns to, so that the minifier cannot fold the expressions.
const SET_UP = `
  import { near } from "near-sdk-js";
  let id = "alice.test.near", digits = "1988045028983942889401910", amount = BigInt(digits), wide = amount * amount;
  let hex = "0x" + amount.toString(16), fields = [id, id, digits, digits, "30", "0"], line = fields.join("|");
  let record = { a: id, b: id, c: digits, d: digits, e: 30, f: 0 }, json = JSON.stringify(record), three = [1, 2, 3];
  let same = (value) => value, replacer = (_, value) => value;
  class Pair { constructor(value) { this.left = value; this.right = value; } }
  export function reset() { id = digits = amount = wide = hex = same = 0; }`;

/** Wasm instructions beyond those of an empty method. A fast path that stops being taken shows here. */
const COSTS = {
  "same(id)": 796,
  "({ a: id, b: id })": 485,
  "new Pair(id)": 3294,
  "three.map(same)": 3697,
  "`${id}|${id}|${id}`": 1361,
  'line.split("|")': 2281,
  "JSON.parse(json)": 5126,
  'fields.join("|")': 1558,
  "JSON.stringify(record)": 3305,
  "JSON.stringify(record, replacer)": 38533,
  "BigInt(digits)": 1121,
  "BigInt(hex)": 5397,
  "`${amount}`": 1239,
  "amount + amount": 592,
  "amount * amount": 752,
  "wide / amount": 1655,
  "/^[a-z.]+$/.test(id)": 1414,
  "/^[a-z.]+$/.exec(id)": 6247,
  "near.storageRead(id)": 392,
};

it("spends the instructions that the manual gives", async () => {
  const expressions = ["undefined", ...Object.keys(COSTS)];
  const methods = expressions.map((expression, index) => `export const m${index} = () => ${expression};`);
  const contract = await deploy(await buildSource(SET_UP + methods.join("\n")));
  const counts = [];
  for (const index of expressions.keys()) counts.push(instructionsOf(await call(contract, `m${index}`)));
  const [empty, ...others] = counts;
  expect(Object.fromEntries(others.map((count, index) => [expressions[index + 1], count - empty]))).toEqual(COSTS);
});
