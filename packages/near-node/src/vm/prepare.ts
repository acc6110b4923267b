import { compileError, linkError, VmError } from "./errors.ts";
import type { HostFunction } from "./host/define.ts";
import { HOST_FUNCTIONS } from "./host/index.ts";
import { instrument } from "./wasm/instrument.ts";
import { functionType, type Module, parseModule } from "./wasm/parse.ts";

export interface Code {
  hash: string;
  bytes: Uint8Array;
}

export interface Prepared {
  module: WebAssembly.Module;
  imports: Map<string, HostFunction> | VmError;
  /** Each exported function, and whether it takes and returns nothing, as a method must. */
  methods: Map<string, boolean>;
}

/** A compiled contract of 1 MB holds some tens of megabytes. */
const CACHED_CONTRACTS = 24;
/** Least recently used first. */
const cache = new Map<string, Prepared | VmError>();

function link(module: Module): Prepared["imports"] {
  const imports = new Map<string, HostFunction>();
  for (const [index, { name }] of module.imports.entries()) {
    const [host, { params, results }] = [HOST_FUNCTIONS.get(name), functionType(module, index)];
    if (!host) return linkError("unknown or invalid import");
    if (`${params}:${results}` !== `${host.params}:${host.results}`)
      return linkError(`incompatible import type for \`env::${name}\``);
    imports.set(name, host);
  }
  return imports;
}

function compile(bytes: Uint8Array): Prepared | VmError {
  try {
    const parsed = parseModule(bytes);
    const methods = new Map<string, boolean>();
    for (const [name, index] of parsed.exports) {
      const { params, results } = functionType(parsed, index);
      methods.set(name, params.length + results.length === 0);
    }
    return { module: new WebAssembly.Module(instrument(parsed)), imports: link(parsed), methods };
  } catch (error) {
    if (error instanceof VmError) return error;
    if (error instanceof WebAssembly.CompileError) return compileError(error.message);
    throw error;
  }
}

/** Validates, instruments and compiles a contract, or recalls having done so. */
export function prepare({ hash, bytes }: Code): Prepared | VmError {
  const prepared = cache.get(hash) ?? compile(bytes);
  cache.delete(hash);
  cache.set(hash, prepared);
  for (const oldest of cache.keys()) {
    if (cache.size <= CACHED_CONTRACTS) break;
    cache.delete(oldest);
  }
  return prepared;
}
