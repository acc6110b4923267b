// Which entries of the engine's function table a contract can reach. The others are made to abort the call.
import { CLASS, FIELD, MEMORY } from "../layout.ts";
import { type Family, PROMISES } from "./builtins.ts";
import { classAt, GC_TYPE, tracked } from "./inspect.ts";
import type { Machine } from "./machine.ts";
import type { Usage } from "./usage.ts";

function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

/** Allocators, the sort of integer keys, exotic behaviour of strings and `arguments`, and lazy prototypes. */
const CORE = [41, 42, 44, 45, 52, 69, ...range(86, 95), ...range(137, 140), ...range(142, 145), 172];
/** Jobs and the closures of `then`, `finally`, `all` and async iteration. */
const PROMISE_MACHINERY = [63, 64, ...range(70, 77)];
const REGEXP_COMPILER = [12, 83, 84, 85];
const PARSER = [9];

/** Pointers that a built-in's own code takes, by the name of its C function. */
export const POINTERS_TAKEN_BY: Record<string, number[]> = {
  js_array_sort: [68],
  js_TA_sort: [78, ...range(442, 463)],
  js_proxy_constructor: [28, 79, ...range(146, 159)],
};

const CLASS_RECORD_SIZE = 24;
const CLASS_FINALIZER = 8;
const CLASS_CALL = 16;
const CLASS_MODULE_NAMESPACE = 11;
const CLASS_C_FUNCTION_DATA = 15;
const CLASS_PROXY = 50;

export function livePointers(machine: Machine, usage: Usage, removed: Family[]): Set<number> {
  const pointers = [...CORE];
  if (!removed.includes(PROMISES))
    pointers.push(...PROMISE_MACHINERY, machine.word(MEMORY.RUNTIME + FIELD.RUNTIME_REJECTION_TRACKER));
  if (usage.compilesRegExps) pointers.push(...REGEXP_COMPILER);
  else machine.setWord(MEMORY.CONTEXT + FIELD.CONTEXT_COMPILE_REGEXP, 0);
  if (usage.evaluates) pointers.push(...PARSER);
  else machine.setWord(MEMORY.CONTEXT + FIELD.CONTEXT_EVAL, 0);

  for (const object of tracked(machine, GC_TYPE.OBJECT)) {
    const id = classAt(machine, object);
    if (id === CLASS.CLASS_C_FUNCTION) pointers.push(machine.word(object + FIELD.C_FUNCTION_POINTER));
    if (id === CLASS_C_FUNCTION_DATA) pointers.push(machine.word(machine.word(object + FIELD.OBJECT_DATA)));
    if (id === CLASS_PROXY) pointers.push(...(POINTERS_TAKEN_BY.js_proxy_constructor ?? []));
  }
  const absent = new Set([CLASS_MODULE_NAMESPACE, CLASS_PROXY, ...removed.flatMap(({ classes }) => classes)]);
  const classes = machine.word(MEMORY.RUNTIME + FIELD.RUNTIME_CLASSES);
  for (const id of range(1, machine.word(MEMORY.RUNTIME + FIELD.RUNTIME_CLASS_COUNT) - 1)) {
    const record = classes + id * CLASS_RECORD_SIZE;
    if (!absent.has(id)) pointers.push(machine.word(record + CLASS_FINALIZER), machine.word(record + CLASS_CALL));
  }
  return new Set(pointers);
}
