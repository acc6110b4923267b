import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { createInterface } from "node:readline";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { ServerOptions } from "@estuary/server";

const ENTRY = fileURLToPath(new URL("./server-process.ts", import.meta.url));
const TSX = pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href;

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

export function superviseServer(options: ServerOptions, onLog: (line: LogLine) => void): SupervisedServer {
  let child: ChildProcess;
  let stopped = false;

  function start(): void {
    child = fork(ENTRY, {
      execArgv: ["--import", TSX],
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
