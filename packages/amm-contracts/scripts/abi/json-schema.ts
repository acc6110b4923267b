// JSON Schemas (draft 7) of the interface's types, read through the compiler.
import {
  type Checker,
  isBooleanLiteralType,
  isIntersectionType,
  isNumberLiteralType,
  isObjectType,
  isStringLiteralType,
  isTemplateLiteralType,
  isTypeReference,
  isUnionType,
  SymbolFlags,
  type Type,
  TypeFlags,
  type Symbol as TypeSymbol,
} from "typescript/sync";

export type Schema = Record<string, unknown>;

export interface Field {
  name: string;
  schema: Schema;
  isOptional: boolean;
}

export interface SchemaReader {
  /** Named types are referred to, and gather in `definitions`. */
  schemaOf(type: Type): Schema;
  fieldsOf(type: Type): Field[];
  definitions: Record<string, Schema>;
}

function literalOf(type: Type): string | number | boolean | undefined {
  return isStringLiteralType(type) || isNumberLiteralType(type) || isBooleanLiteralType(type) ? type.value : undefined;
}

export function createSchemaReader(checker: Checker): SchemaReader {
  const definitions: Record<string, Schema> = {};
  const owners = new Map<string, Type>();

  function fieldOf(member: TypeSymbol): Field {
    const description = checker.getDocumentationCommentOfSymbol(member);
    const schema = schemaOf(checker.getTypeOfSymbol(member));
    // Draft 7 ignores whatever stands beside a reference.
    const described = description ? { description, ...(schema.$ref ? { allOf: [schema] } : schema) } : schema;
    return { name: member.name, schema: described, isOptional: (member.flags & SymbolFlags.Optional) !== 0 };
  }

  function fieldsOf(type: Type): Field[] {
    const isAbsent = (member: TypeSymbol): boolean =>
      (checker.getTypeOfSymbol(member).flags & TypeFlags.Undefined) !== 0;
    return checker
      .getPropertiesOfType(type)
      .filter((member) => !isAbsent(member))
      .map(fieldOf);
  }

  function unionOf(types: readonly Type[]): Schema {
    const present = types.filter(({ flags }) => !(flags & TypeFlags.Undefined));
    const isBoolean = present.filter(isBooleanLiteralType).length === 2;
    const values = present
      .map(literalOf)
      .filter((value) => value !== undefined && !(isBoolean && typeof value === "boolean"));
    const choices = [
      ...(isBoolean ? [{ type: "boolean" }] : []),
      ...[...new Set(values.map((value) => typeof value))].map((type) => ({
        type,
        enum: values.filter((value) => typeof value === type),
      })),
      ...present.filter((type) => literalOf(type) === undefined).map(schemaOf),
    ];
    const distinct = [...new Map(choices.map((choice) => [JSON.stringify(choice), choice])).values()];
    return distinct.length === 1 ? (distinct[0] as Schema) : { anyOf: distinct };
  }

  function shapeOf(type: Type): Schema {
    if (isUnionType(type)) return unionOf(type.getTypes());
    if (isTypeReference(type) && (checker.isArrayType(type) || checker.isTupleType(type))) {
      const items = checker.getTypeArguments(type).map(schemaOf);
      if (checker.isArrayType(type)) return { type: "array", items: items[0] };
      return { type: "array", items, minItems: items.length, maxItems: items.length };
    }
    const [index] = checker.getIndexInfosOfType(type);
    if (index) return { type: "object", additionalProperties: schemaOf(index.valueType) };
    const fields = fieldsOf(type);
    return {
      type: "object",
      properties: Object.fromEntries(fields.map(({ name, schema }) => [name, schema])),
      required: fields.filter(({ isOptional }) => !isOptional).map(({ name }) => name),
    };
  }

  function schemaOf(type: Type): Schema {
    if (literalOf(type) !== undefined) return unionOf([type]);
    if (type.flags & TypeFlags.String || isTemplateLiteralType(type)) return { type: "string" };
    // The contracts neither take nor give fractions.
    if (type.flags & TypeFlags.Number) return { type: "integer" };
    if (type.flags & TypeFlags.Null) return { type: "null" };
    if (!isUnionType(type) && !isObjectType(type) && !isIntersectionType(type))
      throw new Error(`The type ${checker.typeToString(type)} has no form in JSON.`);

    const name = checker.typeToString(type);
    if (!/^[A-Z]\w*$/.test(name) || (owners.get(name) ?? type) !== type) return shapeOf(type);
    if (!owners.has(name)) {
      owners.set(name, type);
      definitions[name] = shapeOf(type);
    }
    return { $ref: `#/definitions/${name}` };
  }

  return { schemaOf, fieldsOf, definitions };
}
