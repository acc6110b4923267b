import { ContractBuildError } from "../errors.ts";
import { Reader } from "./bytes.ts";

export const OP = {
  UNREACHABLE: 0x00,
  BLOCK: 0x02,
  LOOP: 0x03,
  IF: 0x04,
  ELSE: 0x05,
  END: 0x0b,
  BR: 0x0c,
  BR_IF: 0x0d,
  BR_TABLE: 0x0e,
  RETURN: 0x0f,
  CALL: 0x10,
  CALL_INDIRECT: 0x11,
  I32_CONST: 0x41,
  I64_CONST: 0x42,
} as const;

export interface Instruction {
  op: number;
  bytes: Uint8Array;
  /** The index, depth, integer constant or memory offset, if it has one. */
  operand: number;
  /** For `br_table`, the depths, with the default last. */
  targets?: number[];
}

export interface Body {
  /** The encoded declarations. */
  locals: Uint8Array;
  localCount: number;
  instructions: Instruction[];
}

const EMPTY_BLOCK_TYPE = 0x40;
const LAST_SIGN_EXTENSION = 0xc4;
const WITHOUT_OPERAND: number[] = [OP.UNREACHABLE, 0x01, OP.ELSE, OP.END, OP.RETURN, 0x1a, 0x1b];

export function refuseFeature(what: string): never {
  throw new ContractBuildError(`The module uses ${what}, which is newer than sign extension.`);
}

export function checkValueType(type: number): void {
  if (type < 0x7c || type > 0x7f) refuseFeature(`type 0x${type.toString(16)}`);
}

export function opensBlock(op: number): boolean {
  return op >= OP.BLOCK && op <= OP.IF;
}

export function accessesMemory(op: number): boolean {
  return op >= 0x28 && op <= 0x3e;
}

function readOperand(reader: Reader, op: number): number {
  if (WITHOUT_OPERAND.includes(op) || (op >= 0x45 && op <= LAST_SIGN_EXTENSION)) return 0;
  if (op === OP.I32_CONST || op === OP.I64_CONST) return reader.integer(true);
  // Branches, calls, variables, memory.size and memory.grow take one index.
  if (op === OP.BR || op === OP.BR_IF || op === OP.CALL || (op >= 0x20 && op <= 0x24) || op === 0x3f || op === 0x40) {
    return reader.integer();
  }
  if (accessesMemory(op)) {
    reader.integer();
    return reader.integer();
  }
  if (op === OP.CALL_INDIRECT) {
    const type = reader.integer();
    return reader.byte() === 0 ? type : refuseFeature("a second table");
  }
  if (opensBlock(op)) {
    const type = reader.byte();
    if (type !== EMPTY_BLOCK_TYPE) checkValueType(type);
  } else if (op === 0x43 || op === 0x44) reader.take(op === 0x43 ? 4 : 8);
  else refuseFeature(`instruction 0x${op.toString(16)}`);
  return 0;
}

/** Decodes a function body, and refuses any instruction or type newer than sign extension. */
export function decodeBody(bytes: Uint8Array): Body {
  const reader = new Reader(bytes);
  let localCount = 0;
  reader.vector(() => {
    localCount += reader.integer();
    checkValueType(reader.byte());
  });
  const locals = bytes.subarray(0, reader.offset);
  const instructions: Instruction[] = [];
  while (!reader.done) {
    const start = reader.offset;
    const op = reader.byte();
    const targets = op === OP.BR_TABLE ? [...reader.vector(() => reader.integer()), reader.integer()] : undefined;
    const operand = targets ? 0 : readOperand(reader, op);
    instructions.push({ op, operand, targets, bytes: bytes.subarray(start, reader.offset) });
  }
  return { locals, localCount, instructions };
}
