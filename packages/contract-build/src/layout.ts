/**
 * A contract's memory map. The runtime in assembly/ is compiled with these numbers.
 * Everything that ships as data lies low, where a data segment's address takes the fewest bytes.
 */
export const MEMORY = {
  /** QuickJS's own static data lies between 1,024 and this address. */
  RUNTIME_DATA: 90_240,
  /** Our engine holds one JSRuntime and one JSContext, so their addresses are constants. */
  RUNTIME: 98_304,
  CONTEXT: 98_560,
  /** Holds the address of the shape that arrow functions have. */
  CLOSURE_SHAPE: 98_816,
  /** Hold the addresses of two tables of snapshot/pack.ts, and the end of what a call has unpacked. */
  PACKED_VARIABLES: 98_820,
  PACKED_TEMPLATES: 98_824,
  UNPACKED_END: 98_828,
  /** Blocks that outlive start-up, without headers, then records, then what is unpacked. A call never frees them. */
  SNAPSHOT_START: 98_832,
  /** Where text is put together. */
  SCRATCH_START: 8 << 20,
  SCRATCH_END: 9 << 20,
  /** The C stack grows down from here. QuickJS lets scripts use 1 MiB of it, and the rest is slack. */
  STACK_TOP: 16 << 20,
  /** The heads of the allocator's free lists, and then the blocks of a call: see assembly/heap.ts. */
  FREE_LISTS: 16 << 20,
  NURSERY_START: (16 << 20) + 1024,
  HEAP_START: 26 << 20,
  /** NEAR gives every contract this much memory, whatever it declares. */
  INITIAL_BYTES: 64 << 20,
  MAXIMUM_BYTES: 128 << 20,
} as const;

/** Byte offsets into the C structures of the pinned QuickJS build. */
export const FIELD = {
  RUNTIME_ATOM_HASH_SIZE: 36,
  RUNTIME_ATOM_SIZE: 44,
  RUNTIME_ATOM_HASH: 52,
  RUNTIME_ATOM_ARRAY: 56,
  RUNTIME_ATOM_FREE_INDEX: 60,
  RUNTIME_CLASS_COUNT: 64,
  RUNTIME_CLASSES: 68,
  RUNTIME_GC_OBJECTS: 80,
  RUNTIME_EXCEPTION: 136,
  RUNTIME_STACK_FRAME: 148,
  RUNTIME_REJECTION_TRACKER: 160,
  RUNTIME_JOBS: 168,
  RUNTIME_STRIP_FLAGS: 228,
  CONTEXT_ARRAY_SHAPE: 36,
  CONTEXT_CLASS_PROTOTYPES: 56,
  CONTEXT_FUNCTION_PROTOTYPE: 64,
  CONTEXT_ARRAY: 80,
  CONTEXT_REGEXP: 88,
  CONTEXT_PROMISE: 96,
  CONTEXT_ITERATOR: 168,
  CONTEXT_ASYNC_ITERATOR_PROTOTYPE: 176,
  CONTEXT_COMPILE_REGEXP: 244,
  CONTEXT_EVAL: 248,
  GC_TYPE: 4,
  GC_LINK: 8,
  OBJECT_FLAGS: 5,
  OBJECT_CLASS: 6,
  OBJECT_WEAK_COUNT: 16,
  OBJECT_SHAPE: 20,
  OBJECT_PROPERTIES: 24,
  OBJECT_DATA: 32,
  FUNCTION_CAPTURES: 36,
  FUNCTION_HOME: 40,
  BOUND_THIS: 8,
  BOUND_ARGUMENT_COUNT: 16,
  BOUND_ARGUMENTS: 24,
  ARRAY_CAPACITY: 32,
  ARRAY_ELEMENTS: 36,
  ARRAY_COUNT: 40,
  C_FUNCTION_POINTER: 36,
  C_FUNCTION_LENGTH: 40,
  C_FUNCTION_KIND: 41,
  C_FUNCTION_MAGIC: 42,
  SHAPE_IS_SHARED: 16,
  SHAPE_HASH_MASK: 24,
  SHAPE_PROPERTY_SIZE: 28,
  SHAPE_PROPERTY_COUNT: 32,
  SHAPE_PROTOTYPE: 44,
  SHAPE_PROPERTIES: 48,
  BYTECODE_MODE: 16,
  BYTECODE_FLAGS: 17,
  BYTECODE_CODE: 20,
  BYTECODE_LENGTH: 24,
  BYTECODE_NAME: 28,
  BYTECODE_VARIABLES: 32,
  BYTECODE_CAPTURES: 36,
  BYTECODE_ARGUMENT_COUNT: 40,
  BYTECODE_VARIABLE_COUNT: 42,
  BYTECODE_DECLARED_ARGUMENTS: 44,
  BYTECODE_STACK_SIZE: 46,
  BYTECODE_CAPTURED_COUNT: 48,
  BYTECODE_REALM: 52,
  BYTECODE_CONSTANTS: 56,
  BYTECODE_CONSTANT_COUNT: 60,
  BYTECODE_CAPTURE_COUNT: 64,
  VARIABLE_POINTER: 16,
  VARIABLE_VALUE: 24,
  STRING_LENGTH: 4,
  STRING_HASH: 8,
  STRING_HASH_NEXT: 12,
  STRING_CHARACTERS: 16,
  BIGINT_LENGTH: 4,
  BIGINT_LIMBS: 8,
} as const;

/** What snapshot/pack.ts and assembly/unpack.ts agree on. Sizes are in bytes. */
export const PACKING = {
  OBJECT_SIZE: 48,
  BYTECODE_SIZE: 68,
  VARIABLE_SIZE: 32,
  /** What a bytecode says about one of its own arguments or variables. */
  VARIABLE_RECORD_SIZE: 12,
  /** The second word of a bytecode, and of a variable that has outlived its function. */
  GC_BYTECODE: 1,
  DETACHED_VARIABLE: 0x103,
  TEMPLATE_SIZE: 40,
  TEMPLATE_PROPERTY_BYTES: 24,
  /** The low bits of an entry in the table of variables. */
  PACKED_FUNCTION: 1,
  PACKED_VALUE: 2,
} as const;

/** The upper half of a 64-bit JSValue. Negative tags are counted references; tags outside -9 to 7 are floats. */
export const TAG = {
  TAG_BIGINT: -9,
  TAG_STRING: -7,
  TAG_ROPE: -6,
  TAG_BYTECODE: -2,
  TAG_OBJECT: -1,
  TAG_INT: 0,
  TAG_BOOL: 1,
  TAG_NULL: 2,
  TAG_UNDEFINED: 3,
  TAG_UNINITIALIZED: 4,
  TAG_EXCEPTION: 6,
  TAG_SHORT_BIGINT: 7,
} as const;

/** QuickJS's class ids. */
export const CLASS = {
  CLASS_OBJECT: 1,
  CLASS_ARRAY: 2,
  CLASS_STRING: 5,
  CLASS_C_FUNCTION: 12,
  CLASS_BYTECODE_FUNCTION: 13,
  CLASS_BOUND_FUNCTION: 14,
  CLASS_REGEXP: 18,
  CLASS_ARRAY_BUFFER: 19,
  CLASS_UINT8_CLAMPED_ARRAY: 21,
  CLASS_UINT8_ARRAY: 23,
  CLASS_ARRAY_ITERATOR: 45,
  CLASS_PROMISE: 51,
} as const;
