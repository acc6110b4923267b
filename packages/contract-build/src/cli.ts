import { buildContract, ContractBuildError } from "./index.ts";

const USAGE = "Usage: cli.ts <entry.ts> <out.wasm> [<entry.ts> <out.wasm> …]";

async function main(paths: string[]): Promise<number> {
  const outputs = paths.filter((_, index) => index % 2 === 1);
  // Insisting on .wasm keeps a forgotten output path from overwriting the next contract's source.
  if (paths.length === 0 || paths.length % 2 === 1 || !outputs.every((path) => path.endsWith(".wasm"))) {
    console.error(USAGE);
    return 2;
  }
  for (const [index, outFile] of outputs.entries()) {
    const entry = paths[index * 2] as string;
    try {
      const { wasm, methods, keptAllBuiltins } = await buildContract({ entry, outFile });
      console.log(`${outFile}: ${wasm.length.toLocaleString("en-US")} bytes, ${methods.length} methods`);
      if (keptAllBuiltins) console.log(`  Every built-in is included, because ${keptAllBuiltins}.`);
    } catch (error) {
      const isFileError = error instanceof Error && "syscall" in error;
      if (!(error instanceof ContractBuildError || isFileError)) throw error;
      console.error(`Cannot build ${entry}.\n${error.message}`);
      return 1;
    }
  }
  return 0;
}

process.exitCode = await main(process.argv.slice(2));
