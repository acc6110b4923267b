// Functions of the QuickJS module. The linker resolves them by name. A `u64` is a JSValue.

export declare function __JS_FreeValueRT(runtime: usize, value: u64): void;
export declare function JS_Call(context: usize, callee: u64, self: u64, argc: i32, argv: usize): u64;
export declare function JS_GetPropertyInternal(context: usize, object: u64, atom: u32, self: u64, strict: i32): u64;
export declare function JS_NewObjectProtoClass(context: usize, prototype: u64, classId: i32): u64;
export declare function JS_NewStringLen(context: usize, utf8: usize, length: usize): u64;
export declare function JS_ThrowTypeError(context: usize, format: usize, values: usize): void;
export declare function JS_ToCStringLen2(context: usize, lengthOut: usize, value: u64, cesu8: i32): usize;
export declare function JS_ToFloat64(context: usize, out: usize, value: u64): i32;
export declare function JS_ToString(context: usize, value: u64): u64;
export declare function js_array_buffer_constructor3(
  context: usize,
  newTarget: u64,
  length: u64,
  maxLength: usize,
  classId: i32,
  data: usize,
  freeFunction: i32,
  copy: i32,
): u64;
export declare function expand_fast_array(context: usize, array: usize, capacity: usize): i32;
export declare function JS_CallInternal(
  context: usize,
  callee: u64,
  self: u64,
  newTarget: u64,
  argc: i32,
  argv: usize,
  flags: i32,
): u64;
export declare function JS_ConcatString(context: usize, left: u64, right: u64): u64;
export declare function JS_NewObject(context: usize): u64;
export declare function JS_NewAtomStr(runtime: usize, text: usize): u32;
export declare function JS_ThrowSyntaxError(context: usize, format: usize, values: usize): void;
export declare function JS_ToBoolFree(context: usize, value: u64): i32;
export declare function js_atof(context: usize, text: usize, endOut: usize, radix: i32, flags: i32): u64;
export declare function js_closure2(
  c: usize,
  closure: u64,
  code: usize,
  captures: usize,
  frame: usize,
  isEval: i32,
): u64;

// `original_<name>` is QuickJS's own function where `faster_<name>` has taken its place.
export declare function original_JS_ArraySpeciesCreate(context: usize, original: u64, length: u64): u64;
export declare function original_JS_DefinePropertyValue(c: usize, target: u64, atom: u32, value: u64, flags: i32): i32;
export declare function original_JS_JSONStringify(context: usize, value: u64, replacer: u64, space: u64): u64;
export declare function original_JS_NewArray(context: usize): u64;
export declare function original_JS_NewObject(context: usize): u64;
export declare function original_JS_StringToBigInt(context: usize, text: u64): u64;
export declare function original_JS_ToCStringLen2(context: usize, lengthOut: usize, value: u64, cesu8: i32): usize;
export declare function original_JS_ToNumberHintFree(context: usize, value: u64, hint: i32): u64;
export declare function original_JS_ToStringInternal(context: usize, value: u64, isKey: i32): u64;
export declare function original_JS_TryGetPropertyInt64(context: usize, owner: u64, index: u64, out: usize): i32;
export declare function original_js_array_join(context: usize, self: u64, argc: i32, argv: usize, magic: i32): u64;
export declare function original_js_closure(context: usize, code: u64, captures: usize, frame: usize, isEval: i32): u64;
export declare function original_js_relational_slow(context: usize, sp: usize, operator: i32): i32;
export declare function original_js_string_concat(context: usize, self: u64, argc: i32, argv: usize): u64;
export declare function original_js_string_indexOf(context: usize, self: u64, argc: i32, argv: usize, magic: i32): u64;
export declare function original_js_string_split(context: usize, self: u64, argc: i32, argv: usize): u64;
