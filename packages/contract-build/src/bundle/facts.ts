import { type NodePath, types as t, type Visitor } from "@babel/core";
import { ContractBuildError } from "../errors.ts";

/** What a bundle needs of the engine, as far as its bytecode would not show it. */
export interface Facts {
  /** The first global that is read by a computed name, as in `Math[name]`. */
  computedBuiltin: string | undefined;
  /** Whether it may compile a pattern: from a string, or as a copy of another, as `split` does. */
  compilesRegExps: boolean;
}

/** String methods that turn a string argument into a regular expression. */
const REGEXP_COMPILERS = ["match", "matchAll", "search"];

function globalReadByComputedName({ node, scope }: NodePath<t.MemberExpression>): string | undefined {
  const isFixedKey = t.isStringLiteral(node.property) || t.matchesPattern(node.property, "Symbol", true);
  if (!node.computed || isFixedKey) return undefined;
  const isPrototype = t.isMemberExpression(node.object) && t.isIdentifier(node.object.property, { name: "prototype" });
  const root = isPrototype ? (node.object as t.MemberExpression).object : node.object;
  return t.isIdentifier(root) && root.name !== "arguments" && !scope.hasBinding(root.name, true)
    ? root.name
    : undefined;
}

/** A visitor that fills in `facts`. */
export function gatherFacts(facts: Facts): Visitor {
  const member = (path: NodePath): void => {
    const { property } = path.node as t.MemberExpression;
    facts.compilesRegExps ||= t.isIdentifier(property) && REGEXP_COMPILERS.includes(property.name);
    facts.computedBuiltin ??= globalReadByComputedName(path as NodePath<t.MemberExpression>);
  };
  return {
    Identifier({ node }) {
      facts.compilesRegExps ||= node.name === "RegExp";
    },
    Import() {
      throw new ContractBuildError("A contract cannot import() a module whose name is computed.");
    },
    MemberExpression: member,
    OptionalMemberExpression: member,
  };
}
