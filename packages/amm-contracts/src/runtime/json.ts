import type { ContractErrorCode } from "../interface/errors.ts";
import { MAX_JSON_DEPTH } from "../interface/limits.ts";
import { fail } from "./fail.ts";

/** Counts with the engine's own search, which costs a fraction of a loop over the characters. */
function countUpTo(limit: number, text: string, character: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0 && count <= limit; at = text.indexOf(character, at + 1)) count++;
  return count;
}

function nestsTooDeep(text: string): boolean {
  if (text.length <= MAX_JSON_DEPTH) return false;
  if (countUpTo(MAX_JSON_DEPTH, text, "{") + countUpTo(MAX_JSON_DEPTH, text, "[") <= MAX_JSON_DEPTH) return false;

  let depth = 0;
  let inString = false;
  for (let i = 0; i < text.length; i++) {
    const character = text[i];
    if (inString) {
      if (character === "\\") i++;
      else if (character === '"') inString = false;
    } else if (character === '"') inString = true;
    else if (character === "]" || character === "}") depth--;
    else if ((character === "[" || character === "{") && ++depth > MAX_JSON_DEPTH) return true;
  }
  return false;
}

/** @param subject Names the text in errors, such as "the message". */
export function parseJson(text: string, code: ContractErrorCode, subject: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return fail(code, `${subject} must be valid JSON`);
  }
}

/** Checks size and nesting first: deep JSON overflows the stack, which traps and cannot be caught. */
export function parseBoundedJson(text: string, maxLength: number, code: ContractErrorCode, subject: string): unknown {
  if (text.length > maxLength) fail("TOO_LARGE", `${subject}: ${text.length} characters; the limit is ${maxLength}`);
  if (nestsTooDeep(text)) fail("TOO_LARGE", `${subject}: nested more than ${MAX_JSON_DEPTH} levels deep`);
  return parseJson(text, code, subject);
}
