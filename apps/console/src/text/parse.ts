// Readers of typed text. Each throws an error whose message names the cause.
import { isAccountId } from "@estuary/amm-contracts";
import { AmountError, parseAmount } from "@estuary/amm-math";
import { messageOf } from "../transactions/failure.ts";
import { formatBps } from "./format.ts";

export interface Parsed<Value> {
  value?: Value;
  error?: string;
}

/** For a field that is checked as it is typed. Blank text has neither a value nor an error. */
export function tryParse<Value>(text: string, parse: (text: string) => Value): Parsed<Value> {
  if (text.trim() === "") return {};
  try {
    return { value: parse(text.trim()) };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

export function parsePositive(text: string, decimals: number): bigint {
  const amount = parseAmount(text, decimals);
  if (amount === 0n) throw new Error("Enter an amount above zero.");
  return amount;
}

function parseFixed(text: string, decimals: number, tooPrecise: string): number {
  try {
    return Number(parseAmount(text, decimals));
  } catch (error) {
    if (!(error instanceof AmountError)) throw error;
    if (error.code === "TOO_MANY_DECIMALS") throw new Error(tooPrecise);
    throw error.code === "AMBIGUOUS" ? error : new Error("Enter a number, in digits.");
  }
}

/** Gives basis points. */
export function parsePercent(text: string, maxBps: number): number {
  const bps = parseFixed(text.replace(/\s*%$/, ""), 2, "Use at most two decimals.");
  if (bps > maxBps) throw new Error(`The most is ${formatBps(maxBps)}.`);
  return bps;
}

export function parseInteger(text: string, min: number, max: number): number {
  const value = parseFixed(text, 0, "Enter a whole number.");
  if (value < min || value > max) throw new Error(`Enter a number from ${min} to ${max}.`);
  return value;
}

export function parseAccountId(text: string): string {
  const accountId = text.replace(/^near:/, "");
  if (isAccountId(accountId)) return accountId;
  throw new Error("Enter a NEAR account: 2 to 64 lower-case letters and digits, with single - _ or . between them.");
}

export function parseAccountIds(text: string): string[] {
  return [
    ...new Set(
      text
        .split(/[\s,;]+/)
        .filter(Boolean)
        .map(parseAccountId),
    ),
  ];
}

/** A direct sub-account of `parent`, from its first part or its whole name. */
export function parseSubAccount(text: string, parent: string): string {
  const name = text.endsWith(`.${parent}`) ? text.slice(0, -parent.length - 1) : text;
  if (!/^[a-z0-9]+([-_][a-z0-9]+)*$/.test(name))
    throw new Error("Use lower-case letters and digits, with single - or _ between them.");
  if (!isAccountId(`${name}.${parent}`)) throw new Error("The whole account can have at most 64 characters.");
  return `${name}.${parent}`;
}
