// How the project's programs are bundled: the CLI, and the server that the soak starts again and again.
import { readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

export const root = fileURLToPath(new URL("../../..", import.meta.url));
export const svm = join(root, "packages/devnet/src/solana/runtime");
const { dependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/**
 * Packages find their built files from `import.meta.url`. Each module keeps the URL that it has in the repository,
 * whose layout the tarball repeats. The exception looks for svm-process.mjs, which is bundled beside it.
 * @param {string} outdir
 * @returns {import("esbuild").Plugin}
 */
const keepModuleUrls = (outdir) => ({
  name: "keep-module-urls",
  setup({ onLoad }) {
    onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const source = readFileSync(path, "utf8");
      if (!source.includes("import.meta.url") || path.startsWith(svm)) return undefined;
      const url = `new URL(${JSON.stringify(relative(outdir, path).replaceAll(sep, "/"))}, import.meta.url).href`;
      return { contents: source.replaceAll("import.meta.url", url), loader: "ts" };
    });
  },
});

/**
 * Omni Bridge's SDK imports Wormhole's, which is slow to load, for a function that we never call.
 * @type {import("esbuild").Plugin}
 */
const dropUnusedSdk = {
  name: "drop-unused-sdk",
  setup({ onResolve }) {
    onResolve({ filter: /^@wormhole-foundation\// }, () => ({ external: true, sideEffects: false }));
  },
};

/**
 * @param {Record<string, string>} entryPoints By the name of the file that each becomes.
 * @param {string} outdir Inside the repository, so that what is not bundled is found.
 * @param {{ write: boolean }} options
 */
export const bundle = (entryPoints, outdir, { write }) =>
  build({
    absWorkingDir: root,
    entryPoints,
    outdir,
    outExtension: { ".js": ".mjs" },
    bundle: true,
    splitting: true,
    platform: "node",
    format: "esm",
    target: "node20.19",
    // What the root package installs, and native accelerators that their users do without.
    external: [...Object.keys(dependencies), "litesvm-*", "bufferutil", "utf-8-validate", "pg-native"],
    // Bundled CommonJS modules still require Node's own.
    banner: {
      js: 'import { createRequire as __requireFrom } from "node:module"; const require = __requireFrom(import.meta.url);',
    },
    // write-file-atomic names its temporary files by it.
    define: { __filename: "import.meta.url" },
    plugins: [keepModuleUrls(outdir), dropUnusedSdk],
    metafile: true,
    write,
    logLevel: "warning",
  });
