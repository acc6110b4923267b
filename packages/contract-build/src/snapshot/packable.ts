// Decides what pack.ts may take out of the heap. Reference counts show it: a block can go if everything that refers to
// it goes too. Whatever is shared with the rest of the heap, or does not fit a record, stays as QuickJS made it.
import { CLASS, FIELD, MEMORY, PACKING, TAG } from "../layout.ts";
import { classAt, GC_TYPE, typeAt } from "./inspect.ts";
import { type Machine, pointerOf, tagOf } from "./machine.ts";

/** A record numbers variables in 16 bits. */
const MOST_VARIABLES = 2 ** 16;
const STRICT_MODE = 1;

/** Addresses, in the order of the heap's list, which is the same in every run. */
export interface Packable {
  bytecodes: Set<number>;
  /** The function objects of those bytecodes. */
  functions: Set<number>;
  /** The variables that only those functions capture. */
  variables: Set<number>;
}

/** The counts that a record keeps, a byte each, in its order. */
export function countsOf(machine: Machine, bytecode: number): number[] {
  const short = [
    ...[FIELD.BYTECODE_ARGUMENT_COUNT, FIELD.BYTECODE_VARIABLE_COUNT, FIELD.BYTECODE_DECLARED_ARGUMENTS],
    ...[FIELD.BYTECODE_STACK_SIZE, FIELD.BYTECODE_CAPTURED_COUNT],
  ].map((field) => machine.view.getUint16(bytecode + field, true));
  const long = [FIELD.BYTECODE_CONSTANT_COUNT, FIELD.BYTECODE_CAPTURE_COUNT];
  return [...short, ...long.map((field) => machine.word(bytecode + field))];
}

/** Between a bytecode's header and its code lie its constants, variables and captures: the words that are not zero. */
export function patchesOf(machine: Machine, bytecode: number): { skip: number; address: number }[] {
  const patches: { skip: number; address: number }[] = [];
  const end = machine.word(bytecode + FIELD.BYTECODE_CODE);
  for (let address = bytecode + PACKING.BYTECODE_SIZE, skip = 0; address < end; address += 4, skip++) {
    if (machine.word(address) === 0 && skip < 255) continue;
    patches.push({ skip, address });
    skip = 0;
  }
  return patches;
}

/** The addresses of the constants that are nested functions. */
export function nestedSlotsOf(machine: Machine, bytecode: number): number[] {
  const first = machine.word(bytecode + FIELD.BYTECODE_CONSTANTS);
  const length = machine.word(bytecode + FIELD.BYTECODE_CONSTANT_COUNT);
  return Array.from({ length }, (_, index) => first + index * 8).filter(
    (slot) => tagOf(machine.value(slot)) === TAG.TAG_BYTECODE,
  );
}

export function variablesOf(machine: Machine, object: number): number[] {
  const first = machine.word(object + FIELD.FUNCTION_CAPTURES);
  const length = machine.word(machine.word(object + FIELD.OBJECT_DATA) + FIELD.BYTECODE_CAPTURE_COUNT);
  return Array.from({ length }, (_, index) => machine.word(first + index * 4));
}

/** Whether unpacking its record would give the same structure again. */
function fitsRecord(machine: Machine, bytecode: number): boolean {
  const counts = countsOf(machine, bytecode);
  const [argumentCount = 0, variableCount = 0, , , , constantCount = 0, captureCount = 0] = counts;
  const constants = bytecode + PACKING.BYTECODE_SIZE;
  const variables = constants + constantCount * 8;
  const captures = variables + (argumentCount + variableCount) * PACKING.VARIABLE_RECORD_SIZE;
  const field = (offset: number): number => machine.word(bytecode + offset);
  const mode = field(FIELD.BYTECODE_MODE);
  return (
    (mode & STRICT_MODE) !== 0 &&
    mode >>> 24 === 0 &&
    field(FIELD.BYTECODE_NAME) === 0 &&
    field(FIELD.BYTECODE_REALM) === MEMORY.CONTEXT &&
    [0, constants].includes(field(FIELD.BYTECODE_CONSTANTS)) &&
    [0, variables].includes(field(FIELD.BYTECODE_VARIABLES)) &&
    [0, captures].includes(field(FIELD.BYTECODE_CAPTURES)) &&
    field(FIELD.BYTECODE_CODE) === captures + captureCount * 8 &&
    [...counts, patchesOf(machine, bytecode).length].every((count) => count < 256)
  );
}

/** Those of the blocks that have no references but these. */
function heldOnlyBy(machine: Machine, blocks: Iterable<number>, references: number[]): Set<number> {
  const counts = new Map<number, number>();
  for (const block of references) counts.set(block, (counts.get(block) ?? 0) + 1);
  return new Set([...blocks].filter((block) => machine.word(block) === counts.get(block)));
}

/** @param all Everything that the collector tracks. */
export function findPackable(machine: Machine, all: number[]): Packable {
  const ofType = (type: number): number[] => all.filter((address) => typeAt(machine, address) === type);
  const bytecodeOf = (object: number): number => machine.word(object + FIELD.OBJECT_DATA);
  // Generators and async functions have other classes, and their own ways into the interpreter.
  let functions = ofType(GC_TYPE.OBJECT).filter((object) => classAt(machine, object) === CLASS.CLASS_BYTECODE_FUNCTION);
  let bytecodes = new Set(ofType(GC_TYPE.BYTECODE).filter((bytecode) => fitsRecord(machine, bytecode)));
  // A function that stays keeps those nested in it, and they theirs.
  for (let before = -1; bytecodes.size !== before; ) {
    before = bytecodes.size;
    const nested = [...bytecodes].flatMap((bytecode) => nestedSlotsOf(machine, bytecode));
    const references = [...functions.map(bytecodeOf), ...nested.map((slot) => pointerOf(machine.value(slot)))];
    bytecodes = heldOnlyBy(machine, bytecodes, references);
  }
  functions = functions.filter((object) => bytecodes.has(bytecodeOf(object)));

  const captured = functions.flatMap((object) => variablesOf(machine, object));
  if (new Set(captured).size > MOST_VARIABLES)
    return { bytecodes: new Set(), functions: new Set(), variables: new Set() };
  // A global's variable has further flags, and one of a suspended function still lies on its stack.
  const plain = ofType(GC_TYPE.VARIABLE).filter(
    (variable) => machine.word(variable + FIELD.GC_TYPE) === PACKING.DETACHED_VARIABLE,
  );
  return { bytecodes, functions: new Set(functions), variables: heldOnlyBy(machine, plain, captured) };
}
