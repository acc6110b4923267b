/** Spreadsheets run a cell as a formula if it starts with one of these, in ASCII or full width. */
const FORMULA_START = /^[\s]*[=+\-@＝＋－＠]|^[\t\r\n]/;
/** A spreadsheet set to split at semicolons or tabs would start a new cell there. */
const FORMULA_AFTER_SEPARATOR = /([;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g;

function cell(text: string): string {
  const inert = (FORMULA_START.test(text) ? "'" : "") + text.replace(FORMULA_AFTER_SEPARATOR, "$1'");
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** RFC 4180, with a byte-order mark so that Excel reads it as UTF-8. No cell can be taken for a formula. */
export function toCsv(rows: string[][]): string {
  return `\uFEFF${rows.map((row) => `${row.map(cell).join(",")}\r\n`).join("")}`;
}
