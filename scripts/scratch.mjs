// Runs commands as a stranger would: in a folder outside the checkout, with none of npm's or Estuary's settings.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";

export const scratch = mkdtempSync(join(tmpdir(), "estuary check "));
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(npm_(package|lifecycle)_|npm_config_local_prefix|INIT_CWD|ESTUARY_)/.test(name),
);
const env = { ...Object.fromEntries(inherited), ESTUARY_HOME: join(scratch, "home") };

/**
 * @param {string} cwd
 * @param {string[]} command
 * @returns {string} Its standard output.
 */
export function run(cwd, [program = "", ...args]) {
  const { status, stdout, error } = spawnSync(program, args, {
    cwd,
    env,
    stdio: ["ignore", "pipe", 2],
    encoding: "utf8",
  });
  assert.equal(status, 0, `${[program, ...args].join(" ")} failed. ${error?.message ?? stdout}`);
  return stdout;
}

/**
 * Runs `estuary dev` for as long as `use` takes.
 * @template Result
 * @param {string} command The CLI's script.
 * @param {(started: { url: string, resumed: boolean, unregisteredTokens: string[] }) => Promise<Result>} use
 * @param {string[]} flags
 * @returns {Promise<Result>}
 */
export async function withDev(command, use, flags = []) {
  const child = spawn(process.execPath, [command, "dev", "--port", "0", "--json", ...flags], {
    cwd: scratch,
    env,
    stdio: ["ignore", "pipe", 2],
  });
  const exited = once(child, "exit");
  let result;
  try {
    assert.ok(child.stdout);
    const { value: line } = await createInterface(child.stdout)[Symbol.asyncIterator]().next();
    assert.ok(line, "estuary dev did not start.");
    result = await use(JSON.parse(line));
  } finally {
    child.kill("SIGTERM");
    await exited;
  }
  assert.equal(child.exitCode, 0);
  return result;
}
