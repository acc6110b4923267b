// `npm run verify:source -- <file.wasm>`: rebuilds a release's contract as its `contract_source_metadata` says, in a
// fresh clone, and compares the bytes. That runs the code of the repository which the wasm names.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

/**
 * @param {string} message
 * @returns {never}
 */
function fail(message) {
  console.error(message);
  process.exit(1);
}

/** @param {Uint8Array<ArrayBuffer>} wasm */
function readMetadata(wasm) {
  let text = "";
  /** @type {(length: bigint, pointer: bigint) => void} */
  const value_return = (length, pointer) => {
    const { buffer } = /** @type {WebAssembly.Memory} */ (exports.memory);
    text = Buffer.from(buffer, Number(pointer), Number(length)).toString();
  };
  const env = new Proxy({}, { get: (_, name) => (name === "value_return" ? value_return : () => 0n) });
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(wasm), { env });
  /** @type {Function} */ (exports.contract_source_metadata)();
  return JSON.parse(text);
}

const [file] = process.argv.slice(2);
if (!file) fail("Usage: npm run verify:source -- <file.wasm>");
let wasm;
let info;
try {
  wasm = readFileSync(resolve(process.env.INIT_CWD ?? "", file));
  info = readMetadata(wasm).build_info;
} catch (error) {
  fail(`Cannot read contract_source_metadata from ${file}: ${/** @type {Error} */ (error).message}`);
}
const [, url, commit] = /^git\+((?:https|file):.*)\?rev=([0-9a-f]{40})$/.exec(info?.source_code_snapshot) ?? [];
if (!url || !commit) fail(`${file} names no source, so it is not a release's build.`);

const clone = mkdtempSync(join(tmpdir(), "estuary-source-"));
process.on("exit", () => rmSync(clone, { recursive: true, force: true }));
/** @param {string[]} command */
function run([program = "", ...args]) {
  console.error(`$ ${JSON.stringify([program, ...args])}`);
  // A setting of our own would end up in the metadata.
  const env = { ...process.env, ESTUARY_SOURCE: "", ESTUARY_IMAGE: "" };
  try {
    execFileSync(program, args, { cwd: clone, env, stdio: ["ignore", 2, 2] });
  } catch {
    fail("That command failed.");
  }
}
run(["git", "clone", "--quiet", "--no-checkout", url, "."]);
run(["git", "checkout", "--quiet", commit]);
run(info.build_command);

const [given, rebuilt] = [wasm, readFileSync(join(clone, info.output_wasm_path))].map((code) =>
  createHash("sha256").update(code).digest("hex"),
);
if (given !== rebuilt) fail(`They differ: the SHA-256 of ${file} is ${given}, and its source gives ${rebuilt}.`);
console.log(`${file} is what commit ${commit} builds: SHA-256 ${given}.`);
