import { existsSync, linkSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { DevnetError, systemCode } from "./errors.ts";

/** A container can give every run the same process id, so our own id in a lock file proves nothing. */
const heldHere = new Set<string>();

/** In a container with no init process, a killed process can stay in the table for good. Linux only. */
function isZombie(pid: number): boolean {
  const status = `/proc/${pid}/status`;
  return existsSync(status) && /^State:\s*Z/m.test(readFileSync(status, "utf8"));
}

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0) && !isZombie(pid);
  } catch (error) {
    return systemCode(error) === "EPERM";
  }
}

/** Linking makes the file appear whole or not at all. */
function tryToCreate(file: string): boolean {
  const draft = `${file}.${process.pid}`;
  writeFileSync(draft, `${process.pid}\n`);
  try {
    linkSync(draft, file);
    return true;
  } catch (error) {
    if (systemCode(error) !== "EEXIST") throw error;
    return false;
  } finally {
    rmSync(draft);
  }
}

/** Takes over a lock whose process has died. Returns the function that unlocks. */
export function lockFolder(realPath: string): () => void {
  const file = join(realPath, "devnet.lock");
  while (!tryToCreate(file)) {
    const pid = Number.parseInt(readFileSync(file, "utf8"), 10);
    if (pid === process.pid ? heldHere.has(file) : isRunning(pid)) {
      const advice = `Stop it, or choose another folder. If it is not a devnet, delete ${file}.`;
      throw new DevnetError("DATA_IN_USE", `The devnet in ${realPath} is in use by process ${pid}. ${advice}`);
    }
    rmSync(file, { force: true });
  }
  heldHere.add(file);
  return () => {
    heldHere.delete(file);
    rmSync(file, { force: true });
  };
}
