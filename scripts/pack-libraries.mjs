// Packs the libraries for other projects. In the workspace they export TypeScript; a tarball has JavaScript and types.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { npm, root, step } from "./workspace.mjs";

/** Each library's sources. Of the contracts, only their interface is for import. */
const LIBRARIES = {
  "amm-math": ["src"],
  "amm-contracts": ["src/interface", "src/wasm.ts"],
  "amm-client": ["src"],
  "bridge-adapter": ["src"],
};

const staging = join(root, ".cache", `libraries-${process.pid}`);
const destination = process.argv[2] ? resolve(process.env.INIT_CWD ?? "", process.argv[2]) : join(root, "dist");

/** @param {string} path */
const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

function compile() {
  const sources = Object.entries(LIBRARIES).flatMap(([name, paths]) => paths.map((path) => `${name}/${path}`));
  const project = {
    extends: "../../tsconfig.base.json",
    compilerOptions: { noEmit: false, declaration: true, rootDir: "../../packages", outDir: "." },
    include: sources.map((path) => `../../packages/${path}`),
    exclude: ["../../packages/**/*.test.ts", "../../packages/**/test"],
  };
  writeFileSync(join(staging, "tsconfig.json"), JSON.stringify(project));
  step("compile the libraries", [process.execPath, join(root, "node_modules/typescript/bin/tsc"), "-p", staging]);
}

/**
 * @param {string} folder A library in the workspace.
 * @returns {object} Its package.json for the tarball.
 */
function publishedManifest(folder) {
  const {
    name,
    version,
    description,
    license,
    type,
    exports,
    dependencies = {},
  } = readJson(join(folder, "package.json"));
  /** @param {string} dependency */
  const installed = (dependency) => readJson(join(folder, "node_modules", dependency, "package.json")).version;
  const ours = Object.keys(dependencies).filter((dependency) => dependency.startsWith("@estuary/"));
  const theirs = Object.entries(dependencies)
    .filter(([dependency]) => !ours.includes(dependency))
    .map(([dependency, range]) => [dependency, range === "catalog:" ? `^${installed(dependency)}` : range]);
  const entries = Object.entries(exports)
    .filter(([entry]) => !entry.startsWith("./internal"))
    .map(([entry, path]) => [entry, path.replace(/\.ts$/, ".js")]);
  return {
    ...{ name, version, description, license, type },
    engines: readJson(join(root, "package.json")).engines,
    sideEffects: false,
    exports: Object.fromEntries(entries),
    dependencies: Object.fromEntries(theirs),
    // Optional peers are never fetched. We are not on npm, so whatever has these names there is not ours.
    peerDependencies: Object.fromEntries(ours.map((dependency) => [dependency, installed(dependency)])),
    peerDependenciesMeta: Object.fromEntries(ours.map((dependency) => [dependency, { optional: true }])),
  };
}

/** @param {string} name */
function stage(name) {
  const [folder, staged] = [join(root, "packages", name), join(staging, name)];
  writeFileSync(join(staged, "package.json"), `${JSON.stringify(publishedManifest(folder), null, 2)}\n`);
  cpSync(join(root, "LICENSE"), join(staged, "LICENSE"));
  if (name !== "amm-contracts") return;
  for (const file of readdirSync(join(folder, "build")).filter((each) => /\.(wasm|abi\.json)$/.test(each))) {
    cpSync(join(folder, "build", file), join(staged, "build", file));
  }
}

process.on("exit", () => rmSync(staging, { recursive: true, force: true }));
mkdirSync(staging, { recursive: true });
mkdirSync(destination, { recursive: true });
compile();
const names = Object.keys(LIBRARIES);
names.forEach(stage);
const folders = names.map((name) => join(staging, name));
step("pack the libraries", [...npm(), "pack", ...folders, "--loglevel=error", "--pack-destination", destination]);
console.error(`They are in ${destination}. Install them together, with npm install --ignore-scripts.`);
