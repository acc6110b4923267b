// Runs a contract method, and fails closed: it returns only if the method and all its promises ended well.
import { failed, textArgument } from "./arguments";
import { allocate, release } from "./heap";
import { fail } from "./messages";
import { panic_utf8 } from "./near";
import { JS_Call, JS_GetPropertyInternal } from "./quickjs";
import { classOf, drop, EXCEPTION, retain, tagged, tagOf, UNDEFINED } from "./values";

const ATOM_MESSAGE = 54;
const PROMISE_PENDING = 0;
/** Offsets in JSPromiseData. */
const PROMISE_IS_HANDLED = 20;
const PROMISE_RESULT = 24;
const JOBS = RUNTIME + RUNTIME_JOBS;

/** Promises that were rejected while nothing listened, newest first: pairs of a promise and the next pair. */
let rejections: usize = 0;

function abortWith(error: u64): void {
  let message = error;
  if (tagOf(error) === TAG_OBJECT) {
    message = JS_GetPropertyInternal(CONTEXT, error, ATOM_MESSAGE, error, 0);
    if (message === UNDEFINED) message = error;
  }
  if (message !== EXCEPTION) {
    const text = textArgument(message, 0);
    if (!failed) panic_utf8(text >> 32, <u32>text);
  }
  fail("uncaught exception");
}

function abortIfThrown(result: u64): void {
  if (result === EXCEPTION) abortWith(load<u64>(RUNTIME + RUNTIME_EXCEPTION));
}

/** QuickJS calls this when a promise is rejected with no handler, and again if it gets one later. */
export function callback_trackRejection(_context: usize, promise: u64, _reason: u64, handled: i32, _data: usize): void {
  if (handled) return;
  const pair = allocate(8);
  store<usize>(pair, <usize>retain(promise));
  store<usize>(pair, rejections, 4);
  rejections = pair;
}

/** A JSJobEntry: list links, context, function, argument count, and the arguments at offset 24. */
export function runJobs(): void {
  for (let job = load<usize>(JOBS, 4); job !== JOBS; job = load<usize>(JOBS, 4)) {
    const next = load<usize>(job, 4);
    store<usize>(JOBS, next, 4);
    store<usize>(next, JOBS);
    const count = load<i32>(job, 16);
    const result = call_indirect<u64>(load<u32>(job, 12), CONTEXT, count, job + 24);
    abortIfThrown(result);
    drop(result);
    for (let index = 0; index < count; index++) drop(load<u64>(job + (index << 3), 24));
    release(job);
  }
  for (; rejections; rejections = load<usize>(rejections, 4)) {
    const promise = load<usize>(load<usize>(rejections), OBJECT_DATA);
    if (!load<i32>(promise, PROMISE_IS_HANDLED)) abortWith(load<u64>(promise, PROMISE_RESULT));
  }
}

/** A decorated method is a function that the SDK's methods share, with a class and a name. Others have 0 for both. */
export function runMethod(method: usize, owner: usize, name: usize): void {
  const argv = allocate(16);
  store<u64>(argv, tagged(TAG_OBJECT, owner));
  store<u64>(argv, tagged(TAG_STRING, name), 8);
  const result = JS_Call(CONTEXT, tagged(TAG_OBJECT, method), UNDEFINED, owner ? 2 : 0, argv);
  abortIfThrown(result);
  runJobs();
  if (classOf(result) === CLASS_PROMISE && load<i32>(load<usize>(<usize>result, OBJECT_DATA)) === PROMISE_PENDING) {
    fail("the method's promise never settled");
  }
}

export function abortAsMissing(): void {
  fail("the build left out a function that this call needs");
}

/** Fills the function table's entries that the build judged unreachable. A call of another type traps by itself. */
export function missingFunction(_context: usize, _self: u64, _argc: i32, _argv: usize): u64 {
  abortAsMissing();
  return EXCEPTION;
}
