// Reading decimal text, eight digits at a time, and comparing bigints.
import { allocate, release } from "./heap";
import * as quickjs from "./quickjs";
import { drop, finishBigInt, newU64, tagOf } from "./values";

const ZEROS: u64 = 0x3030303030303030;
const MOST_DIGITS: u32 = 1024;
const NOT_DIGITS: u64 = -1;
const FLOAT_OFFSET: u64 = (<u64>0x7ff8000a) << 32;

/** The value of 1 to 8 characters, or NOT_DIGITS. */
function readDigits(at: usize, count: u32): u64 {
  const padding = <u64>((8 - count) << 3);
  const word = (load<u64>(at) ^ ZEROS) << padding;
  if ((word | (word + 0x7676767676767676)) & 0x8080808080808080) return NOT_DIGITS;
  const pairs = ((word * 2561) >> 8) & 0x00ff00ff00ff00ff;
  const quads = ((pairs * 6553601) >> 16) & 0x0000ffff0000ffff;
  return (quads * 42949672960001) >> 32;
}

/** The value of 1 to 16 characters, or NOT_DIGITS. */
function readU64(at: usize, count: u32): u64 {
  if (count <= 8) return readDigits(at, count);
  const high = readDigits(at, count - 8);
  const low = readDigits(at + count - 8, 8);
  return (high | low) === NOT_DIGITS ? NOT_DIGITS : high * 100000000 + low;
}

/** A bigint from nothing but digits, or NOT_DIGITS. */
function readBigInt(at: usize, count: u32): u64 {
  const end = at + count;
  const leading = count <= 16 ? count : 9 + ((count - 1) & 7);
  const head = readU64(at, leading);
  if (head === NOT_DIGITS) return NOT_DIGITS;
  if (count <= 16 || !head) return count <= 16 ? newU64(head) : NOT_DIGITS;

  // Each further chunk adds at most one limb, and the last limb is for the sign.
  const number = allocate(BIGINT_LIMBS + 12 + (count >> 1));
  store<u64>(number, head, BIGINT_LIMBS);
  let top = number + 8;
  for (at += leading; at < end; at += 8) {
    let carry = readDigits(at, 8);
    if (carry === NOT_DIGITS) {
      release(number);
      return NOT_DIGITS;
    }
    let limb = number;
    do {
      carry += <u64>load<u32>(limb, BIGINT_LIMBS) * 100000000;
      store<u32>(limb, <u32>carry, BIGINT_LIMBS);
      carry >>= 32;
      limb += 4;
    } while (limb < top);
    store<u32>(top, <u32>carry, BIGINT_LIMBS);
    if (carry) top += 4;
  }
  store<u32>(top, 0, BIGINT_LIMBS);
  if (top === number + 8 && load<u64>(number, BIGINT_LIMBS) <= 0x7fffffff) {
    const small = newU64(load<u64>(number, BIGINT_LIMBS));
    release(number);
    return small;
  }
  return finishBigInt(number, ((top - number) >> 2) + 1);
}

export function faster_JS_StringToBigInt(context: usize, text: u64): u64 {
  const length = load<u32>(<usize>text, STRING_LENGTH);
  if (tagOf(text) === TAG_STRING && length - 1 < MOST_DIGITS) {
    const number = readBigInt(<usize>text + STRING_CHARACTERS, length);
    if (number !== NOT_DIGITS) {
      drop(text);
      return number;
    }
  }
  return quickjs.original_JS_StringToBigInt(context, text);
}

export function faster_JS_ToNumberHintFree(context: usize, value: u64, hint: i32): u64 {
  if (tagOf(value) === TAG_STRING) {
    const isNegative = load<u8>(<usize>value, STRING_CHARACTERS) === 0x2d;
    const count = load<u32>(<usize>value, STRING_LENGTH) - <u32>isNegative;
    // Fifteen digits are always exact in a float.
    const magnitude =
      count - 1 < 15 ? readU64(<usize>value + STRING_CHARACTERS + <usize>isNegative, count) : NOT_DIGITS;
    if (magnitude !== NOT_DIGITS && (magnitude || !isNegative)) {
      drop(value);
      const number = isNegative ? -(<i64>magnitude) : <i64>magnitude;
      return number === <i64>(<i32>number) ? <u64>(<u32>number) : reinterpret<u64>(<f64>number) - FLOAT_OFFSET;
    }
  }
  return quickjs.original_JS_ToNumberHintFree(context, value, hint);
}

export function isBigInt(value: u64): bool {
  // The two tags are 16 apart.
  return !((tagOf(value) - TAG_BIGINT) & ~16);
}

/** The limb count, negated for a negative number; 0 for a short bigint, which is nearer to zero than any other. */
function signedSize(value: u64): i32 {
  if (tagOf(value) === TAG_SHORT_BIGINT) return 0;
  const limbs = load<i32>(<usize>value, BIGINT_LENGTH);
  return load<i32>(<usize>value + (limbs << 2), BIGINT_LIMBS - 4) < 0 ? -limbs : limbs;
}

/** -1, 0 or 1. */
export function compareBigInts(left: u64, right: u64): i32 {
  const size = signedSize(left);
  const otherSize = signedSize(right);
  if (size !== otherSize) return size < otherSize ? -1 : 1;
  if (!size) return <i32>(<i32>left > <i32>right) - <i32>(<i32>left < <i32>right);
  for (let offset = abs(size) << 2; offset; offset -= 4) {
    const limb = load<u32>(<usize>left + offset, BIGINT_LIMBS - 4);
    const otherLimb = load<u32>(<usize>right + offset, BIGINT_LIMBS - 4);
    if (limb !== otherLimb) return limb < otherLimb ? -1 : 1;
  }
  return 0;
}
