// Finds the parts of QuickJS's static data that the kept code no longer reads.
import { accessesMemory, type Body, OP } from "./instructions.ts";

/** C string literals, some sharing their tails. Only code points into them. */
const STRINGS = { start: 3_232, end: 24_688 };

/** Tables, each as start, end, and the addresses by which code finds it. With none, only start-up reads it. */
const TABLES: [number, number, ...number[]][] = [
  // exp
  [1_024, 3_184, 1_136, 1_144],
  // Class definitions, the names of the predefined atoms, and the compiler's table of opcodes.
  [24_688, 25_276],
  [25_520, 25_640],
  [25_696, 27_968],
  [27_968, 29_008, 27_968, 27_971, 28_773],
  // Lists of built-in properties, between a table of Math.sumPrecise's, two of Date.parse's and one of escape's.
  [29_280, 29_456, 29_280],
  [29_456, 29_824],
  [29_872, 31_136],
  [31_136, 31_312, 31_136, 31_168],
  [31_312, 32_112],
  [32_128, 34_720],
  [34_720, 34_800, 34_720],
  [34_800, 39_088],
  // Unicode: case conversion, cased letters and identifiers. The property tables (75,168) point into the last two.
  [40_144, 41_664, 40_144],
  [53_824, 54_336, 53_824, 54_208],
  [41_664, 42_768, 41_664, 41_888, 75_168],
  [42_768, 44_832, 42_768, 44_032, 75_168],
  // Unicode: properties and scripts, for \p{…}, and normalisation.
  [44_832, 53_376, 44_832, 47_408, 50_240, 51_520, 52_224, 75_168],
  [71_040, 82_816, 71_040, 75_168, 80_416],
  [54_336, 71_040, 54_336, 57_184, 58_608, 68_064, 68_160, 69_104],
  // atan, the argument reduction of sin, cos and tan, and printf.
  [83_136, 83_264, 83_136, 83_168, 83_200, 83_232],
  [83_264, 86_112, 83_268, 83_280, 86_048],
  [86_112, 86_864, 86_112, 86_319, 86_848],
];

function constantsIn(bodies: Iterable<Body | undefined>): Set<number> {
  const constants = new Set<number>();
  for (const body of bodies) {
    for (const { op, operand } of body?.instructions ?? []) {
      if (op === OP.I32_CONST || accessesMemory(op)) constants.add(operand);
    }
  }
  return constants;
}

/** Zeroes every string and table whose address is not a constant in one of the bodies. */
export function clearUnusedStaticData(memory: Uint8Array, bodies: Iterable<Body | undefined>): void {
  const constants = constantsIn(bodies);
  for (const [start, end, ...addresses] of TABLES) {
    if (!addresses.some((address) => constants.has(address))) memory.fill(0, start, end);
  }
  let isUsed = true;
  for (let address = STRINGS.start; address < STRINGS.end; address++) {
    // A constant on a terminator may be the next string's address less one, as for `text[index - 1]`.
    isUsed = constants.has(address) || (isUsed && memory[address] !== 0);
    if (!isUsed) memory[address] = 0;
  }
}
