import { U128_MAX } from "./pool.ts";

export type AmountErrorCode = "EMPTY" | "NEGATIVE" | "MALFORMED" | "AMBIGUOUS" | "TOO_MANY_DECIMALS" | "TOO_LARGE";

/** Text that is not one certain amount. The message names the cause and can be shown as it is. */
export class AmountError extends Error {
  readonly code: AmountErrorCode;

  constructor(code: AmountErrorCode, message: string) {
    super(message);
    this.name = "AmountError";
    this.code = code;
  }
}

/** Room for 39 digits with separators, or for the 255 decimals that a token can declare. */
const MAX_LENGTH = 320;

/** Brings what keyboards and copying produce to ASCII: full-width forms, any space, and invisible marks. */
function toAscii(text: string): string {
  return text
    .replace(/[\u200b-\u200f\u202a-\u202e\u2060\ufeff]/g, "")
    .replace(/[\uff0b-\uff19]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/\u2019/g, "'")
    .trim()
    .replace(/[^\S\r\n\t]/g, " ");
}

/** The position of the decimal mark, or -1. */
function findDecimalMark(text: string): number {
  const position = Math.max(text.lastIndexOf("."), text.lastIndexOf(","));
  // A mark that repeats separates thousands.
  if (position < 0 || text.indexOf(text.charAt(position)) !== position) return -1;
  if (/^[1-9]\d{0,2},\d{3}$/.test(text)) {
    const decimal = text.replace(",", ".").replace(/\.?0+$/, "");
    throw new AmountError(
      "AMBIGUOUS",
      `The comma in "${text}" could mark thousands or decimals. Write ${text.replace(",", "")} or ${decimal}.`,
    );
  }
  return position;
}

/** Digits in threes, or in the Indian twos before the last three, with one kind of separator. */
function isGrouped(whole: string): boolean {
  return /^[1-9]\d{0,2}([ ,.'_])\d{3}(\1\d{3})*$/.test(whole) || /^[1-9]\d?(,\d{2})+,\d{3}$/.test(whole);
}

/**
 * Reads an amount as people type it (`1 000`, `1,000.5`, `1.000,5`, `.5`, `0,5`) into a token's smallest unit.
 * A single dot always marks decimals. Nothing is rounded or guessed: see `AmountError`.
 */
export function parseAmount(text: string, decimals: number): bigint {
  checkDecimals(decimals);
  if (text.length > MAX_LENGTH) throw new AmountError("TOO_LARGE", `An amount has at most ${MAX_LENGTH} characters.`);
  const plain = toAscii(text).replace(/^\+ ?/, "");
  if (plain === "") throw new AmountError("EMPTY", "Enter an amount.");
  if (/^[-\u2212\u2013]/.test(plain)) throw new AmountError("NEGATIVE", "An amount cannot be negative.");
  if (/^[\d.,]+e[-+]?\d+$/i.test(plain)) {
    throw new AmountError("MALFORMED", "Write the amount in full, without an exponent.");
  }
  if (!/^[\d .,'_]+$/.test(plain) || !/\d/.test(plain)) {
    throw new AmountError("MALFORMED", "An amount has only digits and separators, as in 1000.5, with no symbol.");
  }

  const mark = findDecimalMark(plain);
  const whole = mark < 0 ? plain : plain.slice(0, mark);
  const fraction = mark < 0 ? "" : plain.slice(mark + 1);
  if (!(/^\d*$/.test(whole) || isGrouped(whole)) || !/^(\d*|(\d{3}[ _])+\d{1,3})$/.test(fraction)) {
    throw new AmountError("MALFORMED", `The separators in "${plain}" are misplaced. Write it like 1000.5 or 1,000.5.`);
  }

  const places = fraction.replace(/\D/g, "").replace(/0+$/, "");
  if (places.length > decimals) {
    const limit = decimals === 0 ? "comes in whole units only" : `has only ${decimals}`;
    const found = `${places.length} decimal${places.length === 1 ? "" : "s"}`;
    throw new AmountError("TOO_MANY_DECIMALS", `"${plain}" has ${found}, but this token ${limit}.`);
  }
  const amount = BigInt(whole.replace(/\D/g, "") + places.padEnd(decimals, "0"));
  if (amount > U128_MAX) throw new AmountError("TOO_LARGE", "The amount is larger than any token balance can be.");
  return amount;
}

export function checkDecimals(decimals: number): void {
  if (!Number.isInteger(decimals) || decimals < 0 || decimals > 255) {
    throw new RangeError(`A token has 0 to 255 decimals, not ${decimals}.`);
  }
}
