import fc from "fast-check";
import { expect, it } from "vitest";
import { Reader } from "./bytes.ts";
import { dataSection } from "./data.ts";

/** The memory that the section gives, and the share of their span that its segments fill. */
function load(memory) {
  const reader = new Reader(dataSection(memory));
  const segments = reader.vector(() => {
    reader.take(2);
    const start = reader.integer(true);
    reader.byte();
    return { start, bytes: reader.take() };
  });
  const loaded = new Uint8Array(memory.length);
  for (const { start, bytes } of segments) loaded.set(bytes, start);
  const span = segments.at(-1).start + segments.at(-1).bytes.length - segments[0].start;
  return { loaded, filled: segments.reduce((total, { bytes }) => total + bytes.length, 0) / span };
}

function withBytesAt(addresses) {
  const memory = new Uint8Array(Math.max(...addresses) + 1);
  for (const address of addresses) memory[address] = 1 + (address % 255);
  return memory;
}

it("gives the same memory, from segments that fill over half of their span", () => {
  const property = fc.property(fc.array(fc.nat(2000), { minLength: 1, maxLength: 300, size: "max" }), (addresses) => {
    const memory = withBytesAt(addresses);
    const { loaded, filled } = load(memory);
    expect(Buffer.compare(loaded, memory)).toBe(0);
    expect(filled).toBeGreaterThan(0.5);
  });
  fc.assert(property, { seed: 1 });
});

it("ships no more zeros than that takes, and none if it would take too many", () => {
  expect(load(withBytesAt([0, 100, 9999])).filled).toBe(0.5001);
  expect(dataSection(withBytesAt([0, 1_000_000])).length).toBeLessThan(20);
});
