// QuickJS functions that a call does without, or does in less code.
// Each `faster_<name>` takes the place of that function in contracts, though not during start-up at build time.
import { allocate, inNursery, reallocate, release } from "./heap";
import { fill } from "./memory";
import { drop } from "./values";

export function faster_JS_FreeValue(_context: usize, value: u64): void {
  drop(value);
}

export function faster_JS_FreeValueRT(_runtime: usize, value: u64): void {
  drop(value);
}

/** Stands where QuickJS frees through a function pointer. */
export function freeBlock(_state: usize, block: usize): void {
  release(block);
}

export function faster_js_mallocz(_context: usize, size: usize): usize {
  const block = allocate(size);
  if (!inNursery()) fill(block, 0, size);
  return block;
}

export function faster_js_realloc(_context: usize, block: usize, size: usize): usize {
  return reallocate(block, size);
}

export function faster_js_realloc2(_context: usize, block: usize, size: usize, slackOut: usize): usize {
  store<usize>(slackOut, 0);
  return reallocate(block, size);
}

/** Cycles stay until the call ends. */
export function faster_JS_RunGC(_runtime: usize, _removeWeak: i32): void {}

export function faster_JS_FreeContext(_context: usize): void {}

// Property names are never freed, so our own code need not count its uses of them.
export function faster_JS_FreeAtom(_context: usize, _atom: u32): void {}
export function faster_JS_FreeAtomRT(_runtime: usize, _atom: u32): void {}
export function faster___JS_FreeAtom(_runtime: usize, _atom: u32): void {}
export function faster_free_bytecode_atoms(_runtime: usize, _code: usize, _length: i32, _short: i32): void {}
