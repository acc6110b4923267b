import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

/** A node that has just been told to stop may need a moment. */
const PATIENCE_MS = 2000;

function holder(path: string): number | undefined {
  try {
    const pid = Number(readFileSync(path, "utf8"));
    if (!(pid > 0) || pid === process.pid) return undefined;
    process.kill(pid, 0);
    // Where this can be told, a zombie or a process that has since been given the same id does not count.
    return !existsSync("/proc/self") || readFileSync(`/proc/${pid}/cmdline`, "utf8").includes("near-sandbox")
      ? pid
      : undefined;
  } catch {
    return undefined;
  }
}

/** Keeps a second node out of a home directory. A lock left by a killed node is taken over. @returns The release. */
export async function lockHome(home: string): Promise<() => void> {
  const path = join(home, "node.pid");
  for (const deadline = Date.now() + PATIENCE_MS; ; ) {
    try {
      writeFileSync(path, `${process.pid}`, { flag: "wx" });
      return () => rmSync(path, { force: true });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
    }
    const pid = holder(path);
    if (!pid) rmSync(path, { force: true });
    else if (Date.now() < deadline) await sleep(50);
    else throw new Error(`${home} is in use by process ${pid}. If that is not a NEAR node, remove ${path}.`);
  }
}
