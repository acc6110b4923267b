// String methods for Latin-1 text, a word at a time. Anything else goes to QuickJS's own function.
import { equalBytes, isAscii } from "./memory";
import { isPlainArray, newArray, push } from "./objects";
import * as quickjs from "./quickjs";
import { append, appendByte, appendNumber, cursor, rewind, stringOf, takeText } from "./text";
import { EXCEPTION, retain, tagged, tagOf, UNDEFINED } from "./values";

const ONES: u64 = 0x0101010101010101;
const HIGH_BITS: u64 = 0x8080808080808080;
/** QuickJS joins longer strings lazily, which keeps a loop that appends to one from taking quadratic time. */
const LONGEST_COPIED = 1024;

/** Negative for a wide string, a lazily joined one, and any other value. */
function latin1Length(value: u64): i32 {
  return tagOf(value) === TAG_STRING ? load<i32>(<usize>value, STRING_LENGTH) : -1;
}

function characters(text: u64): usize {
  return <usize>text + STRING_CHARACTERS;
}

/** The address of the first such byte from `from`. If there is none before `end`, the result is `end` or more. */
function findByte(from: usize, end: usize, byte: u32): usize {
  const pattern = ONES * byte;
  do {
    const difference = load<u64>(from) ^ pattern;
    const found = (difference - ONES) & ~difference & HIGH_BITS;
    if (found) return from + (<usize>ctz(found) >> 3);
    from += 8;
  } while (from < end);
  return from;
}

export function faster_js_string_indexOf(context: usize, text: u64, argc: i32, argv: usize, backwards: i32): u64 {
  const length = latin1Length(text);
  const wanted = load<u64>(argv);
  const wantedLength = latin1Length(wanted);
  const start = argc > 1 ? load<u64>(argv, 8) : 0;
  if (backwards || length < 0 || wantedLength <= 0 || start > <u64>length) {
    return quickjs.original_js_string_indexOf(context, text, argc, argv, backwards);
  }
  if (wantedLength <= length) {
    const end = characters(text) + length - wantedLength + 1;
    for (let at = characters(text) + <usize>start; ; at++) {
      at = findByte(at, end, load<u8>(characters(wanted)));
      if (at >= end) break;
      if (wantedLength === 1 || equalBytes(at, characters(wanted), wantedLength)) return at - characters(text);
    }
  }
  return <u32>-1;
}

export function faster_js_string_split(context: usize, text: u64, argc: i32, argv: usize): u64 {
  const length = latin1Length(text);
  const separator = load<u64>(argv);
  if (length < 0 || latin1Length(separator) !== 1 || load<u64>(argv, 8) !== UNDEFINED) {
    return quickjs.original_js_string_split(context, text, argc, argv);
  }
  const parts = newArray(8);
  const end = characters(text) + length;
  let start = characters(text);
  do {
    const stop = min(findByte(start, end, load<u8>(characters(separator))), end);
    push(parts, stringOf(start, stop - start));
    start = stop + 1;
  } while (start <= end);
  return tagged(TAG_OBJECT, parts);
}

/** Template literals compile to this method. */
export function faster_js_string_concat(context: usize, text: u64, argc: i32, argv: usize): u64 {
  const start = cursor;
  if (<u32>latin1Length(text) > <u32>LONGEST_COPIED || !append(text)) {
    return quickjs.original_js_string_concat(context, text, argc, argv);
  }
  const end = argv + (argc << 3);
  while (argv < end && latin1Length(load<u64>(argv)) <= LONGEST_COPIED && append(load<u64>(argv))) argv += 8;
  let result = takeText(start);
  for (; argv < end && result !== EXCEPTION; argv += 8) {
    result = quickjs.JS_ConcatString(context, result, retain(load<u64>(argv)));
  }
  return result;
}

export function faster_js_array_join(context: usize, array: u64, argc: i32, argv: usize, localised: i32): u64 {
  const separator = argc ? load<u64>(argv) : UNDEFINED;
  if (!localised && isPlainArray(array)) {
    const start = cursor;
    const first = load<usize>(<usize>array, ARRAY_ELEMENTS);
    const end = first + (load<u32>(<usize>array, ARRAY_COUNT) << 3);
    let element = first;
    for (; element < end; element += 8) {
      if (element > first) {
        if (separator === UNDEFINED) appendByte(0x2c);
        else if (!append(separator)) break;
      }
      if (!append(load<u64>(element))) break;
    }
    // Converting a separator that is not a string could have effects, even where it is not needed.
    if (element === end && (separator === UNDEFINED || tagOf(separator) === TAG_STRING)) return takeText(start);
    rewind(start);
  }
  return quickjs.original_js_array_join(context, array, argc, argv, localised);
}

export function faster_JS_ToStringInternal(context: usize, value: u64, isKey: i32): u64 {
  if (tagOf(value) === TAG_STRING) return retain(value);
  const start = cursor;
  return appendNumber(value) ? takeText(start) : quickjs.original_JS_ToStringInternal(context, value, isKey);
}

export function faster_JS_ToCStringLen2(context: usize, lengthOut: usize, value: u64, cesu8: i32): usize {
  const length = latin1Length(value);
  if (length < 0 || !isAscii(characters(value), length)) {
    return quickjs.original_JS_ToCStringLen2(context, lengthOut, value, cesu8);
  }
  if (lengthOut) store<i32>(lengthOut, length);
  return characters(retain(value));
}
