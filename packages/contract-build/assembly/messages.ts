import { panic_utf8 } from "./near";
import { JS_ThrowSyntaxError, JS_ThrowTypeError } from "./quickjs";

const BUFFER = memory.data(128);

/** Writes an ASCII literal, which AssemblyScript stores as UTF-16, as a C string. Returns its end. */
function narrow(text: string, to: usize): usize {
  for (let index = 0; index < text.length; index++) store<u8>(to++, load<u8>(changetype<usize>(text) + (index << 1)));
  store<u8>(to, 0);
  return to;
}

export function throwTypeError(text: string, suffix: string): void {
  narrow(suffix, narrow(text, BUFFER));
  JS_ThrowTypeError(CONTEXT, BUFFER, 0);
}

export function throwSyntaxError(text: string): void {
  narrow(text, BUFFER);
  JS_ThrowSyntaxError(CONTEXT, BUFFER, 0);
}

/** Ends the call without allocating. No script can catch this. */
export function fail(text: string): void {
  panic_utf8(narrow(text, BUFFER) - BUFFER, BUFFER);
  unreachable();
}
