// Turns the linked engine into the one that contracts run: every instruction and every byte of it costs gas.
import { inlineCalls, sizeOf } from "./inline.ts";
import { spliceHandlers } from "./interpreter.ts";
import { type Linked, replaceFunctions } from "./link.ts";
import { is, type List, print, rewrite, walk } from "./wat.ts";

/** Entering a function costs NEAR about ten instructions, so the runtime's functions up to this size are inlined. */
const SMALL_FUNCTION = 24;
/** QuickJS has thousands of call sites, so there only what is smaller than the call is inlined. */
const TINY_FUNCTION = 1;
/** Larger functions of the runtime that are hot enough to inline in it. */
const HOT = [
  "$drop",
  "$retain",
  "$findField",
  "$lookUp",
  "$namedValue",
  "$plainLength",
  "$newString",
  "$leave",
  "$replace",
  "$isSimple",
  "$callNative",
];

/** Never inlined: they run so seldom that their size and locals should not weigh on their callers. */
const COLD = [
  "$allocateInHeap",
  "$recycle",
  "$countDown",
  "$readEscapedString",
  "$readNumber",
  "$callPadded",
  "$copyDown",
  "$runJobs",
];

/** Binaryen's clean-up after our inlining. No pass here merges or inlines functions, since the build needs their names. */
export const CLEAN_UP = [
  ...["remove-unused-module-elements", "dae", "dce", "remove-unused-names", "merge-blocks", "precompute-propagate"],
  ...["simplify-locals-nostructure", "optimize-instructions", "vacuum", "remove-unused-brs", "coalesce-locals"],
  ...["simplify-locals", "optimize-added-constants", "vacuum", "reorder-locals", "coalesce-locals", "merge-blocks"],
  ...["remove-unused-brs", "remove-unused-names", "optimize-instructions", "precompute", "dce", "vacuum"],
  "reorder-locals",
].map((pass) => `--${pass}`);

/** Makes the inlined `rt->mf.js_free(…)` a direct call, and failed assertions traps that need no message. */
function simplify(func: List): List {
  return rewrite(func, (list) => {
    if (is(list, "call") && list[1] === "$fimport$0") return ["unreachable"];
    const target = list.at(-1);
    if (!is(list, "call_indirect") || !is(target, "i32.load") || !is(target[2], "local.get")) return undefined;
    const isFree = target[1] === "offset=4" && print(list[1] as List) === "(param i32 i32)" && !is(list[2], "result");
    return isFree ? ["call", "$freeBlock", ...list.slice(2, -1)] : undefined;
  });
}

function countCalls(functions: Iterable<List>): Map<string, number> {
  const counts = new Map<string, number>();
  for (const func of functions) {
    walk(func, ([head, name]) => {
      if (head === "call") counts.set(name as string, (counts.get(name as string) ?? 0) + 1);
    });
  }
  return counts;
}

export function tune(linked: Linked): Linked {
  const functions = new Map(linked.functions);
  const ours = new Set(linked.runtimeNames);
  for (const name of replaceFunctions(functions, "faster")) ours.add(name);
  const calls = countCalls(functions.values());

  const finished = new Map<string, List>();
  const inProgress = new Set<string>();
  const finish = (name: string): List => {
    const done = finished.get(name);
    if (done) return done;
    inProgress.add(name);
    const func = inlineCalls(simplify(functions.get(name) as List), (callee) => {
      if (!ours.has(callee) || inProgress.has(callee)) return undefined;
      const body = finish(callee);
      if (name === "$JS_CallInternal" && callee === "$JS_FreeValue") return body;
      if (!ours.has(name)) return sizeOf(body) <= TINY_FUNCTION ? body : undefined;
      if (COLD.includes(callee)) return undefined;
      const isWorthIt = sizeOf(body) <= SMALL_FUNCTION || HOT.includes(callee);
      return isWorthIt || (calls.get(callee) === 1 && !name.startsWith("$op_")) ? body : undefined;
    });
    inProgress.delete(name);
    finished.set(name, func);
    return func;
  };

  const tuned = new Map([...functions.keys()].map((name) => [name, finish(name)]));
  tuned.set("$JS_CallInternal", spliceHandlers(finish("$JS_CallInternal"), finish));
  for (const name of tuned.keys()) if (name.startsWith("$op_") || name === "$leave") tuned.delete(name);
  return { ...linked, functions: tuned };
}
