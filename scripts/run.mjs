// The entry point of every npm script: sets up what is missing, then hands over to the tool.
import { spawn } from "node:child_process";
import { constants } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ensureBuilt, ensureInstalled, ensurePnpm, root } from "./workspace.mjs";

/** @param {string} path */
const installed = (path) => join(root, "node_modules", path);

/**
 * @param {string} path A TypeScript file, relative to the root.
 * @returns {string[]} Node's arguments to run it.
 */
const typescript = (path) => ["--import", pathToFileURL(installed("tsx/dist/loader.mjs")).href, join(root, path)];

/** @type {Record<string, { needs: "nothing" | "install" | "build", node?: () => string[] }>} */
const tasks = {
  pnpm: { needs: "nothing", node: () => [ensurePnpm()] },
  lint: { needs: "install", node: () => [installed("@biomejs/biome/bin/biome"), "check", "--error-on-warnings"] },
  typecheck: { needs: "install", node: () => [installed("typescript/bin/tsc"), "-p", root] },
  build: { needs: "build" },
  test: { needs: "build", node: () => [installed("vitest/vitest.mjs"), "run"] },
  bench: { needs: "build", node: () => typescript("bench/main.ts") },
  soak: { needs: "build", node: () => typescript("tests/soak/main.ts") },
  "pack:libraries": { needs: "build", node: () => [join(root, "scripts/pack-libraries.mjs")] },
  "check:install": { needs: "build", node: () => [join(root, "scripts/check-install.mjs")] },
  "check:upgrade": { needs: "build", node: () => [join(root, "scripts/check-upgrade.mjs")] },
  "check:nearcore": { needs: "build", node: () => typescript("scripts/nearcore/main.ts") },
  estuary: { needs: "build", node: () => [join(root, "apps/cli/dist/estuary.mjs")] },
};

const [name = "", ...args] = process.argv.slice(2);
const task = tasks[name];
if (!task) {
  console.error(`Unknown task "${name}". Choose one of: ${Object.keys(tasks).join(", ")}.`);
  process.exit(2);
}

// `npm run -s` exports its log level, which would also hide pnpm's progress and errors.
delete process.env.npm_config_loglevel;

if (task.needs !== "nothing") ensureInstalled();
if (task.needs === "build") ensureBuilt();
if (task.node) {
  // npm starts scripts in the root, but paths given to the CLI are relative to where the user typed them.
  const cwd = name === "estuary" ? (process.env.INIT_CWD ?? process.cwd()) : root;
  const child = spawn(process.execPath, [...task.node(), ...args], { cwd, stdio: "inherit" });
  for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM", "SIGHUP"])) {
    process.on(signal, () => child.kill(signal));
  }
  child.on("exit", (code, signal) => process.exit(code ?? 128 + (signal ? constants.signals[signal] : 0)));
}
