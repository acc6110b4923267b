import { limits } from "../../protocol/config.ts";
import { prepareError } from "../errors.ts";
import { F32, F64, I32, Reader, Writer } from "./binary.ts";
import { InstrumentedFunction } from "./instrument-function.ts";
import { ADDED_GLOBALS } from "./meter.ts";
import { OP } from "./opcodes.ts";
import { functionType, HEADER, type Module, SECTION } from "./parse.ts";

/** Keeps a contract's methods apart from the exports added here. */
export const METHOD_PREFIX = ":";

/** nearcore limits the size of its own instrumented code. These are its overheads, to within a few bytes. */
const NEARCORE_BYTES_PER_CHARGE = 30;
const NEARCORE_BYTES_PER_FUNCTION = 50;

function codeSection(module: Module, codeBytes: number): Uint8Array {
  const out = new Writer().u32(module.bodies.length);
  const total = { params: 0, blocks: 0, bytes: codeBytes };
  module.bodies.forEach((body, index) => {
    const type = functionType(module, module.imports.length + index);
    const instrumented = new InstrumentedFunction(module, type, body);
    total.params += type.params.length;
    total.blocks += instrumented.blocks;
    total.bytes += NEARCORE_BYTES_PER_FUNCTION + NEARCORE_BYTES_PER_CHARGE * instrumented.meter.charges;

    if (type.params.length > limits.max_params_per_function) throw prepareError("TooManyParamsPerFunction");
    if (total.params > limits.max_params_per_contract) throw prepareError("TooManyParamsPerContract");
    if (instrumented.frames.peakBytes > limits.max_operand_stack_bytes_per_function)
      throw prepareError("OperandStackTooLarge");
    if (instrumented.blocks > limits.max_blocks_per_function) throw prepareError("TooManyBlocksPerFunction");
    if (total.blocks > limits.max_blocks_per_contract) throw prepareError("TooManyBlocksPerContract");
    out.sized(instrumented.out.finish());
  });
  if (total.bytes > limits.max_instrumented_code_size) throw prepareError("InstrumentedCodeTooLarge");
  return out.finish();
}

/** Starts a copy of a section's list with room for more entries. */
function extend(section: Uint8Array | undefined, added: number): Writer {
  const r = new Reader(section ?? Uint8Array.of(0));
  return new Writer().u32(r.u32() + added).bytes(r.bytes.subarray(r.offset));
}

/** Whatever memory the module declares, it gets the protocol's. */
function importSection(module: Module): Uint8Array {
  const out = extend(module.sections.get(SECTION.import), 1).name("runner").name("memory");
  return out.bytes([2, 3]).u32(limits.initial_memory_pages).u32(limits.max_memory_pages).finish();
}

function tableSection({ table }: Module): Uint8Array | undefined {
  if (!table) return undefined;
  const maximum = Math.min(table.maximum, limits.max_elements_per_contract_table);
  return new Writer().bytes([1, table.type, 1]).u32(table.initial).u32(maximum).finish();
}

function globalSection(module: Module): Uint8Array {
  const out = extend(module.sections.get(SECTION.global), ADDED_GLOBALS.length);
  for (const { name, type } of ADDED_GLOBALS) {
    out.bytes([type, 1]);
    if (type === F32) out.byte(OP.f32Const).bytes(new Uint8Array(4));
    else if (type === F64) out.byte(OP.f64Const).bytes(new Uint8Array(8));
    else
      out.fill(
        out.byte(type === I32 ? OP.i32Const : OP.i64Const).placeholder(),
        name === "stack" ? limits.max_stack_height : 0,
      );
    out.byte(OP.end);
  }
  return out.finish();
}

/** The start function becomes an export, so that it runs after the gas counter has been set. */
function exportSection(module: Module): Uint8Array {
  const [FUNCTION, TABLE, GLOBAL] = [0, 1, 3];
  const entries = [...module.exports].map(([name, index]) => ({ name: METHOD_PREFIX + name, kind: FUNCTION, index }));
  entries.push(
    ...ADDED_GLOBALS.map(({ name }, index) => ({ name, kind: GLOBAL, index: module.globals.length + index })),
  );
  if (module.start !== undefined) entries.push({ name: "start", kind: FUNCTION, index: module.start });
  if (module.table) entries.push({ name: "table", kind: TABLE, index: 0 });

  const out = new Writer().u32(entries.length);
  for (const { name, kind, index } of entries) out.name(name).byte(kind).u32(index);
  return out.finish();
}

/** @returns The module with gas and stack metering, canonical NaNs, and an imported memory. */
export function instrument(module: Module): Uint8Array<ArrayBuffer> {
  const kept = (id: number): [number, Uint8Array | undefined] => [id, module.sections.get(id)];
  const codeBytes = [...module.sections].reduce(
    (total, [id, bytes]) => total + (id === SECTION.custom ? 0 : bytes.length),
    0,
  );
  const sections: [number, Uint8Array | undefined][] = [
    kept(SECTION.type),
    [SECTION.import, importSection(module)],
    kept(SECTION.function),
    [SECTION.table, tableSection(module)],
    [SECTION.global, globalSection(module)],
    [SECTION.export, exportSection(module)],
    kept(SECTION.element),
    kept(SECTION.dataCount),
    [SECTION.code, codeSection(module, codeBytes)],
    kept(SECTION.data),
  ];
  const out = new Writer().bytes(HEADER);
  for (const [id, content] of sections) if (content) out.byte(id).sized(content);
  return out.finish();
}
