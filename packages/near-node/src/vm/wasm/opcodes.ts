import { F32, F64, I32, I64 } from "./binary.ts";

/** An instruction whose effect does not depend on the module: a load, a store or arithmetic. */
export interface PlainOp {
  pops: number;
  /** The type pushed, or 0. */
  result: number;
  accessesMemory: boolean;
  traps: boolean;
  /** May produce a NaN, whose bits differ between processors. */
  makesNaN: boolean;
}

export const PLAIN_OPS: (PlainOp | undefined)[] = Array.from({ length: 256 });

function define(first: number, last: number, pops: number, result: number, trait?: "memory" | "traps" | "nan"): void {
  const accessesMemory = trait === "memory";
  const op = { pops, result, accessesMemory, traps: accessesMemory || trait === "traps", makesNaN: trait === "nan" };
  PLAIN_OPS.fill(op, first, last + 1);
}

// Loads and stores
define(0x28, 0x28, 1, I32, "memory");
define(0x29, 0x29, 1, I64, "memory");
define(0x2a, 0x2a, 1, F32, "memory");
define(0x2b, 0x2b, 1, F64, "memory");
define(0x2c, 0x2f, 1, I32, "memory");
define(0x30, 0x35, 1, I64, "memory");
define(0x36, 0x3e, 2, 0, "memory");
// Comparisons
define(0x45, 0x45, 1, I32);
define(0x46, 0x4f, 2, I32);
define(0x50, 0x50, 1, I32);
define(0x51, 0x66, 2, I32);
// Integer arithmetic; division and remainder trap
define(0x67, 0x69, 1, I32);
define(0x6a, 0x78, 2, I32);
define(0x6d, 0x70, 2, I32, "traps");
define(0x79, 0x7b, 1, I64);
define(0x7c, 0x8a, 2, I64);
define(0x7f, 0x82, 2, I64, "traps");
// Float arithmetic; abs, neg and copysign only move a bit
define(0x8b, 0x8c, 1, F32);
define(0x8d, 0x91, 1, F32, "nan");
define(0x92, 0x97, 2, F32, "nan");
define(0x98, 0x98, 2, F32);
define(0x99, 0x9a, 1, F64);
define(0x9b, 0x9f, 1, F64, "nan");
define(0xa0, 0xa5, 2, F64, "nan");
define(0xa6, 0xa6, 2, F64);
// Conversions; float to integer traps
define(0xa7, 0xa7, 1, I32);
define(0xa8, 0xab, 1, I32, "traps");
define(0xac, 0xad, 1, I64);
define(0xae, 0xb1, 1, I64, "traps");
define(0xb2, 0xb5, 1, F32);
define(0xb6, 0xb6, 1, F32, "nan");
define(0xb7, 0xba, 1, F64);
define(0xbb, 0xbb, 1, F64, "nan");
define(0xbc, 0xbc, 1, I32);
define(0xbd, 0xbd, 1, I64);
define(0xbe, 0xbe, 1, F32);
define(0xbf, 0xbf, 1, F64);
// Sign extension
define(0xc0, 0xc1, 1, I32);
define(0xc2, 0xc4, 1, I64);
// nop, drop, select and ref.is_null
define(0x01, 0x01, 0, 0);
define(0x1a, 0x1a, 1, 0);
define(0x1b, 0x1b, 2, 0);
define(0xd1, 0xd1, 1, I32);

export const OP = {
  unreachable: 0x00,
  block: 0x02,
  loop: 0x03,
  if: 0x04,
  else: 0x05,
  end: 0x0b,
  br: 0x0c,
  brIf: 0x0d,
  brTable: 0x0e,
  return: 0x0f,
  call: 0x10,
  callIndirect: 0x11,
  select: 0x1b,
  typedSelect: 0x1c,
  localGet: 0x20,
  localSet: 0x21,
  localTee: 0x22,
  globalGet: 0x23,
  globalSet: 0x24,
  tableGet: 0x25,
  tableSet: 0x26,
  memorySize: 0x3f,
  memoryGrow: 0x40,
  i32Const: 0x41,
  i64Const: 0x42,
  f32Const: 0x43,
  f64Const: 0x44,
  i32LtS: 0x48,
  i64LtS: 0x53,
  f32Eq: 0x5b,
  f64Eq: 0x61,
  i32Add: 0x6a,
  i32Sub: 0x6b,
  i64Sub: 0x7d,
  i64ExtendU: 0xad,
  refNull: 0xd0,
  refFunc: 0xd2,
  prefixed: 0xfc,
} as const;

/** The instructions after the `prefixed` byte. Those below `memoryInit` are saturating conversions. */
export const PREFIXED = {
  memoryInit: 8,
  dataDrop: 9,
  memoryCopy: 10,
  memoryFill: 11,
  tableInit: 12,
  elemDrop: 13,
  tableCopy: 14,
  tableGrow: 15,
  tableSize: 16,
  tableFill: 17,
} as const;

export const NO_RESULT = 0x40;
