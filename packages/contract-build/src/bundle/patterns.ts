import { type NodePath, types as t, type Visitor } from "@babel/core";
import { compilePattern } from "./automaton.ts";
import type { Facts } from "./facts.ts";
import type { Edit } from "./loosen.ts";
import { NATIVES } from "./sdk-shortcuts.ts";

function isMethodCall(call: t.Node | undefined, names: string[]): call is t.CallExpression {
  return (
    t.isCallExpression(call) &&
    t.isMemberExpression(call.callee, { computed: false }) &&
    names.includes((call.callee.property as t.Identifier).name)
  );
}

function isReceiverOf({ parent, parentPath }: NodePath, names: string[]): boolean {
  const call = parentPath?.parent;
  return isMethodCall(call, names) && call.callee === parent;
}

/** `pattern.test(…)`, `pattern.exec(…)` and `text.replace(pattern, …)` only run the compiled pattern. */
function onlyRuns(use: NodePath): boolean {
  const isReplaced = isMethodCall(use.parent, ["replace", "replaceAll"]) && use.parent.arguments[0] === use.node;
  return isReplaced || isReceiverOf(use, ["test", "exec"]);
}

/** The literal itself, or every read of the variable that it initialises. */
function usesOf(literal: NodePath): NodePath[] {
  const { parent, scope } = literal;
  const name = t.isVariableDeclarator(parent) && t.isIdentifier(parent.id) ? parent.id.name : "";
  return scope.getBinding(name)?.referencePaths ?? [literal];
}

/**
 * A visitor that swaps each pattern that is only ever tested for a table, where it can, and notes whether any other
 * gets where it might be compiled again. The tables' declarations are added to `preamble`.
 */
export function replacePatterns(facts: Facts, edits: Edit[], preamble: string[]): Visitor {
  return {
    RegExpLiteral(path) {
      const uses = usesOf(path);
      facts.compilesRegExps ||= !uses.every(onlyRuns);
      const { pattern, flags, start, end } = path.node;
      const table = uses.every((use) => isReceiverOf(use, ["test"])) ? compilePattern(pattern, flags) : undefined;
      if (!table) return;
      const name = `_pattern${preamble.length}`;
      preamble.push(`var ${name}={test:${NATIVES}.matches.bind(void 0,${JSON.stringify(table)})};`);
      edits.push({ start: Number(start), end: Number(end), text: ` ${name}` });
    },
  };
}
