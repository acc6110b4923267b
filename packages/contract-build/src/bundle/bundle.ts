import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, extname } from "node:path";
import { transformAsync } from "@babel/core";
import { type BuildFailure, build, formatMessages, type Plugin } from "esbuild";
import includeBytes from "near-sdk-js/lib/cli/build-tools/include-bytes.js";
import exportMethods from "near-sdk-js/lib/cli/build-tools/near-bindgen-exporter.js";
import { ContractBuildError } from "../errors.ts";
import { isSdkFile, sdkShortcuts } from "./sdk-shortcuts.ts";

const require = createRequire(import.meta.url);

/** The SDK's own Babel step. It gives the same result as esbuild on JavaScript without decorators or `includeBytes`. */
const sdkBabel: Plugin = {
  name: "babel",
  setup(bundler) {
    bundler.onLoad({ filter: /\.[cm]?[jt]s$/ }, async ({ path }) => {
      const source = await readFile(path, "utf8");
      const isTypeScript = extname(path).endsWith("ts");
      if (isSdkFile(path) || !(isTypeScript || /@\w+\s*\(|^\s*@\w|includeBytes/m.test(source))) return undefined;
      try {
        const result = await transformAsync(source, {
          filename: path,
          babelrc: false,
          configFile: false,
          retainLines: true,
          compact: false,
          highlightCode: false,
          presets: [require.resolve("@babel/preset-typescript")],
          plugins: [
            includeBytes,
            exportMethods,
            [require.resolve("@babel/plugin-proposal-decorators"), { version: "legacy" }],
          ],
        });
        return { contents: result?.code ?? "", loader: "js" };
      } catch (error) {
        return { errors: [{ text: (error as Error).message }] };
      }
    });
  },
};

/** One ES module holding the contract and all that it imports. Class and function names are kept. */
export async function bundle(entry: string): Promise<string> {
  try {
    const { outputFiles } = await build({
      entryPoints: [entry],
      absWorkingDir: dirname(entry),
      bundle: true,
      write: false,
      format: "esm",
      platform: "neutral",
      mainFields: ["module", "main"],
      target: "es2023",
      supported: { "top-level-await": false, "dynamic-import": false, "import-meta": false },
      tsconfigRaw: {},
      keepNames: true,
      minifySyntax: true,
      minifyWhitespace: true,
      legalComments: "none",
      logLevel: "silent",
      plugins: [sdkShortcuts, sdkBabel],
    });
    return outputFiles[0]?.text ?? "";
  } catch (error) {
    const { errors } = error as BuildFailure;
    if (!errors) throw error;
    throw new ContractBuildError((await formatMessages(errors, { kind: "error", color: false })).join("").trim());
  }
}
