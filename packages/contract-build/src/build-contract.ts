import { resolve } from "node:path";
import { replaceFile } from "@estuary/files";
import { bundle } from "./bundle/bundle.ts";
import { toScript } from "./bundle/script.ts";
import { loadEngine } from "./engine/engine.ts";
import { takeSnapshot } from "./snapshot/snapshot.ts";
import { assemble } from "./wasm/assemble.ts";
import { checkLimits } from "./wasm/limits.ts";

export interface BuildContractParameters {
  /** The contract's entry module, in TypeScript or JavaScript. */
  entry: string;
  /** Where to write the wasm. Its folder is created, and a failed build leaves an earlier file as it was. */
  outFile: string;
  /** Where the engine, which all contracts share, is kept between builds. */
  cacheDir?: string;
  /** Global names that the build replaces with these values, which must be JSON. */
  constants?: Record<string, unknown>;
}

export interface BuiltContract {
  wasm: Uint8Array;
  /** The names of the contract's methods, sorted. */
  methods: string[];
  /** Set if every built-in had to ship, which makes the contract much larger, to the reason. */
  keptAllBuiltins: string | undefined;
}

/** Builds near-sdk-js source into deployable wasm. Throws ContractBuildError if the source is at fault. */
export async function buildContract({
  entry,
  outFile,
  cacheDir,
  constants,
}: BuildContractParameters): Promise<BuiltContract> {
  const script = toScript(await bundle(resolve(entry), constants));
  const engine = await loadEngine(cacheDir);
  const snapshot = takeSnapshot(engine, script);
  const wasm = assemble(engine, snapshot);
  checkLimits(wasm);
  replaceFile(resolve(outFile), wasm);
  return { wasm, methods: [...snapshot.methods.keys()].sort(), keptAllBuiltins: snapshot.usage.needsAllBuiltins };
}
