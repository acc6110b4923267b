// Builds both contracts, and each one's ABI beside it.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildContract, ContractBuildError } from "@estuary/contract-build";
import { CONTRACTS_VERSION } from "../src/interface/source-metadata.ts";
import { readAbi } from "./abi/abi.ts";
import { readRelease } from "./release.ts";

const CONTRACTS = {
  exchange: { module: "methods.ts", views: ["ExchangeViews"], calls: ["ExchangeCalls", "ExchangeHooks"] },
  token: { module: "token.ts", views: ["TokenViews"], calls: ["TokenCalls"] },
};

const pathOf = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

let constants: { ESTUARY_RELEASE?: object } = {};
try {
  const release = readRelease(process.env);
  if (release) constants = { ESTUARY_RELEASE: release };
} catch (error) {
  fail(`Cannot build a release. ${(error as Error).message}`);
}

for (const [name, { module, ...interfaces }] of Object.entries(CONTRACTS)) {
  const [folder, outFile] = [pathOf(`src/${name}`), pathOf(`build/${name}.wasm`)];
  const { wasm, methods, keptAllBuiltins } = await buildContract({
    entry: `${folder}/contract.ts`,
    outFile,
    constants,
  }).catch((error: unknown) => {
    if (error instanceof ContractBuildError) fail(`Cannot build the ${name}.\n${error.message}`);
    throw error;
  });
  const about = { name: `estuary-${name}`, version: CONTRACTS_VERSION };
  const abi = readAbi({ ...about, wasm, folder, module: pathOf(`src/interface/${module}`), ...interfaces });
  writeFileSync(pathOf(`build/${name}.abi.json`), `${JSON.stringify(abi, null, 2)}\n`);
  console.log(`build/${name}.wasm: ${wasm.length.toLocaleString("en-US")} bytes, ${methods.length} methods`);
  if (keptAllBuiltins) console.log(`  Every built-in is included, because ${keptAllBuiltins}.`);
}
