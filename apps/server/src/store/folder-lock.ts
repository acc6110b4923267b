import { existsSync, linkSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ServerError } from "../errors.ts";

const heldHere = new Set<string>();

function isRunning(pid: number): boolean {
  const status = `/proc/${pid}/status`;
  try {
    // In a container with no init process, a killed server stays in the table as a zombie.
    return process.kill(pid, 0) && !(existsSync(status) && /^State:\s*Z/m.test(readFileSync(status, "utf8")));
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/**
 * Two processes in one embedded database would corrupt it, and PGlite does not check. A killed server's lock is
 * taken over at once. Returns the function that releases it.
 */
export function lockFolder(folder: string): () => void {
  const path = join(realpathSync(folder), "server.lock");
  const draft = `${path}.${process.pid}`;
  writeFileSync(draft, String(process.pid));
  try {
    for (;;) {
      try {
        // A link appears with its content, so nobody reads a lock that is half written.
        linkSync(draft, path);
        break;
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
      }
      const pid = Number(readFileSync(path, "utf8"));
      // In a container, the next server often gets the same process id.
      if (pid === process.pid ? heldHere.has(path) : pid > 0 && isRunning(pid)) {
        const advice = `Stop it or choose another folder. If that process is not a server, delete ${path}.`;
        throw new ServerError("DATA_IN_USE", `Process ${pid} is using the database in ${folder}. ${advice}`);
      }
      rmSync(path, { force: true });
    }
  } finally {
    rmSync(draft, { force: true });
  }
  heldHere.add(path);
  return () => {
    heldHere.delete(path);
    rmSync(path, { force: true });
  };
}
