import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { newAccount } from "../runtime/accounts.ts";
import { ACCOUNTS, State } from "../runtime/state.ts";
import type { Block } from "./block.ts";
import { ARCHIVE, type Retention, Store } from "./store.ts";

let directory: string;
beforeEach(() => {
  directory = mkdtempSync(join(tmpdir(), "store-"));
});
afterEach(() => rmSync(directory, { recursive: true }));

/** Writes blocks at heights 10, 20, …, each adding an account. @returns The newest file. */
function write(count: number, retention: Retention = ARCHIVE): string {
  const [store, state] = [new Store(directory, retention), new State()];
  for (let height = 10; height <= 10 * count; height += 10) {
    state.set(ACCOUNTS, `a${height}`, newAccount(BigInt(height)));
    state.commit({ type: "migration" });
    store.append(
      {
        height,
        hash: `hash${height}`,
        outcomes: [],
        local: [],
        outgoing: [],
        changes: state.takeChanges(),
      } as unknown as Block,
      state,
    );
  }
  store.close();
  return join(directory, readdirSync(directory).sort().at(-1) ?? "");
}

function reopen<T>(read: (store: Store) => T): T {
  const store = new Store(directory, ARCHIVE);
  try {
    return read(store);
  } finally {
    store.close();
  }
}

test("old blocks are dropped a file at a time, and no state with them", () => {
  write(100, { segmentBytes: 2000, segments: 3 });
  expect(readdirSync(directory)).toHaveLength(3);
  reopen((store) => {
    expect([...(store.restore()?.state.entries(ACCOUNTS) ?? [])]).toHaveLength(100);
    expect([store.at(10), store.at(995), store.find("block", "hash10")]).toEqual([undefined, undefined, undefined]);
    for (let height = store.earliestHeight; height <= 1000; height += 10) {
      expect([store.at(height)?.hash, store.find("block", `hash${height}`)?.height]).toEqual([`hash${height}`, height]);
    }
  });
});

test("a block that a kill cut short is dropped, and the chain goes on", () => {
  const path = write(3);
  truncateSync(path, statSync(path).size - 5);
  reopen((store) => {
    const { head, state } = store.restore() ?? expect.unreachable();
    expect([head.height, state.get(ACCOUNTS, "a20")?.amount, state.get(ACCOUNTS, "a30")]).toEqual([20, 20n, undefined]);
    store.append({ ...head, height: 21, hash: "next", changes: [] }, state);
  });
  expect(reopen((store) => store.restore()?.head.hash)).toBe("next");
});

test("damage to any byte is refused, and the file is left as it is", () => {
  const path = write(3);
  const original = readFileSync(path);
  for (let offset = 0; offset < original.length; offset++) {
    const damaged = Buffer.from(original).fill((original[offset] ?? 0) ^ 0x40, offset, offset + 1);
    writeFileSync(path, damaged);
    expect(() => new Store(directory, ARCHIVE)).toThrow(/is damaged at byte|is not a chain file/);
    expect(readFileSync(path).equals(damaged)).toBe(true);
  }
});

test("a later format is refused by its number", () => {
  writeFileSync(write(1), "near-node chain 2\n");
  expect(() => new Store(directory, ARCHIVE)).toThrow("has format 2, and this node reads format 1");
});
