// Rebuilds QuickJS's structures from the records of src/snapshot/pack.ts, which describes them, as a call first needs
// each. They are cut from the zeroed memory after the snapshot, and hold one reference that is never given up.
import { copy } from "./memory";
import { newString, tagged } from "./values";

function take(size: usize): usize {
  const block = load<usize>(UNPACKED_END);
  store<usize>(UNPACKED_END, block + size);
  return block;
}

function unpackBytecode(record: usize): usize {
  const first = load<u32>(record);
  if (!(first & 1)) return first;
  const argumentCount = <usize>load<u8>(record, 4);
  const variableCount = <usize>load<u8>(record, 5);
  const constantCount = <usize>load<u8>(record, 9);
  const captureCount = <usize>load<u8>(record, 10);
  const bytecode = load<usize>(UNPACKED_END);
  const constants = bytecode + BYTECODE_SIZE;
  const variables = constants + (constantCount << 3);
  const captures = variables + (argumentCount + variableCount) * VARIABLE_RECORD_SIZE;
  store<usize>(UNPACKED_END, captures + (captureCount << 3));
  store<usize>(record, bytecode);

  store<u64>(bytecode, ((<u64>GC_BYTECODE) << 32) | 1);
  store<u32>(bytecode, first & 0xffffff, BYTECODE_MODE);
  store<usize>(bytecode, variables, BYTECODE_VARIABLES);
  store<usize>(bytecode, captures, BYTECODE_CAPTURES);
  store<u16>(bytecode, argumentCount, BYTECODE_ARGUMENT_COUNT);
  store<u16>(bytecode, variableCount, BYTECODE_VARIABLE_COUNT);
  store<u16>(bytecode, load<u8>(record, 6), BYTECODE_DECLARED_ARGUMENTS);
  store<u16>(bytecode, load<u8>(record, 7), BYTECODE_STACK_SIZE);
  store<u16>(bytecode, load<u8>(record, 8), BYTECODE_CAPTURED_COUNT);
  store<usize>(bytecode, CONTEXT, BYTECODE_REALM);
  store<usize>(bytecode, constants, BYTECODE_CONSTANTS);
  store<usize>(bytecode, constantCount, BYTECODE_CONSTANT_COUNT);
  store<usize>(bytecode, captureCount, BYTECODE_CAPTURE_COUNT);

  record += 11;
  const code = record + (first >> 24) * 5;
  // The code's length follows its address. Only the end of a `finally` reads it, to check the compiler's own offset.
  store<u64>(bytecode, ((<u64>i32.MAX_VALUE) << 32) | code, BYTECODE_CODE);
  for (let word = constants; record < code; record += 5) {
    word += (<usize>load<u8>(record)) << 2;
    store<u32>(word, load<u32>(record, 1));
  }
  for (let slot = constants; slot < variables; slot += 8) {
    if (load<i32>(slot, 4) === TAG_BYTECODE && load<i32>(slot) < 0)
      store<usize>(slot, unpackBytecode(~load<u32>(slot)));
  }
  return bytecode;
}

/** A function object whose own record stays packed until it is called. */
function unpackObject(record: usize): u64 {
  const template = load<usize>(PACKED_TEMPLATES) + <usize>load<u8>(record) * TEMPLATE_SIZE;
  const object = take(OBJECT_SIZE + TEMPLATE_PROPERTY_BYTES);
  store<u64>(object, load<u64>(template));
  store<usize>(object, load<usize>(template, 8), OBJECT_DATA);
  store<usize>(object, record, FUNCTION_CAPTURES);
  const shape = load<usize>(template, 12);
  if (shape) {
    store<usize>(object, shape, OBJECT_SHAPE);
    store<usize>(object, object + OBJECT_SIZE, OBJECT_PROPERTIES);
    store<u64>(object, load<u64>(template, 16), OBJECT_SIZE);
    store<u64>(object, load<u64>(template, 24), OBJECT_SIZE + 8);
    store<u64>(object, load<u64>(template, 32), OBJECT_SIZE + 16);
  }
  return tagged(TAG_OBJECT, object);
}

function unpackVariable(entry: u32): usize {
  const value = entry & PACKED_FUNCTION ? unpackObject(entry >> 2) : load<u64>(entry >> 2);
  const variable = take(VARIABLE_SIZE);
  store<u64>(variable, ((<u64>DETACHED_VARIABLE) << 32) | 1);
  store<usize>(variable, variable + VARIABLE_VALUE, VARIABLE_POINTER);
  store<u64>(variable, value, VARIABLE_VALUE);
  return variable;
}

/** Gives a function its bytecode, which is returned, and the variables that it captures. */
export function unpackFunction(object: usize): usize {
  let record = load<usize>(object, FUNCTION_CAPTURES);
  const bytecode = unpackBytecode(load<u32>(record) >> 8);
  const size = load<usize>(bytecode, BYTECODE_CAPTURE_COUNT) << 2;
  let slot = take(size);
  store<usize>(object, bytecode, OBJECT_DATA);
  store<usize>(object, slot, FUNCTION_CAPTURES);
  const table = load<usize>(PACKED_VARIABLES);
  for (const end = slot + size; slot < end; slot += 4) {
    const entry = table + ((<usize>load<u16>(record, 4)) << 2);
    if (load<u32>(entry) & 3) store<usize>(entry, unpackVariable(load<u32>(entry)));
    store<usize>(slot, load<usize>(entry));
    record += 2;
  }
  return bytecode;
}

/** The operand has the sign bit, 8 bits of length and 23 of address. Returns the string's address. */
export function unpackText(operand: u32): usize {
  const length = (operand >> 23) & 0xff;
  const text = newString(length);
  copy(text + STRING_CHARACTERS, operand & 0x7fffff, length);
  return text;
}
