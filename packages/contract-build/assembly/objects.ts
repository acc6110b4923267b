// Short ways to make and read plain objects, arrays and closures. Anything unusual goes to QuickJS's own function.
import { inNursery, reserve } from "./heap";
import * as quickjs from "./quickjs";
import { classOf, classPrototype, drop, retain, tagged, tagOf } from "./values";

/** Configurable, writable and enumerable. */
export const ORDINARY = 7;
const THROW_FLAG = 1 << 14;
const EXTENSIBLE = 1;
const EXOTIC = 4;
const DENSE = 8;
const ATOM_EMPTY = 47;
export const ATOM_LENGTH = 50;
const ATOM_CONSTRUCTOR = 64;
const ATOM_SPECIES = 235;
/** Most literals and JSON objects fit without growing. */
const FIELDS: usize = 8;

export function countUp(address: usize): void {
  store<i32>(address, load<i32>(address) + 1);
}

/** The first 8 bytes of an object with one reference. */
function header(classId: i32, flags: i32): u64 {
  return ((<u64>((classId << 16) | (flags << 8))) << 32) | 1;
}

/** The property's position from 1, times 8, or 0 if the shape lacks it. Its hash table lies just before the shape. */
export function findField(shape: usize, atom: u32): usize {
  let field = load<u32>(shape + (~(atom & load<u32>(shape, SHAPE_HASH_MASK)) << 2)) << 3;
  while (field && load<u32>(shape + field, SHAPE_PROPERTIES - 4) !== atom) {
    field = (load<u32>(shape + field, SHAPE_PROPERTIES - 8) & 0x3ffffff) << 3;
  }
  return field;
}

/** Below 16 for a property that simply holds its value. */
export function fieldFlags(shape: usize, field: usize): u32 {
  return load<u32>(shape + field, SHAPE_PROPERTIES - 8) >> 26;
}

export function fieldSlot(object: usize, field: usize): usize {
  return load<usize>(object, OBJECT_PROPERTIES) + field - 8;
}

export function isDenseArray(value: u64): bool {
  return (
    tagOf(value) === TAG_OBJECT && (load<u32>(<usize>value, 4) & 0xffff0800) === ((CLASS_ARRAY << 16) | (DENSE << 8))
  );
}

/** A dense array with no holes at its end, no properties of its own, and the usual prototype. */
export function isPlainArray(value: u64): bool {
  if (!isDenseArray(value)) return false;
  const array = <usize>value;
  return (
    load<usize>(array, OBJECT_SHAPE) === load<usize>(CONTEXT + CONTEXT_ARRAY_SHAPE) &&
    load<u64>(load<usize>(array, OBJECT_PROPERTIES)) === <u64>load<u32>(array, ARRAY_COUNT)
  );
}

/**
 * In the nursery each object gets a shape of its own. QuickJS shares shapes through a hash table, which saves memory
 * but costs several hundred instructions for every property added.
 */
export function faster_JS_NewObject(context: usize): u64 {
  if (!inNursery()) return quickjs.original_JS_NewObject(context);
  // The object, the header and slots of its values, its hash table, and its shape.
  const slots = OBJECT_SIZE + 4;
  const shape = slots + FIELDS * 8 + FIELDS * 4;
  const object = reserve(shape + SHAPE_PROPERTIES + FIELDS * 8);
  const prototype = <usize>classPrototype(CLASS_OBJECT);
  countUp(prototype);
  store<u64>(object, header(CLASS_OBJECT, EXTENSIBLE));
  store<usize>(object, object + shape, OBJECT_SHAPE);
  store<usize>(object, object + slots, OBJECT_PROPERTIES);
  store<usize>(object, FIELDS * 8, OBJECT_SIZE);
  store<u32>(object + shape, 1);
  store<u64>(object + shape, ((<u64>FIELDS) << 32) | (FIELDS - 1), SHAPE_HASH_MASK);
  store<usize>(object + shape, prototype, SHAPE_PROTOTYPE);
  return tagged(TAG_OBJECT, object);
}

/** An empty array with room for `capacity` elements. Returns its address. */
export function newArray(capacity: usize): usize {
  if (capacity > 1024 || !inNursery()) {
    const made = <usize>quickjs.original_JS_NewArray(CONTEXT);
    if (capacity) quickjs.expand_fast_array(CONTEXT, made, capacity);
    return made;
  }
  // The object, the header and slot of its length, and the header and slots of its elements.
  const array = reserve(OBJECT_SIZE + 16 + (capacity << 3));
  const shape = load<usize>(CONTEXT + CONTEXT_ARRAY_SHAPE);
  countUp(shape);
  store<u64>(array, header(CLASS_ARRAY, EXTENSIBLE | EXOTIC | DENSE));
  store<usize>(array, shape, OBJECT_SHAPE);
  store<usize>(array, array + (OBJECT_SIZE + 4), OBJECT_PROPERTIES);
  store<usize>(array, capacity, ARRAY_CAPACITY);
  store<usize>(array, array + (OBJECT_SIZE + 16), ARRAY_ELEMENTS);
  store<usize>(array, 8, OBJECT_SIZE);
  store<usize>(array, capacity << 3, OBJECT_SIZE + 12);
  return array;
}

export function faster_JS_NewArray(_context: usize): u64 {
  return tagged(TAG_OBJECT, newArray(4));
}

/** Appends to a dense, extensible array with a writable length, and takes over the value. */
export function push(array: usize, value: u64): void {
  const count = load<u32>(array, ARRAY_COUNT);
  if (count === load<u32>(array, ARRAY_CAPACITY)) quickjs.expand_fast_array(CONTEXT, array, count + 4);
  store<u64>(load<usize>(array, ARRAY_ELEMENTS) + (count << 3), value);
  store<u32>(array, count + 1, ARRAY_COUNT);
  const length = load<usize>(array, OBJECT_PROPERTIES);
  if (load<u64>(length) === <u64>count) store<u64>(length, count + 1);
}

/** Adds or replaces an ordinary property, and takes over the value. Returns -1 if that throws. */
export function defineField(target: u64, atom: u32, value: u64): i32 {
  const object = <usize>target;
  if (tagOf(target) === TAG_OBJECT) {
    const shape = load<usize>(object, OBJECT_SHAPE);
    const kind = load<u32>(object, 4);
    if (<i32>atom >= 0) {
      const count = load<u32>(shape, SHAPE_PROPERTY_COUNT);
      const hasRoom = count < load<u32>(shape, SHAPE_PROPERTY_SIZE) && !load<u8>(shape, SHAPE_IS_SHARED);
      if (hasRoom && kind === <u32>(header(CLASS_OBJECT, EXTENSIBLE) >> 32)) {
        const bucket = shape + (~(atom & load<u32>(shape, SHAPE_HASH_MASK)) << 2);
        const first = load<u32>(bucket);
        if (!first || !findField(shape, atom)) {
          store<u32>(bucket, count + 1);
          store<u32>(shape, count + 1, SHAPE_PROPERTY_COUNT);
          store<u32>(shape + (count << 3), first | (ORDINARY << 26), SHAPE_PROPERTIES);
          store<u32>(shape + (count << 3), atom, SHAPE_PROPERTIES + 4);
          store<u64>(load<usize>(object, OBJECT_PROPERTIES) + (count << 3), value);
          return 1;
        }
      }
    } else if (
      kind === <u32>(header(CLASS_ARRAY, EXTENSIBLE | EXOTIC | DENSE) >> 32) &&
      shape === load<usize>(CONTEXT + CONTEXT_ARRAY_SHAPE) &&
      (atom & 0x7fffffff) === load<u32>(object, ARRAY_COUNT)
    ) {
      push(object, value);
      return 1;
    }
  }
  return quickjs.original_JS_DefinePropertyValue(CONTEXT, target, atom, value, ORDINARY | THROW_FLAG);
}

export function faster_JS_DefinePropertyValue(context: usize, target: u64, atom: u32, value: u64, flags: i32): i32 {
  if (flags === (ORDINARY | THROW_FLAG)) return defineField(target, atom, value);
  return quickjs.original_JS_DefinePropertyValue(context, target, atom, value, flags);
}

/** `{ ...source }` for a plain source without accessors. Returns false, having done nothing, for any other. */
export function copyFields(target: u64, source: u64): bool {
  if (classOf(source) !== CLASS_OBJECT) return false;
  const shape = load<usize>(<usize>source, OBJECT_SHAPE);
  const end = load<u32>(shape, SHAPE_PROPERTY_COUNT) << 3;
  for (let field: usize = 8; field <= end; field += 8) {
    if (fieldFlags(shape, field) !== ORDINARY || !isStringAtom(load<u32>(shape + field, SHAPE_PROPERTIES - 4)))
      return false;
  }
  for (let field: usize = 8; field <= end; field += 8) {
    const value = retain(load<u64>(fieldSlot(<usize>source, field)));
    defineField(target, load<u32>(shape + field, SHAPE_PROPERTIES - 4), value);
  }
  return true;
}

export function atomText(atom: u32): usize {
  return load<usize>(load<usize>(RUNTIME + RUNTIME_ATOM_ARRAY) + (atom << 2));
}

/** False for an integer, a symbol and a private name. */
export function isStringAtom(atom: u32): bool {
  return <i32>atom > 0 && load<u32>(atomText(atom), STRING_HASH) >> 30 === 1;
}

/** The slot of a named property that simply holds its value, along the prototype chain. 0: absent. 1: ask QuickJS. */
export function lookUp(object: usize, atom: u32): usize {
  do {
    const shape = load<usize>(object, OBJECT_SHAPE);
    const field = findField(shape, atom);
    if (field) return fieldFlags(shape, field) < 16 ? fieldSlot(object, field) : 1;
    if (load<u8>(object, OBJECT_FLAGS) & EXOTIC) {
      // An array or String.prototype has nothing but indexes beyond its shape.
      const classId = load<u16>(object, OBJECT_CLASS);
      if (<i32>atom < 0 || (classId !== CLASS_ARRAY && classId !== CLASS_STRING)) return 1;
    }
    object = load<usize>(shape, SHAPE_PROTOTYPE);
  } while (object);
  return 0;
}

export function faster_JS_ArraySpeciesCreate(context: usize, original: u64, length: u64): u64 {
  if (length <= 1024 && isPlainArray(original)) {
    const slot = lookUp(<usize>original, ATOM_CONSTRUCTOR);
    const arrayClass = load<u64>(CONTEXT + CONTEXT_ARRAY);
    const shape = load<usize>(<usize>arrayClass, OBJECT_SHAPE);
    const species = findField(shape, ATOM_SPECIES);
    if (slot > 1 && load<u64>(slot) === arrayClass && species && fieldFlags(shape, species) >> 4 === 1) {
      const getter = load<usize>(fieldSlot(<usize>arrayClass, species));
      if (getter && load<u16>(getter, OBJECT_CLASS) === CLASS_C_FUNCTION) {
        const array = newArray(<usize>length);
        store<u64>(load<usize>(array, OBJECT_PROPERTIES), length);
        return tagged(TAG_OBJECT, array);
      }
    }
  }
  return quickjs.original_JS_ArraySpeciesCreate(context, original, length);
}

export function faster_JS_TryGetPropertyInt64(context: usize, owner: u64, index: u64, out: usize): i32 {
  if (!isDenseArray(owner) || index >= <u64>load<u32>(<usize>owner, ARRAY_COUNT)) {
    return quickjs.original_JS_TryGetPropertyInt64(context, owner, index, out);
  }
  store<u64>(out, retain(load<u64>(load<usize>(<usize>owner, ARRAY_ELEMENTS) + ((<usize>index) << 3))));
  return 1;
}

/** An arrow function or method, which has just a length and a name. The snapshot provides their shape. */
export function faster_js_closure(context: usize, code: u64, captures: usize, frame: usize, isEval: i32): u64 {
  const bytecode = <usize>code;
  const hasPrototypeOrSuspends = load<u8>(bytecode, BYTECODE_FLAGS) & 0x31;
  if (hasPrototypeOrSuspends || !inNursery())
    return quickjs.original_js_closure(context, code, captures, frame, isEval);
  const shape = load<usize>(CLOSURE_SHAPE);
  const closure = reserve(OBJECT_SIZE + 20);
  const name = atomText(load<u32>(bytecode, BYTECODE_NAME) || ATOM_EMPTY);
  countUp(shape);
  countUp(name);
  store<u64>(closure, header(CLASS_BYTECODE_FUNCTION, EXTENSIBLE));
  store<usize>(closure, shape, OBJECT_SHAPE);
  store<usize>(closure, closure + (OBJECT_SIZE + 4), OBJECT_PROPERTIES);
  store<usize>(closure, 16, OBJECT_SIZE);
  store<u32>(closure, load<u16>(bytecode, BYTECODE_DECLARED_ARGUMENTS), OBJECT_SIZE + 4);
  store<u64>(closure, tagged(TAG_STRING, name), OBJECT_SIZE + 12);
  return quickjs.js_closure2(context, tagged(TAG_OBJECT, closure), bytecode, captures, frame, isEval);
}

/** Drops the values in a range of slots. */
export function dropAll(first: usize, end: usize): void {
  for (; first < end; first += 8) drop(load<u64>(first));
}
