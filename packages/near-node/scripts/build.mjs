// Bundles the node, which then starts in a fraction of the time that loading its sources would take.
import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = join(root, "dist");

const { outputFiles } = await build({
  absWorkingDir: root,
  entryPoints: { "near-sandbox": "src/cli/near-sandbox.ts", "near-sandbox-supervised": "src/cli/supervised.ts" },
  outdir: dist,
  outExtension: { ".js": ".mjs" },
  bundle: true,
  platform: "node",
  format: "esm",
  target: "node20.19",
  // For write-file-atomic, which is CommonJS.
  banner: {
    js: 'import { createRequire as __requireFrom } from "node:module"; const require = __requireFrom(import.meta.url);',
  },
  define: { __filename: "import.meta.url" },
  write: false,
});

mkdirSync(dist, { recursive: true });
// bin/near-sandbox runs this Node, because its PATH may be empty.
for (const { path, text } of [...outputFiles, { path: join(dist, "node-path"), text: `${process.execPath}\n` }]) {
  writeFileSync(`${path}.${process.pid}`, text);
  renameSync(`${path}.${process.pid}`, path);
}
