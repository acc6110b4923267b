// JSON.parse, in place of QuickJS's, which goes through the tokeniser of its JavaScript parser.
import { allocate, release } from "./heap";
import { plainLength } from "./json-stringify";
import { equalBytes } from "./memory";
import { throwSyntaxError } from "./messages";
import { atomText, countUp, defineField, newArray, push } from "./objects";
import * as quickjs from "./quickjs";
import { stringOf } from "./text";
import { drop, EXCEPTION, NULL, newBool, tagged } from "./values";

/** Deeper nesting throws, well before NEAR's limit on the stack would end the call. */
const MAX_DEPTH = 512;
const QUOTE = 0x22;
const BACKSLASH = 0x5c;

// The input is UTF-8 and ends with a zero byte, which no rule accepts. No script runs during a parse.
let at: usize = 0;
let end: usize = 0;
/** Where strings with escapes are decoded. It is allocated for the first, and can hold all the rest of the input. */
let decoded: usize = 0;

function syntaxError(): u64 {
  throwSyntaxError(at < end ? "unexpected token in JSON" : "Unexpected end of JSON input");
  return EXCEPTION;
}

function skipSpace(): u32 {
  let byte: u32 = load<u8>(at);
  while (byte === 0x20 || byte === 0x0a || byte === 0x0d || byte === 0x09) byte = load<u8>(++at);
  return byte;
}

function peek(): u32 {
  const byte = <u32>load<u8>(at);
  return byte > 0x20 ? byte : skipSpace();
}

/** The code unit of the escape whose backslash is just behind, or -1. */
function readEscape(): i32 {
  const letter = <i32>load<u8>(at++);
  if (letter === QUOTE || letter === BACKSLASH || letter === 0x2f) return letter;
  // b, f, n, r and t.
  if (letter === 0x62) return 8;
  if (letter === 0x66) return 12;
  if (letter === 0x6e) return 10;
  if (letter === 0x72) return 13;
  if (letter === 0x74) return 9;
  if (letter !== 0x75) return -1;
  let unit = 0;
  for (let count = 0; count < 4; count++) {
    const byte = <u32>load<u8>(at++);
    if (byte - 0x30 < 10) unit = (unit << 4) + byte - 0x30;
    else if ((byte | 0x20) - 0x61 < 6) unit = (unit << 4) + (byte | 0x20) - 0x57;
    else return -1;
  }
  return unit;
}

function readEscapedString(): u64 {
  if (!decoded) decoded = allocate(end - at + 8);
  let to = decoded;
  let isAscii = true;
  while (true) {
    const word = load<u64>(at);
    const plain = plainLength(word);
    store<u64>(to, word);
    at += plain;
    to += plain;
    if (plain === 8) continue;
    const byte = <u32>load<u8>(at++);
    if (byte === QUOTE)
      return isAscii ? stringOf(decoded, to - decoded) : quickjs.JS_NewStringLen(CONTEXT, decoded, to - decoded);
    const unit = byte === BACKSLASH ? readEscape() : byte < 0x20 ? -1 : <i32>byte;
    if (unit < 0) return syntaxError();
    if (unit >= 0x80) isAscii = false;
    if (unit < 0x80 || byte !== BACKSLASH) store<u8>(to++, unit);
    else if (unit < 0x800) {
      store<u16>(to, 0x80c0 | (unit >> 6) | ((unit & 0x3f) << 8));
      to += 2;
    } else {
      // Each half of a surrogate pair gets three bytes, which QuickJS reads back as that half.
      store<u32>(to, 0x8080e0 | (unit >> 12) | ((unit & 0xfc0) << 2) | ((unit & 0x3f) << 16));
      to += 3;
    }
  }
}

/** Where the characters from `at` that stand for themselves end. */
function plainEnd(): usize {
  let stop = at;
  let plain: usize;
  do {
    plain = plainLength(load<u64>(stop));
    stop += plain;
  } while (plain === 8);
  return stop;
}

function readString(): u64 {
  const start = at;
  const stop = plainEnd();
  if (load<u8>(stop) !== QUOTE) return readEscapedString();
  at = stop + 1;
  return stringOf(start, stop - start);
}

/** Returns 0 if it throws. A key that the contract names is found without making a string. */
function readKey(): u32 {
  const stop = plainEnd();
  if (load<u8>(stop) === QUOTE && load<u8>(at) > 0x39) {
    let hash: u32 = 1;
    let byte = at;
    do hash = hash * 263 + load<u8>(byte);
    while (++byte < stop);
    // The stored hash has the kind of atom in its two top bits, and lies after the length.
    const wanted = ((<u64>((hash & 0x3fffffff) | 0x40000000)) << 32) | (stop - at);
    const bucket = hash & (load<u32>(RUNTIME + RUNTIME_ATOM_HASH_SIZE) - 1);
    let atom = load<u32>(load<usize>(RUNTIME + RUNTIME_ATOM_HASH) + (bucket << 2));
    while (atom) {
      const text = atomText(atom);
      if (load<u64>(text, STRING_LENGTH) === wanted && equalBytes(text + STRING_CHARACTERS, at, stop - at)) {
        countUp(text);
        at = stop + 1;
        return atom;
      }
      atom = load<u32>(text, STRING_HASH_NEXT);
    }
  }
  const key = readString();
  return key === EXCEPTION ? 0 : quickjs.JS_NewAtomStr(RUNTIME, <usize>key);
}

function skipDigits(): bool {
  const start = at;
  while (<u32>load<u8>(at) - 0x30 < 10) at++;
  return at > start;
}

function readNumber(): u64 {
  const start = at;
  if (load<u8>(at) === 0x2d) at++;
  if (load<u8>(at) === 0x30) at++;
  else if (!skipDigits()) return syntaxError();
  const wholeEnd = at;
  if (load<u8>(at) === 0x2e) {
    at++;
    if (!skipDigits()) return syntaxError();
  }
  if ((load<u8>(at) | 0x20) === 0x65) {
    const sign = load<u8>(++at);
    if (sign === 0x2b || sign === 0x2d) at++;
    if (!skipDigits()) return syntaxError();
  }
  if (at > wholeEnd || at - start > 9 || load<u8>(start) === 0x2d) return quickjs.js_atof(CONTEXT, start, 0, 10, 0);
  let number: u32 = 0;
  for (let digit = start; digit < at; digit++) number = number * 10 + load<u8>(digit) - 0x30;
  return number;
}

/** Reads one member into an array or an object. Returns false if it throws. */
function readMember(container: u64, isArray: bool, depth: i32): bool {
  let key: u32 = 0;
  if (!isArray) {
    if (peek() !== QUOTE) return syntaxError() !== EXCEPTION;
    at++;
    key = readKey();
    if (!key) return false;
    if (peek() !== 0x3a) return syntaxError() !== EXCEPTION;
    at++;
  }
  const value = readValue(depth);
  if (value === EXCEPTION) return false;
  if (isArray) push(<usize>container, value);
  else defineField(container, key, value);
  return true;
}

function readContainer(opening: u32, depth: i32): u64 {
  if (depth === MAX_DEPTH) {
    throwSyntaxError("JSON nested more than 512 levels deep");
    return EXCEPTION;
  }
  const isArray = opening === 0x5b;
  const container = isArray ? tagged(TAG_OBJECT, newArray(4)) : quickjs.JS_NewObject(CONTEXT);
  // Each closing bracket is two past its opening one in ASCII.
  let next = peek() === opening + 2 ? <u32>load<u8>(at++) : 0x2c;
  while (next === 0x2c) {
    if (!readMember(container, isArray, depth + 1)) {
      drop(container);
      return EXCEPTION;
    }
    next = peek();
    at++;
  }
  if (next === opening + 2) return container;
  at--;
  drop(container);
  return syntaxError();
}

function readValue(depth: i32): u64 {
  const first = peek();
  if (first === QUOTE || (first | 0x20) === 0x7b) {
    at++;
    return first === QUOTE ? readString() : readContainer(first, depth);
  }
  // "null", "true" and "fals", read as little-endian words.
  const word = load<u32>(at);
  if (word === 0x6c6c756e || word === 0x65757274) {
    at += 4;
    return first === 0x6e ? NULL : newBool(true);
  }
  if (word !== 0x736c6166 || load<u8>(at, 4) !== 0x65) return readNumber();
  at += 5;
  return newBool(false);
}

export function faster_JS_ParseJSON(_context: usize, utf8: usize, length: usize, _file: usize): u64 {
  at = utf8;
  end = utf8 + length;
  decoded = 0;
  const value = readValue(0);
  release(decoded);
  if (value === EXCEPTION) return value;
  peek();
  if (at === end) return value;
  drop(value);
  return syntaxError();
}
