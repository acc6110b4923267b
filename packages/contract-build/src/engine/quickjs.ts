import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

/** Every function number, address and field offset in this package holds for this build of QuickJS alone. */
const QUICKJS_SHA256 = "105c3bed22d457e43e3d1c3c1c6959fda62a8fe06f0fc8a985303c3a2be72232";

export function readQuickJs(): Uint8Array {
  const file = createRequire(import.meta.url).resolve("@jitl/quickjs-wasmfile-release-sync/wasm");
  const wasm = readFileSync(file);
  if (createHash("sha256").update(wasm).digest("hex") !== QUICKJS_SHA256) {
    throw new Error(`${file} is not the QuickJS build that this toolchain is pinned to. Install the packages again.`);
  }
  return wasm;
}

/** The published module has no names. These are the C names of the functions we use, by position among its own. */
export const QUICKJS_FUNCTIONS: Record<string, number> = {
  JS_FreeValue: 0,
  JS_ThrowTypeError: 3,
  JS_GetPropertyInternal: 5,
  JS_Call: 9,
  JS_FreeValueRT: 15,
  js_malloc: 20,
  JS_ToString: 21,
  JS_ToFloat64: 53,
  JS_NewObjectProtoClass: 86,
  js_poll_interrupts: 108,
  JS_Throw: 119,
  free: 123,
  malloc: 131,
  JS_CallInternal: 202,
  js_array_buffer_constructor3: 279,
  build_backtrace: 329,
  JS_NewStringLen: 342,
  JS_NewCFunction3: 383,
  __JS_FreeValueRT: 444,
  js_def_malloc: 480,
  JS_ToCStringLen2: 563,
  getTimezoneOffset: 570,
  JS_RunGC: 712,
  QTS_NewContext: 993,
  js_def_realloc: 1040,
  js_def_free: 1041,
  QTS_NewRuntime: 1046,
  QTS_Eval: 1133,
  __wasm_call_ctors: 1320,
};

/** Emscripten's imports, by position, that must answer. The others are for files, timers and failed assertions. */
export const EMSCRIPTEN_ANSWERS: Record<number, string> = {
  // environ_sizes_get fails, so there is no environment.
  4: "(i32.const 1)",
  // emscripten_date_now. It also seeds Math.random, so it must be constant for builds to repeat.
  14: "(f64.const 0)",
};
