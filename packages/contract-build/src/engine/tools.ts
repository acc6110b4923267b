import { execFile } from "node:child_process";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";

const require = createRequire(import.meta.url);

/**
 * Runs a compiler on `files` in a temporary folder, and returns the file `output`.
 * It gets a Node of its own, because a TypeScript loader takes ten seconds to read binaryen's 10 MB of JavaScript.
 */
async function run(script: string, args: string[], files: Record<string, Uint8Array | string>): Promise<Buffer> {
  const folder = await mkdtemp(join(tmpdir(), "estuary-engine-"));
  try {
    for (const [name, contents] of Object.entries(files)) await writeFile(join(folder, name), contents);
    const env = { ...process.env, NODE_OPTIONS: "" };
    await promisify(execFile)(process.execPath, [script, ...args, "-o", "output"], { cwd: folder, env });
    return await readFile(join(folder, "output"));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

function binaryenTool(name: string): string {
  return join(dirname(require.resolve("binaryen")), "bin", name);
}

export function asc(sources: Record<string, string>, options: string[]): Promise<Buffer> {
  const script = join(dirname(require.resolve("assemblyscript/package.json")), "bin", "asc.js");
  return run(script, [...Object.keys(sources), ...options], sources);
}

export async function toText(wasm: Uint8Array): Promise<string> {
  return (await run(binaryenTool("wasm-dis"), ["input.wasm"], { "input.wasm": wasm })).toString();
}

/** Validates with nothing newer than sign extension, runs the passes, and keeps function names. */
export function toBinary(text: string, passes: string[]): Promise<Buffer> {
  const options = ["--mvp-features", "--enable-sign-ext", "--enable-mutable-globals", "--debuginfo"];
  return run(binaryenTool("wasm-opt"), ["input.wat", ...options, ...passes], { "input.wat": text });
}
