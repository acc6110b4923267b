import { concat, signed, vector, withLength } from "./bytes.ts";
import { OP } from "./instructions.ts";

/** What a further segment costs: its flag, `i32.const`, three address bytes, `end` and a length. */
const SEGMENT_OVERHEAD = 7;
/** The most zeros to ship for the sake of `joinedUntilDense`. They would cost a receipt 0.04 Tgas. */
const MOST_PADDING = 36_000;

interface Segment {
  start: number;
  end: number;
}

/** Joins each segment to the one before it, zeros and all, if `joins` says so of its index. */
function joined(segments: Segment[], joins: (index: number) => boolean): Segment[] {
  const result: Segment[] = [];
  for (const [index, { start, end }] of segments.entries()) {
    const last = result.at(-1);
    if (last && joins(index)) last.end = end;
    else result.push({ start, end });
  }
  return result;
}

/**
 * Wasmtime, which nearcore runs, maps a module's data into memory at once if the segments fill over half of their span.
 * Otherwise it copies them one by one in every call, which takes a validator milliseconds that gas does not count.
 * The shortest gaps are filled first, as each also saves a segment.
 */
function joinedUntilDense(segments: Segment[]): Segment[] {
  const span = (segments.at(-1)?.end ?? 0) - (segments[0]?.start ?? 0);
  const gaps = segments
    .slice(1)
    .map(({ start }, index) => ({ index: index + 1, size: start - (segments[index] as Segment).end }));
  const missing = gaps.reduce((total, { size }) => total + size, 0) - Math.ceil(span / 2) + 1;
  if (missing <= 0 || missing > MOST_PADDING) return segments;
  const filled = new Set<number>();
  let left = missing;
  for (const { index, size } of gaps.sort((a, b) => a.size - b.size)) {
    if (size >= left) {
      // Part of this gap is enough.
      (segments[index] as Segment).start -= left;
      break;
    }
    filled.add(index);
    left -= size;
  }
  return joined(segments, (index) => filled.has(index));
}

/** Encodes memory as a data section. A run of zeros is left out when that saves more than a new segment costs. */
export function dataSection(memory: Uint8Array): Uint8Array {
  const segments: Segment[] = [];
  for (let address = 0; address < memory.length; address++) {
    if (memory[address] === 0) continue;
    const last = segments.at(-1);
    if (last && address - last.end <= SEGMENT_OVERHEAD) last.end = address + 1;
    else segments.push({ start: address, end: address + 1 });
  }
  return vector(
    joinedUntilDense(segments).map(({ start, end }) =>
      concat([[0, OP.I32_CONST, ...signed(start), OP.END], withLength(memory.subarray(start, end))]),
    ),
  );
}
