// Making and reading QuickJS values. A value is a u64: a tag above a pointer or a small payload.
import { allocate, firstCounted } from "./heap";
import { __JS_FreeValueRT, JS_NewObjectProtoClass, js_array_buffer_constructor3 } from "./quickjs";

export const NULL: u64 = (<u64>TAG_NULL) << 32;
export const UNDEFINED: u64 = (<u64>TAG_UNDEFINED) << 32;
export const EXCEPTION: u64 = (<u64>TAG_EXCEPTION) << 32;
/** Values from here up hold a counted reference. */
const FIRST_COUNTED: u64 = (<u64>TAG_BIGINT) << 32;
/** The place of js_array_buffer_free in the function table. */
const FREE_BUFFER = 44;

export function tagOf(value: u64): i32 {
  return <i32>(value >> 32);
}

export function tagged(tag: i32, payload: usize): u64 {
  return ((<u64>tag) << 32) | payload;
}

export function retain(value: u64): u64 {
  if (value >= FIRST_COUNTED) store<i32>(<usize>value, load<i32>(<usize>value) + 1);
  return value;
}

function countDown(value: u64): void {
  const count = load<i32>(<usize>value) - 1;
  store<i32>(<usize>value, count);
  if (!count) __JS_FreeValueRT(RUNTIME, value);
}

export function drop(value: u64): void {
  if (value >= firstCounted) countDown(value);
}

/** 0 for a value that is not an object. */
export function classOf(value: u64): i32 {
  return tagOf(value) === TAG_OBJECT ? load<u16>(<usize>value, OBJECT_CLASS) : 0;
}

export function classPrototype(classId: i32): u64 {
  return load<u64>(load<usize>(CONTEXT + CONTEXT_CLASS_PROTOTYPES) + (classId << 3));
}

export function newBool(value: bool): u64 {
  return tagged(TAG_BOOL, <usize>value);
}

/** A Latin-1 string whose characters the caller fills in. Returns its address. */
export function newString(length: usize): usize {
  const text = allocate(length + (STRING_CHARACTERS + 1));
  store<u32>(text, 1);
  store<u32>(text, length, STRING_LENGTH);
  store<u64>(text, 0, STRING_HASH);
  store<u8>(text + length, 0, STRING_CHARACTERS);
  return text;
}

/** Makes a value of a positive bigint whose top limb has no sign bit, dropping the limbs that it does not need. */
export function finishBigInt(number: usize, limbs: usize): u64 {
  let top = number + (limbs << 2);
  while (!load<i32>(top, 4) && load<i32>(top) >= 0) top -= 4;
  store<u32>(number, 1);
  store<u32>(number, (top - number) >> 2, BIGINT_LENGTH);
  return tagged(TAG_BIGINT, number);
}

export function newU64(value: u64): u64 {
  if (value <= 0x7fffffff) return ((<u64>TAG_SHORT_BIGINT) << 32) | value;
  const number = allocate(BIGINT_LIMBS + 12);
  store<u64>(number, value, BIGINT_LIMBS);
  store<u32>(number, 0, BIGINT_LIMBS + 8);
  return finishBigInt(number, 3);
}

/** From 16 little-endian bytes. */
export function newU128(bytes: usize): u64 {
  if (!load<u64>(bytes, 8)) return newU64(load<u64>(bytes));
  const number = allocate(BIGINT_LIMBS + 20);
  store<u64>(number, load<u64>(bytes), BIGINT_LIMBS);
  store<u64>(number, load<u64>(bytes, 8), BIGINT_LIMBS + 8);
  store<u32>(number, 0, BIGINT_LIMBS + 16);
  return finishBigInt(number, 5);
}

/** A Uint8Array that takes over the allocated block `data`. */
export function newUint8Array(data: usize, length: usize): u64 {
  const buffer = <usize>(
    js_array_buffer_constructor3(CONTEXT, UNDEFINED, length, 0, CLASS_ARRAY_BUFFER, data, FREE_BUFFER, 0)
  );
  const array = JS_NewObjectProtoClass(CONTEXT, classPrototype(CLASS_UINT8_ARRAY), CLASS_UINT8_ARRAY);
  // A JSTypedArray: its link in the buffer's list of views, the array, the buffer, offset, length, and "tracks length".
  const view = allocate(28);
  const views = load<usize>(buffer, OBJECT_DATA) + 16;
  store<usize>(views, view);
  store<usize>(views, view, 4);
  store<usize>(view, views);
  store<usize>(view, views, 4);
  store<usize>(view, <usize>array, 8);
  store<usize>(view, buffer, 12);
  store<u32>(view, 0, 16);
  store<u32>(view, length, 20);
  store<u32>(view, 0, 24);
  store<usize>(<usize>array, view, OBJECT_DATA);
  store<usize>(<usize>array, data, ARRAY_ELEMENTS);
  store<u32>(<usize>array, length, ARRAY_COUNT);
  return array;
}
