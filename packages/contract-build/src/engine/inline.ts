import { bodyOf, children, is, type List, type Node, rewrite, walk } from "./wat.ts";

/** A function's body, ready to stand inside another function that declares `locals`. */
export interface Expansion {
  locals: List[];
  body: List;
}

let expansions = 0;

/** How many instructions a function has. */
export function sizeOf(func: List): number {
  let size = 0;
  walk(["", ...bodyOf(func)], ([head]) => {
    if (!["", "block", "then", "else", "result", "return"].includes(head as string)) size++;
  });
  return size;
}

/**
 * Copies a function as one block, with its locals and labels renamed apart.
 * `bind` gives each parameter its value, or a variable of the host to stand for. Locals are not zeroed: the runtime's
 * compiler always sets one before reading it.
 */
export function expand(func: List, bind: (name: string, position: number) => Node): Expansion {
  const suffix = `.${expansions++}`;
  const names = new Map<string, string>();
  const locals: List[] = [];
  const setUp: List[] = [];
  for (const [position, [kind, name, type]] of [...children(func, "param"), ...children(func, "local")].entries()) {
    const value = kind === "param" ? bind(name as string, position) : undefined;
    names.set(name as string, typeof value === "string" ? value : `${name}${suffix}`);
    if (typeof value !== "string") locals.push(["local", `${name}${suffix}`, type as string]);
    if (Array.isArray(value)) setUp.push(["local.set", `${name}${suffix}`, value]);
  }
  const exit = `$inlined${suffix}`;
  const copy = rewrite(["", ...bodyOf(func)], (list) => {
    const [head, first, ...rest] = list;
    if (head === "return") return ["br", exit, ...list.slice(1)];
    if (/^local\./.test(head as string)) return [head as string, names.get(first as string) as string, ...rest];
    if (!/^(block|loop|br|br_if|br_table)$/.test(head as string)) return undefined;
    return list.map((part, index) => (index > 0 && typeof part === "string" ? `${part}${suffix}` : part));
  });
  return { locals, body: ["block", exit, ...children(func, "result"), ...setUp, ...copy.slice(1)] };
}

export function withLocals(func: List, locals: List[]): List {
  const declarations = func.slice(0, func.length - bodyOf(func).length);
  return [...declarations, ...locals, ...bodyOf(func)];
}

/** Replaces the calls in `func` for which `calleeOf` gives a function. */
export function inlineCalls(func: List, calleeOf: (name: string) => List | undefined): List {
  const added: List[] = [];
  const inlined = rewrite(func, (list) => {
    const callee = is(list, "call") ? calleeOf(list[1] as string) : undefined;
    if (!callee) return undefined;
    const { locals, body } = expand(callee, (_, position) => list[position + 2] as List);
    added.push(...locals);
    return body;
  });
  return withLocals(inlined, added);
}
