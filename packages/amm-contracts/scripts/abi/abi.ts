// A contract's NEAR ABI (schema 0.4.0). Its methods are the wasm's exports, their types are the interface's, and
// their modifiers are those of the decorators that enforce them.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { base58 } from "@scure/base";
import { API, type Checker, SignatureKind, TypeFlags, type Symbol as TypeSymbol } from "typescript/sync";
import base from "../../../../tsconfig.base.json" with { type: "json" };
import { createSchemaReader, type SchemaReader } from "./json-schema.ts";

/** Plain functions, which check their caller themselves. */
const INITIALISERS = ["new", "new_subaccount"];

export interface AbiSource {
  name: string;
  version: string;
  wasm: Uint8Array;
  /** Holds the contract's classes. */
  folder: string;
  /** The interface's module, and its exports that declare the methods. */
  module: string;
  views: string[];
  calls: string[];
}

function readModifiers(folder: string): Map<string, string[]> {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) =>
    /(?<!\.test)\.ts$/.test(file),
  );
  const decorated = files.flatMap((file) => [
    ...readFileSync(join(folder, file), "utf8").matchAll(/@call\((.*)\)\s+(\w+)\(/g),
  ]);
  const modifiersIn = (options: string): string[] =>
    ["private", "payable"].filter((one) => options.includes(`${one}Function: true`));
  return new Map([
    ...decorated.map(([, options = "", name = ""]) => [name, modifiersIn(options)] as const),
    ...INITIALISERS.map((name) => [name, ["init"]] as [string, string[]]),
  ]);
}

function describe(checker: Checker, reader: SchemaReader, method: TypeSymbol): object {
  const [signature] = checker.getSignaturesOfType(checker.getTypeOfSymbol(method), SignatureKind.Call);
  if (!signature) throw new Error(`${method.name} is not a method.`);
  const argument = signature.parameters.length > 0 ? checker.getParameterType(signature, 0) : undefined;
  // The format has no word for raw bytes, so such a method has only its description.
  const fields = argument && !checker.typeToString(argument).startsWith("Uint8Array") ? reader.fieldsOf(argument) : [];
  // Nor has it one for an argument that may be left out: tools take a nullable one for that.
  const args = fields.map(({ name, schema: { description, ...schema }, isOptional }) => ({
    name,
    type_schema: { description, ...(isOptional ? { anyOf: [schema, { type: "null" }] } : schema) },
  }));
  const result = checker.getReturnTypeOfSignature(signature);
  return {
    doc: checker.getDocumentationCommentOfSymbol(method).replace(/\b1y\b/g, "Exactly one yoctoNEAR") || undefined,
    params: args.length > 0 ? { serialization_type: "json", args } : undefined,
    result:
      result.flags & TypeFlags.Void ? undefined : { serialization_type: "json", type_schema: reader.schemaOf(result) },
  };
}

export function readAbi({ name, version, wasm, folder, module, views, calls }: AbiSource): object {
  const api = new API();
  try {
    const { options } = api.parseJsonConfigFileContent({ ...base, files: [module] }, { configDirectory: folder });
    const { checker } = api.createProgram([module], options).getProject();
    const exported = checker.getExportsOfModule(checker.getSymbolOfSourceFile(module) as TypeSymbol);
    const methodsOf = (interfaces: string[]): TypeSymbol[] =>
      exported
        .filter((symbol) => interfaces.includes(symbol.name))
        .flatMap((symbol) => checker.getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol)));
    const viewNames = new Set(methodsOf(views).map((method) => method.name));
    const declared = new Map(methodsOf([...views, ...calls]).map((method) => [method.name, method]));
    const modifiers = readModifiers(folder);
    const reader = createSchemaReader(checker);

    const functions = WebAssembly.Module.exports(new WebAssembly.Module(wasm as BufferSource))
      .filter(({ kind }) => kind === "function")
      .map(({ name }) => {
        const method = declared.get(name);
        return {
          name,
          kind: viewNames.has(name) ? "view" : "call",
          modifiers: modifiers.get(name)?.length ? modifiers.get(name) : undefined,
          ...(method && describe(checker, reader, method)),
        };
      })
      .sort((a, b) => (a.name < b.name ? -1 : 1));
    return {
      schema_version: "0.4.0",
      metadata: { name, version, wasm_hash: base58.encode(createHash("sha256").update(wasm).digest()) },
      body: {
        functions,
        root_schema: { $schema: "http://json-schema.org/draft-07/schema#", definitions: reader.definitions },
      },
    };
  } finally {
    api.close();
  }
}
