// Writes docs/http-reference.md from the server's OpenAPI document.
import type { JsonSchema, OpenApi, Operation } from "../src/http/openapi.ts";

const HEAD = `# HTTP reference

Every route under \`/api/v1\`. [The HTTP API](http-api.md) has the conventions, limits and errors. A \`?\` marks what may be
absent.

This page and \`/api/v1/openapi.json\` are generated from the routes' schemas. To rewrite it:
\`npm test -- apps/server/src/http/openapi.test.ts -u\`.`;

const code = (value: unknown): string => `\`${value}\``;
const row = (cells: string[]): string => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
const table = (headings: string[], rows: string[][]): string =>
  [row(headings), `|${"---|".repeat(headings.length)}`, ...rows.map(row)].join("\n");

const parentOf = (names: string): string => /^`([^`]*\.)?/.exec(names)?.[1] ?? "";

function choicesOf(schema): JsonSchema[] {
  const choices = schema.anyOf ?? schema.oneOf;
  if (choices) return choices.flatMap(choicesOf);
  return Array.isArray(schema.type) ? schema.type.map((type) => ({ ...schema, type })) : [schema];
}

function nameOf(schema): string {
  const values = schema.enum ?? schema.examples ?? (schema.const !== undefined && [schema.const]);
  if (values) return values.map(code).join(", ");
  if (schema.type === "array") return `list of ${typeOf(schema.items ?? {})}`;
  if (schema.type === "integer" && schema.maximum < 2 ** 31) return `${schema.minimum} to ${schema.maximum}`;
  return /^\^(-\?)?\\d(\+|\{1,39\})\$$/.test(schema.pattern) ? "amount" : (schema.type ?? "any");
}

function typeOf(schema): string {
  const names = [...new Set(choicesOf(schema).map(nameOf))].join(" or ");
  return schema.default === undefined ? names : `${names}; default ${code(schema.default)}`;
}

/** The objects that a value can be, or be a list or a map of. */
function objectsIn(schema): JsonSchema[] {
  return choicesOf(schema).flatMap((choice) => {
    const inner = choice.items ?? choice.additionalProperties;
    return choice.properties ? [choice] : inner ? objectsIn(inner) : [];
  });
}

/** A field of a union's branches is listed once. `seen` has the shapes already spelled out, and where. */
function fieldsOf(schema, path: string, seen: Map<string, string>): string[][] {
  const objects = objectsIn(schema);
  const rows = [...new Set(objects.flatMap(({ properties }) => Object.keys(properties)))].map((name) => {
    const anyOf = objects.flatMap(({ properties }) => properties[name] ?? []);
    const mark = objects.every(({ required }) => required?.includes(name)) ? "" : "?";
    const meaning = anyOf.find(({ description }) => description)?.description ?? "";
    const shape = JSON.stringify(objectsIn({ anyOf }).map(({ properties }) => properties));
    const earlier = shape === "[]" ? undefined : seen.get(shape);
    if (!earlier) seen.set(shape, code(path + name));
    const type = typeOf({ anyOf }) + (earlier ? `, as ${earlier}` : "");
    return [
      [code(path + name) + mark, type, meaning],
      ...(earlier ? [] : fieldsOf({ anyOf }, `${path + name}.`, seen)),
    ];
  });
  // Neighbours with nothing to tell them apart share a row.
  return rows.flat().reduce((merged, [name, type, meaning]) => {
    const last = merged.at(-1);
    if (last && last[1] === type && parentOf(last[0]) === parentOf(name) && !last[2] && !meaning)
      last[0] += `, ${name}`;
    else merged.push([name, type, meaning]);
    return merged;
  }, []);
}

function bodyOf(heading: string, content): string[] {
  const [{ schema }] = Object.values(content);
  const isPage = schema.properties?.items && schema.properties.next;
  const rows = fieldsOf(isPage ? schema.properties.items : schema, "", new Map());
  if (rows.length === 0) return [`${heading}: ${typeOf(schema)}.`];
  const title = isPage ? "Each item of a page" : schema.type === "array" ? "Each item" : heading;
  return [table([title, "Type", "Meaning"], rows)];
}

function sectionOf(method: string, path: string, operation: Operation): string[] {
  const { summary, description = "", parameters, requestBody, responses } = operation;
  const rows = parameters.map(({ name, required, schema, description = "" }) => [
    code(name) + (required ? "" : "?"),
    typeOf(schema),
    description,
  ]);
  return [
    `### ${method.toUpperCase()} ${path}`,
    `${summary}. ${description}`.trim(),
    ...(rows.length > 0 ? [table(["Parameter", "Type", "Meaning"], rows)] : []),
    ...(requestBody ? bodyOf("Body", requestBody.content) : []),
    ...bodyOf("Answer", responses[200].content),
  ];
}

export function renderReference({ tags, paths }: OpenApi): string {
  const sectionsOf = (tag: string): string[] =>
    Object.entries(paths).flatMap(([path, methods]) =>
      Object.entries(methods).flatMap(([method, one]) => (one.tags.includes(tag) ? sectionOf(method, path, one) : [])),
    );
  return `${[HEAD, ...tags.flatMap(({ name }) => [`## ${name}`, ...sectionsOf(name)])].join("\n\n")}\n`;
}
