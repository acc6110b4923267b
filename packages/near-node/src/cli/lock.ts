import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { tryLock } from "@estuary/files";

/** A node that has just been told to stop may need a moment. */
const PATIENCE_MS = 2000;

/** Keeps a second node out of a home directory. A lock left by a killed node is taken over. @returns The release. */
export async function lockHome(home: string): Promise<() => void> {
  const path = join(home, "node.pid");
  for (const deadline = Date.now() + PATIENCE_MS; ; await sleep(50)) {
    const { release, heldBy } = tryLock(path, "near-sandbox");
    if (release) return release;
    if (Date.now() >= deadline)
      throw new Error(`${home} is in use by process ${heldBy}. If that is not a NEAR node, remove ${path}.`);
  }
}
