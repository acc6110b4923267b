import { randomUUID } from "node:crypto";
import { mkdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { setTimeout } from "node:timers/promises";

/** Readers see the old file or the whole new one, however many builds write it at once. */
export async function writeAtomically(file: string, data: Uint8Array | string): Promise<void> {
  await mkdir(dirname(file), { recursive: true });
  const partial = `${file}.${randomUUID()}.partial`;
  try {
    await writeFile(partial, data);
    await rename(partial, file);
  } finally {
    await rm(partial, { force: true });
  }
}

async function isHeld(lock: string): Promise<boolean> {
  try {
    const owner = await readFile(lock, "utf8");
    // It is empty for a moment after it is created. Signal 0 only asks whether the process exists.
    return owner === "" || process.kill(Number(owner), 0);
  } catch {
    return false;
  }
}

/**
 * Returns what `find` gives, or else what `make` does, but waits while another process is making it.
 * The lock only saves work, so one that is stale or has been held for two minutes is ignored.
 */
export async function takingTurns<T>(
  lock: string,
  find: () => Promise<T | undefined>,
  make: () => Promise<T>,
): Promise<T> {
  for (const deadline = Date.now() + 120_000; ; await setTimeout(200)) {
    const found = await find();
    if (found) return found;
    await mkdir(dirname(lock), { recursive: true });
    const isMine = await writeFile(lock, `${process.pid}`, { flag: "wx" }).then(
      () => true,
      () => false,
    );
    if (!isMine && Date.now() < deadline && (await isHeld(lock))) continue;
    try {
      return (await find()) ?? (await make());
    } finally {
      await rm(lock, { force: true });
    }
  }
}
