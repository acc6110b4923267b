// Arithmetic on bigints of ordinary size. A bigint is 32-bit limbs in two's complement, lowest first, as few as will do.
// Sizes here are in bytes. QuickJS takes the rest: long numbers, and signs in products and quotients.
import { allocate, inNursery, release } from "./heap";
import { fill } from "./memory";
import { isBigInt } from "./numbers";
import { drop, tagged } from "./values";

const LARGEST: usize = 256;
const MULTIPLY = 152;
const ADD = 155;
const SUBTRACT = 156;
// Each has a zero limb before it, which a divisor of one limb reads as its second.
const DIVIDEND = memory.data(<i32>LARGEST + 8) + 4;
const DIVISOR = memory.data(<i32>LARGEST + 8) + 4;

/** A short bigint's one limb is the low half of its own stack slot. */
function limbsIn(slot: usize): usize {
  return load<i32>(slot, 4) === TAG_BIGINT ? load<usize>(slot) + BIGINT_LIMBS : slot;
}

function sizeIn(slot: usize): usize {
  return load<i32>(slot, 4) === TAG_BIGINT ? load<usize>(load<usize>(slot), BIGINT_LENGTH) << 2 : 4;
}

/** All ones for a negative number, otherwise zero. */
function signOf(limbs: usize, size: usize): u32 {
  return load<i32>(limbs + size - 4) >> 31;
}

/** Drops the top limbs that only repeat the sign. */
function toValue(number: usize, size: usize): u64 {
  let top = number + size;
  while (top > number + 4 && load<i32>(top, 4) === load<i32>(top) >> 31) top -= 4;
  if (top === number + 4) {
    const short = tagged(TAG_SHORT_BIGINT, load<u32>(number, BIGINT_LIMBS));
    release(number);
    return short;
  }
  store<u32>(number, 1);
  store<u32>(number, (top - number) >> 2, BIGINT_LENGTH);
  return tagged(TAG_BIGINT, number);
}

/** Adds, or with `flip` all ones subtracts. */
function sum(left: usize, leftSize: usize, right: usize, rightSize: usize, flip: u32): u64 {
  const size = max(leftSize, rightSize) + 4;
  const number = allocate(BIGINT_LIMBS + size);
  const leftSign = signOf(left, leftSize);
  const rightSign = signOf(right, rightSize);
  let carry: u64 = flip & 1;
  let at: usize = 0;
  do {
    carry += <u64>(at < leftSize ? load<u32>(left + at) : leftSign);
    carry += <u64>((at < rightSize ? load<u32>(right + at) : rightSign) ^ flip);
    store<u32>(number + at, <u32>carry, BIGINT_LIMBS);
    carry >>= 32;
    at += 4;
  } while (at < size);
  return toValue(number, size);
}

/** Neither top limb has its high bit set, so the product's has not either. */
function product(left: usize, leftSize: usize, right: usize, rightSize: usize): u64 {
  const number = allocate(BIGINT_LIMBS + leftSize + rightSize);
  if (!inNursery()) fill(number + BIGINT_LIMBS, 0, rightSize);
  const rightEnd = right + rightSize;
  for (let row: usize = 0; row < leftSize; row += 4) {
    const factor = <u64>load<u32>(left + row);
    let carry: u64 = 0;
    let from = right;
    let to = number + row;
    do {
      carry += factor * load<u32>(from) + load<u32>(to, BIGINT_LIMBS);
      store<u32>(to, <u32>carry, BIGINT_LIMBS);
      carry >>= 32;
      to += 4;
      from += 4;
    } while (from < rightEnd);
    store<u32>(to, <u32>carry, BIGINT_LIMBS);
  }
  return toValue(number, leftSize + rightSize);
}

/** Writes one limb more than it reads. */
function shiftInto(to: usize, from: usize, size: usize, bits: u64): void {
  let carry: u64 = 0;
  const end = from + size;
  do {
    carry |= (<u64>load<u32>(from)) << bits;
    store<u32>(to, <u32>carry);
    carry >>= 32;
    to += 4;
    from += 4;
  } while (from < end);
  store<u32>(to, <u32>carry);
}

/** Adds `factor` times the divisor to the limbs at `to`, or with `sign` -1 subtracts. Returns whether it went below 0. */
function accumulate(to: usize, size: usize, factor: u64, sign: i64): bool {
  let high: u64 = 0;
  let carry: i64 = 0;
  // The divisor's limb at `size` is zero, since it was shifted only until its top bit was set.
  let at: usize = 0;
  do {
    high += factor * load<u32>(at, DIVISOR);
    carry += <i64>load<u32>(to + at) + sign * <i64>(<u32>high);
    store<u32>(to + at, <u32>carry);
    high >>= 32;
    carry >>= 32;
    at += 4;
  } while (at <= size);
  return carry < 0;
}

/** Knuth's algorithm D. The divisor's top limb is not zero. */
function quotient(left: usize, leftSize: usize, right: usize, size: usize): u64 {
  if (leftSize < size) return tagged(TAG_SHORT_BIGINT, 0);
  const bits = <u64>clz(load<u32>(right + size - 4));
  shiftInto(DIVIDEND, left, leftSize, bits);
  shiftInto(DIVISOR, right, size, bits);
  const first = <u64>load<u32>(DIVISOR + size - 4);
  const second = <u64>load<u32>(DIVISOR + size - 8);
  const resultSize = leftSize - size + 8;
  const number = allocate(BIGINT_LIMBS + resultSize);
  store<u32>(number + resultSize, 0, BIGINT_LIMBS - 4);
  for (let at = <isize>(leftSize - size); at >= 0; at -= 4) {
    const window = DIVIDEND + at + size;
    let digit = min<u64>(load<u64>(window - 4) / first, 0xffffffff);
    let rest = load<u64>(window - 4) - digit * first;
    while (rest <= 0xffffffff && digit * second > ((rest << 32) | load<u32>(window - 8))) {
      digit--;
      rest += first;
    }
    // The estimate is now at most one too high.
    if (digit && accumulate(DIVIDEND + at, size, digit, -1)) {
      digit--;
      accumulate(DIVIDEND + at, size, 1, 1);
    }
    store<u32>(number + at, <u32>digit, BIGINT_LIMBS);
  }
  return toValue(number, resultSize);
}

/** Replaces the lower of the two slots below `sp` by the result, or returns false. The operator is an opcode. */
export function calculate(sp: usize, operator: i32): bool {
  if (!isBigInt(load<u64>(sp - 16)) || !isBigInt(load<u64>(sp - 8))) return false;
  const left = limbsIn(sp - 16);
  const right = limbsIn(sp - 8);
  const leftSize = sizeIn(sp - 16);
  let rightSize = sizeIn(sp - 8);
  if (leftSize > LARGEST || rightSize > LARGEST) return false;
  let result: u64;
  if (operator >= ADD) result = sum(left, leftSize, right, rightSize, operator === SUBTRACT ? -1 : 0);
  else if (signOf(left, leftSize) | signOf(right, rightSize)) return false;
  else if (operator === MULTIPLY) result = product(left, leftSize, right, rightSize);
  else {
    if (!load<u32>(right + rightSize - 4)) rightSize -= 4;
    if (!rightSize) return false;
    result = quotient(left, leftSize, right, rightSize);
  }
  drop(load<u64>(sp - 16));
  drop(load<u64>(sp - 8));
  store<u64>(sp - 16, result);
  return true;
}
