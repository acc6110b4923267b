import { parseSync, types as t } from "@babel/core";
import type { Metafile } from "esbuild";
import { ContractBuildError } from "../errors.ts";

function namesExportedBy(statement: t.Statement): string[] {
  if (!t.isExportNamedDeclaration(statement)) return [];
  const declared = statement.declaration ? Object.keys(t.getOuterBindingIdentifiers(statement.declaration)) : [];
  return [
    ...declared,
    ...statement.specifiers.map(({ exported }) => (t.isIdentifier(exported) ? exported.name : exported.value)),
  ];
}

/**
 * JavaScript silently drops a name that two `export *` provide, which would lose a method.
 * @param codeOf Gives the JavaScript of one of the metafile's inputs.
 */
export function refuseClashingExports(
  bundle: string,
  { inputs, outputs }: Metafile,
  codeOf: (file: string) => string,
): void {
  const { entryPoint = "" } = Object.values(outputs)[0] ?? {};
  // The metafile lists the dropped names too, so the bundle's closing export statement is read instead.
  const exports = bundle.slice(bundle.lastIndexOf("export{")).match(/[^ ,{}"]+(?="?[,}])/g) ?? [""];
  const providers = new Map<string, string[]>();
  // A Set's loop also visits what is added during it.
  const files = new Set([entryPoint]);
  for (const file of files) {
    const { program } = parseSync(codeOf(file), { babelrc: false, configFile: false }) as t.File;
    for (const statement of program.body) {
      for (const name of namesExportedBy(statement)) providers.set(name, [...(providers.get(name) ?? []), file]);
      if (!t.isExportAllDeclaration(statement)) continue;
      const target = inputs[file]?.imports.find(({ original }) => original === statement.source.value);
      if (target) files.add(target.path);
    }
  }
  for (const [name, sources] of providers) {
    if (sources.length > 1 && name !== "default" && !exports.includes(name)) {
      throw new ContractBuildError(`"${name}" is exported by both ${sources.join(" and ")}. Rename one.`);
    }
  }
}
