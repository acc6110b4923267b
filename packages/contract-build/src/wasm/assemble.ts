import type { Engine } from "../engine/engine.ts";
import type { Snapshot } from "../snapshot/snapshot.ts";
import { type Body, decodeBody, OP } from "./instructions.ts";
import { readModule } from "./module.ts";
import { writeModule } from "./write.ts";

export function assemble(engine: Engine, { memory, methods }: Snapshot): Uint8Array {
  const module = readModule(engine.code);
  const indexes = new Map(module.functions.map(({ name }, index) => [`$${name}`, index]));
  const table = engine.table.slice(1).map((name) => indexes.get(name) as number);
  const runner = module.exports.get("runMethod") as number;
  const functions = new Map<number, Body | undefined>();
  const keep = (index: number): void => {
    if (functions.has(index)) return;
    const encoded = module.functions[index]?.body;
    const body = encoded && decodeBody(encoded);
    functions.set(index, body);
    for (const { op, operand } of body?.instructions ?? []) if (op === OP.CALL) keep(operand);
  };
  [runner, ...table].forEach(keep);
  return writeModule(module, { functions, table, runner }, methods, memory);
}
