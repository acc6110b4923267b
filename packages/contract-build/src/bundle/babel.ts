import { createRequire } from "node:module";
import { extname } from "node:path";
import { type PluginObj, types as t, template, transformAsync } from "@babel/core";
import includeBytes from "near-sdk-js/lib/cli/build-tools/include-bytes.js";
import exportMethods from "near-sdk-js/lib/cli/build-tools/near-bindgen-exporter.js";

const require = createRequire(import.meta.url);

/**
 * Turns `import { near }` into a namespace import of the module behind it. esbuild resolves only those statically;
 * otherwise every function in `near` ships, and each use goes through a getter.
 */
const importNearDirectly: PluginObj = {
  visitor: {
    Program: {
      exit({ node: { body } }) {
        for (const [index, statement] of [...body.entries()].reverse()) {
          if (!t.isImportDeclaration(statement) || statement.source.value !== "near-sdk-js") continue;
          const near = statement.specifiers.find(
            (specifier) => t.isImportSpecifier(specifier) && t.isIdentifier(specifier.imported, { name: "near" }),
          );
          if (!near) continue;
          statement.specifiers = statement.specifiers.filter((specifier) => specifier !== near);
          const api = t.stringLiteral("near-sdk-js/lib/api.js");
          body.splice(index + 1, 0, t.importDeclaration([t.importNamespaceSpecifier(near.local)], api));
        }
      },
    },
  },
};

/** Gives each class its name in a way that the minifier leaves alone. */
const keepClassNames: PluginObj = {
  visitor: {
    Program(program) {
      program.traverse({
        Class({ node, parent }) {
          const id = node.id ?? (t.isVariableDeclarator(parent) ? parent.id : undefined);
          const namesItself = node.body.body.some(
            (member) => "key" in member && member.static && t.isIdentifier(member.key, { name: "name" }),
          );
          if (!t.isIdentifier(id) || namesItself) return;
          const naming = template.statement.ast(
            `({}).constructor.defineProperty(this, "name", { value: "${id.name}" })`,
          );
          node.body.body.unshift(t.staticBlock([naming]));
        },
      });
    },
  },
};

/**
 * A `case`'s value sees what the `switch`'s body declares. esbuild turns a short `switch` into an `if`, whose test does
 * not, and the call would fail. Such a variable is not yet set there, so only a closure could make use of it.
 */
const refuseCaseOfOwnVariable: PluginObj = {
  visitor: {
    SwitchCase(path) {
      const { scope } = path.parentPath;
      const { test } = path.node;
      if (!test) return;
      for (const [name, { referencePaths, constantViolations }] of Object.entries(scope.bindings)) {
        const use = [...referencePaths, ...constantViolations].find((at) => at.find(({ node }) => node === test));
        if (use) throw use.buildCodeFrameError(`A case's value cannot use ${name}, which the same switch declares.`);
      }
    },
  },
};

/** The SDK's own Babel step, which strips types, applies decorators and exports the decorated methods. */
export async function transformLikeSdk(path: string, source: string): Promise<string> {
  const needsBabel =
    extname(path).endsWith("ts") || /near-sdk-js|includeBytes|\b(class|switch)\b|@\w+\s*\(|^\s*@\w/m.test(source);
  if (!needsBabel) return source;
  const result = await transformAsync(source, {
    filename: path,
    babelrc: false,
    configFile: false,
    retainLines: true,
    compact: false,
    highlightCode: false,
    presets: [require.resolve("@babel/preset-typescript")],
    plugins: [
      keepClassNames,
      refuseCaseOfOwnVariable,
      includeBytes,
      exportMethods,
      [require.resolve("@babel/plugin-proposal-decorators"), { version: "legacy" }],
      importNearDirectly,
    ],
  });
  return result?.code ?? "";
}
