// Everything that reaches the terminal passes through here, since tokens and contracts choose their own words.
// Results go to standard output; progress, previews and errors go to standard error.

/** Controls move the cursor or retitle the window; format characters reorder or hide the text around them. */
const UNSAFE = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu;

function spell(character: string): string {
  const units = character.split("").map((unit) => unit.charCodeAt(0));
  return units.map((unit) => `\\u${unit.toString(16).padStart(4, "0")}`).join("");
}

export function escapeControls(text: string): string {
  return text.replace(UNSAFE, spell);
}

function write(stream: NodeJS.WriteStream, lines: string[]): void {
  stream.write(lines.map((line) => `${escapeControls(line)}\n`).join(""));
}

/** Each argument is one line, whatever it holds. */
export function print(...lines: string[]): void {
  write(process.stdout, lines);
}

export function note(...lines: string[]): void {
  write(process.stderr, lines);
}

function toWire(_key: string, value: unknown): unknown {
  if (value instanceof Uint8Array) return Buffer.from(value).toString("base64");
  return typeof value === "bigint" ? String(value) : value;
}

/** One line. Amounts become decimal strings, and the escapes are JSON's own, so a parser gets the original text. */
export function printJson(value: unknown): void {
  print(JSON.stringify(value, toWire));
}

export function printResult({ json }: { json?: boolean }, value: unknown, lines: string[]): void {
  if (json) printJson(value);
  else print(...lines);
}

/** Aligns columns. Rows that are `false` or absent are left out. */
export function table(rows: (string[] | false | null | undefined)[], indent = ""): string[] {
  const cells = rows.filter((row) => Array.isArray(row)).map((row) => row.map(escapeControls));
  const widths: number[] = [];
  for (const row of cells) {
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, cell.length);
  }
  return cells.map((row) => (indent + row.map((cell, i) => cell.padEnd(widths[i] ?? 0)).join("  ")).trimEnd());
}

/** A table under its headings, or one sentence if it has no rows. */
export function listing(headings: string[], rows: string[][], whenEmpty: string): string[] {
  return rows.length === 0 ? [whenEmpty] : table([headings.map((heading) => heading.toUpperCase()), ...rows]);
}
