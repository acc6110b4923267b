// Functions and literals ship packed. Each program here must give what Node gives, whichever way its parts are shipped.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are source code
import { SteppedChain } from "@estuary/near-node/stepped";
import { beforeAll, describe, expect, it } from "vitest";
import { useProjects } from "../../test/support.ts";

const { buildSource } = useProjects();
const many = (length, item) => Array.from({ length }, (_, index) => item(index));

/** Top-level code, and the body of a function that can run again and again. */
const PROGRAMS = {
  "variables shared by packed functions, generators and new closures": [
    `let count = 0; function up() { return ++count; } const read = () => count;
     function* stepping() { yield ++count; } const later = () => () => (count += 10);`,
    "return [up(), read(), [...stepping()], later()(), read(), up()];",
  ],
  "closures of one function, made at start-up and in the call": [
    "const counter = (n) => ({ next: () => ++n, add: (by) => () => (n += by) }); const a = counter(1), b = counter(50);",
    "const c = counter(7); return [a.next(), b.add(5)(), b.next(), c.next(), a.add(2)(), c.add(1)()];",
  ],
  "a function's identity and properties, before and after its first call": [
    `const same = (a, b) => a; function Plain(x) { this.x = x; } const twin = (a, b) => b; const listed = [twin];
     const first = () => same, second = () => same; const tagged = () => 1; tagged.tag = { deep: 1 };`,
    `const before = [same.length, first() === second(), listed[0] === twin, Plain.length, tagged.tag.deep++];
     same.extra = (same.extra ?? 0) + 1; same.more = same.most = 2;
     return [before, same(1, 2), second().extra, twin.extra, new Plain(3) instanceof Plain, same.bind(0, 4)(), tagged()];`,
  ],
  "a variable that lets go of its function, called or not": [
    "let one = () => 'one', two = () => 'two'; const box = { three: () => 'three' };",
    "const seen = two(); one = () => seen; two = () => `${seen}!`; box.three = one; return [one(), two(), box.three()];",
  ],
  "constructors and super, first met through new": [
    `class Base { #own = 2; constructor(x) { this.x = x; } get own() { return this.#own; } say() { return "base"; } }
     class Derived extends Base { field = 1; constructor() { super(9); } say() { return super.say() + this.own; } }
     const arrow = () => 1;`,
    "const made = new Derived(); return [made, made.say(), attempt(() => Base()), attempt(() => new arrow())];",
  ],
  "functions that the engine calls, and recursion": [
    `const order = (a, b) => b - a; const shown = { toString: () => "shown", toJSON: () => 5 };
     function even(n) { return n === 0 || odd(n - 1); } function odd(n) { return n !== 0 && even(n - 1); }`,
    "return [[1, 3, 2].sort(order), `${shown}`, shown, even(9), odd.apply(0, [9])];",
  ],
  "finally blocks": [
    "const seen = []; function guarded(n) { try { if (n) throw new RangeError(); return 1; } finally { seen.push(n); } }",
    "return [guarded(0), attempt(() => guarded(1)), [...seen]];",
  ],
  "a generator that start-up left suspended": [
    "function* endless() { let n = 0; for (;;) yield () => ++n; } const it = endless(), tick = it.next().value;",
    "return [tick(), it.next().value(), tick()];",
  ],
  "constants of every type, and globals": [
    "let values = [2n ** 80n, 1.5, -1, null, 'x'], [wide, half, minus, none, text] = values; let unset;",
    "return [`${wide++}`, half++, minus--, none, (text += 'y'), unset, `${10n ** 30n}`, 0.25, attempt(() => nowhere)];",
  ],
  "literals as text and as keys": [
    "const table = { 'also a key': 1 }; const pick = (key) => table[key];",
    `const made = {}; let grown = "grows by one"; grown += "!"; for (const key of ["only text", "café\\0"]) made[key] = key;
     return [made, grown, pick("also a key"), pick("no such key"), "水 wide", "${"a".repeat(255)}", "${"b".repeat(256)}"];`,
  ],
  "functions too large for a record": [
    `let ${many(300, (i) => `v${i} = ${i}`)}; const wide = () => [${many(300, (i) => `v${i}++`)}], narrow = () => v7;
     const nesting = () => [${many(300, (i) => `() => v1 + ${i}`)}];
     const sparse = (n) => { let ${many(120, (i) => `w${i} = n++`)}, last = n; return [${many(120, (i) => `w${i}, w${i}`)}, (() => last++)()]; };`,
    "return [wide(), narrow(), nesting().map((nested) => nested()), sparse(1)];",
  ],
  "more kinds of function object than there are templates": [
    many(300, (i) => `const f${i} = () => ${i}; f${i}.mark = ${i};`).join("") +
      many(3, (part) => `const part${part} = () => [${many(100, (i) => `f${part * 100 + i}`)}];`).join(""),
    "return [...part0(), ...part1(), ...part2()].map((f) => [f(), f.mark]);",
  ],
  "a loop's variable, used before it exists": [
    "",
    `return [attempt(() => { let x = 1; for (const x in { x }) {} }), attempt(() => { let x = 1; for (let x of [x]) {} })];`,
  ],
};

const ATTEMPT = "const attempt = (action) => { try { return action(); } catch (error) { return error.name; } };";
const thrice = ([top, body]) =>
  `(() => { ${top}; const run = () => { ${body} }; return () => JSON.stringify([run(), run(), run()]); })()`;

const chain = new SteppedChain();

beforeAll(async () => {
  const methods = Object.values(PROGRAMS).map(
    (program, index) => `const p${index} = ${thrice(program)};
      export function m${index}() { if (near.input()) new ArrayBuffer(1_100_000).slice(0, 1); near.valueReturn(p${index}()); }`,
  );
  const { wasm } = await buildSource(`import { near } from "near-sdk-js"; ${ATTEMPT} ${methods.join("\n")}`);
  chain.createAccount("packed.near", 10n ** 27n, wasm);
});

describe.each([
  ["in the nursery", ""],
  ["when counting references", "counting"],
])("%s", (_, input) => {
  it.each(Object.keys(PROGRAMS).map((name, index) => [name, index]))("%s", (name, index) => {
    const expected = new Function(`"use strict"; ${ATTEMPT} return ${thrice(PROGRAMS[name])}()`)();
    expect(Buffer.from(chain.view("packed.near", `m${index}`, Buffer.from(input))).toString()).toBe(expected);
  });
});

it("ships a small function with a message of 30 characters in under 90 bytes", async () => {
  const sizeWith = async (count) => {
    const functions = many(
      count,
      (i) => `function f${i + 1}(n) { return n ? f${i}(n - 1) : "${`${i}`.padEnd(30, ".")}"; }`,
    );
    const source = `function f0() {} ${functions.join("")} export function run() { f${count}(env.block_index()); }`;
    return (await buildSource(source)).wasm.length;
  };
  expect(((await sizeWith(2000)) - (await sizeWith(1000))) / 1000).toBeLessThan(90);
});
