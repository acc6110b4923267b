import { expect } from "vitest";

/** `expect.poll` with patience for a busy machine. */
export const eventually = (read) => expect.poll(read, { timeout: 60_000, interval: 100 });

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
