import fc from "fast-check";
import { expect, it } from "vitest";
import { readLinked } from "./blocks.ts";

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

it("reads every block once and in order, crossing gaps of millions in few requests", async () => {
  const property = fc.asyncProperty(fc.array(gap, { minLength: 1, maxLength: 20 }), async (gaps) => {
    const { blocks, head } = chainWith(gaps);
    let requests = 0;
    const at = async (height) => {
      requests++;
      return blocks.get(height) ?? null;
    };
    const read = [];
    while (read.at(-1)?.height !== head) read.push(...(await readLinked(at, read.at(-1)?.height ?? 0, head)));
    expect(read).toEqual([...blocks.values()]);
    expect(requests).toBeLessThan(gaps.length * (16 + gaps.length * 30));
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

it("keeps the blocks before one that fails, and never passes over it", async () => {
  const { blocks, head } = chainWith([1, 1, 1, 1]);
  const limited = async (height) => (height === 3 ? Promise.reject(new Error("limited")) : blocks.get(height));
  const forgetful = async (height) => (height === 3 ? null : blocks.get(height));
  for (const at of [limited, forgetful])
    expect(await readLinked(at, 0, head)).toMatchObject([{ height: 1 }, { height: 2 }]);
  await expect(readLinked(limited, 2, head)).rejects.toThrow("limited");
  await expect(readLinked(forgetful, 2, head)).rejects.toThrow("lacks block 3");
});
