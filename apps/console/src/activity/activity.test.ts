import { testnet } from "@estuary/bridge-adapter";
import { expect, test } from "vitest";
import { mergeHistory, readHistory, readWholeHistory } from "./history.ts";
import { pathFor } from "./lookup.ts";

const HASH = `0x${"ab".repeat(32)}`;
const SOLANA = "6C3fffxJW89esoas9KdqMPuZuqNyu7zvVzUQfhcvwT1W";

test.each([
  [HASH.toUpperCase(), `/activity/${HASH}`],
  [`https://explorer.example/tx/${HASH}#logs`, `/activity/${HASH}`],
  [SOLANA, `/activity/${SOLANA}`],
  [`sol:${SOLANA}`, `/activity?account=sol%3A${SOLANA}`],
  ["alice.testnet", "/activity?account=alice.testnet"],
])("looks up %s", (text, path) => {
  expect(pathFor(testnet, text)).toBe(path);
});

test.each(["", HASH.slice(0, -1), "<script>"])("refuses to look up %j", (text) => {
  expect(() => pathFor(testnet, text)).toThrow("neither a transaction's hash nor an account");
});

test("several accounts' histories merge in order, with no gap and no repeat", async () => {
  const times = { "near:a": Array.from({ length: 250 }, (_, i) => 1000 - i), "near:b": [1000, 5] };
  const api = {
    async getTransfers({ account, cursor = "0", limit }) {
      const end = Number(cursor) + limit;
      const items = times[account].slice(Number(cursor), end).map((time) => ({ id: String(time), time }));
      return { items, next: end < times[account].length ? String(end) : null };
    },
  };
  const accounts = Object.keys(times);
  const first = await readHistory(
    api,
    accounts.map((account) => ({ account })),
    3,
  );
  expect(mergeHistory([first]).map(({ time }) => time)).toEqual([1000, 999, 998]);
  expect((await readWholeHistory(api, accounts)).map(({ time }) => time)).toEqual([...times["near:a"], 5]);
});
