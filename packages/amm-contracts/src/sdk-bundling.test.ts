// The contracts must stay buildable by near-sdk-js's own toolchain, whose first step this is.
import { execFile } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { EXCHANGE_WASM, TOKEN_WASM } from "../test/chain.ts";

const SDK_CLI = createRequire(import.meta.url).resolve("near-sdk-js/lib/cli/cli.js");
const cwd = fileURLToPath(new URL("..", import.meta.url));

test.each([
  ["exchange", EXCHANGE_WASM],
  ["token", TOKEN_WASM],
])("the SDK bundles the %s, with the same methods", async (name, wasm) => {
  const folder = mkdtempSync(join(tmpdir(), "estuary-sdk-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const args = [SDK_CLI, "createJsFileWithRollup", `src/${name}/contract.ts`, join(folder, "contract.wasm")];
  await promisify(execFile)(process.execPath, args, { cwd });

  const bundle = await import(pathToFileURL(join(folder, "contract.js")).href);
  const methods = WebAssembly.Module.exports(new WebAssembly.Module(wasm)).filter(({ kind }) => kind === "function");
  expect(
    Object.keys(bundle)
      .filter((key) => !/^[A-Z]/.test(key))
      .sort(),
  ).toEqual(methods.map((method) => method.name).sort());
});
