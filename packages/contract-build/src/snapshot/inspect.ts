// Reads QuickJS's heap from outside.
import { CLASS, FIELD, MEMORY, TAG } from "../layout.ts";
import { type Machine, pointerOf, tagOf, type Value } from "./machine.ts";

export const GC_TYPE = { OBJECT: 0, BYTECODE: 1, SHAPE: 2, VARIABLE: 3 } as const;

/** The opcodes that the build asks about. */
export const OPCODE = {
  /** Ours: see texts.ts. */
  PUSH_TEXT: 0,
  PUSH_ATOM_VALUE: 4,
  CALL_METHOD: 36,
  APPEND: 79,
  FOR_OF_START: 123,
  REGEXP: 52,
  GET_VAR: 56,
  GET_FIELD: 61,
  GET_FIELD2: 62,
  /** Fetches `object[key]` in order to call it. */
  GET_ARRAY_EL2: 68,
  RETURN_ASYNC: 47,
  FOR_AWAIT_OF_START: 124,
  INITIAL_YIELD: 133,
  PUSH_0: 179,
  PUSH_I16: 188,
} as const;

/** QuickJS's table of opcodes: size, values popped, values pushed and operand format, a byte each. */
const OPCODE_INFO = 27_968;
/** The table lists 19 opcodes that only the compiler uses before this one. */
const FIRST_SHORT_OPCODE = 178;
const ATOM_FORMATS = [23, 24, 25, 26, 27];
/** By operand format, the bytes in a jump's distance. */
const JUMP_WIDTHS: Record<number, number> = { 9: 1, 12: 2, 22: 4 };
const IS_CONSTRUCTOR = 1 << 4;
const HAS_PROTOTYPE = 1;
export const INTEGER_ATOM = 2 ** 31;

export function typeAt(machine: Machine, address: number): number {
  return machine.view.getUint8(address + FIELD.GC_TYPE) & 15;
}

/** Addresses of everything of one kind that the collector tracks. */
export function tracked(machine: Machine, type?: number): number[] {
  const head = MEMORY.RUNTIME + FIELD.RUNTIME_GC_OBJECTS;
  const addresses: number[] = [];
  for (let link = machine.word(head + 4); link !== head; link = machine.word(link + 4)) {
    const address = link - FIELD.GC_LINK;
    if (type === undefined || typeAt(machine, address) === type) addresses.push(address);
  }
  return addresses;
}

export function classAt(machine: Machine, object: number): number {
  return machine.view.getUint16(object + FIELD.OBJECT_CLASS, true);
}

/** Of the script functions that `new` accepts, only classes lack the flag for a lazily made prototype. */
export function isClass(machine: Machine, object: number): boolean {
  return (
    classAt(machine, object) === CLASS.CLASS_BYTECODE_FUNCTION &&
    (machine.view.getUint8(object + FIELD.OBJECT_FLAGS) & IS_CONSTRUCTOR) !== 0 &&
    (machine.view.getUint8(machine.word(object + FIELD.OBJECT_DATA) + FIELD.BYTECODE_FLAGS) & HAS_PROTOTYPE) === 0
  );
}

/** Built-ins have short ASCII names, so any other string reads as empty. */
function nameAt(machine: Machine, text: number): string {
  const length = machine.word(text + FIELD.STRING_LENGTH);
  const start = text + FIELD.STRING_CHARACTERS;
  return length > 64 ? "" : Buffer.from(machine.bytes.subarray(start, start + length)).toString("latin1");
}

export function atomName(machine: Machine, atom: number): string {
  if (atom === 0 || atom >= INTEGER_ATOM) return "";
  return nameAt(machine, machine.word(machine.word(MEMORY.RUNTIME + FIELD.RUNTIME_ATOM_ARRAY) + atom * 4));
}

export function stringName(machine: Machine, value: Value): string {
  return tagOf(value) === TAG.TAG_STRING ? nameAt(machine, pointerOf(value)) : "";
}

/** The values of an object's plain properties and dense elements. */
export function valuesIn(machine: Machine, object: number): Value[] {
  const shape = machine.word(object + FIELD.OBJECT_SHAPE);
  const slots = machine.word(object + FIELD.OBJECT_PROPERTIES);
  const values = classAt(machine, object) === CLASS.CLASS_ARRAY ? machine.elements(BigInt(object)) : [];
  for (let index = 0; index < machine.word(shape + FIELD.SHAPE_PROPERTY_COUNT); index++) {
    const isPlain = machine.word(shape + FIELD.SHAPE_PROPERTIES + index * 8) >>> 30 === 0;
    if (isPlain) values.push(machine.value(slots + index * 8));
  }
  return values;
}

export interface Operation {
  opcode: number;
  address: number;
  /** The name that it carries, or empty. */
  name: string;
  /** Whether it may run after something other than the operation before it. */
  isJumpTarget: boolean;
}

export function operationsOf(machine: Machine, bytecode: number): Operation[] {
  const bytes = machine.bytes;
  const start = machine.word(bytecode + FIELD.BYTECODE_CODE);
  const operations: Operation[] = [];
  const targets = new Set<number>();
  for (let at = start; at < start + machine.word(bytecode + FIELD.BYTECODE_LENGTH); ) {
    const opcode = bytes[at] as number;
    const info = OPCODE_INFO + (opcode < FIRST_SHORT_OPCODE ? opcode : opcode + 19) * 4;
    const hasAtom = ATOM_FORMATS.includes(bytes[info + 3] as number);
    const global = opcode === OPCODE.GET_VAR && capturesOf(machine, bytecode)[machine.view.getUint16(at + 1, true)];
    const atom = hasAtom ? machine.word(at + 1) : global ? machine.word(global + 4) : 0;
    operations.push({ opcode, address: at, name: atomName(machine, atom), isJumpTarget: targets.has(at) });
    // Only a forward jump can land inside an expression.
    const width = JUMP_WIDTHS[bytes[info + 3] as number];
    if (width) targets.add(at + 1 + Buffer.from(bytes.subarray(at + 1, at + 5)).readIntLE(0, width));
    at += bytes[info] as number;
  }
  return operations;
}

/** Addresses of a function's JSClosureVar records. Only those of globals still carry a name, 4 bytes in. */
export function capturesOf(machine: Machine, bytecode: number): number[] {
  const first = machine.word(bytecode + FIELD.BYTECODE_CAPTURES);
  return Array.from({ length: machine.word(bytecode + FIELD.BYTECODE_CAPTURE_COUNT) }, (_, index) => first + index * 8);
}
