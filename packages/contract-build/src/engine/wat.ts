/** WebAssembly's folded text format as a tree, which is how the engine is linked and patched. */
export type Node = string | List;
export type List = Node[];

export function parse(text: string): List {
  const open: List[] = [[]];
  for (const [token] of text.matchAll(/\(;.*?;\)|;;.*|"[^"\\]*(?:\\.[^"\\]*)*"|[()]|[^\s()]+/g)) {
    if (token.startsWith(";;") || token.startsWith("(;")) continue;
    if (token === "(") open.push([]);
    else {
      const finished = token === ")" ? (open.pop() as List) : token;
      open.at(-1)?.push(finished);
    }
  }
  return open[0]?.[0] as List;
}

export function print(node: Node): string {
  return typeof node === "string" ? node : `(${node.map(print).join(" ")})`;
}

export function is(node: Node | undefined, head: string): node is List {
  return Array.isArray(node) && node[0] === head;
}

export function children(list: List, head: string): List[] {
  return list.filter((child): child is List => is(child, head));
}

/** Rebuilds a tree from the leaves up. `change` returns a replacement, or nothing to keep the list. */
export function rewrite(list: List, change: (list: List) => List | undefined): List {
  const rebuilt = list.map((child) => (typeof child === "string" ? child : rewrite(child, change)));
  return change(rebuilt) ?? rebuilt;
}

export function walk(list: List, visit: (list: List) => void): void {
  visit(list);
  for (const child of list) if (typeof child !== "string") walk(child, visit);
}

/** Replaces every token for which `rename` gives a new one. */
export function renameTokens(list: List, rename: (token: string) => string | undefined): List {
  return list.map((child) => (typeof child === "string" ? (rename(child) ?? child) : renameTokens(child, rename)));
}

const DECLARATIONS = new Set(["type", "param", "result", "local"]);

/** The instructions of a `func`, without its name and declarations. */
export function bodyOf(func: List): List {
  return func.slice(2).filter((child) => !DECLARATIONS.has(child[0] as string));
}

export function signatureOf(func: List): List {
  return [...children(func, "param"), ...children(func, "result")];
}
