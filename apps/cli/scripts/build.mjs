// Bundles the CLI with its dependencies, which starts several times faster than loading their sources, and leaves
// an installed copy nothing to fetch but the packages that hold native code or wasm.
import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { describeLicences } from "../../../scripts/licences.mjs";
import { bundle, root, svm } from "./bundle.mjs";

const dist = join(root, "apps/cli/dist");
const entryPoints = { estuary: "apps/cli/src/main.ts", "svm-process": join(svm, "svm-process.mjs") };
const { outputFiles, metafile } = await bundle(entryPoints, dist, { write: false });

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
