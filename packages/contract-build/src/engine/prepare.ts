import { compileRuntime } from "./compile-runtime.ts";
import type { Engine } from "./engine.ts";
import { exportFunction, type Linked, link, moduleOf } from "./link.ts";
import { readQuickJs } from "./quickjs.ts";
import { toBinary, toText } from "./tools.ts";
import { tune } from "./tune.ts";
import { type List, parse, print, signatureOf } from "./wat.ts";

const ALLOCATOR = ["allocate", "reallocate", "release", "capacityOf"];
const MACHINE_EXPORTS = [
  ...["__wasm_call_ctors", "QTS_NewRuntime", "QTS_NewContext", "QTS_Eval", "runJobs"],
  ...["JS_NewCFunction3", "JS_Call", "JS_FreeValue", "JS_RunGC", "JS_ToCStringLen2", "JS_NewStringLen"],
];

function elements({ table }: Linked): List {
  return ["elem", "$pointers", ["i32.const", "1"], ...table.slice(1)];
}

/** The module that runs start-up at build time. It imports its allocator, so the build decides where blocks go. */
function machineModule(linked: Linked): List {
  const functions = new Map(linked.functions);
  const imports = [...linked.imports];
  for (const name of ALLOCATOR) {
    imports.push([
      "import",
      '"heap"',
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
    toBinary(print(moduleOf(tuned, elements(tuned), exportFunction("runMethod"))), ["--remove-unused-module-elements"]),
  ]);
  return { machine, code, table: linked.table };
}
