// Every byte of the snapshot costs gas on every call, unless it lies in a run of zeros.
import { CLASS, FIELD, MEMORY, PACKING, TAG } from "../layout.ts";
import { capturesOf, classAt, GC_TYPE, isClass, tracked } from "./inspect.ts";
import { type Machine, pointerOf, tagged, tagOf } from "./machine.ts";

const { RUNTIME, CONTEXT } = MEMORY;
const { VARIABLE_RECORD_SIZE } = PACKING;
const ATOM_EMPTY = 47;
const ATOM_NAME = 58;
const IS_CAPTURED = 4;
/** The kinds of JSClosureVar that stand for a global. */
const GLOBAL_KINDS = [3, 4, 5];
/** New property names that a call can make before QuickJS has to enlarge its table. */
const SPARE_ATOMS = 96;

/** Blanks the names of functions, which the minifier made up. Classes have had their real names put back. */
export function forgetFunctionNames(machine: Machine): void {
  const atoms = machine.word(RUNTIME + FIELD.RUNTIME_ATOM_ARRAY);
  const empty = tagged(TAG.TAG_STRING, machine.word(atoms + ATOM_EMPTY * 4));
  for (const object of tracked(machine, GC_TYPE.OBJECT)) {
    const id = classAt(machine, object);
    if ((id !== CLASS.CLASS_BYTECODE_FUNCTION && id !== CLASS.CLASS_BOUND_FUNCTION) || isClass(machine, object))
      continue;
    // The name is a function's second property, after its length.
    const field = machine.word(object + FIELD.OBJECT_SHAPE) + FIELD.SHAPE_PROPERTIES + 8;
    const slot = machine.word(object + FIELD.OBJECT_PROPERTIES) + 8;
    if (machine.word(field + 4) !== ATOM_NAME || machine.word(field) >>> 30 !== 0) continue;
    const name = machine.value(slot);
    if (tagOf(name) !== TAG.TAG_STRING) continue;
    machine.view.setBigInt64(slot, machine.retain(empty), true);
    machine.free(name);
  }
  for (const bytecode of tracked(machine, GC_TYPE.BYTECODE)) {
    machine.engine.JS_FreeAtom(CONTEXT, machine.word(bytecode + FIELD.BYTECODE_NAME));
    machine.setWord(bytecode + FIELD.BYTECODE_NAME, 0);
  }
}

/**
 * Calling a function never looks at its properties, so one that is only called needs none. Freeing it would, so it
 * gets one more reference. The machine cannot run afterwards.
 */
export function dropProperties(machine: Machine, functions: number[]): void {
  for (const address of functions) {
    machine.heap.release(machine.word(address + FIELD.OBJECT_PROPERTIES));
    machine.setWord(address + FIELD.OBJECT_SHAPE, 0);
    machine.setWord(address + FIELD.OBJECT_PROPERTIES, 0);
    machine.setWord(address, machine.word(address) + 1);
  }
}

/**
 * What `runMethod` in assembly/method.ts takes to call a method. One that is a function bound to a class and a name,
 * as bundle/script.ts makes them, is taken apart, and its object goes. The machine cannot run afterwards.
 */
export function unbindMethod(machine: Machine, method: number): number[] {
  if (classAt(machine, method) !== CLASS.CLASS_BOUND_FUNCTION || machine.word(method) !== 1) return [method, 0, 0];
  const bound = machine.word(method + FIELD.OBJECT_DATA);
  if (machine.word(bound + FIELD.BOUND_ARGUMENT_COUNT) !== 2) return [method, 0, 0];
  const offsets = [0, FIELD.BOUND_ARGUMENTS, FIELD.BOUND_ARGUMENTS + 8, FIELD.BOUND_THIS];
  const values = offsets.map((offset) => machine.value(bound + offset));
  const expected = [TAG.TAG_OBJECT, TAG.TAG_OBJECT, TAG.TAG_STRING, TAG.TAG_UNDEFINED];
  if (values.some((value, index) => tagOf(value) !== expected[index])) return [method, 0, 0];
  for (const block of [machine.word(method + FIELD.OBJECT_PROPERTIES), bound, method]) machine.heap.release(block);
  return values.slice(0, 3).map(pointerOf);
}

/** Without `eval`, only making a closure reads what a function says about its variables. */
function clearVariableRecords(machine: Machine): void {
  const { bytes, view } = machine;
  const functions = tracked(machine, GC_TYPE.BYTECODE);
  const nested = new Set<number>();
  for (const bytecode of functions) {
    for (let index = 0; index < machine.word(bytecode + FIELD.BYTECODE_CONSTANT_COUNT); index++) {
      const constant = machine.value(machine.word(bytecode + FIELD.BYTECODE_CONSTANTS) + index * 8);
      if (tagOf(constant) === TAG.TAG_BYTECODE) nested.add(pointerOf(constant));
    }
  }
  for (const bytecode of functions) {
    const count =
      view.getUint16(bytecode + FIELD.BYTECODE_ARGUMENT_COUNT, true) +
      view.getUint16(bytecode + FIELD.BYTECODE_VARIABLE_COUNT, true);
    for (let index = 0; index < count; index++) {
      const record = machine.word(bytecode + FIELD.BYTECODE_VARIABLES) + index * VARIABLE_RECORD_SIZE;
      bytes.fill(0, record, record + (view.getUint8(record + 8) & IS_CAPTURED ? 8 : VARIABLE_RECORD_SIZE));
    }
    if (nested.has(bytecode)) continue;
    for (const record of capturesOf(machine, bytecode)) {
      if (!GLOBAL_KINDS.includes(view.getUint8(record) & 7)) bytes.fill(0, record, record + 8);
    }
  }
}

/** A free slot of the atom table holds the next one's index, shifted left, with the low bit set. */
function shortenFreeAtomList(machine: Machine): void {
  const atoms = machine.word(RUNTIME + FIELD.RUNTIME_ATOM_ARRAY);
  const indexes = Array.from({ length: machine.word(RUNTIME + FIELD.RUNTIME_ATOM_SIZE) }, (_, index) => index);
  const free = indexes.filter((index) => machine.word(atoms + index * 4) & 1);
  for (const index of free) machine.setWord(atoms + index * 4, 0);
  const spare = free.slice(0, SPARE_ATOMS);
  for (const [position, index] of spare.entries())
    machine.setWord(atoms + index * 4, ((spare[position + 1] ?? 0) << 1) | 1);
  machine.setWord(RUNTIME + FIELD.RUNTIME_ATOM_FREE_INDEX, spare[0] ?? 0);
}

/** Zeroes what no call reads. The machine cannot run afterwards. */
export function clearUnreadFields(machine: Machine, evaluates: boolean): void {
  if (!evaluates) clearVariableRecords(machine);
  shortenFreeAtomList(machine);
  // A call never collects cycles. Unlinking an object whose links are zero writes to address 0, which is unused.
  const head = RUNTIME + FIELD.RUNTIME_GC_OBJECTS;
  for (const address of tracked(machine)) machine.view.setBigUint64(address + FIELD.GC_LINK, 0n);
  machine.setWord(head, head);
  machine.setWord(head + 4, head);
}
