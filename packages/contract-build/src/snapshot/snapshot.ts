import type { Script } from "../bundle/script.ts";
import { NATIVES } from "../bundle/sdk-shortcuts.ts";
import type { Engine } from "../engine/engine.ts";
import { ContractBuildError } from "../errors.ts";
import { FIELD, MEMORY } from "../layout.ts";
import { concat } from "../wasm/bytes.ts";
import { Builtins, type Family } from "./builtins.ts";
import { isClass, tracked } from "./inspect.ts";
import { Machine, pointerOf, type Value } from "./machine.ts";
import { packFunctions } from "./pack.ts";
import { livePointers } from "./pointers.ts";
import { Records } from "./records.ts";
import { packTexts } from "./texts.ts";
import { clearUnreadFields, dropProperties, forgetFunctionNames, unbindMethod } from "./tidy.ts";
import { findUsage, type Usage } from "./usage.ts";

/** A contract's memory after start-up, and what it needs of the engine's code. */
export interface Snapshot {
  memory: Uint8Array;
  /** For each method, the addresses that the runtime takes to run it. */
  methods: Map<string, number[]>;
  /** The C function pointers that a call may follow. */
  pointers: Set<number>;
  usage: Usage;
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

/** Keeps a reference to each function among the script's exports, and frees the list. */
function takeMethods(machine: Machine, exports: Value): Map<string, number> {
  const exported = machine.run(`(all) => all.filter((_, index) => typeof all[index | 1] === "function")`, exports);
  const functions = machine.elements(exported);
  const methods = new Map<string, number>();
  for (let index = 0; index < functions.length; index += 2) {
    const [name, value] = functions.slice(index, index + 2) as [Value, Value];
    if (!isClass(machine, pointerOf(value))) methods.set(machine.text(name), pointerOf(machine.retain(value)));
  }
  machine.free(exported);
  machine.collectGarbage();
  if (methods.size === 0) {
    throw new ContractBuildError(
      "The contract has no methods. Export a function, or decorate a class with @NearBindgen({}).",
    );
  }
  if (methods.has("memory"))
    throw new ContractBuildError('A method cannot be called "memory": the module exports its memory so.');
  return methods;
}

/** Takes out of the heap what a call does not need, or can rebuild. The machine cannot run afterwards. */
function shrink(
  machine: Machine,
  methods: Map<string, number>,
  onlyCalled: number[],
  { evaluates }: Usage,
): Pick<Snapshot, "memory" | "methods"> {
  const records = new Records(machine.heap.packedEnd);
  const all = tracked(machine);
  if (!evaluates) packTexts(machine, records);
  clearUnreadFields(machine, evaluates);
  if (!evaluates) {
    dropProperties(machine, onlyCalled);
    packFunctions(machine, records, all);
  }
  const unbound = new Map([...methods].map(([name, method]) => [name, unbindMethod(machine, method)]));
  const packed = records.finish();
  machine.setWord(MEMORY.UNPACKED_END, records.end);
  return { memory: concat([machine.bytes.subarray(0, machine.heap.packedEnd), packed]), methods: unbound };
}

interface Run extends Snapshot {
  machine: Machine;
  released: Map<Family, boolean>;
}

export function takeSnapshot({ machine: wasm, table }: Engine, script: Script): Snapshot {
  const module = new WebAssembly.Module(wasm as BufferSource);
  const startUp = (spare: Set<Family>, earlier?: Run): Run => {
    const survivors = [...(earlier?.machine.heap.blocks.values() ?? [])].map(({ serial }) => serial);
    const machine = new Machine(module, new Set(survivors));
    machine.setWord(MEMORY.RUNTIME + FIELD.RUNTIME_REJECTION_TRACKER, table.indexOf("$callback_trackRejection"));
    // This function is never freed, so neither is its shape.
    machine.setWord(MEMORY.CLOSURE_SHAPE, machine.word(pointerOf(machine.evaluate("() => {}")) + FIELD.OBJECT_SHAPE));
    installNatives(machine, table, "$env_", "env");
    installNatives(machine, table, "$native_", NATIVES);
    const builtins = new Builtins(machine);
    const result = machine.evaluate(script.code);
    machine.engine.runJobs();
    const [exports, called] = machine.elements(result) as [Value, Value];
    const calledBlocks = machine.elements(called).map((value) => machine.heap.handleOf(pointerOf(value)));
    machine.retain(exports);
    machine.free(result);
    const methods = takeMethods(machine, exports);
    // The runtime holds on to the last text that it converted, which for `includeBytes` is a second copy of a file.
    machine.free(machine.evaluate('env.latin1_string_to_uint8array("")'));
    forgetFunctionNames(machine);
    const usage = findUsage(machine, script, builtins.addresses);
    const released = builtins.prune(usage, spare);
    const pointers = livePointers(machine, usage, [...released.keys()]);
    const onlyCalled = calledBlocks.flatMap((handle) => handle() ?? []);
    return { ...shrink(machine, methods, onlyCalled, usage), machine, pointers, usage, released };
  };

  // The first run shows which families of built-ins the contract holds on to. It also serves as the rehearsal for
  // the heap if there are none, since the next run then does exactly the same.
  const probe = startUp(new Set());
  const held = new Set([...probe.released].flatMap(([family, isHeld]) => (isHeld ? [family] : [])));
  const { machine, memory, methods, pointers, usage } = startUp(held, held.size > 0 ? startUp(held) : probe);
  if ([...machine.heap.blocks.keys()].some((address) => address >= machine.heap.packedEnd)) {
    throw new ContractBuildError("The contract's top-level code did not do the same thing twice.");
  }
  return { memory, methods, pointers, usage };
}
