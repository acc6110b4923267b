// The one place where untrusted JSON becomes typed values. Each reader refuses with the field's name.
import { U128_MAX } from "@estuary/amm-math";
import { type ChainAddress, isAccountId, parseChainAddress } from "../interface/address.ts";
import { MAX_MEMO_LENGTH } from "../interface/limits.ts";
import { fail } from "./fail.ts";

export type Fields = Record<string, unknown>;
export type Reader<T> = (value: unknown, name: string) => T;

/** `BigInt` alone would also take "", "-1", "0x10" and " 1". */
const DECIMAL = /^(?:0|[1-9]\d*)$/;
const U128_DIGITS = 39;

export function refuse(value: unknown, name: string, expected: string): never {
  return fail("BAD_ARGUMENT", value === undefined ? `${name} is missing` : `${name} must be ${expected}`);
}

/** Null unless the text is a canonical decimal that fits 128 bits. */
export function toU128(text: string): bigint | null {
  if (text.length > U128_DIGITS || !DECIMAL.test(text)) return null;
  const value = BigInt(text);
  return value <= U128_MAX ? value : null;
}

export function amount(value: unknown, name: string): bigint {
  const parsed = typeof value === "string" ? toU128(value) : null;
  return parsed ?? refuse(value, name, "a whole number from 0 to 2^128-1, in a decimal string");
}

/** A root of a price, or liquidity. They have up to 160 bits, which is 49 digits; the caller checks the exact bound. */
export function wideAmount(value: unknown, name: string): bigint {
  const valid = typeof value === "string" && value.length <= 49 && DECIMAL.test(value);
  return valid ? BigInt(value) : refuse(value, name, "a whole number of at most 160 bits, in a decimal string");
}

export function positiveAmount(value: unknown, name: string): bigint {
  return amount(value, name) || fail("ZERO_AMOUNT", `${name} must be above zero`);
}

export function accountId(value: unknown, name: string): string {
  return typeof value === "string" && isAccountId(value) ? value : refuse(value, name, "a valid NEAR account id");
}

export function chainAddress(value: unknown, name: string): ChainAddress {
  const parsed = typeof value === "string" ? parseChainAddress(value) : null;
  return parsed ?? refuse(value, name, "an address with its chain, such as near:alice.near or eth:0x…");
}

export function integerIn(value: unknown, name: string, min: number, max: number): number {
  const valid = typeof value === "number" && Number.isInteger(value) && value >= min && value <= max;
  return valid ? value : refuse(value, name, `a whole number from ${min} to ${max}`);
}

/** An id or a position. */
export function natural(value: unknown, name: string): number {
  return integerIn(value, name, 0, Number.MAX_SAFE_INTEGER);
}

/** The bound refuses a time in milliseconds, which as a deadline would never pass. */
export function unixSeconds(value: unknown, name: string): number {
  return integerIn(value, name, 0, 99_999_999_999);
}

export function flag(value: unknown, name: string): boolean {
  return typeof value === "boolean" ? value : refuse(value, name, "true or false");
}

export function text(value: unknown, name: string): string {
  return typeof value === "string" ? value : refuse(value, name, "a string");
}

export function textUpTo(value: unknown, name: string, maxLength: number): string {
  const result = text(value, name);
  if (result.length > maxLength) fail("TOO_LARGE", `${name}: ${result.length} characters; the limit is ${maxLength}`);
  return result;
}

export function memo(value: unknown, name: string): string {
  return textUpTo(value, name, MAX_MEMO_LENGTH);
}

export function fields(value: unknown, name: string): Fields {
  const valid = typeof value === "object" && value !== null && !Array.isArray(value);
  return valid ? (value as Fields) : refuse(value, name, "a JSON object");
}

export function list<T>(value: unknown, name: string, maxLength: number, read: Reader<T>): T[] {
  if (!Array.isArray(value)) refuse(value, name, "a list");
  if (value.length > maxLength) fail("TOO_LARGE", `${name}: ${value.length} items; the limit is ${maxLength}`);
  const items: T[] = [];
  for (let i = 0; i < value.length; i++) items.push(read(value[i], `${name}[${i}]`));
  return items;
}

/** Null counts as left out, as it does for contracts written in Rust. */
export function isGiven(value: unknown): boolean {
  return value !== undefined && value !== null;
}

export function optional<T>(value: unknown, name: string, read: Reader<T>): T | undefined {
  return isGiven(value) ? read(value, name) : undefined;
}
