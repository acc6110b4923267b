// QuickJS marks every `let` and `const` as uninitialised on entry, and checks each use, in longer instructions.
// Where no program could tell the difference, this makes it a `var`.
import { type NodePath, types as t, type Visitor } from "@babel/core";

export interface Edit {
  start: number;
  end: number;
  text: string;
}

function enclosingCode(path: NodePath): NodePath | null {
  return path.findParent((parent) => parent.isFunction() || parent.isClass());
}

/** No closure holds it, it hides no other name, every use follows the declaration, and no `const` is assigned to. */
function canBeVar(declarator: NodePath<t.VariableDeclarator>, name: string): boolean {
  const binding = declarator.scope.getBinding(name);
  if (!binding || binding.scope.parent.hasBinding(name) || binding.scope.hasGlobal(name)) return false;
  if (binding.kind === "const" && binding.constantViolations.length > 0) return false;
  // In `for (const x of [x])`, what is looped over is evaluated before the variable is set.
  const statement = declarator.parentPath.parent;
  const isLoopVariable = t.isForXStatement(statement) && declarator.parentPath.key === "left";
  const setAt = Number(isLoopVariable ? statement.right.end : declarator.node.end);
  return [...binding.referencePaths, ...binding.constantViolations].every(
    (use) => enclosingCode(use) === enclosingCode(declarator) && Number(use.node.start) >= setAt,
  );
}

/** A visitor that adds the changes to `edits`. */
export function loosenDeclarations(edits: Edit[]): Visitor {
  return {
    VariableDeclaration(path) {
      const { kind, start } = path.node;
      if (kind === "var" || !enclosingCode(path)?.isFunction() || t.isSwitchCase(path.parent)) return;
      const declarators = path.get("declarations");
      const kinds = declarators.map((declarator) =>
        Object.keys(declarator.getBindingIdentifiers()).every((name) => canBeVar(declarator, name)) ? "var" : kind,
      );
      // A loop's head cannot be split into two declarations.
      if (t.isFor(path.parent) && kinds.includes(kind)) return;
      for (const [index, { node }] of declarators.entries()) {
        const from = index === 0 ? start : declarators[index - 1]?.node.end;
        const text = `${index === 0 ? "" : ";"}${kinds[index]} `;
        if (kinds[index] !== kinds[index - 1]) edits.push({ start: Number(from), end: Number(node.start), text });
        // Unlike a `let`, a `var` keeps its value from the last turn of a loop, or from a namesake in another block.
        if (kinds[index] === "var" && !node.init && !t.isForXStatement(path.parent)) {
          edits.push({ start: Number(node.end), end: Number(node.end), text: "=void 0" });
        }
      }
    },
  };
}

/** A stretch of the source with the edits inside it applied. They must be sorted. */
export function edited(source: string, edits: Edit[], start: number, end: number): string {
  let text = "";
  let at = start;
  for (const edit of edits) {
    if (edit.start < start || edit.end > end) continue;
    text += source.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return text + source.slice(at, end);
}
