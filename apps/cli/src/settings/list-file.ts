// A file that lists hashes or logs: one to a line, as a JSON array, or in the hash column of an explorer's CSV.
import { decodeJson, decodeText } from "@estuary/amm-client/manifest";
import { z } from "zod";
import { readBytes } from "./files.ts";

/** About 60,000 logs. */
const MAX_BYTES = 20_000_000;
const HASH_HEADING = /^(?:(?:txn?|transaction)[ _]?)?hash$/i;

/** The commas inside a quoted cell part nothing. */
function cellsOf(line: string): string[] {
  return line.split(/[,;\t](?=(?:[^"]*"[^"]*")*[^"]*$)/).map((cell) => cell.trim().replace(/^"(.*)"$/, "$1"));
}

const hashColumnOf = (line: string): number =>
  line.length > 1_000 ? -1 : cellsOf(line).findIndex((cell) => HASH_HEADING.test(cell));

/** Headings and comments become empty entries, so that an entry's number is its line's. */
export function readList(file: string): string[] {
  const bytes = readBytes(file, MAX_BYTES);
  const text = decodeText(bytes, file);
  if (text.trimStart().startsWith("[")) return decodeJson(bytes, file, z.array(z.string()));
  const lines = text.split("\n").map((line) => (line.trimStart().startsWith("#") ? "" : line));
  const heading = lines.slice(0, 10).findIndex((line) => hashColumnOf(line) >= 0);
  if (heading < 0) return lines;
  const column = hashColumnOf(lines[heading] as string);
  return lines.map((line, place) => (place <= heading ? "" : (cellsOf(line.slice(0, 10_000))[column] ?? line)));
}
