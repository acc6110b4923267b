// A file that holds its owner's process id. Lock libraries go by a file's age instead, so they keep a killed
// process's successor waiting, and take the lock from one that is only paused.
import { existsSync, linkSync, readFileSync, rmSync, writeFileSync } from "node:fs";

export type LockAttempt = { release: () => void; heldBy?: undefined } | { release?: undefined; heldBy: number };

/** A container can give every run the same process id, so our own id in a lock file proves nothing. */
const heldHere = new Set<string>();

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** Where Linux can tell, a zombie does not count: in a container with no init process, one stays for good. */
function isRunning(pid: number, command: string | undefined): boolean {
  try {
    if (!(pid > 0 && process.kill(pid, 0))) return false;
    if (!existsSync("/proc/self")) return true;
    if (/^State:\s*Z/m.test(readFileSync(`/proc/${pid}/status`, "utf8"))) return false;
    return command === undefined || readFileSync(`/proc/${pid}/cmdline`, "utf8").includes(command);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}

/** A link appears with its content, so nobody reads a lock that is half written. */
function tryToCreate(path: string): boolean {
  const draft = `${path}.${process.pid}`;
  writeFileSync(draft, `${process.pid}`);
  try {
    linkSync(draft, path);
    return true;
  } catch (error) {
    if (codeOf(error) !== "EEXIST") throw error;
    return false;
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Undefined if it has just been released. */
function readOwner(path: string): number | undefined {
  try {
    return Number.parseInt(readFileSync(path, "utf8"), 10);
  } catch (error) {
    if (codeOf(error) !== "ENOENT") throw error;
    return undefined;
  }
}

/**
 * Takes the lock, or names the process that has it. One whose process has died is taken over at once.
 * @param path With no link in it, so that this process knows its own.
 * @param command Part of an owner's command line. A process without it has only been given a dead owner's id.
 */
export function tryLock(path: string, command?: string): LockAttempt {
  while (!tryToCreate(path)) {
    const pid = readOwner(path);
    if (pid === undefined) continue;
    if (pid === process.pid ? heldHere.has(path) : isRunning(pid, command)) return { heldBy: pid };
    rmSync(path, { force: true });
  }
  heldHere.add(path);
  return {
    release() {
      heldHere.delete(path);
      rmSync(path, { force: true });
    },
  };
}
