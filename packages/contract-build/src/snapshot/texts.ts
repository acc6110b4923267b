// QuickJS keeps every string literal as an atom, which ships with some 28 bytes of header and tables.
import { FIELD, MEMORY } from "../layout.ts";
import { GC_TYPE, INTEGER_ATOM, OPCODE, operationsOf, tracked } from "./inspect.ts";
import type { Machine } from "./machine.ts";
import type { Records } from "./records.ts";

/** QuickJS's own atoms lie below this. It does not count their references. */
const FIRST_COUNTED_ATOM = 256;
/** Each place makes its own string when it first runs, so a literal that is written often is cheaper as an atom. */
const MOST_PLACES = 3;
const MOST_CHARACTERS = 255;

/**
 * Leaves only the characters of the Latin-1 atoms that nothing but a few literals refer to. Those literals become our
 * own opcode, which `op_push_text` in assembly/interpreter.ts runs. The machine cannot run scripts afterwards.
 */
export function packTexts(machine: Machine, records: Records): void {
  const places = new Map<number, number[]>();
  for (const bytecode of tracked(machine, GC_TYPE.BYTECODE)) {
    for (const { opcode, address } of operationsOf(machine, bytecode)) {
      if (opcode !== OPCODE.PUSH_ATOM_VALUE) continue;
      const atom = machine.word(address + 1);
      if (atom >= FIRST_COUNTED_ATOM && atom < INTEGER_ATOM) places.set(atom, [...(places.get(atom) ?? []), address]);
    }
  }
  const atoms = machine.word(MEMORY.RUNTIME + FIELD.RUNTIME_ATOM_ARRAY);
  for (const [atom, addresses] of places) {
    const text = machine.word(atoms + atom * 4);
    // A wide string has the top bit of its length set.
    const length = machine.word(text + FIELD.STRING_LENGTH);
    if (machine.word(text) !== addresses.length || addresses.length > MOST_PLACES || length > MOST_CHARACTERS) continue;
    const start = text + FIELD.STRING_CHARACTERS;
    const characters = records.share(machine.bytes.slice(start, start + length));
    for (const address of addresses) {
      machine.view.setUint8(address, OPCODE.PUSH_TEXT);
      machine.setWord(address + 1, (1 << 31) | (length << 23) | characters);
      machine.engine.JS_FreeAtom(MEMORY.CONTEXT, atom);
    }
  }
}
