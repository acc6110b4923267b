// Runs the built command, in a folder that is also its home.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { expect } from "vitest";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
const COMMAND = join(ROOT, "apps/cli/dist/estuary.mjs");
/** Optimised code does not pay for itself in one short command, and the suites run hundreds. */
const SHORT_RUN = ["--no-opt", "--liftoff-only", "--min-semi-space-size=16"];

/** A string is split at spaces; an array holds arguments that may have some. */
const toArguments = (parts) => parts.flatMap((part) => (Array.isArray(part) ? part : String(part).split(" ")));

export function createTerminal() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "estuary cli ")));
  const { ESTUARY_NETWORK, ESTUARY_HOME, DATABASE_URL, ...inherited } = process.env;
  const options = { cwd: folder, env: { ...inherited, HOME: folder, USERPROFILE: folder } };
  const children = [];

  const node = (args) =>
    new Promise((resolve) => {
      execFile(process.execPath, args, options, (error, stdout, stderr) =>
        resolve({ code: error?.code ?? 0, stdout, stderr }),
      );
    });
  const run = (...parts) => node([...SHORT_RUN, COMMAND, ...toArguments(parts)]);

  return {
    folder,
    node,
    run,
    /** The result of a command that has to succeed. */
    async json(...parts) {
      const { code, stdout, stderr } = await run(...parts, "--json");
      expect(code, stderr).toBe(0);
      return JSON.parse(stdout);
    },
    /** The one line with which a command has to fail. */
    async refusal(...parts) {
      const { code, stdout, stderr } = await run(...parts);
      expect(code, stdout).not.toBe(0);
      expect(stderr).not.toMatch(/^\s+at /m);
      return stderr.trimEnd().split("\n").at(-1);
    },
    /** Runs a command at a terminal of its own, and types the answer to its question after `meanwhile`. */
    async answer(command, text, meanwhile = async () => {}) {
      const line = [process.execPath, COMMAND, ...toArguments([command])].map((part) => `'${part}'`).join(" ");
      const child = spawn("script", ["--quiet", "--return", "--command", line, "/dev/null"], options);
      children.push(child);
      let output = "";
      child.stdout.on("data", (chunk) => {
        const wasAsked = output.includes("[y/N]");
        output += chunk;
        if (!wasAsked && output.includes("[y/N]")) meanwhile().then(() => child.stdin.write(`${text}\n`));
      });
      const [code] = await once(child, "close");
      return { code, output };
    },
    /** Starts a command that stays up, and resolves with its first line of output. */
    async start(...parts) {
      const child = spawn(process.execPath, [COMMAND, ...toArguments(parts)], { ...options, detached: true });
      children.push(child);
      let stderr = "";
      child.stderr.on("data", (chunk) => {
        stderr += chunk;
      });
      const exited = once(child, "exit").then(([code]) => code);
      const { value: line } = await createInterface(child.stdout)[Symbol.asyncIterator]().next();
      expect(line, stderr).toBeDefined();
      return { child, exited, line };
    },
    read: (file) => readFileSync(join(folder, file), "utf8"),
    write: (file, content) => writeFileSync(join(folder, file), content),
    async close() {
      const running = children.filter((child) => child.exitCode === null && child.signalCode === null);
      await Promise.all(running.map((child) => child.kill() && once(child, "exit")));
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
