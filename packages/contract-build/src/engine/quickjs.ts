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
  JS_FreeAtom: 6,
  JS_Call: 9,
  JS_DefinePropertyValue: 11,
  JS_FreeValueRT: 15,
  js_malloc: 20,
  JS_ToString: 21,
  JS_ToBoolFree: 26,
  js_mallocz: 44,
  JS_NewArray: 47,
  JS_ToFloat64: 53,
  JS_TryGetPropertyInt64: 73,
  JS_NewObject: 84,
  JS_NewObjectProtoClass: 86,
  JS_FreeAtomRT: 104,
  js_poll_interrupts: 108,
  free: 123,
  JS_ThrowSyntaxError: 130,
  malloc: 131,
  js_realloc: 161,
  JS_FreeContext: 172,
  js_realloc2: 176,
  JS_CallInternal: 202,
  JS_ConcatString: 260,
  expand_fast_array: 262,
  js_array_buffer_constructor3: 279,
  JS_ArraySpeciesCreate: 300,
  js_atof: 308,
  JS_StringToBigInt: 310,
  build_backtrace: 329,
  vsnprintf: 330,
  JS_NewStringLen: 342,
  JS_NewCFunction3: 383,
  js_relational_slow: 402,
  JS_NewAtomStr: 416,
  __JS_FreeValueRT: 444,
  js_compile_regexp: 456,
  js_def_malloc: 480,
  js_closure2: 513,
  js_closure: 518,
  JS_ToStringInternal: 527,
  JS_JSONStringify: 539,
  JS_ToCStringLen2: 563,
  getTimezoneOffset: 570,
  js_TA_sort: 615,
  js_proxy_constructor: 632,
  js_array_sort: 645,
  JS_ToNumberHintFree: 687,
  JS_RunGC: 712,
  __JS_FreeAtom: 744,
  free_bytecode_atoms: 747,
  JS_ParseJSON: 761,
  QTS_NewContext: 993,
  js_array_join: 1028,
  js_def_realloc: 1040,
  js_def_free: 1041,
  QTS_NewRuntime: 1046,
  QTS_Eval: 1133,
  js_string_split: 1262,
  js_string_indexOf: 1265,
  js_string_concat: 1269,
  __wasm_call_ctors: 1320,
};

/** Emscripten's imports, by position, that must answer. The others are for files, timers and failed assertions. */
export const EMSCRIPTEN_ANSWERS: Record<number, string> = {
  // environ_sizes_get fails, so there is no environment.
  4: "(i32.const 1)",
  // emscripten_date_now. It also seeds Math.random, so it must be constant for builds to repeat.
  14: "(f64.const 0)",
};
