import { type Bytes, concat, signed, unsigned, vector, withLength } from "./bytes.ts";
import { dataSection } from "./data.ts";
import { type Body, OP } from "./instructions.ts";
import { SECTION, type WasmFunction, type WasmModule } from "./module.ts";

/** What a contract keeps of the engine. Functions go by their index in the engine. */
export interface Selection {
  /** The functions kept. An import has no body. */
  functions: Map<number, Body | undefined>;
  /** The function for each C function pointer from 1. */
  table: number[];
  /** The function that every method calls, with the method's addresses. */
  runner: number;
}

const HEADER = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];

function name(text: string): Uint8Array {
  return withLength(Buffer.from(text));
}

/** Imports must come first. Then the most called functions get the indexes that fit in one byte. */
export function orderFunctions({ functions }: Selection): number[] {
  const calls = new Map<number, number>();
  for (const body of functions.values()) {
    for (const { op, operand } of body?.instructions ?? []) {
      if (op === OP.CALL) calls.set(operand, (calls.get(operand) ?? 0) + 1);
    }
  }
  const rank = (index: number): number => (functions.get(index) ? (calls.get(index) ?? 0) : Number.MAX_SAFE_INTEGER);
  return [...functions.keys()].sort((a, b) => rank(b) - rank(a) || a - b);
}

export function writeModule(
  engine: WasmModule,
  selection: Selection,
  methods: Map<string, number[]>,
  memory: Uint8Array,
): Uint8Array {
  const order = orderFunctions(selection);
  const newIndexes = new Map(order.map((index, position) => [index, unsigned(position)]));
  const newIndex = (index: number): number[] => newIndexes.get(index) as number[];
  const encode = ({ locals, instructions }: Body): Uint8Array =>
    concat([
      locals,
      ...instructions.map(({ op, operand, bytes }) => (op === OP.CALL ? [op, ...newIndex(operand)] : bytes)),
    ]);

  const imports: Bytes[] = [];
  const types: Bytes[] = [];
  const bodies: Bytes[] = [];
  for (const index of order) {
    const { type, imported } = engine.functions[index] as WasmFunction;
    if (imported) imports.push(concat([name(imported.module), name(imported.name), [0], unsigned(type)]));
    else {
      types.push(unsigned(type));
      bodies.push(encode(selection.functions.get(index) as Body));
    }
  }
  const methodType = engine.types.findIndex(({ params, results }) => params.length + results.length === 0);
  const exports = [concat([name("memory"), [2, 0]])];
  for (const [method, addresses] of methods) {
    exports.push(concat([name(method), [0], unsigned(imports.length + bodies.length)]));
    types.push(unsigned(methodType));
    const operands = addresses.flatMap((address) => [OP.I32_CONST, ...signed(address)]);
    bodies.push([0, ...operands, OP.CALL, ...newIndex(selection.runner), OP.END]);
  }

  const sections = new Map(engine.sections)
    .set(SECTION.IMPORT, vector(imports))
    .set(SECTION.FUNCTION, vector(types))
    .set(SECTION.EXPORT, vector(exports))
    .set(SECTION.ELEMENT, vector([concat([[0, OP.I32_CONST, 1, OP.END], vector(selection.table.map(newIndex))])]))
    .set(SECTION.CODE, vector(bodies.map(withLength)))
    .set(SECTION.DATA, dataSection(memory));
  return concat([
    HEADER,
    ...[...sections].sort(([a], [b]) => a - b).flatMap(([id, bytes]) => [[id], withLength(bytes)]),
  ]);
}
