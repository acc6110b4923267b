import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { mkdir, mkdtemp, rm } from "node:fs/promises";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import type { ServerOptions } from "@estuary/server";
import { bundle } from "../../apps/cli/scripts/bundle.mjs";

const ENTRY = fileURLToPath(new URL("./server-process.ts", import.meta.url));
const CACHE = fileURLToPath(new URL("./.cache", import.meta.url));

export interface LogLine {
  level: string;
  msg: string;
  [field: string]: unknown;
}

/** A server that comes back whenever it is killed. */
export interface SupervisedServer {
  /** Undefined while it is starting. */
  url: string | undefined;
  /** What it last wrote, if it ended without being killed. */
  crash: string | undefined;
  kill(): void;
  stop(): Promise<void>;
}

/** Bundled, a server starts several times faster than from its sources, and the soak starts one after every kill. */
export async function bundleServer(): Promise<{ program: string; remove(): Promise<void> }> {
  await mkdir(CACHE, { recursive: true });
  const folder = await mkdtemp(join(CACHE, "server-"));
  await bundle({ server: ENTRY }, folder, { write: true });
  return { program: join(folder, "server.mjs"), remove: () => rm(folder, { recursive: true, force: true }) };
}

export function superviseServer(
  program: string,
  options: ServerOptions,
  onLog: (line: LogLine) => void,
): SupervisedServer {
  let child: ChildProcess;
  let stopped = false;

  function start(): void {
    child = fork(program, {
      execArgv: [],
      serialization: "advanced",
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    const otherOutput: string[] = [];
    createInterface(child.stderr).on("line", (line) => {
      if (line.startsWith('{"level"') && line.endsWith("}")) onLog(JSON.parse(line));
      else otherOutput.push(line);
    });
    child.once("message", ({ url }: { url: string }) => {
      server.url = url;
    });
    child.once("close", (_, signal) => {
      server.url = undefined;
      if (signal !== "SIGKILL") server.crash = otherOutput.slice(-30).join("\n");
      else if (!stopped) start();
    });
    child.send(options);
  }

  const server: SupervisedServer = {
    url: undefined,
    crash: undefined,
    kill() {
      server.url = undefined;
      child.kill("SIGKILL");
    },
    async stop() {
      stopped = true;
      if (child.kill("SIGKILL")) await once(child, "close");
    },
  };
  start();
  return server;
}
