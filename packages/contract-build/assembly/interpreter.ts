// Handlers for the commonest opcodes. They are spliced into QuickJS's interpreter, ahead of its own dispatch, and a
// parameter is then the interpreter's variable of that name: assigning to `sp` or `pc` moves the real one.
// `pc` is at the opcode and `sp` above the top value. `n` is an opcode's place in its family, such as 2 in get_loc2.
import { calculate } from "./bigints";
import { firstCounted } from "./heap";
import { isBigInt } from "./numbers";
import * as objects from "./objects";
import { equalOfOneType, invoke, isSimple, UNKNOWN } from "./operators";
import * as quickjs from "./quickjs";
import { unpackText } from "./unpack";
import { classOf, classPrototype, drop, EXCEPTION, NULL, newBool, retain, tagged, tagOf, UNDEFINED } from "./values";

// Jumps out of a handler, which the splice provides.
/** To QuickJS's handler for this opcode. Nothing may have changed yet. */
declare function slow(): void;
/** To the search for a `catch`. */
declare function thrown(): void;
/** To the function's end, which drops its variables and stack. */
declare function finish(result: u64): void;
/** Straight out of the function. */
declare function exit(result: u64): void;

const UNINITIALIZED: u64 = (<u64>TAG_UNINITIALIZED) << 32;
const ARRAY_ITERATOR_NEXT = 56;
const ITERATES_VALUES = 1;

function isCounting(): bool {
  return firstCounted !== <u64>-1;
}

function replace(slot: usize, value: u64): void {
  const old = load<u64>(slot);
  store<u64>(slot, value);
  drop(old);
}

function captured(captures: usize, index: usize): u64 {
  return load<u64>(load<usize>(load<usize>(captures + (index << 2)), VARIABLE_POINTER));
}

/** Takes over the value. */
function isTruthy(value: u64): i32 {
  return value < UNINITIALIZED ? <i32>value : quickjs.JS_ToBoolFree(CONTEXT, value);
}

function leave(result: u64, bytecode: usize, frame: usize): void {
  if (isCounting() || load<u16>(bytecode, BYTECODE_CAPTURED_COUNT)) finish(result);
  store<usize>(RUNTIME + RUNTIME_STACK_FRAME, load<usize>(frame));
  exit(result);
}

/** A named property of an object or a string, or EXCEPTION if it takes more than a look-up. */
function namedValue(owner: u64, atom: u32): u64 {
  let object = <usize>owner;
  if (tagOf(owner) !== TAG_OBJECT) {
    if (tagOf(owner) !== TAG_STRING || <i32>atom < 0 || atom === objects.ATOM_LENGTH) return EXCEPTION;
    object = <usize>classPrototype(CLASS_STRING);
  }
  const slot = objects.lookUp(object, atom);
  if (slot > 1) return retain(load<u64>(slot));
  return slot ? EXCEPTION : UNDEFINED;
}

export function op_push_small(sp: usize, pc: usize): void {
  store<u64>(sp, <u32>(load<u8>(pc) - 179));
  sp += 8;
  pc += 1;
}

export function op_push_bigint(sp: usize, pc: usize): void {
  store<u64>(sp, tagged(TAG_SHORT_BIGINT, load<u32>(pc, 1)));
  sp += 8;
  pc += 5;
}

export function op_push_atom_value(sp: usize, pc: usize): void {
  const atom = load<u32>(pc, 1);
  if (!objects.isStringAtom(atom)) slow();
  const text = objects.atomText(atom);
  objects.countUp(text);
  store<u64>(sp, tagged(TAG_STRING, text));
  sp += 8;
  pc += 5;
}

/** Our own opcode, for a literal that ships as bare characters. Its first run leaves the string in the operand. */
export function op_push_text(sp: usize, pc: usize): void {
  if (load<i32>(pc, 1) < 0) store<usize>(pc, unpackText(load<u32>(pc, 1)), 1);
  const text = load<usize>(pc, 1);
  objects.countUp(text);
  store<u64>(sp, tagged(TAG_STRING, text));
  sp += 8;
  pc += 5;
}

export function op_push_nothing(sp: usize, pc: usize, n: usize): void {
  store<u64>(sp, n ? NULL : UNDEFINED);
  sp += 8;
  pc += 1;
}

export function op_drop(sp: usize, pc: usize): void {
  sp -= 8;
  drop(load<u64>(sp));
  pc += 1;
}

export function op_dup(sp: usize, pc: usize): void {
  store<u64>(sp, retain(load<u64>(sp - 8)));
  sp += 8;
  pc += 1;
}

export function op_get_loc(sp: usize, pc: usize, locals: usize, n: usize): void {
  store<u64>(sp, retain(load<u64>(locals + (n << 3))));
  sp += 8;
  pc += 1;
}

export function op_put_loc(sp: usize, pc: usize, locals: usize, n: usize): void {
  sp -= 8;
  replace(locals + (n << 3), load<u64>(sp));
  pc += 1;
}

export function op_get_loc8(sp: usize, pc: usize, locals: usize): void {
  store<u64>(sp, retain(load<u64>(locals + ((<usize>load<u8>(pc, 1)) << 3))));
  sp += 8;
  pc += 2;
}

export function op_put_loc8(sp: usize, pc: usize, locals: usize): void {
  sp -= 8;
  replace(locals + ((<usize>load<u8>(pc, 1)) << 3), load<u64>(sp));
  pc += 2;
}

export function op_get_arg(sp: usize, pc: usize, args: usize, n: usize): void {
  store<u64>(sp, retain(load<u64>(args + (n << 3))));
  sp += 8;
  pc += 1;
}

export function op_get_var_ref(sp: usize, pc: usize, captures: usize, n: usize): void {
  store<u64>(sp, retain(captured(captures, n)));
  sp += 8;
  pc += 1;
}

/** Any other captured variable, or a global. */
export function op_get_var(sp: usize, pc: usize, captures: usize): void {
  const value = captured(captures, load<u16>(pc, 1));
  if (value === UNINITIALIZED) slow();
  store<u64>(sp, retain(value));
  sp += 8;
  pc += 3;
}

/** `n` is 1 to keep the owner on the stack, for a method call. */
export function op_get_field(sp: usize, pc: usize, n: usize): void {
  const value = namedValue(load<u64>(sp - 8), load<u32>(pc, 1));
  if (value === EXCEPTION) slow();
  if (n) {
    store<u64>(sp, value);
    sp += 8;
  } else replace(sp - 8, value);
  pc += 5;
}

export function op_get_length(sp: usize, pc: usize): void {
  const owner = load<u64>(sp - 8);
  if (tagOf(owner) === TAG_STRING) replace(sp - 8, load<u32>(<usize>owner, STRING_LENGTH) & 0x7fffffff);
  else if (classOf(owner) === CLASS_ARRAY) replace(sp - 8, load<u64>(load<usize>(<usize>owner, OBJECT_PROPERTIES)));
  else slow();
  pc += 1;
}

export function op_define_field(sp: usize, pc: usize): void {
  const atom = load<u32>(pc, 1);
  sp -= 8;
  pc += 5;
  if (objects.defineField(load<u64>(sp - 8), atom, load<u64>(sp)) < 0) thrown();
}

/** The operand holds the depths of the target, the source and the names to leave out. */
export function op_copy_data_properties(sp: usize, pc: usize): void {
  const depths = <usize>load<u8>(pc, 1);
  const source = load<u64>(sp - 8 - (((depths >> 2) & 7) << 3));
  if (tagOf(load<u64>(sp - 8 - ((depths >> 5) << 3))) === TAG_OBJECT) slow();
  if (source !== UNDEFINED && !objects.copyFields(load<u64>(sp - 8 - ((depths & 3) << 3)), source)) slow();
  pc += 2;
}

export function op_array_from(sp: usize, pc: usize): void {
  const count = <usize>load<u16>(pc, 1);
  const array = objects.newArray(count || 4);
  const first = sp - (count << 3);
  for (let slot = first; slot < sp; slot += 8) objects.push(array, load<u64>(slot));
  store<u64>(first, tagged(TAG_OBJECT, array));
  sp = first + 8;
  pc += 3;
}

/** Below the loop's own slots are the iterator, its `next` method and a catch offset. */
export function op_for_of_next(sp: usize, pc: usize): void {
  const slot = sp - 24 - ((<usize>load<u8>(pc, 1)) << 3);
  const iterator = load<u64>(slot);
  const next = load<u64>(slot, 8);
  if (classOf(iterator) !== CLASS_ARRAY_ITERATOR || classOf(next) !== CLASS_C_FUNCTION) slow();
  // A JSArrayIteratorData: the array, what to yield, and the index.
  const state = load<usize>(<usize>iterator, OBJECT_DATA);
  const array = load<u64>(state);
  if (load<u32>(<usize>next, C_FUNCTION_POINTER) !== ARRAY_ITERATOR_NEXT) slow();
  if (load<u32>(state, 8) !== ITERATES_VALUES || !objects.isPlainArray(array)) slow();
  const index = load<u32>(state, 12);
  const isDone = index >= load<u32>(<usize>array, ARRAY_COUNT);
  if (isDone) {
    replace(state, UNDEFINED);
    replace(slot, UNDEFINED);
  } else store<u32>(state, index + 1, 12);
  store<u64>(sp, isDone ? UNDEFINED : retain(load<u64>(load<usize>(<usize>array, ARRAY_ELEMENTS) + (index << 3))));
  store<u64>(sp, newBool(isDone), 8);
  sp += 16;
  pc += 2;
}

/** `n` is 0 for "if false" and 1 for "if true". */
export function op_if(sp: usize, pc: usize, n: usize): void {
  sp -= 8;
  if (n ? isTruthy(load<u64>(sp)) : !isTruthy(load<u64>(sp))) pc += <usize>load<i8>(pc, 1) + 1;
  else pc += 2;
}

export function op_goto(pc: usize): void {
  pc += <usize>load<i8>(pc, 1) + 1;
}

/** `n` is 0 for "is undefined" and 1 for "is null". */
export function op_is_nothing(sp: usize, pc: usize, n: usize): void {
  replace(sp - 8, newBool(tagOf(load<u64>(sp - 8)) === (n ? TAG_NULL : TAG_UNDEFINED)));
  pc += 1;
}

/** Multiplies, divides, adds or subtracts bigints. */
export function op_arithmetic(sp: usize, pc: usize): void {
  if (!isBigInt(load<u64>(sp - 8)) || !calculate(sp, load<u8>(pc))) slow();
  sp -= 8;
  pc += 1;
}

/** ==, !=, === and !==, which are opcodes 167 to 170. */
export function op_equal(sp: usize, pc: usize): void {
  const left = load<u64>(sp - 16);
  const right = load<u64>(sp - 8);
  let equal = 0;
  if (left === right && isSimple(left)) equal = 1;
  else if (tagOf(left) === tagOf(right)) equal = equalOfOneType(left, right);
  else if (load<u8>(pc) < 169 || !isSimple(left) || !isSimple(right)) slow();
  if (equal === UNKNOWN) slow();
  sp -= 8;
  store<u64>(sp - 8, newBool(equal === (load<u8>(pc) & 1)));
  drop(left);
  drop(right);
  pc += 1;
}

/** call0 to call3, which are opcodes 236 to 239. */
export function op_call_few(sp: usize, pc: usize): void {
  const argc = <i32>load<u8>(pc) - 236;
  const callee = sp - 8 - (argc << 3);
  const result = invoke(load<u64>(callee), UNDEFINED, argc, callee + 8);
  pc += 1;
  if (result === EXCEPTION) thrown();
  if (isCounting()) objects.dropAll(callee, sp);
  store<u64>(callee, result);
  sp = callee + 8;
}

/** `n` has bit 0 for a call whose result is returned, and bit 1 for a method. */
export function op_call(sp: usize, pc: usize, bytecode: usize, frame: usize, n: usize): void {
  const argc = <i32>load<u16>(pc, 1);
  const argv = sp - (argc << 3);
  const first = argv - (n & 2 ? 16 : 8);
  const result = invoke(load<u64>(argv - 8), n & 2 ? load<u64>(first) : UNDEFINED, argc, argv);
  pc += 3;
  if (result === EXCEPTION) thrown();
  if (n & 1) leave(result, bytecode, frame);
  if (isCounting()) objects.dropAll(first, sp);
  store<u64>(first, result);
  sp = first + 8;
}

/** `n` is 1 to return undefined. */
export function op_return(sp: usize, bytecode: usize, frame: usize, n: usize): void {
  if (!n) sp -= 8;
  leave(n ? UNDEFINED : load<u64>(sp), bytecode, frame);
}

export function op_get_array_el(sp: usize, pc: usize): void {
  const array = load<u64>(sp - 16);
  const index = load<u64>(sp - 8);
  if (!objects.isDenseArray(array) || index >= <u64>load<u32>(<usize>array, ARRAY_COUNT)) slow();
  sp -= 8;
  replace(sp - 8, retain(load<u64>(load<usize>(<usize>array, ARRAY_ELEMENTS) + ((<usize>index) << 3))));
  pc += 1;
}

/** Would name an anonymous function after its minified variable. */
export function op_set_name(pc: usize): void {
  pc += 5;
}
