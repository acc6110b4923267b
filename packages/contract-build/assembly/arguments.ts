// Script values to host arguments. A conversion that throws sets `failed`, which the caller must test at once.
// A span is a length above a pointer, in one u64.
import { saturateToI64 } from "./floats";
import { isAscii } from "./memory";
import { throwTypeError } from "./messages";
import { compareBigInts, isBigInt } from "./numbers";
import { JS_ToCStringLen2, JS_ToFloat64, JS_ToString } from "./quickjs";
import { classOf, drop, EXCEPTION, newString, tagged, tagOf, UNDEFINED } from "./values";

export let failed = false;
/** Where a u128 waits for the host, or the host leaves one. */
export const AMOUNT = memory.data(16);
const WIDE = memory.data(16);
const ZERO: u64 = (<u64>TAG_SHORT_BIGINT) << 32;
const RESULT = memory.data(8);
/** For each argument position, the converted string that its latest span points into. */
const HELD = memory.data(8 * 8);

export function takeFailure(): u64 {
  failed = false;
  return EXCEPTION;
}

function failure(): u64 {
  failed = true;
  return 0;
}

function refuse(expectation: string, name: string): u64 {
  throwTypeError(expectation, name);
  return failure();
}

function span(pointer: usize, length: usize): u64 {
  return ((<u64>length) << 32) | pointer;
}

function hold(text: usize, position: usize): void {
  drop(load<u64>(position << 3, HELD));
  store<u64>(position << 3, tagged(TAG_STRING, text), HELD);
}

export function argument(argc: i32, argv: usize, position: i32): u64 {
  return position < argc ? load<u64>(argv + (position << 3)) : UNDEFINED;
}

/** Leaves a whole number from 0 to 2^128-1 in WIDE, or returns false. A number loses its fraction. */
function readUnsigned(value: u64): bool {
  const tag = tagOf(value);
  store<u64>(WIDE, 0, 8);
  if (tag === TAG_SHORT_BIGINT || tag === TAG_INT) {
    store<u64>(WIDE, <u32>value);
    return <i32>value >= 0;
  }
  if (tag === TAG_BIGINT) {
    const number = <usize>value;
    const limbs = load<u32>(number, BIGINT_LENGTH);
    const top = load<i32>(number + (limbs << 2), BIGINT_LIMBS - 4);
    store<u64>(WIDE, load<u64>(number, BIGINT_LIMBS));
    if (limbs > 2) store<u32>(WIDE, load<u32>(number, BIGINT_LIMBS + 8), 8);
    if (limbs > 3) store<u32>(WIDE, load<u32>(number, BIGINT_LIMBS + 12), 12);
    return limbs < 5 ? top >= 0 : limbs === 5 && !top;
  }
  if (JS_ToFloat64(CONTEXT, RESULT, value)) return false;
  // NaN counts as 0, since the SDK passes `undefined` for "no deposit".
  const number = load<f64>(RESULT);
  store<u64>(WIDE, saturateToI64(number));
  store<u64>(WIDE, 0, 8);
  return !(number < 0) && !(number >= -(<f64>i64.MIN_VALUE));
}

/** A value that does not fit is refused, never wrapped. */
export function u64Argument(value: u64, name: string): u64 {
  return readUnsigned(value) && !load<u64>(WIDE, 8) ? load<u64>(WIDE) : refuse("Expect Uint64 for ", name);
}

/** Returns the address of the 16 bytes. */
export function u128Argument(value: u64, name: string): u64 {
  if (!readUnsigned(value)) {
    // The SDK's own env lets a negative bigint through, and `nft_revoke` in its library of standards passes one.
    if (!isBigInt(value) || compareBigInts(value, ZERO) > 0) return refuse("Expect Uint128 for ", name);
    readUnsigned(ZERO);
  }
  store<u64>(AMOUNT, load<u64>(WIDE));
  store<u64>(AMOUNT, load<u64>(WIDE, 8), 8);
  return AMOUNT;
}

function isByteArray(value: u64): bool {
  return <u32>(classOf(value) - CLASS_UINT8_CLAMPED_ARRAY) <= <u32>(CLASS_UINT8_ARRAY - CLASS_UINT8_CLAMPED_ARRAY);
}

export function bytesArgument(value: u64, name: string): u64 {
  // An array's pointer and count are neighbours, so together they are already a span.
  return isByteArray(value) ? load<u64>(<usize>value, ARRAY_ELEMENTS) : refuse("Expect Uint8Array for ", name);
}

/** Any value as UTF-8. An ASCII string is used in place. */
export function textArgument(value: u64, position: usize): u64 {
  if (tagOf(value) === TAG_STRING) {
    // The top bit of the length marks 16-bit characters.
    const length = load<i32>(<usize>value, STRING_LENGTH);
    const characters = <usize>value + STRING_CHARACTERS;
    if (length >= 0 && isAscii(characters, length)) return span(characters, length);
  }
  const utf8 = JS_ToCStringLen2(CONTEXT, RESULT, value, 0);
  if (!utf8) return failure();
  hold(utf8 - STRING_CHARACTERS, position);
  return span(utf8, load<u32>(RESULT));
}

/** Any value as one byte per character. */
export function latin1Argument(value: u64, position: usize): u64 {
  const converted = JS_ToString(CONTEXT, value);
  if (converted === EXCEPTION) return failure();
  const text = <usize>converted;
  hold(text, position);
  const length = load<u32>(text, STRING_LENGTH) & 0x7fffffff;
  if (load<i32>(text, STRING_LENGTH) >= 0) return span(text + STRING_CHARACTERS, length);

  const narrow = newString(length);
  let seen: u32 = 0;
  for (let index: u32 = 0; index < length; index++) {
    const character = <u32>load<u16>(text + (index << 1), STRING_CHARACTERS);
    store<u8>(narrow + index, character, STRING_CHARACTERS);
    seen |= character;
  }
  hold(narrow, position);
  return seen > 0xff ? refuse("Expect Latin-1 for ", "text") : span(narrow + STRING_CHARACTERS, length);
}

export function rawArgument(value: u64, position: usize): u64 {
  return isByteArray(value) ? load<u64>(<usize>value, ARRAY_ELEMENTS) : latin1Argument(value, position);
}
