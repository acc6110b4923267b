// Reads what modules export through the compiler, so that types count and it does not matter which file holds what.
import {
  API,
  type Checker,
  isErrorType,
  isIntersectionType,
  isObjectType,
  isStringLiteralType,
  isTypeReference,
  isUnionType,
  SignatureKind,
  SymbolFlags,
  type Type,
  type Symbol as TypeSymbol,
} from "typescript/sync";
import base from "../../tsconfig.base.json" with { type: "json" };
import { joinNames, type Surface } from "./names.ts";

/** Levels of members under an export. Two reach a contract method's arguments, an event's fields and `adapter.bridge`. */
const DEPTH = 2;

/** Members that come from the language or a dependency, as a zod schema's do, are not ours to keep. */
function isOurs({ name, declarations }: TypeSymbol): boolean {
  return !/^(#|__|prototype$)/.test(name) && !declarations.some(({ path }) => path.includes("/node_modules/"));
}

/** The types that a value can have, looking through unions, arrays and promises. */
function alternativesOf(checker: Checker, type: Type, seen = new Set<Type>()): Type[] {
  if (seen.has(type)) return [];
  seen.add(type);
  const within = (types: readonly Type[]): Type[] => types.flatMap((each) => alternativesOf(checker, each, seen));
  if (isUnionType(type)) return within(type.getTypes());
  const wraps = isTypeReference(type) && /^(Array|ReadonlyArray|Promise)$/.test(type.getSymbol()?.name ?? "");
  return wraps ? within(checker.getTypeArguments(type)) : [type];
}

/**
 * Lists the members of `types` under `path`, then theirs under `path.member`, a function's arguments' under `path(0)`
 * and its result's under `path()`. It goes by shape, so giving a name to an inline type changes nothing.
 */
function describe(checker: Checker, path: string, types: Type[], depth: number, literals: boolean): Surface {
  const surface: Surface = {};
  const names: string[] = [];
  const children = new Map<string, Type[]>();
  const addChild = (key: string, type: Type) => children.set(key, [...(children.get(key) ?? []), type]);

  for (const type of types.flatMap((each) => alternativesOf(checker, each))) {
    // An import that failed would otherwise be recorded as a type with no members.
    if (isErrorType(type)) throw new Error(`The type of ${path} does not compile.`);
    if (literals && isStringLiteralType(type)) names.push(`'${type.value}'`);
    if (depth === 0 || !(isObjectType(type) || isIntersectionType(type))) continue;
    for (const member of checker.getPropertiesOfType(type).filter(isOurs)) {
      names.push(member.name);
      addChild(`.${member.name}`, checker.getTypeOfSymbol(member));
    }
    for (const signature of checker.getSignaturesOfType(type, SignatureKind.Call)) {
      for (const i of signature.parameters.keys()) addChild(`(${i})`, checker.getParameterType(signature, i));
      addChild("()", checker.getReturnTypeOfSignature(signature));
    }
  }
  if (names.length > 0) surface[path] = joinNames(names);
  for (const [key, child] of children) {
    // A call adds no level to a method, since the method's name took one.
    const below = key.startsWith("(") && depth < DEPTH && !path.endsWith(")") ? depth : depth - 1;
    Object.assign(surface, describe(checker, path + key, child, below, literals));
  }
  return surface;
}

/** A module, and the one export of it that is public if the others are not. */
export interface Entry {
  name: string;
  file: string;
  only?: string;
}

export function readExports(entries: Entry[]): Surface {
  const api = new API();
  try {
    const files = entries.map(({ file }) => file);
    const { options } = api.parseJsonConfigFileContent({ ...base, files }, { configDirectory: process.cwd() });
    const { checker } = api.createProgram(files, options).getProject();
    const surface: Surface = {};
    for (const { name: entry, file, only } of entries) {
      const module = checker.getSymbolOfSourceFile(file);
      if (!module) throw new Error(`${entry} is not a module: ${file}`);
      const namespace = checker.getTypeOfSymbol(module);
      for (const exported of checker.getExportsOfModule(module)) {
        if (only && exported.name !== only) continue;
        const path = `${entry} ${exported.name}`;
        const symbol = exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
        // The namespace lacks a class that is exported with `export type`.
        const isValue = checker.getPropertyOfType(namespace, exported.name) !== undefined;
        const isType = (symbol.flags & SymbolFlags.Type) !== 0;
        surface[`export ${path}`] = joinNames([...(isValue ? ["value"] : []), ...(isType ? ["type"] : [])]);

        const types = [
          ...(isValue ? [checker.getTypeOfSymbol(symbol)] : []),
          ...(isType ? [checker.getDeclaredTypeOfSymbol(symbol)] : []),
        ];
        // A constant's text, such as an error's advice, may be reworded. The members of a union may not.
        Object.assign(surface, describe(checker, path, types, DEPTH, isType));
      }
    }
    return surface;
  } finally {
    api.close();
  }
}
