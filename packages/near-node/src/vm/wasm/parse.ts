// Reads a module's outline, refusing the features and sizes that NEAR refuses. V8 does the type checking.
import { limits } from "../../protocol/config.ts";
import { prepareError } from "../errors.ts";
import { malformed, Reader } from "./binary.ts";

export const SECTION = {
  custom: 0,
  type: 1,
  import: 2,
  function: 3,
  table: 4,
  memory: 5,
  global: 6,
  export: 7,
  start: 8,
  element: 9,
  code: 10,
  data: 11,
  dataCount: 12,
} as const;

export interface FunctionType {
  params: number[];
  results: number[];
}

export interface FunctionBody {
  locals: { count: number; type: number }[];
  code: Uint8Array;
}

export interface Module {
  sections: Map<number, Uint8Array>;
  types: FunctionType[];
  imports: { name: string; typeIndex: number }[];
  /** The type index of every function, imports first. */
  functions: number[];
  table?: { type: number; initial: number; maximum: number };
  globals: number[];
  /** Exported functions only. */
  exports: Map<string, number>;
  start?: number;
  bodies: FunctionBody[];
}

/** Shared and 64-bit memories and tables have other flags. */
function readLimits(r: Reader): { initial: number; maximum: number } {
  const flags = r.byte();
  if (flags > 1) malformed();
  return { initial: r.u32(), maximum: flags ? r.u32() : Number.POSITIVE_INFINITY };
}

/** One constant and its `end`. Arithmetic is a later feature, and `global.get` needs an imported global. */
function skipConstant(r: Reader): void {
  const opcode = r.byte();
  if (opcode === 0x41 || opcode === 0x42 || opcode === 0xd2) r.skipInteger();
  else if (opcode === 0x43 || opcode === 0x44) r.take(opcode === 0x43 ? 4 : 8);
  else if (opcode === 0xd0) r.valueType();
  else malformed();
  if (r.byte() !== 0x0b) malformed();
}

function readType(r: Reader): FunctionType {
  if (r.byte() !== 0x60) malformed();
  const [params, results] = [r.list(() => r.valueType()), r.list(() => r.valueType())];
  return results.length > 1 ? malformed() : { params, results };
}

function readImport(r: Reader): Module["imports"][number] {
  const [from, name, kind] = [r.name(), r.name(), r.byte()];
  if (kind > 3) malformed();
  if (from !== "env" || kind === 1 || kind === 3) throw prepareError("Instantiate");
  if (kind === 2) throw prepareError("Memory");
  return { name, typeIndex: r.u32() };
}

function skipElementSegment(r: Reader): void {
  const flags = r.u32();
  if (flags > 7) malformed();
  if ((flags & 3) === 2) r.u32();
  if (!(flags & 1)) skipConstant(r);
  if (flags & 3) flags & 4 ? r.valueType() : r.byte();
  r.list(() => (flags & 4 ? skipConstant(r) : r.u32()));
}

function skipDataSegment(r: Reader): void {
  const flags = r.u32();
  if (flags === 2) r.u32();
  if (flags !== 1) skipConstant(r);
  r.take(r.u32());
}

function readBodies(r: Reader, importCount: number): FunctionBody[] {
  const count = r.u32();
  if (importCount + count > limits.max_functions_number_per_contract) throw prepareError("TooManyFunctions");
  let totalLocals = 0;
  return Array.from({ length: count }, () => {
    const body = new Reader(r.take(r.u32()));
    if (body.bytes.length > limits.max_function_body_size) throw prepareError("FunctionBodyTooLarge");
    const locals = body.list(() => {
      const group = { count: body.u32(), type: body.valueType() };
      totalLocals += group.count;
      if (totalLocals > limits.max_locals_per_contract) throw prepareError("TooManyLocals");
      return group;
    });
    return { locals, code: body.bytes.subarray(body.offset) };
  });
}

function readSection(module: Module, id: number, r: Reader): void {
  switch (id) {
    case SECTION.custom:
      r.name();
      return;
    case SECTION.type:
      module.types = r.list(() => readType(r));
      if (module.types.length > limits.max_types_per_contract) throw prepareError("TooManyTypes");
      return;
    case SECTION.import:
      module.imports = r.list(() => readImport(r));
      if (module.imports.length > limits.max_functions_number_per_contract) throw prepareError("TooManyFunctions");
      module.functions = module.imports.map((entry) => entry.typeIndex);
      return;
    case SECTION.function:
      module.functions = module.functions.concat(r.list(() => r.u32()));
      return;
    case SECTION.table: {
      const tables = r.list(() => ({ type: r.valueType(), ...readLimits(r) }));
      if (tables.length > limits.max_tables_per_contract) throw prepareError("TooManyTables");
      module.table = tables[0];
      if ((module.table?.initial ?? 0) > limits.max_elements_per_contract_table)
        throw prepareError("TooManyTableElements");
      return;
    }
    case SECTION.memory:
      if (r.list(() => readLimits(r)).length > 1) malformed();
      return;
    case SECTION.global:
      module.globals = r.list(() => {
        const type = r.valueType();
        r.byte();
        skipConstant(r);
        return type;
      });
      return;
    case SECTION.export:
      r.list(() => {
        const [name, kind, index] = [r.name(), r.byte(), r.u32()];
        if (kind === 0) module.exports.set(name, index);
      });
      return;
    case SECTION.start:
      module.start = r.u32();
      return;
    case SECTION.element:
      r.list(() => skipElementSegment(r));
      return;
    case SECTION.code:
      module.bodies = readBodies(r, module.imports.length);
      return;
    case SECTION.data:
      r.list(() => skipDataSegment(r));
      return;
    case SECTION.dataCount:
      return;
    default:
      malformed();
  }
}

export const HEADER = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0);

export function parseModule(code: Uint8Array): Module {
  const r = new Reader(code);
  if (Buffer.compare(r.take(8), HEADER) !== 0) malformed();
  const module: Module = {
    sections: new Map(),
    types: [],
    imports: [],
    functions: [],
    globals: [],
    exports: new Map(),
    bodies: [],
  };
  while (!r.done) {
    const id = r.byte();
    const content = r.take(r.u32());
    readSection(module, id, new Reader(content));
    module.sections.set(id, content);
  }
  if (!WebAssembly.validate(code as Uint8Array<ArrayBuffer>)) malformed();
  return module;
}

export function functionType(module: Module, functionIndex: number): FunctionType {
  return module.types[module.functions[functionIndex] ?? -1] ?? malformed();
}
