import { ContractBuildError } from "../errors.ts";
import { Reader } from "./bytes.ts";
import { decodeBody, opensBlock } from "./instructions.ts";
import { readModule, SECTION } from "./module.ts";

/** NEAR's limits at protocol 86. */
const LIMITS = {
  // A transaction carries only 1.5 MiB, so another contract has to deploy anything larger.
  bytes: 4_194_304,
  // This one is the limit of the parser that nearcore uses.
  "data segments": 100_000,
  functions: 10_000,
  types: 1_024,
  tables: 1,
  "table entries": 10_000,
  locals: 1_000_000,
  parameters: 50_000,
  blocks: 50_000,
  "parameters in one function": 64,
  "blocks in one function": 5_000,
  "bytes in one function": 196_608,
  "bytes in a method's name": 256,
};

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

function largest(values: number[]): number {
  return values.reduce((most, value) => Math.max(most, value), 0);
}

function tableSizes(section: Uint8Array | undefined): number[] {
  const reader = new Reader(section ?? Uint8Array.of(0));
  return reader.vector(() => {
    reader.byte();
    const hasMaximum = reader.byte() === 1;
    const size = reader.integer();
    if (hasMaximum) reader.integer();
    return size;
  });
}

/** Throws if NEAR would refuse the module, or if it uses a feature newer than sign extension. */
export function checkLimits(wasm: Uint8Array): void {
  const { sections, types, functions, exports } = readModule(wasm);
  const foreign = functions.find(({ imported }) => imported && imported.module !== "env");
  if (foreign) throw new ContractBuildError(`The module imports ${foreign.name} from outside NEAR's env.`);

  const encoded = functions.flatMap(({ body }) => (body ? [body] : []));
  const bodies = encoded.map(decodeBody);
  const blocks = bodies.map(({ instructions }) => instructions.filter(({ op }) => opensBlock(op)).length);
  const parameters = functions.map(({ type }) => types[type]?.params.length ?? 0);
  const tables = tableSizes(sections.get(SECTION.TABLE));
  const measured: typeof LIMITS = {
    bytes: wasm.length,
    "data segments": new Reader(sections.get(SECTION.DATA) ?? Uint8Array.of(0)).integer(),
    functions: functions.length,
    types: types.length,
    tables: tables.length,
    "table entries": largest(tables),
    locals: sum(bodies.map(({ localCount }) => localCount)),
    parameters: sum(parameters),
    blocks: sum(blocks),
    "parameters in one function": largest(parameters),
    "blocks in one function": largest(blocks),
    "bytes in one function": largest(encoded.map(({ length }) => length)),
    "bytes in a method's name": largest([...exports.keys()].map((name) => Buffer.byteLength(name))),
  };
  for (const [what, limit] of Object.entries(LIMITS)) {
    const count = measured[what as keyof typeof LIMITS];
    if (count <= limit) continue;
    const [has, allowed] = [count, limit].map((value) => value.toLocaleString("en-US"));
    throw new ContractBuildError(`The contract has ${has} ${what}, and NEAR allows ${allowed}.`);
  }
  if (!WebAssembly.validate(wasm as BufferSource)) throw new Error("The build produced invalid WebAssembly");
}
