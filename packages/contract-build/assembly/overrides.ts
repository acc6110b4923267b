// Each `override_<name>` takes the place of the QuickJS function of that name, and has its signature.
import { allocate, reallocate, release } from "./heap";

export function override_malloc(size: usize): usize {
  return allocate(size);
}

export function override_free(block: usize): void {
  release(block);
}

export function override_js_malloc(_context: usize, size: usize): usize {
  return allocate(size);
}

export function override_js_def_malloc(_state: usize, size: usize): usize {
  return allocate(size);
}

export function override_js_def_free(_state: usize, block: usize): void {
  release(block);
}

export function override_js_def_realloc(_state: usize, block: usize, size: usize): usize {
  return reallocate(block, size);
}

/** Gas is the only thing that stops a contract. */
export function override_js_poll_interrupts(_context: usize): i32 {
  return 0;
}

/** Local time is UTC. */
export function override_getTimezoneOffset(_time: i64): i32 {
  return 0;
}

/** Errors have no stack: there is no debug information to fill one from. */
export function override_build_backtrace(_c: usize, _error: u64, _file: usize, _l: i32, _k: i32, _flags: i32): void {}
