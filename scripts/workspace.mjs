// Brings a fresh clone to a usable state with Node and npm alone. Plain JavaScript, as nothing is installed yet.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** @type {string} */
const pnpmVersion = JSON.parse(readFileSync(join(root, "package.json"), "utf8")).config.pnpm;
const pnpmHome = join(root, ".cache", `pnpm-${pnpmVersion}`);
const installStamp = join(root, "node_modules", ".estuary-install");

/**
 * Runs one set-up step. Its output goes to stderr, which keeps stdout free for `--json`.
 * @param {string} what
 * @param {string[]} command
 * @param {NodeJS.ProcessEnv} [env]
 */
export function step(what, [program = "", ...args], env = {}) {
  const result = spawnSync(program, args, { cwd: root, stdio: ["ignore", 2, 2], env: { ...process.env, ...env } });
  if (result.status === 0) return;
  console.error(`Could not ${what}: ${result.error?.message ?? "see the output above"}.`);
  process.exit(result.status ?? 1);
}

/** @returns {string[]} The npm that started us, or else the one on PATH. */
export function npm() {
  const cli = process.env.npm_execpath;
  return cli?.endsWith("npm-cli.js") ? [process.execPath, cli] : ["npm"];
}

/** @returns {string} The path of the pinned pnpm's entry script, fetched on first use. */
export function ensurePnpm() {
  const cli = join(pnpmHome, "node_modules", "pnpm", "bin", "pnpm.cjs");
  if (existsSync(cli)) return cli;
  console.error(`Fetching pnpm ${pnpmVersion}…`);
  mkdirSync(pnpmHome, { recursive: true });
  const flags = ["--no-save", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"];
  step("fetch pnpm", [...npm(), "install", "--prefix", pnpmHome, ...flags, `pnpm@${pnpmVersion}`]);
  return cli;
}

export function ensureInstalled() {
  // A habitual `npm install` leaves a tree that pnpm cannot update.
  const modules = join(root, "node_modules");
  if (existsSync(join(modules, ".package-lock.json"))) rmSync(modules, { recursive: true, force: true });

  const lockHash = createHash("sha256")
    .update(readFileSync(join(root, "pnpm-lock.yaml")))
    .digest("hex");
  if (existsSync(installStamp) && readFileSync(installStamp, "utf8") === lockHash) return;
  const pnpm = ensurePnpm();
  console.error("Installing dependencies…");
  const flags = ["--frozen-lockfile", "--config.confirmModulesPurge=false"];
  step("install the dependencies", [process.execPath, pnpm, "install", ...flags]);
  writeFileSync(installStamp, lockHash);
}

/** Wireit fingerprints each package's inputs and rebuilds only what changed. */
export function ensureBuilt() {
  const env = { WIREIT_CACHE: "none", WIREIT_LOGGER: "quiet-ci", WIREIT_PARALLEL: "2" };
  step("build", [...npm(), "run", "--silent", "build:stale"], env);
}
