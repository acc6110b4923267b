import { compileRuntime } from "./compile-runtime.ts";
import type { Engine } from "./engine.ts";
import { exportFunction, type Linked, link, moduleOf } from "./link.ts";
import { readQuickJs } from "./quickjs.ts";
import { toBinary, toText } from "./tools.ts";
import { CLEAN_UP, tune } from "./tune.ts";
import { type List, parse, print, signatureOf, walk } from "./wat.ts";

const SUPPLIED_BY_BUILD = ["allocate", "reallocate", "release", "js_poll_interrupts"];
const MACHINE_EXPORTS = [
  ...["__wasm_call_ctors", "QTS_NewRuntime", "QTS_NewContext", "QTS_Eval", "runJobs", "leaveNursery"],
  ...["JS_NewCFunction3", "JS_Call", "JS_FreeValue", "JS_FreeAtom", "JS_RunGC", "JS_ToCStringLen2"],
];

function elements({ table }: Linked): List {
  return ["elem", "$pointers", ["i32.const", "1"], ...table.slice(1)];
}

function reachable(functions: Map<string, List>, roots: string[]): Map<string, List> {
  const kept = new Map<string, List>();
  const keep = (name: string): void => {
    const func = functions.get(name);
    if (!func || kept.has(name)) return;
    kept.set(name, func);
    walk(func, ([head, callee]) => head === "call" && keep(callee as string));
  };
  roots.forEach(keep);
  return kept;
}

/** The module that runs start-up at build time. It imports its allocator, so the build decides where blocks go. */
function machineModule(linked: Linked): List {
  const functions = reachable(linked.functions, [...linked.table, ...MACHINE_EXPORTS.map((name) => `$${name}`)]);
  const imports = [...linked.imports];
  for (const name of SUPPLIED_BY_BUILD) {
    imports.push([
      "import",
      '"build"',
      `"${name}"`,
      ["func", `$${name}`, ...signatureOf(functions.get(`$${name}`) ?? [])],
    ]);
    functions.delete(`$${name}`);
  }
  return moduleOf(
    { ...linked, functions, imports },
    elements(linked),
    ...linked.data,
    ...MACHINE_EXPORTS.map(exportFunction),
  );
}

export async function prepareEngine(): Promise<Engine> {
  const [quickJs, runtime] = await Promise.all([toText(readQuickJs()), compileRuntime().then(toText)]);
  const linked = link(parse(quickJs), parse(runtime));
  const tuned = tune(linked);
  const [machine, code] = await Promise.all([
    toBinary(print(machineModule(linked)), []),
    toBinary(
      print(
        moduleOf(tuned, elements(tuned), ...["runMethod", "missingFunction", "abortAsMissing"].map(exportFunction)),
      ),
      ["--optimize-level=3", "--shrink-level=1", "--low-memory-unused", ...CLEAN_UP],
    ),
  ]);
  return { machine, code, table: linked.table };
}
