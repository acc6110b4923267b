import { expect } from "vitest";

/** Enough for a busy machine. */
export const PATIENCE = { timeout: 60_000, interval: 50 };

export const eventually = (read) => expect.poll(read, PATIENCE);

/** Follows a list's cursors to its end. */
export async function readAll(readPage, limit = 100) {
  const items = [];
  for (let cursor; cursor !== null; ) {
    const page = await readPage({ limit, cursor });
    items.push(...page.items);
    cursor = page.next;
  }
  return items;
}
