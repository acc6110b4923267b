// JSON.stringify for plain data in Latin-1. It has no effects, so on anything else QuickJS's can start afresh.
import { atomText, fieldFlags, fieldSlot, isPlainArray, isStringAtom, lookUp, ORDINARY } from "./objects";
import * as quickjs from "./quickjs";
import { appendByte, appendNumber, cursor, hasRoom, rewind, takeText } from "./text";
import { classOf, NULL, tagOf, UNDEFINED } from "./values";

const ATOM_TO_JSON = 158;
/** A cycle ends here too, and QuickJS then reports it. */
const MAX_DEPTH = 32;
const QUOTE = 0x22;
const BACKSLASH = 0x5c;

/** How many of a word's bytes, from the first, are ASCII that stands for itself in a JSON string. */
export function plainLength(word: u64): usize {
  const quotes = (word ^ 0x2222222222222222) - 0x0101010101010101;
  const backslashes = (word ^ 0x5c5c5c5c5c5c5c5c) - 0x0101010101010101;
  return <usize>ctz((quotes | backslashes | (word - 0x2020202020202020) | word) & 0x8080808080808080) >> 3;
}

/** Control characters are rare, and left to QuickJS. */
function appendQuoted(text: usize): bool {
  const length = load<u32>(text, STRING_LENGTH);
  if (<i32>length < 0 || !hasRoom(length << 1)) return false;
  let from = text + STRING_CHARACTERS;
  let to = cursor + 1;
  const end = from + length;
  store<u8>(cursor, QUOTE);
  for (;;) {
    const word = load<u64>(from);
    const plain = plainLength(word);
    store<u64>(to, word);
    from += plain;
    to += plain;
    // The zero byte that ends a string is never plain.
    if (from === end) break;
    if (plain === 8) continue;
    const byte = <u32>load<u8>(from++);
    if (byte < 0x20) return false;
    if (byte < 0x80) store<u8>(to++, BACKSLASH);
    store<u8>(to++, byte);
  }
  store<u8>(to, QUOTE);
  rewind(to + 1);
  return true;
}

/** Takes the place of the comma after the last member, if there was one. */
function close(bracket: u32): bool {
  if (load<u8>(cursor - 1) === 0x2c) rewind(cursor - 1);
  appendByte(bracket);
  return true;
}

function appendArray(array: usize, depth: i32): bool {
  appendByte(0x5b);
  let element = load<usize>(array, ARRAY_ELEMENTS);
  for (const end = element + (load<u32>(array, ARRAY_COUNT) << 3); element < end; element += 8) {
    if (!appendValue(load<u64>(element), depth)) return false;
    appendByte(0x2c);
  }
  return close(0x5d);
}

function appendObject(object: usize, depth: i32): bool {
  appendByte(0x7b);
  const shape = load<usize>(object, OBJECT_SHAPE);
  const end = load<u32>(shape, SHAPE_PROPERTY_COUNT) << 3;
  for (let field: usize = 8; field <= end; field += 8) {
    const atom = load<u32>(shape + field, SHAPE_PROPERTIES - 4);
    if (fieldFlags(shape, field) !== ORDINARY || !isStringAtom(atom)) return false;
    const value = load<u64>(fieldSlot(object, field));
    if (value === UNDEFINED) continue;
    // A key that starts with a digit may be an index, and those come first.
    const key = atomText(atom);
    if (<u32>load<u8>(key, STRING_CHARACTERS) - 0x30 < 10 || !appendQuoted(key)) return false;
    appendByte(0x3a);
    if (!appendValue(value, depth)) return false;
    appendByte(0x2c);
  }
  return close(0x7d);
}

function appendValue(value: u64, depth: i32): bool {
  const tag = tagOf(value);
  if (tag === TAG_STRING) return appendQuoted(<usize>value);
  if (!hasRoom(0)) return false;
  if (tag === TAG_OBJECT) {
    if (depth === MAX_DEPTH || lookUp(<usize>value, ATOM_TO_JSON)) return false;
    if (classOf(value) === CLASS_OBJECT) return appendObject(<usize>value, depth + 1);
    return isPlainArray(value) && appendArray(<usize>value, depth + 1);
  }
  if (tag === TAG_BOOL || value === NULL) {
    // "null", "true" and "false" as little-endian words.
    const isFalse = tag === TAG_BOOL && !(<u32>value);
    store<u64>(cursor, value === NULL ? 0x6c6c756e : isFalse ? 0x65736c6166 : 0x65757274);
    rewind(cursor + 4 + <usize>isFalse);
    return true;
  }
  return tag !== TAG_BIGINT && tag !== TAG_SHORT_BIGINT && appendNumber(value);
}

export function faster_JS_JSONStringify(context: usize, value: u64, replacer: u64, space: u64): u64 {
  const start = cursor;
  if (replacer === UNDEFINED && space === UNDEFINED && appendValue(value, 0)) return takeText(start);
  rewind(start);
  return quickjs.original_JS_JSONStringify(context, value, replacer, space);
}
