import type { Engine } from "../engine/engine.ts";
import { POINTERS_TAKEN_BY } from "../snapshot/pointers.ts";
import type { Snapshot } from "../snapshot/snapshot.ts";
import { unsigned } from "./bytes.ts";
import { branchTable, withoutDeadCode } from "./dead-code.ts";
import { type Body, decodeBody, OP } from "./instructions.ts";
import { readModule, type WasmFunction, type WasmModule } from "./module.ts";
import { clearUnusedStaticData } from "./static-data.ts";
import { type Selection, writeModule } from "./write.ts";

/** Cuts the interpreter down to the opcodes that occur in the contract. */
function withOpcodes(interpreter: Body, opcodes: Set<number>): Body {
  // Only its two dispatch tables are this long. Ours comes first and starts at opcode 0; QuickJS's starts at 1.
  let tables = 0;
  const instructions = interpreter.instructions.map((instruction) => {
    const { targets = [] } = instruction;
    if (targets.length < 200) return instruction;
    const first = tables++;
    return branchTable(
      targets.map((target, index) => (opcodes.has(first + index) ? target : (targets.at(-1) as number))),
    );
  });
  return { ...interpreter, instructions: withoutDeadCode(instructions) };
}

function aborting(abort: number): Body {
  return decodeBody(Uint8Array.of(0, OP.CALL, ...unsigned(abort), OP.UNREACHABLE, OP.END));
}

/** Follows calls from the method runner and the live function pointers. */
export function select(module: WasmModule, pointerNames: string[], { pointers, usage }: Snapshot): Selection {
  const indexes = new Map(module.functions.map(({ name }, index) => [`$${name}`, index]));
  const indexOf = (name: string | undefined): number => indexes.get(name ?? "") as number;
  const missing = indexOf("$missingFunction");
  const table = pointerNames.slice(1).map(() => missing);
  const functions = new Map<number, Body | undefined>();

  const keepPointer = (pointer: number): void => {
    if (pointer === 0) return;
    table[pointer - 1] = indexOf(pointerNames[pointer]);
    keep(indexOf(pointerNames[pointer]));
  };
  const keep = (index: number): void => {
    if (functions.has(index)) return;
    const { name, body: encoded } = module.functions[index] as WasmFunction;
    let body = encoded && decodeBody(encoded);
    if (body && name === "JS_CallInternal" && !usage.evaluates) body = withOpcodes(body, usage.opcodes);
    if (body && name === "js_compile_regexp" && !usage.compilesRegExps) body = aborting(indexOf("$abortAsMissing"));
    functions.set(index, body);
    for (const { op, operand } of body?.instructions ?? []) if (op === OP.CALL) keep(operand);
    POINTERS_TAKEN_BY[name]?.forEach(keepPointer);
  };

  const runner = indexOf("$runMethod");
  [runner, missing].forEach(keep);
  pointers.forEach(keepPointer);
  return { functions, table, runner };
}

/** Joins a snapshot to the part of the engine that it can reach. */
export function assemble(engine: Engine, snapshot: Snapshot): Uint8Array {
  const module = readModule(engine.code);
  const selection = select(module, engine.table, snapshot);
  const memory = snapshot.memory.slice();
  clearUnusedStaticData(memory, selection.functions.values());
  return writeModule(module, selection, snapshot.methods, memory);
}
