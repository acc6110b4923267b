import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { beforeAll, describe, expect, it } from "vitest";
import { call, callJson, useNode, useProjects } from "../test/support.ts";
import { buildContract, ContractBuildError } from "./index.ts";

const { project, buildSource } = useProjects();
const { deploy } = useNode();

const FILES = {
  "main.ts": `
    export * from "./parts/garage.ts";
    export * from "./parts/calls.ts";
    export const VERSION = 1;
    function init(): void { throw new Error("reserved word"); }
    export { init as new };`,
  "parts/garage.ts": `
    import { NearBindgen, UnorderedMap, call, includeBytes, initialize, view } from "near-sdk-js";
    class Car { static schema = { name: "string" }; name = ""; describe() { return "car " + this.name; } }
    @NearBindgen({ requireInit: true })
    export class Garage {
      static schema = { cars: { class: UnorderedMap, value: Car }, total: "bigint" };
      cars = new UnorderedMap<Car>("c");
      total = 0n;
      @initialize({}) open() {}
      @call({}) park({ name }: { name: string }) {
        this.cars.set(name, Object.assign(new Car(), { name }));
        return (this.total += 2n ** 70n);
      }
      @view({}) describe({ name }: { name: string }) { return this.cars.get(name)?.describe(); }
      @view({}) logo() { return [...includeBytes("logo.bin")]; }
    }`,
  "parts/logo.bin": Uint8Array.of(0, 255, 10),
  "parts/calls.ts": `
    import { NearPromise, NearBindgen as SdkBindgen, call, near } from "near-sdk-js";
    const NearBindgen = (options: object) => (target: object) =>
      Object.assign(SdkBindgen(options)(target), { _getState: () => null, _saveToStorage() {} });
    @NearBindgen({})
    export class Calls {
      @call({}) relay() { return NearPromise.new(near.currentAccountId()).functionCall("logo", "", 0n, 10n ** 13n); }
      @call({}) async later() { await null; throw new Error("async method"); }
    }`,
};

describe("a contract in several modules", () => {
  let built;
  beforeAll(async () => {
    built = await buildContract(project(FILES));
  });

  it("exports its functions and decorated methods, and nothing else", () => {
    expect(built.methods).toEqual(["describe", "later", "logo", "new", "open", "park", "relay"]);
    const exported = WebAssembly.Module.exports(new WebAssembly.Module(built.wasm)).map(({ name }) => name);
    expect(exported.sort()).toEqual([...built.methods, "memory"].sort());
  });

  it("behaves as the SDK says", async () => {
    const garage = await deploy(built);
    const errorOf = async (...args) => (await call(garage, ...args)).error?.replace("Smart contract panicked: ", "");
    expect(await errorOf("park", { name: "é" })).toBe("Contract must be initialized");
    expect([await errorOf("open"), await errorOf("open")]).toEqual([undefined, "Contract already initialized"]);
    expect(await errorOf("park", { name: "é" }, { attachedDeposit: 1n })).toBe("Function is not payable");
    await call(garage, "park", { name: "é" });
    expect(await callJson(garage, "park", { name: "b" })).toBe(`${2n ** 71n}`);
    expect(await garage.view("describe", { name: "é" })).toBe("car é");
    expect(await callJson(garage, "relay")).toEqual([0, 255, 10]);
    expect([await errorOf("new"), await errorOf("later")]).toEqual(["reserved word", "async method"]);
  });

  it("ships a file included at the top level once", async () => {
    const source =
      'import { includeBytes } from "near-sdk-js"; const file = includeBytes("f"); export const f = () => file;';
    const sizeWith = async (length) => (await buildSource(source, { f: Buffer.alloc(length, 7) })).wasm.length;
    expect(await sizeWith(500_000)).toBeLessThan(700_000);
  });

  it("is the same from another folder and process, and with a cold cache", async () => {
    const other = project(FILES);
    const cli = fileURLToPath(new URL("cli.ts", import.meta.url));
    const options = { cwd: fileURLToPath(new URL("..", import.meta.url)), encoding: "utf8" };
    const { stdout } = spawnSync(process.execPath, ["--import", "tsx", cli, other.entry, other.outFile], options);
    expect(stdout).toBe(`${other.outFile}: ${built.wasm.length.toLocaleString("en-US")} bytes, 7 methods\n`);
    expect(readFileSync(other.outFile).equals(built.wasm)).toBe(true);

    const cacheDir = join(other.folder, "cache");
    // Two spellings of one folder stand for two processes.
    const cold = await Promise.all([cacheDir, `${cacheDir}/`].map((dir) => buildContract({ ...other, cacheDir: dir })));
    expect(cold.map(({ wasm }) => Buffer.compare(wasm, built.wasm))).toEqual([0, 0]);
    expect(readdirSync(cacheDir)).toHaveLength(1);
  });
});

describe("a source at fault", () => {
  it.each([
    ["bad syntax", "export function f( {", /main\.ts: Unexpected token \(1:20\)/],
    [
      "a missing module",
      'import "./absent.ts"; export function f() {}',
      /main\.ts:1: Could not resolve "\.\/absent\.ts"/,
    ],
    ["a Node built-in", 'export { readFileSync } from "node:fs";', /Could not resolve "node:fs"/],
    [
      "a misspelt SDK function",
      'import { near } from "near-sdk-js"; export const f = () => near.lg();',
      /"lg" will always be undefined/,
    ],
    ["top-level await", "await 1; export function f() {}", /Top-level await is not available/],
    ["a dynamic import", "export const f = (name) => import(name);", /import\(\)/],
    [
      "a throw at start-up",
      'throw new RangeError("too early"); export function f() {}',
      /top-level code failed: RangeError: too early/,
    ],
    [
      "a rejection at start-up",
      'Promise.reject(new Error("lost")); export function f() {}',
      /top-level code failed: lost/,
    ],
    [
      "endless recursion at start-up",
      "const f = () => f() + 1; f(); export function g() {}",
      /top-level code failed: .*stack/,
    ],
    [
      "a host call at start-up",
      "const height = env.block_index(); export const f = () => height;",
      /calls env\.block_index.*into a method/,
    ],
    ["an endless loop at start-up", "for (;;); export function f() {}", /still running after 20 million/],
    [
      "a case that uses a variable of its own switch",
      "export function f(a) { let x = 1, read; switch (a) { case (read = () => x): let x = 2; } return read; }",
      /A case's value cannot use x, which the same switch declares/,
    ],
    ["no methods", "export class Plain {}", /has no methods/],
    ["a method called memory", "export function memory() {}", /cannot be called "memory"/],
    ["a name too long", `export function ${"m".repeat(257)}() {}`, /257 bytes in a method's name, and NEAR allows 256/],
    [
      "too much data",
      "const data = new Uint8Array(4_200_000).fill(1); export const f = () => data;",
      /bytes, and NEAR allows 4,194,304/,
    ],
  ])("is refused for %s", async (_, source, message) => {
    const error = await buildSource(source).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ContractBuildError);
    expect(error.message).toMatch(message);
  });

  it("is refused if two modules give the same method", async () => {
    const part = "export function twice() {}";
    const source = 'export * from "./a.ts"; export * from "./b.ts"; export function other() {}';
    const { message } = await buildSource(source, { "a.ts": part, "b.ts": part }).catch((error) => error);
    expect(message).toBe('"twice" is exported by both a.ts and b.ts. Rename one.');
  });

  it("leaves an earlier output as it was", async () => {
    const { folder, entry } = project({ "main.ts": "export {" });
    const outFile = join(folder, "earlier.wasm");
    writeFileSync(outFile, "earlier");
    await expect(buildContract({ entry, outFile })).rejects.toThrow(ContractBuildError);
    await expect(buildContract({ entry: join(folder, "absent", "main.ts"), outFile })).rejects.toThrow(/absent/);
    expect([readFileSync(outFile, "utf8"), existsSync(join(folder, "absent"))]).toEqual(["earlier", false]);
  });
});
