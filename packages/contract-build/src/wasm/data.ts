import { concat, signed, vector, withLength } from "./bytes.ts";
import { OP } from "./instructions.ts";

/** What a further segment costs: its flag, `i32.const`, three address bytes, `end` and a length. */
const SEGMENT_OVERHEAD = 7;

/** Encodes memory as a data section. A run of zeros is left out when that saves more than a new segment costs. */
export function dataSection(memory: Uint8Array): Uint8Array {
  const segments: { start: number; end: number }[] = [];
  for (let address = 0; address < memory.length; address++) {
    if (memory[address] === 0) continue;
    const last = segments.at(-1);
    if (last && address - last.end <= SEGMENT_OVERHEAD) last.end = address + 1;
    else segments.push({ start: address, end: address + 1 });
  }
  return vector(
    segments.map(({ start, end }) =>
      concat([[0, OP.I32_CONST, ...signed(start), OP.END], withLength(memory.subarray(start, end))]),
    ),
  );
}
