import { mkdir } from "node:fs/promises";
import { dirname } from "node:path";
import { setTimeout } from "node:timers/promises";
import { tryLock } from "@estuary/files";

/**
 * Returns what `find` gives, or else what `make` does, but waits while another process is making it.
 * The lock only saves work, so one that has been held for two minutes is ignored.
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
    const { release } = tryLock(lock);
    if (!release && Date.now() < deadline) continue;
    try {
      return (await find()) ?? (await make());
    } finally {
      release?.();
    }
  }
}
