import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { CLASS, FIELD, MEMORY, PACKING, TAG } from "../layout.ts";
import { generateHostFunctions } from "./host-functions.ts";
import { asc } from "./tools.ts";

const ASSEMBLY = fileURLToPath(new URL("../../assembly/", import.meta.url));

function declare(type: string, constants: Record<string, number>): string[] {
  return Object.entries(constants).map(([name, value]) => `@global @inline const ${name}: ${type} = ${value};`);
}

/** Compiles assembly/ and the generated host functions. It is left unoptimised, so every function keeps its name. */
export function compileRuntime(): Promise<Uint8Array> {
  const sources: Record<string, string> = {
    "layout.ts": [
      ...declare("usize", { ...MEMORY, ...FIELD, ...PACKING }),
      ...declare("i32", { ...TAG, ...CLASS }),
    ].join("\n"),
    "host.ts": generateHostFunctions(),
  };
  for (const name of readdirSync(ASSEMBLY).sort()) {
    if (name.endsWith(".ts")) sources[name] = readFileSync(ASSEMBLY + name, "utf8");
  }
  return asc(sources, [
    ...["--debug", "--noAssert", "--noColors", "--runtime", "stub", "--use", "abort="],
    ...["--memoryBase", String(MEMORY.RUNTIME_DATA), "--disable", "bulk-memory,nontrapping-f2i"],
  ]);
}
