import { expect, it, onTestFinished } from "vitest";
import { openDatabase } from "../store/open.ts";
import { createBidStore } from "./bid-store.ts";

it("gives a nonce to one bid, a transfer to one nonce of each key, and a replacement to one server", async () => {
  const database = await openDatabase({});
  onTestFinished(() => database.close());
  const store = createBidStore(database);
  const bid = (nonce, transfer, change) => ({
    ...{ chain: "eth", from: "0xa", nonce, transfer, raw: "0x", hashes: ["0x1"], since: 1.5, reviewedAt: 2 },
    ...change,
  });
  const first = bid(10, "near:1");
  const added = [];
  for (const each of [first, bid(10, "near:2"), bid(11, "near:1"), bid(9, null), bid(12, null)])
    added.push(await store.add(each));
  expect(added).toEqual([true, false, false, true, true]);
  expect(await store.add(bid(10, "near:1", { from: "0xb" }))).toBe(true);
  expect(await store.find("eth", "near:1")).toHaveLength(2);

  const raised = { ...first, hashes: ["0x2", "0x1"] };
  expect([await store.replace(first, raised), await store.replace(first, { ...first, hashes: ["0x3"] })]).toEqual([
    true,
    false,
  ]);
  await store.remove(first);
  expect(await store.list("eth", "0xa", 10)).toEqual([raised, bid(12, null)]);
  await store.remove(raised);
  expect((await store.list("eth", "0xa", 0)).map(({ nonce }) => nonce)).toEqual([9, 12]);
});
