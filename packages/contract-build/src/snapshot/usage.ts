import type { Script } from "../bundle/script.ts";
import { CLASS, FIELD } from "../layout.ts";
import * as heap from "./inspect.ts";
import { type Machine, pointerOf } from "./machine.ts";

/** What the code and data that outlive start-up can ask of the engine. */
export interface Usage {
  opcodes: Set<number>;
  /** Every property name, global name and short string in them, and pairs such as "Object.keys". */
  names: Set<string>;
  /** The classes of the objects that start-up made. */
  classes: Set<number>;
  /** Whether it may get an iterator other than to loop over it or spread it at once. */
  takesIterators: boolean;
  hasRegExps: boolean;
  compilesRegExps: boolean;
  /** It names `eval` or `Function`, so it can run code that the build has not seen. */
  evaluates: boolean;
  /** Set if names do not show which built-ins it needs, to what it does instead. */
  needsAllBuiltins: string | undefined;
}

/** A property read straight from one of these counts for it alone: `Object.keys` does not keep `Map.prototype.keys`. */
const NAMESPACES = ["Object", "Array", "JSON", "Math", "Number", "String", "BigInt", "env"];
const ITERATOR_SOURCES = ["Iterator", "iterator", "keys", "values", "entries", "matchAll"];
const REFLECTION = ["getOwnPropertyNames", "getOwnPropertyDescriptors", "ownKeys"];

/** `object[key](…)`, unless the key is a number or a well-known symbol. */
function callsByComputedName(operations: heap.Operation[]): boolean {
  return operations.some(({ opcode }, index) => {
    if (opcode !== heap.OPCODE.GET_ARRAY_EL2) return false;
    const key = operations[index - 1]?.opcode ?? 0;
    const isSymbol = key === heap.OPCODE.GET_FIELD && operations[index - 2]?.name === "Symbol";
    return !isSymbol && !(key >= heap.OPCODE.PUSH_0 && key <= heap.OPCODE.PUSH_I16);
  });
}

/** `for (… of object.name())` or `[...object.name()]`. */
function isLoopedOver(operations: heap.Operation[], index: number): boolean {
  const [fetch, call, use] = operations.slice(index, index + 3).map(({ opcode }) => opcode);
  const { GET_FIELD2, CALL_METHOD, FOR_OF_START, APPEND } = heap.OPCODE;
  return fetch === GET_FIELD2 && call === CALL_METHOD && (use === FOR_OF_START || use === APPEND);
}

/** @param builtins Addresses of the objects that were there before the contract. */
export function findUsage(machine: Machine, script: Script, builtins: Set<number>): Usage {
  const opcodes = new Set<number>([heap.OPCODE.PUSH_TEXT]);
  const names = new Set<string>();
  const globals = new Set<string>();
  const loopedOver = new Set<string>();
  let hasComputedCall = false;
  for (const bytecode of heap.tracked(machine, heap.GC_TYPE.BYTECODE)) {
    const operations = heap.operationsOf(machine, bytecode);
    for (const [index, { opcode, name }] of operations.entries()) {
      opcodes.add(opcode);
      const before = operations[index - 1];
      const isField = opcode === heap.OPCODE.GET_FIELD || opcode === heap.OPCODE.GET_FIELD2;
      const isStatic = isField && before?.opcode === heap.OPCODE.GET_VAR && !operations[index]?.isJumpTarget;
      if (isStatic && NAMESPACES.includes(before.name)) names.add(`${before.name}.${name}`);
      else (isLoopedOver(operations, index) ? loopedOver : names).add(name);
    }
    for (const capture of heap.capturesOf(machine, bytecode))
      globals.add(heap.atomName(machine, machine.word(capture + 4)));
    hasComputedCall ||= callsByComputedName(operations);
  }
  const objects = heap.tracked(machine, heap.GC_TYPE.OBJECT).filter((object) => !builtins.has(object));
  const values = [
    ...objects
      .filter((object) => heap.classAt(machine, object) !== CLASS.CLASS_BYTECODE_FUNCTION)
      .flatMap((object) => heap.valuesIn(machine, object)),
    ...heap
      .tracked(machine, heap.GC_TYPE.VARIABLE)
      .filter((variable) => !builtins.has(variable))
      .map((variable) => machine.value(machine.word(variable + FIELD.VARIABLE_POINTER))),
  ];
  // After `const run = eval` at the top level, only the function itself still carries the name.
  for (const value of values.filter((value) => machine.classOf(value) === CLASS.CLASS_C_FUNCTION)) {
    for (const property of heap.valuesIn(machine, pointerOf(value))) globals.add(heap.stringName(machine, property));
  }
  for (const name of [...globals, ...values.map((value) => heap.stringName(machine, value))]) names.add(name);

  const takesIterators = ITERATOR_SOURCES.some((name) => names.has(name));
  for (const name of loopedOver) names.add(name);

  const evaluates = globals.has("eval") || globals.has("Function");
  const reflection = REFLECTION.find((name) => names.has(name) || names.has(`Object.${name}`));
  const needsAllBuiltins =
    (evaluates && "it uses eval or Function") ||
    (script.computedBuiltin && `it reads ${script.computedBuiltin}[name]`) ||
    (hasComputedCall && "it calls a method by a computed name, as in object[name]()") ||
    (reflection && `it uses ${reflection}`) ||
    undefined;
  const classes = new Set(objects.map((object) => heap.classAt(machine, object)));
  const compilesRegExps = Boolean(needsAllBuiltins) || script.compilesRegExps;
  const hasRegExps = compilesRegExps || opcodes.has(heap.OPCODE.REGEXP) || classes.has(CLASS.CLASS_REGEXP);
  return { opcodes, names, classes, takesIterators, hasRegExps, compilesRegExps, evaluates, needsAllBuiltins };
}
