import fc from "fast-check";
import { expect, it } from "vitest";
import { createLinkedReader } from "./blocks.ts";

const gap = fc.oneof(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 10_000_000 }));

function chainWith(gaps) {
  const blocks = new Map();
  let head = 0;
  for (const step of gaps) {
    blocks.set(head + step, { height: head + step, prevHeight: head });
    head += step;
  }
  return { blocks, head };
}

it("reads every block once and in order, at a cost for each gap that does not grow with their number", async () => {
  const property = fc.asyncProperty(fc.array(gap, { minLength: 1, maxLength: 100, size: "max" }), async (gaps) => {
    const { blocks, head } = chainWith(gaps);
    let requests = 0;
    const at = async (height) => {
      requests++;
      return blocks.get(height) ?? null;
    };
    const readAfter = createLinkedReader(at);
    const read = [];
    while (read.at(-1)?.height !== head) read.push(...(await readAfter(read.at(-1)?.height ?? 0, head)));
    expect(read).toEqual([...blocks.values()]);
    expect(requests).toBeLessThan(gaps.length * 60);
  });
  await fc.assert(property, { seed: 1, numRuns: 50 });
});

it("keeps the blocks before one that fails, and never passes over it", async () => {
  const { blocks, head } = chainWith([1, 1, 1, 1]);
  const limited = async (height) => (height === 3 ? Promise.reject(new Error("limited")) : blocks.get(height));
  const forgetful = async (height) => (height === 3 ? null : blocks.get(height));
  for (const at of [limited, forgetful])
    expect(await createLinkedReader(at)(0, head)).toMatchObject([{ height: 1 }, { height: 2 }]);
  await expect(createLinkedReader(limited)(2, head)).rejects.toThrow("limited");
  await expect(createLinkedReader(forgetful)(2, head)).rejects.toThrow("lacks block 3");
});
