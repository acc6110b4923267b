// What the interpreter's handlers share: comparisons and calls.
import { allocate, release } from "./heap";
import { equalBytes } from "./memory";
import { compareBigInts, isBigInt } from "./numbers";
import * as quickjs from "./quickjs";
import { classOf, drop, newBool, tagOf, UNDEFINED } from "./values";

export const UNKNOWN = -1;

/** 1 or 0 for two different bit patterns of one type, on which == and === agree; otherwise UNKNOWN. */
export function equalOfOneType(left: u64, right: u64): i32 {
  const tag = tagOf(left);
  if (tag === TAG_STRING) {
    const length = load<i32>(<usize>left, STRING_LENGTH);
    const otherLength = load<i32>(<usize>right, STRING_LENGTH);
    if ((length | otherLength) < 0) return UNKNOWN;
    if (length !== otherLength) return 0;
    return <i32>equalBytes(<usize>left + STRING_CHARACTERS, <usize>right + STRING_CHARACTERS, length);
  }
  if (tag === TAG_BIGINT) return <i32>!compareBigInts(left, right);
  return isSimple(left) ? 0 : UNKNOWN;
}

/** Neither a float nor a lazily joined string, the two kinds that can equal a value with another tag. */
export function isSimple(value: u64): bool {
  return <u32>(tagOf(value) - TAG_BIGINT) <= <u32>(TAG_SHORT_BIGINT - TAG_BIGINT) && tagOf(value) !== TAG_ROPE;
}

/** `operator` is the opcode of <, <=, > or >=, in that order from 161. The operands are the two slots below `sp`. */
export function faster_js_relational_slow(context: usize, sp: usize, operator: i32): i32 {
  const left = load<u64>(sp - 16);
  const right = load<u64>(sp - 8);
  if (!isBigInt(left) || !isBigInt(right)) return quickjs.original_js_relational_slow(context, sp, operator);
  // Three bits for each operator: whether it holds for less, equal and greater.
  const holds = (0b110100011001 >> ((operator - 161) * 3 + compareBigInts(left, right) + 1)) & 1;
  drop(left);
  drop(right);
  store<u64>(sp - 16, newBool(<bool>holds));
  return 0;
}

function callNative(native: usize, self: u64, argc: i32, argv: usize): u64 {
  const pointer = load<u32>(native, C_FUNCTION_POINTER);
  return load<u8>(native, C_FUNCTION_KIND)
    ? call_indirect<u64>(pointer, CONTEXT, self, argc, argv, <i32>load<i16>(native, C_FUNCTION_MAGIC))
    : call_indirect<u64>(pointer, CONTEXT, self, argc, argv);
}

/** A C function may read as many arguments as it declares. */
function callPadded(native: usize, self: u64, argc: i32, argv: usize): u64 {
  const size = (<usize>load<u8>(native, C_FUNCTION_LENGTH)) << 3;
  const padded = allocate(size);
  for (let offset: usize = 0; offset < size; offset += 8) {
    store<u64>(padded + offset, offset < <usize>(argc << 3) ? load<u64>(argv + offset) : UNDEFINED);
  }
  const result = callNative(native, self, argc, padded);
  release(padded);
  return result;
}

/** Kinds 0 and 1 of C function, plain and with a "magic" number, need no stack frame, so they are called directly. */
export function invoke(callee: u64, self: u64, argc: i32, argv: usize): u64 {
  if (classOf(callee) !== CLASS_C_FUNCTION || load<u8>(<usize>callee, C_FUNCTION_KIND) > 1) {
    return quickjs.JS_CallInternal(CONTEXT, callee, self, UNDEFINED, argc, argv, 0);
  }
  if (argc < <i32>load<u8>(<usize>callee, C_FUNCTION_LENGTH)) return callPadded(<usize>callee, self, argc, argv);
  return callNative(<usize>callee, self, argc, argv);
}
