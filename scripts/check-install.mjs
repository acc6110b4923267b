// Installs Estuary as a stranger would, with plain npm in empty folders outside the checkout, and uses what arrives.
// The git URL is this repository's last commit; the tarballs are its working files.
import assert from "node:assert/strict";
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { run, scratch, withDev } from "./scratch.mjs";
import { npm, root } from "./workspace.mjs";

const flag = /** @type {const} */ ({ type: "boolean" });
const { values: chosen } = parseArgs({ options: { tarball: flag, git: flag, libraries: flag } });
/** @param {keyof typeof chosen} check */
const wants = (check) => Object.keys(chosen).length === 0 || chosen[check];

/**
 * @param {string} name
 * @param {string[]} packages
 * @param {{ scripts: boolean }} options
 * @returns {string} A new project that has them installed.
 */
function install(name, packages, { scripts } = { scripts: true }) {
  console.error(`Installing into "${name}"…`);
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
  run(folder, [
    ...npm(),
    "install",
    `--ignore-scripts=${!scripts}`,
    "--no-audit",
    "--no-fund",
    "--loglevel=error",
    ...packages,
  ]);
  return folder;
}

/**
 * An install script can download from anywhere.
 * @param {string} folder
 * @returns {string[]} The dependencies that have one.
 */
function scriptedPackages(folder) {
  const { packages } = JSON.parse(readFileSync(join(folder, "package-lock.json"), "utf8"));
  const scripted = Object.keys(packages).filter((path) => packages[path].hasInstallScript);
  return [...new Set(scripted.map((path) => path.replace(/.*node_modules\//, "")))];
}

/** @param {string} url */
async function checkConsole(url) {
  const page = await (await fetch(url, { headers: { accept: "text/html" } })).text();
  const script = /<script[^>]* src="(\/assets\/[^"]+)"/.exec(page)?.[1];
  assert.ok(script, "The console's page names no script.");
  assert.match((await fetch(url + script)).headers.get("content-type") ?? "", /javascript/);
}

/** @param {string} folder */
async function checkCommand(folder) {
  assert.deepEqual(scriptedPackages(folder), []);
  /** @param {string[]} args */
  const estuary = (...args) => JSON.parse(run(folder, [...npm(), "exec", "--no", "--", "estuary", ...args, "--json"]));

  const { swaps } = estuary("demo");
  assert.equal(swaps.length, 4);
  for (const { quoted, delivered } of swaps) assert.equal(delivered, quoted);

  await withDev(join(folder, "node_modules/estuary/apps/cli/dist/estuary.mjs"), async ({ url }) => {
    await checkConsole(url);
    assert.equal(estuary("swap", "25", "eth:USDC", "NEAR").status.state, "delivered");
    assert.equal(estuary("admin", "status").matchesBuild, true);
    assert.ok(estuary("token", "create", "gold", "--name", "Gold", "--symbol", "GOLD", "--supply", "1").tokenId);
  });
}

async function checkTarball() {
  const [{ filename }] = JSON.parse(run(root, [...npm(), "pack", "--json", "--pack-destination", scratch]));
  await checkCommand(install("from the tarball", [join(scratch, filename)]));
}

async function checkGit() {
  await checkCommand(install("from git", [`git+${pathToFileURL(resolve(root)).href}`]));
}

/** Compiles the examples against the tarballs' types, and runs them under plain Node. */
async function checkLibraries() {
  const packed = join(scratch, "libraries");
  run(root, [process.execPath, join(root, "scripts/pack-libraries.mjs"), packed]);
  const { devDependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const tools = ["typescript", "@types/node"].map((name) => `${name}@${devDependencies[name]}`);
  const folder = install("with the libraries", [...readdirSync(packed).map((file) => join(packed, file)), ...tools], {
    scripts: false,
  });

  for (const file of readdirSync(join(root, "examples")).filter((name) => name.endsWith(".ts"))) {
    cpSync(join(root, "examples", file), join(folder, file));
  }
  writeFileSync(join(folder, "entries.ts"), importEveryEntry(folder));
  const compilerOptions = {
    module: "NodeNext",
    target: "ES2023",
    strict: true,
    types: ["node"],
    rewriteRelativeImportExtensions: true,
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  run(folder, [process.execPath, "node_modules/typescript/bin/tsc"]);
  run(folder, [process.execPath, "entries.js"]);

  await withDev(join(root, "apps/cli/dist/estuary.mjs"), async ({ unregisteredTokens: [token = ""] }) => {
    assert.match(run(folder, [process.execPath, "near-swap.js"]), /^Quoted (\d+) and received \1 /);
    assert.match(run(folder, [process.execPath, "bridged-swap.js"]), /^Quoted (\d+) and delivered \1 /);
    assert.match(run(folder, [process.execPath, "http-swap.js"]), /^Quoted (\d+) and delivered \1 /);
    assert.match(run(folder, [process.execPath, "register-token.js", token]), /base:0x/);
  });
}

/**
 * @param {string} folder
 * @returns {string} A module that imports every entry of every library installed there.
 */
function importEveryEntry(folder) {
  const scope = join(folder, "node_modules/@estuary");
  const entries = readdirSync(scope).flatMap((name) => {
    const { exports } = JSON.parse(readFileSync(join(scope, name, "package.json"), "utf8"));
    return Object.keys(exports).flatMap((entry) => (entry.includes("*") ? [] : `@estuary/${name}${entry.slice(1)}`));
  });
  return entries.map((entry, i) => `export * as entry${i} from "${entry}";\n`).join("");
}

try {
  const checks = /** @type {const} */ ([
    ["tarball", checkTarball],
    ["libraries", checkLibraries],
    ["git", checkGit],
  ]);
  for (const [name, check] of checks) {
    if (!wants(name)) continue;
    await check();
    console.log(`ok: ${name}`);
  }
  rmSync(scratch, { recursive: true, force: true });
} catch (error) {
  console.error(`${error instanceof Error ? error.message : error}\nWhat was installed is left in ${scratch}.`);
  process.exitCode = 1;
}
