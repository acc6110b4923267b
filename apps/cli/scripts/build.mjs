// Bundles the CLI with its dependencies, which starts several times faster than loading their sources, and leaves
// an installed copy nothing to fetch but the packages that hold native code or wasm.
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { describeLicences } from "../../../scripts/licences.mjs";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const dist = join(root, "apps/cli/dist");
const svm = join(root, "packages/devnet/src/solana/runtime");
const { dependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/**
 * Packages find their built files from `import.meta.url`. Each module keeps the URL that it has in the repository,
 * whose layout the tarball repeats. The exception looks for svm-process.mjs, which is bundled beside it.
 * @type {import("esbuild").Plugin}
 */
const keepModuleUrls = {
  name: "keep-module-urls",
  setup({ onLoad }) {
    onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const source = readFileSync(path, "utf8");
      if (!source.includes("import.meta.url") || path.startsWith(svm)) return undefined;
      const url = `new URL(${JSON.stringify(relative(dist, path).replaceAll(sep, "/"))}, import.meta.url).href`;
      return { contents: source.replaceAll("import.meta.url", url), loader: "ts" };
    });
  },
};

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

const { outputFiles, metafile } = await build({
  absWorkingDir: root,
  entryPoints: { estuary: "apps/cli/src/main.ts", "svm-process": join(svm, "svm-process.mjs") },
  outdir: dist,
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
  plugins: [keepModuleUrls, dropUnusedSdk],
  metafile: true,
  write: false,
  logLevel: "warning",
});

const bundled = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
const files = new Map(outputFiles.map(({ path, text }) => [basename(path), text]));
files.set("THIRD-PARTY-LICENSES.txt", describeLicences(bundled.map((path) => join(root, path))));

mkdirSync(dist, { recursive: true });
// The entry goes last, so that it never names a chunk that is not there yet.
for (const [name, text] of [...files].sort(([a], [b]) => Number(a === "estuary.mjs") - Number(b === "estuary.mjs"))) {
  const temporary = join(dist, `${name}.${process.pid}`);
  writeFileSync(temporary, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
  renameSync(temporary, join(dist, name));
}
for (const name of readdirSync(dist)) if (name.endsWith(".mjs") && !files.has(name)) rmSync(join(dist, name));
