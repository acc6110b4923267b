import { MEMORY } from "../layout.ts";
import { EMSCRIPTEN_ANSWERS, QUICKJS_FUNCTIONS } from "./quickjs.ts";
import { children, is, type List, type Node, parse, rewrite, signatureOf } from "./wat.ts";

/** QuickJS and our runtime as one module. Names are as in the text format, with a leading `$`. */
export interface Linked {
  imports: List[];
  globals: List[];
  data: List[];
  functions: Map<string, List>;
  /** The functions that come from the runtime. */
  runtimeNames: string[];
  /** Function names by C function pointer. Entry 0 is the null pointer. */
  table: string[];
}

const QUICKJS_NAMES = new Map(Object.entries(QUICKJS_FUNCTIONS).map(([name, index]) => [`$${index}`, `$${name}`]));

/** Instructions newer than sign extension, and the runtime functions that do their work. */
const LOWERED: Record<string, string> = {
  "memory.copy": "$move",
  "memory.fill": "$fill",
  "i32.trunc_sat_f64_s": "$saturateToI32",
  "i32.trunc_sat_f64_u": "$saturateToU32",
  "i64.trunc_sat_f64_s": "$saturateToI64",
};

/** Renames functions, writes types and constants out where they are used, and lowers newer instructions. */
function normalise(tree: List, renameFunction: (name: string) => string): List {
  const constants = new Map(
    children(tree, "global").flatMap(([, name, type, value]) => (is(type, "mut") ? [] : [[name, value as List]])),
  );
  const types = new Map(children(tree, "type").map((type) => [type[1], (type[2] as List).slice(1)]));
  return rewrite(tree, (list) => {
    const [head, name, ...rest] = list;
    if (head === "call" || (head === "func" && typeof name === "string")) {
      return [head, renameFunction(name as string), ...rest.filter((child) => !is(child, "type"))];
    }
    if (head === "global.get") return constants.get(name);
    if (head === "call_indirect") {
      const operands = list.filter((child) => Array.isArray(child) && !is(child, "type"));
      return [head, ...(types.get(children(list, "type")[0]?.[1]) ?? []), ...operands];
    }
    const standIn = LOWERED[head as string];
    return standIn ? ["call", standIn, ...list.slice(1)] : undefined;
  });
}

function quickJsName(name: string): string {
  return QUICKJS_NAMES.get(name) ?? `$quickjs${name.slice(1)}`;
}

/** AssemblyScript names a function `$<file>/<name>`. Ours are unique without the file. */
function runtimeNames(runtime: List): (name: string) => string {
  const imported = new Map(
    children(runtime, "import").map(([, , base, func]) => [
      func?.[1],
      `$${JSON.parse(base as string).replace("near.", "")}`,
    ]),
  );
  return (name) => imported.get(name) ?? name.replace(/^\$[\w-]+\//, "$");
}

function emscriptenStandIns(quickJs: List): List[] {
  const imported = children(quickJs, "import").flatMap((entry) => children(entry, "func"));
  return imported.map((func, index) => [...func, parse(EMSCRIPTEN_ANSWERS[index] ?? "(unreachable)")]);
}

/** Gives a native function the two leading parameters of a JSCFunction, which none of ours reads. */
function asCFunction([head, name, ...rest]: List): List {
  return [head as string, name as string, ["param", "$.context", "i32"], ["param", "$.this", "i64"], ...rest];
}

export function functionName(func: List): string {
  return func[1] as string;
}

function parameterTypes(func: List): string {
  return signatureOf(func)
    .map((entry) => entry.at(-1))
    .join();
}

/** Puts each `$<prefix>_<name>` in the place of `$<name>`, which stays as `$original_<name>`. Returns those names. */
export function replaceFunctions(functions: Map<string, List>, prefix: string): string[] {
  const replacements = [...functions].filter(([name]) => name.startsWith(`$${prefix}_`));
  return replacements.map(([name, func]) => {
    const target = name.replace(`${prefix}_`, "");
    const original = functions.get(target);
    if (!original || parameterTypes(original) !== parameterTypes(func)) throw new Error(`${name} matches no function`);
    const kept = name.replace(prefix, "original");
    functions.set(kept, ["func", kept, ...original.slice(2)]);
    functions.set(target, ["func", target, ...func.slice(2)]);
    functions.delete(name);
    return target;
  });
}

export function link(quickJsTree: List, runtimeTree: List): Linked {
  const quickJs = normalise(quickJsTree, quickJsName);
  const runtime = normalise(runtimeTree, runtimeNames(runtimeTree));
  if (children(runtime, "start").length > 0) throw new Error("The contract runtime must not need a start function");

  const functions = new Map<string, List>();
  const table = ["", ...(children(quickJs, "elem")[0] ?? []).slice(3).map((name) => quickJsName(name as string))];
  for (const func of [...emscriptenStandIns(quickJs), ...children(quickJs, "func"), ...children(runtime, "func")]) {
    const name = functionName(func);
    if (functions.has(name)) throw new Error(`The contract runtime defines ${name} twice`);
    const isNative = /^\$(env|native)_/.test(name);
    functions.set(name, isNative ? asCFunction(func) : func);
    if (isNative || name.startsWith("$callback_")) table.push(name);
  }
  const overridden = replaceFunctions(functions, "override");

  const hostFunctions = children(runtime, "import")
    .filter((entry) => entry[1] === '"near"' || entry[1] === '"host"')
    .map((entry): [string, List] => [functionName(entry[3] as List), entry[3] as List]);
  const stackPointer: List = ["global", "$global$0", ["mut", "i32"], ["i32.const", String(MEMORY.STACK_TOP)]];
  return {
    imports: [...new Map(hostFunctions)].map(([name, func]) => ["import", '"env"', `"${name.slice(1)}"`, func]),
    globals: [stackPointer, ...children(runtime, "global").filter((global) => is(global[2], "mut"))],
    data: [...children(quickJs, "data"), ...children(runtime, "data")].map((data) => ["data", ...data.slice(2)]),
    functions,
    runtimeNames: [...children(runtime, "func").map(functionName), ...overridden],
    table,
  };
}

export function exportFunction(name: string): List {
  return ["export", `"${name}"`, ["func", `$${name}`]];
}

/** The fields that the snapshot machine and a finished contract share. */
export function moduleOf({ imports, globals, functions, table }: Linked, ...more: Node[]): List {
  return [
    "module",
    ...imports,
    ["memory", "$memory", String(MEMORY.INITIAL_BYTES >> 16), String(MEMORY.MAXIMUM_BYTES >> 16)],
    ["export", '"memory"', ["memory", "$memory"]],
    ["table", "$table", String(table.length), String(table.length), "funcref"],
    ...globals,
    ...functions.values(),
    ...more,
  ];
}
