import { RpcError } from "@estuary/amm-client";
import fc from "fast-check";
import { expect, test } from "vitest";
import { findChange } from "./history.ts";

const HEAD = 200_000_000;
const KEPT = 200_000;
const isSkipped = (height) =>
  height % 7 === 0 || height % 11 === 0 || (height > HEAD - 90_000 && height < HEAD - 50_000);

/** Reads are given the bare height, and a block is only its link to the one before. */
const rpc = {
  at: (height) => height,
  async request(_, { block_id }) {
    let prev_height = block_id - 1;
    while (isSkipped(prev_height)) prev_height--;
    return { header: { prev_height } };
  },
};

async function search(changedAt) {
  let requests = 0;
  const holds = async (height) => {
    requests++;
    if (height < HEAD - KEPT) throw new RpcError("REFUSED", "", { causeName: "GARBAGE_COLLECTED_BLOCK" });
    if (isSkipped(height)) throw new RpcError("REFUSED", "", { causeName: "UNKNOWN_BLOCK" });
    return height >= changedAt;
  };
  return { height: await findChange(rpc, holds, { head: HEAD }), requests };
}

test("the block of a change is found in few requests, across skipped heights", async () => {
  const heights = fc.integer({ min: HEAD - KEPT, max: HEAD }).filter((height) => !isSkipped(height));
  const property = fc.asyncProperty(heights, async (changedAt) => {
    const { height, requests } = await search(changedAt);
    expect(height).toBe(changedAt);
    expect(requests).toBeLessThan(200);
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

test("a change older than the node's state ends at the oldest block it has", async () => {
  expect((await search(5)).height - (HEAD - KEPT)).toBeLessThan(3);
});

test("an outage is not taken for an answer", async () => {
  const down = () => Promise.reject(new RpcError("UNREACHABLE", "Down."));
  await expect(findChange(rpc, down, { head: HEAD })).rejects.toThrow("Down.");
});
