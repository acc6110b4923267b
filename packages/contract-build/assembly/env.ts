// The functions of the SDK's `env` that are more than one host call with converted arguments.
import { argument, bytesArgument, failed, latin1Argument, takeFailure, textArgument, u64Argument } from "./arguments";
import { allocate, release } from "./heap";
import { copy, isAscii } from "./memory";
import { panic, panic_utf8, promise_and, read_register, register_len } from "./near";
import { JS_NewStringLen } from "./quickjs";
import { stringOf } from "./text";
import { newString, newU64, newUint8Array, tagged, UNDEFINED } from "./values";

/** The host writes straight into the array's memory, so the size of a value costs no instructions. */
export function registerBytes(register: u64): u64 {
  const length = register_len(register);
  if (length === u64.MAX_VALUE) return UNDEFINED;
  const data = allocate(<usize>length);
  read_register(register, data);
  return newUint8Array(data, <usize>length);
}

/** Register 0, which the caller has just had filled. */
export function registerLatin1(): u64 {
  const text = newString(<usize>register_len(0));
  read_register(0, text + STRING_CHARACTERS);
  return tagged(TAG_STRING, text);
}

export function registerUtf8(): u64 {
  const raw = registerLatin1();
  const bytes = <usize>raw + STRING_CHARACTERS;
  const length = load<u32>(<usize>raw, STRING_LENGTH);
  if (isAscii(bytes, length)) return raw;
  const decoded = JS_NewStringLen(CONTEXT, bytes, length);
  release(<usize>raw);
  return decoded;
}

function arrayOf(span: u64): u64 {
  if (failed) return takeFailure();
  const length = <usize>(span >> 32);
  const data = allocate(length);
  copy(data, <usize>span, length);
  return newUint8Array(data, length);
}

function latin1Of(span: u64): u64 {
  return stringOf(<usize>span, <usize>(span >> 32));
}

export function env_read_register(argc: i32, argv: usize): u64 {
  const register = u64Argument(argument(argc, argv, 0), "register_id");
  return failed ? takeFailure() : registerBytes(register);
}

export function env_panic(argc: i32, argv: usize): u64 {
  if (argc === 1) {
    const message = textArgument(load<u64>(argv), 0);
    panic_utf8(message >> 32, <u32>message);
  } else panic();
  return unreachable();
}

export function env_promise_and(argc: i32, argv: usize): u64 {
  const indexes = allocate(argc << 3);
  for (let offset = 0; offset < argc << 3 && !failed; offset += 8) {
    store<u64>(indexes + offset, u64Argument(load<u64>(argv + offset), "promise_id"));
  }
  const joined = failed ? takeFailure() : newU64(promise_and(indexes, argc));
  release(indexes);
  return joined;
}

export function env_utf8_string_to_uint8array(argc: i32, argv: usize): u64 {
  return arrayOf(textArgument(argument(argc, argv, 0), 0));
}

export function env_latin1_string_to_uint8array(argc: i32, argv: usize): u64 {
  return arrayOf(latin1Argument(argument(argc, argv, 0), 0));
}

export function env_uint8array_to_latin1_string(argc: i32, argv: usize): u64 {
  const bytes = bytesArgument(argument(argc, argv, 0), "text");
  return failed ? takeFailure() : latin1Of(bytes);
}

export function env_uint8array_to_utf8_string(argc: i32, argv: usize): u64 {
  const bytes = bytesArgument(argument(argc, argv, 0), "text");
  if (failed) return takeFailure();
  const length = <usize>(bytes >> 32);
  return isAscii(<usize>bytes, length) ? latin1Of(bytes) : JS_NewStringLen(CONTEXT, <usize>bytes, length);
}
