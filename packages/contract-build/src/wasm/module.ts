import { Reader } from "./bytes.ts";
import { checkValueType, refuseFeature } from "./instructions.ts";

export const SECTION = {
  CUSTOM: 0,
  TYPE: 1,
  IMPORT: 2,
  FUNCTION: 3,
  TABLE: 4,
  MEMORY: 5,
  GLOBAL: 6,
  EXPORT: 7,
  ELEMENT: 9,
  CODE: 10,
  DATA: 11,
} as const;

export interface FunctionType {
  params: Uint8Array;
  results: Uint8Array;
}

export interface WasmFunction {
  name: string;
  type: number;
  /** Exactly one of these is set. */
  imported?: { module: string; name: string };
  body?: Uint8Array;
}

export interface WasmModule {
  sections: Map<number, Uint8Array>;
  types: FunctionType[];
  /** Imports first, as WebAssembly numbers them. */
  functions: WasmFunction[];
  /** Exported functions, by name. */
  exports: Map<string, number>;
}

const FUNCTION_KIND = 0;
const FUNCTION_NAMES = 1;

function readFunctionNames(custom: Reader): [number, string][] {
  if (custom.name() !== "name") return [];
  while (!custom.done) {
    const id = custom.byte();
    const part = new Reader(custom.take());
    if (id === FUNCTION_NAMES) return part.vector(() => [part.integer(), part.name()]);
  }
  return [];
}

function readType(reader: Reader): FunctionType {
  if (reader.byte() !== 0x60) refuseFeature("a type that is not a function's");
  const type = { params: reader.take(), results: reader.take() };
  if (type.results.length > 1) refuseFeature("a function with several results");
  for (const valueType of [...type.params, ...type.results]) checkValueType(valueType);
  return type;
}

function readImport(reader: Reader): WasmFunction {
  const imported = { module: reader.name(), name: reader.name() };
  if (reader.byte() !== FUNCTION_KIND) throw new Error(`The import ${imported.name} is not a function`);
  return { name: imported.name, imported, type: reader.integer() };
}

/** Splits a module into the parts that the build cuts and checks. Function bodies stay encoded. */
export function readModule(wasm: Uint8Array): WasmModule {
  const sections = new Map<number, Uint8Array>();
  const names: [number, string][] = [];
  const file = new Reader(wasm.subarray(8));
  while (!file.done) {
    const id = file.byte();
    if (id > SECTION.DATA) refuseFeature(`section ${id}`);
    if (id === SECTION.CUSTOM) names.push(...readFunctionNames(new Reader(file.take())));
    else sections.set(id, file.take());
  }
  const entries = <T>(id: number, read: (reader: Reader) => T): T[] => {
    const reader = new Reader(sections.get(id) ?? Uint8Array.of(0));
    return reader.vector(() => read(reader));
  };

  const bodies = entries(SECTION.CODE, (reader) => reader.take());
  const defined = entries(SECTION.FUNCTION, (reader) => reader.integer());
  const functions = [
    ...entries(SECTION.IMPORT, readImport),
    ...defined.map((type, index) => ({ name: "", type, body: bodies[index] })),
  ];
  for (const [index, name] of names) (functions[index] as WasmFunction).name = name;
  const exported = entries(SECTION.EXPORT, (reader) => [reader.name(), reader.byte(), reader.integer()] as const);
  return {
    sections,
    types: entries(SECTION.TYPE, readType),
    functions,
    exports: new Map(exported.filter(([, kind]) => kind === FUNCTION_KIND).map(([name, , index]) => [name, index])),
  };
}
