import { parseSync, types as t, traverse } from "@babel/core";
import { type Facts, gatherFacts } from "./facts.ts";
import { type Edit, edited, loosenDeclarations } from "./loosen.ts";
import { replacePatterns } from "./patterns.ts";

/** A bundle made ready for QuickJS. */
export interface Script extends Facts {
  /** An expression whose value is two lists: the exports (name, value, name, value…), and functions that are only called. */
  code: string;
}

/** In a function that the SDK generated for a decorated method: the class, and the call of the method. */
const SDK_CLASS = /=([\w$]+)\._create\(\)/;
const SDK_METHOD_CALL = /(\._getArgs\(\),[\w$]+=)([\w$]+)\.([\w$]+)\(/;

/**
 * The SDK repeats some 500 bytes of heap for every decorated method, with only the class and the name changed.
 * This returns the function with those two as parameters, and the arguments to bind to it.
 */
function generalise(source: string): { shared: string; bound: string } | undefined {
  const className = SDK_CLASS.exec(source)?.[1];
  const methodName = SDK_METHOD_CALL.exec(source)?.[3];
  if (!className || !methodName || !/^function [\w$]+\(\)\{/.test(source)) return undefined;
  const body = source
    .slice(source.indexOf("{"))
    .replace(/[\w$]+(?=\._[a-zA-Z]+\()/g, (owner) => (owner === className ? "_class" : owner))
    .replace(SDK_METHOD_CALL, "$1$2[_name].call($2,");
  return { shared: `(_class,_name)=>${body}`, bound: `${className},${JSON.stringify(methodName)}` };
}

/** The top-level functions that the script does nothing with but call. */
function onlyCalled(ast: t.File): string[] {
  const names: string[] = [];
  traverse(ast, {
    Program(program) {
      for (const [name, { path, constant, referencePaths }] of Object.entries(program.scope.bindings)) {
        const isCalled = referencePaths.every(({ key, parent }) => key === "callee" && t.isCallExpression(parent));
        if (path.isFunctionDeclaration({ generator: false, async: false }) && constant && isCalled) names.push(name);
      }
      program.stop();
    },
  });
  return names;
}

export function toScript(module: string): Script {
  const ast = parseSync(module, { babelrc: false, configFile: false }) as t.File;
  const facts: Facts = { computedBuiltin: undefined, compilesRegExps: false };
  const edits: Edit[] = [];
  const preamble: string[] = [];
  traverse(ast, { ...gatherFacts(facts), ...loosenDeclarations(edits), ...replacePatterns(facts, edits, preamble) });
  edits.sort((a, b) => a.start - b.start || a.end - b.end);

  const functions = new Map(
    ast.program.body.flatMap((node) => (t.isFunctionDeclaration(node) ? [[node.id?.name, node]] : [])),
  );
  const sharedNames = new Map<string, string>();
  const valueFor = (local: string): string => {
    const node = functions.get(local);
    const general = node && generalise(edited(module, edits, Number(node.start), Number(node.end)));
    if (!general) return local;
    const name = sharedNames.get(general.shared) ?? `_method${sharedNames.size}`;
    sharedNames.set(general.shared, name);
    return `${name}.bind(void 0,${general.bound})`;
  };

  // esbuild gathers all exports in one last statement.
  const last = ast.program.body.at(-1);
  const exports = t.isExportNamedDeclaration(last) ? last : undefined;
  const pairs = ((exports?.specifiers ?? []) as t.ExportSpecifier[]).map(
    ({ local, exported }) =>
      `${JSON.stringify(t.isIdentifier(exported) ? exported.name : exported.value)},${valueFor(local.name)}`,
  );
  const shared = [...sharedNames].map(([source, name]) => `var ${name}=${source};`).join("");
  const body = edited(module, edits, 0, exports?.start ?? module.length);
  return {
    ...facts,
    code: `(()=>{"use strict";${preamble.join("")}${body};${shared}return[[${pairs}],[${onlyCalled(ast)}]]})()`,
  };
}
