// Builds Latin-1 text in a scratch area. Builders nest: each takes back what it wrote since it noted the cursor.
// An append that returns false met wide characters or the end of the area, and the caller must take the long way.
import { copy } from "./memory";
import { newString, tagged, tagOf } from "./values";

/** Appends write whole words and short numbers unchecked, so the limit leaves slack. */
const LIMIT: usize = SCRATCH_END - 1024;
const ZEROS: u64 = 0x3030303030303030;
const MOST_LIMBS: usize = 16;
const LIMBS = memory.data(<i32>MOST_LIMBS * 4);
const FLOAT_OFFSET: u64 = (<u64>0x7ff8000a) << 32;

export let cursor: usize = SCRATCH_START;

export function rewind(to: usize): void {
  cursor = to;
}

export function hasRoom(length: usize): bool {
  // A wide string's length has its top bit set, so it never has room.
  return length < SCRATCH_END && cursor + length < LIMIT;
}

export function appendByte(byte: u32): void {
  store<u8>(cursor++, byte);
}

export function stringOf(bytes: usize, length: usize): u64 {
  const text = newString(length);
  copy(text + STRING_CHARACTERS, bytes, length);
  return tagged(TAG_STRING, text);
}

export function takeText(start: usize): u64 {
  const length = cursor - start;
  cursor = start;
  return stringOf(start, length);
}

/** Eight decimal digits of a number below 10^8, one in each byte, the first lowest. */
function digitsOf(value: u64): u64 {
  const quads = (value / 10000) | ((value % 10000) << 32);
  const hundreds = ((quads * 10486) >> 20) & 0x7f0000007f;
  const pairs = hundreds | ((quads - 100 * hundreds) << 16);
  const tens = ((pairs * 103) >> 10) & 0x000f000f000f000f;
  return tens | ((pairs - 10 * tens) << 8);
}

function appendEightDigits(value: u64): void {
  store<u64>(cursor, digitsOf(value) | ZEROS);
  cursor += 8;
}

function appendU64(value: u64): void {
  if (value < 10) appendByte(<u32>value + 0x30);
  else if (value < 100000000) {
    const digits = digitsOf(value);
    const leadingZeroBits = ctz(digits) & 56;
    store<u64>(cursor, (digits | ZEROS) >> leadingZeroBits);
    cursor += 8 - <usize>(leadingZeroBits >> 3);
  } else {
    appendU64(value / 100000000);
    appendEightDigits(value % 100000000);
  }
}

function appendI64(value: i64): void {
  if (value < 0) appendByte(0x2d);
  appendU64(abs(value));
}

/** Prints, and destroys, the number in LIMBS up to and including the limb at `top`. */
function appendLimbs(top: usize): void {
  if (!load<u32>(top)) top -= 4;
  if (top <= LIMBS + 4) {
    appendU64(load<u64>(LIMBS));
    return;
  }
  let rest: u64 = 0;
  let limb = top;
  do {
    rest = (rest << 32) | load<u32>(limb);
    store<u32>(limb, <u32>(rest / 100000000));
    rest %= 100000000;
    limb -= 4;
  } while (limb >= LIMBS);
  appendLimbs(top);
  appendEightDigits(rest);
}

/** Appends a whole number or a bigint in decimal, and returns false for anything else and for rare bigints. */
export function appendNumber(value: u64): bool {
  if (cursor >= LIMIT) return false;
  const tag = tagOf(value);
  if (tag === TAG_INT || tag === TAG_SHORT_BIGINT) appendI64(<i32>value);
  else if (tag === TAG_BIGINT) {
    const size = load<usize>(<usize>value, BIGINT_LENGTH) << 2;
    if (size > MOST_LIMBS * 4 || load<i32>(<usize>value + size, BIGINT_LIMBS - 4) < 0) return false;
    copy(LIMBS, <usize>value + BIGINT_LIMBS, size);
    appendLimbs(LIMBS + size - 4);
  } else {
    // Any value that is not a float reads as NaN here.
    const number = reinterpret<f64>(value + FLOAT_OFFSET);
    if (!(abs(number) < 9007199254740992) || number !== trunc(number)) return false;
    appendI64(<i64>number);
  }
  return true;
}

/** Appends a string or what `appendNumber` takes. */
export function append(value: u64): bool {
  if (tagOf(value) !== TAG_STRING) return appendNumber(value);
  let from = <usize>value;
  const length = load<u32>(from, STRING_LENGTH);
  if (!hasRoom(length)) return false;
  let to = cursor;
  cursor = to + length;
  do {
    store<u64>(to, load<u64>(from, STRING_CHARACTERS));
    from += 8;
    to += 8;
  } while (to < cursor);
  return true;
}
