// `npm start` in a built checkout, timed from outside as a user would see it.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

export interface StartupResult {
  firstSwapSeconds: number;
  runningSeconds: number;
  /** The highest sum of resident memory over all its processes. Pages that they share count more than once. */
  peakMegabytes: number;
}

/** The line after the first swap's last step, and the one that ends start-up. */
const SWAP_DONE = "Starting the server";
const RUNNING = "Estuary is running.";
/** The server indexes the seeded history after it is up, which is when memory peaks. */
const SETTLE_MS = 10_000;

function residentKilobytes(rootPid: number): number {
  const rows = execFileSync("ps", ["-A", "-o", "pid=,ppid=,rss="], { encoding: "utf8" })
    .trim()
    .split("\n")
    .map((row) => row.trim().split(/\s+/).map(Number) as [pid: number, parent: number, kilobytes: number]);
  const below = (pid: number): number =>
    rows.reduce((sum, [id, parent, kilobytes]) => sum + (id === pid ? kilobytes : parent === pid ? below(id) : 0), 0);
  return below(rootPid);
}

export async function measureStartup(): Promise<StartupResult> {
  const home = mkdtempSync(join(tmpdir(), "estuary-bench-"));
  const began = performance.now();
  const child = spawn("npm", ["start", "--", "--port", "0"], {
    cwd: fileURLToPath(new URL("..", import.meta.url)),
    env: { ...process.env, ESTUARY_HOME: home },
    stdio: ["ignore", "pipe", "ignore"],
    detached: true,
  });
  const pid = child.pid as number;
  const ended = once(child, "close");
  let peak = 0;
  const sampler = setInterval(() => {
    peak = Math.max(peak, residentKilobytes(pid));
  }, 500);

  try {
    let firstSwapSeconds = Number.NaN;
    for await (const line of createInterface({ input: child.stdout })) {
      const seconds = (performance.now() - began) / 1000;
      if (line.startsWith(SWAP_DONE)) firstSwapSeconds = seconds;
      if (line !== RUNNING) continue;
      await sleep(SETTLE_MS);
      return { firstSwapSeconds, runningSeconds: seconds, peakMegabytes: peak / 1024 };
    }
    throw new Error("npm start ended before it was running.");
  } finally {
    clearInterval(sampler);
    // The whole group, as Ctrl-C does.
    if (child.exitCode === null) process.kill(-pid, "SIGINT");
    child.stdout.resume();
    await ended;
    rmSync(home, { recursive: true, force: true });
  }
}
