import { readFile, realpath } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { type BuildFailure, build, type Message, type Metafile, type Plugin } from "esbuild";
import { ContractBuildError } from "../errors.ts";
import { transformLikeSdk } from "./babel.ts";
import { refuseClashingExports } from "./clashes.ts";
import { isSdkFile, withShortcuts } from "./sdk-shortcuts.ts";

interface Bundle {
  code: string;
  metafile: Metafile;
}

function describe({ text, location, pluginName }: Message): string {
  // Babel's messages already name the file and show the line.
  return location && !pluginName ? `${location.file}:${location.line}: ${text}` : text;
}

async function bundleWith(
  entry: string,
  constants: Record<string, unknown>,
  load: (path: string, source: string) => Promise<string>,
): Promise<Bundle> {
  const loader: Plugin = {
    name: "contract",
    setup(bundler) {
      bundler.onLoad({ filter: /\.[cm]?[jt]s$/ }, async ({ path }) => {
        try {
          return { contents: await load(path, await readFile(path, "utf8")), loader: "js" };
        } catch (error) {
          return { errors: [{ text: (error as Error).message }] };
        }
      });
    },
  };
  try {
    const { outputFiles, metafile } = await build({
      entryPoints: [entry],
      absWorkingDir: dirname(entry),
      bundle: true,
      write: false,
      metafile: true,
      format: "esm",
      platform: "neutral",
      mainFields: ["module", "main"],
      target: "es2023",
      supported: { "top-level-await": false, "import-meta": false },
      tsconfigRaw: {},
      define: Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)])),
      minify: true,
      legalComments: "none",
      logLevel: "silent",
      logOverride: { "import-is-undefined": "error" },
      plugins: [loader],
    });
    return { code: outputFiles[0]?.text ?? "", metafile };
  } catch (error) {
    const { errors } = error as BuildFailure;
    throw errors ? new ContractBuildError(errors.map(describe).join("\n")) : error;
  }
}

/** One ES module holding the contract and all that it imports. */
export async function bundle(path: string, constants: Record<string, unknown> = {}): Promise<string> {
  const entry = await realpath(path).catch(() => {
    throw new ContractBuildError(`There is no file ${path}.`);
  });
  const transformed = new Map<string, string>();
  const attempt = (hasSchemas: boolean): Promise<Bundle> =>
    bundleWith(entry, constants, async (path, source) => {
      if (isSdkFile(path)) return withShortcuts(path, source, hasSchemas);
      const code = transformed.get(path) ?? (await transformLikeSdk(path, source));
      transformed.set(path, code);
      return code;
    });
  const lean = await attempt(false);
  refuseClashingExports(lean.code, lean.metafile, (file) => transformed.get(resolve(dirname(entry), file)) ?? "");
  const hasSchemas = [...transformed.values()].some((code) => /[.\s"']schema["']?\]?\s*[=:(,]/.test(code));
  return (hasSchemas ? await attempt(true) : lean).code;
}
