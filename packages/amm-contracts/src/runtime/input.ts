import { near } from "near-sdk-js";
import { MAX_ARGUMENTS_LENGTH } from "../interface/limits.ts";
import { parseBoundedJson, parseJson } from "./json.ts";
import { type Fields, fields } from "./readers.ts";

const SUBJECT = "the arguments";

/** What a contract method receives. Nothing is read until the method says how far it trusts its caller. */
export const input = {
  /** Unchecked fields, within the limits on size and nesting. Pass each through a reader. */
  fields(maxLength: number = MAX_ARGUMENTS_LENGTH): Fields {
    return fields(parseBoundedJson(near.input() || "{}", maxLength, "BAD_ARGUMENT", SUBJECT), SUBJECT);
  },

  /**
   * For calls that carry a transfer's message. The bridge passes on messages of any size and strands the tokens
   * if one is refused, so size is no ground here. Long arguments also skip the nesting check, which would cost
   * more gas than parsing them: a message is only a string, and a caller who nests deeply just traps their own call.
   */
  fieldsOfAnySize(): Fields {
    const json = near.input() || "{}";
    const parsed =
      json.length > MAX_ARGUMENTS_LENGTH
        ? parseJson(json, "BAD_ARGUMENT", SUBJECT)
        : parseBoundedJson(json, MAX_ARGUMENTS_LENGTH, "BAD_ARGUMENT", SUBJECT);
    return fields(parsed, SUBJECT);
  },

  /** For private callbacks, whose arguments the contract wrote itself. */
  own<T>(): T {
    return JSON.parse(near.input());
  },
};

export type Input = typeof input;
