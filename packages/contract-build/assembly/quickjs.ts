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
