import type { Engine } from "../engine/engine.ts";
import { ContractBuildError } from "../errors.ts";
import { CLASS, FIELD, MEMORY } from "../layout.ts";
import { Machine, pointerOf, type Value } from "./machine.ts";

/** A contract's memory after start-up. */
export interface Snapshot {
  memory: Uint8Array;
  /** The address of each method's function object. */
  methods: Map<string, number>;
}

const IS_CONSTRUCTOR = 1 << 4;
const HAS_PROTOTYPE = 1;

/** Of the script functions that `new` accepts, only classes lack the flag for a lazily made prototype. */
function isClass(machine: Machine, value: Value): boolean {
  if (machine.classOf(value) !== CLASS.CLASS_BYTECODE_FUNCTION) return false;
  const bytecode = machine.word(pointerOf(value) + FIELD.OBJECT_DATA);
  return (
    (machine.view.getUint8(pointerOf(value) + FIELD.OBJECT_FLAGS) & IS_CONSTRUCTOR) !== 0 &&
    (machine.view.getUint8(bytecode + FIELD.BYTECODE_FLAGS) & HAS_PROTOTYPE) === 0
  );
}

function installNatives(machine: Machine, table: string[], prefix: string, global: string): void {
  const natives = table.flatMap((name, pointer) =>
    name.startsWith(prefix) ? [{ name: name.slice(prefix.length), pointer }] : [],
  );
  machine.run(
    `(...natives) => { globalThis.${global} = Object.fromEntries(natives.map((native) => [native.name, native])); }`,
    ...natives.map(({ name, pointer }) => machine.newNativeFunction(name, pointer)),
  );
}

function startUp(machine: Machine, { table }: Engine, script: string): Map<string, number> {
  machine.setWord(MEMORY.RUNTIME + FIELD.RUNTIME_REJECTION_TRACKER, table.indexOf("$callback_trackRejection"));
  installNatives(machine, table, "$env_", "env");
  const exported = machine.evaluate(script);
  machine.engine.runJobs();
  const functions = machine.elements(
    machine.run(`(all) => all.filter((_, index) => typeof all[index | 1] === "function")`, exported),
  );
  const methods = new Map<string, number>();
  for (let index = 0; index < functions.length; index += 2) {
    const [name, value] = functions.slice(index, index + 2) as [Value, Value];
    if (!isClass(machine, value)) methods.set(machine.text(name), pointerOf(value));
  }
  machine.engine.JS_RunGC(MEMORY.RUNTIME, 1);
  return methods;
}

export function takeSnapshot(engine: Engine, script: string): Snapshot {
  const module = new WebAssembly.Module(engine.machine as BufferSource);
  const rehearsal = new Machine(module, new Set());
  startUp(rehearsal, engine, script);

  const machine = new Machine(module, new Set([...rehearsal.heap.blocks.values()].map(({ serial }) => serial)));
  const methods = startUp(machine, engine, script);
  if ([...machine.heap.blocks.keys()].some((address) => address >= machine.heap.packedEnd)) {
    throw new ContractBuildError("The contract's top-level code did not do the same thing twice.");
  }
  return { memory: machine.bytes.slice(0, machine.heap.packedEnd), methods };
}
