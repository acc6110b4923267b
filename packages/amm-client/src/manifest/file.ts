import type { z } from "zod";
import { ClientError } from "../errors.ts";
import { printable } from "../near/errors.ts";

/** A file that cannot be used. The message gives the file, the field if one is at fault, and the cause. */
export class FileError extends ClientError<"BAD_FILE"> {
  override name = "FileError";
  readonly file: string;
  /** A path such as `deployments[0].exchangeId`. */
  readonly field: string | undefined;

  constructor(file: string, field: string | undefined, cause: string) {
    super("BAD_FILE", `${file}: ${field ? `${field}: ` : ""}${cause}`);
    this.file = file;
    this.field = field;
  }
}

const MAX_FILE_BYTES = 1_000_000;

/** Without a byte-order mark, UTF-16 shows in the zero byte beside the first character, which in JSON is ASCII. */
function detectEncoding([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return "utf-8";
}

/** Reads UTF-8 or UTF-16, with or without a byte-order mark. Every line ending becomes `\n`. */
export function decodeText(bytes: Uint8Array, file: string): string {
  if (bytes.length > MAX_FILE_BYTES) throw new FileError(file, undefined, "the file is larger than the limit of 1 MB.");
  const unreadable = new FileError(file, undefined, "the text is not in UTF-8 or UTF-16. Save it as UTF-8.");
  let text: string;
  try {
    text = new TextDecoder(detectEncoding(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw unreadable;
  }
  if (text.includes("\0")) throw unreadable;
  return text.replace(/^\ufeff+/, "").replace(/\r+\n?/g, "\n");
}

/** Engines quote the text around a fault, and a configuration file may hold a key, so only its place is kept. */
function describeSyntaxError(text: string, error: unknown): string {
  const message = error instanceof Error ? error.message : "";
  const position = /position (\d+)/.exec(message)?.[1];
  const line = position ? text.slice(0, Number(position)).split("\n").length : /line (\d+)/.exec(message)?.[1];
  const outsideStrings = text.replace(/"(?:[^"\\\n]|\\.)*"/g, '""');
  const hints: [RegExp, string][] = [
    [/^\s*```/, "remove the Markdown fence around it"],
    [/\/[/*]/, "JSON has no comments"],
    [/['\u2018\u2019\u201c\u201d]/, 'JSON takes only straight double quotes (")'],
    [/,\s*[\]}]/, "remove the comma before a closing bracket"],
    [/[^\S \t\n]/, "it has a special space, such as a non-breaking one"],
    [/[^\]}\s]\s*$/, "it seems to be cut short"],
  ];
  const hint = hints.find(([pattern]) => pattern.test(outsideStrings))?.[1];
  return `the file is not valid JSON${line ? ` near line ${line}` : ""}${hint ? `: ${hint}` : ""}.`;
}

function fieldName(path: PropertyKey[]): string | undefined {
  const name = path.map((key) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`)).join("");
  return printable(name.replace(/^\./, "")) || undefined;
}

export function checkValue<Schema extends z.ZodType>(value: unknown, file: string, schema: Schema): z.output<Schema> {
  const result = schema.safeParse(value, {
    error: (issue) =>
      issue.code === "invalid_type" && issue.input === undefined ? "this field is missing" : undefined,
  });
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  throw new FileError(
    file,
    fieldName(issue?.path ?? []),
    `${printable(issue?.message ?? "invalid").replace(/\.$/, "")}.`,
  );
}

/** Reads a JSON file that a person may have edited, and checks it against a schema. */
export function decodeJson<Schema extends z.ZodType>(
  bytes: Uint8Array,
  file: string,
  schema: Schema,
): z.output<Schema> {
  const text = decodeText(bytes, file);
  if (text.trim() === "") throw new FileError(file, undefined, "the file is empty.");
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new FileError(file, undefined, describeSyntaxError(text, error));
  }
  return checkValue(value, file, schema);
}
