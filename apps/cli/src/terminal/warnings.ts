// A person is asked about every warning. A script is stopped only by those that always stopped it, or by --strict.
import type { SwapWarning } from "@estuary/bridge-adapter";
import { CliError } from "./errors.ts";
import { note } from "./output.ts";

/** With no terminal, these need `--yes`. */
const ALWAYS_ASKED: SwapWarning["code"][] = ["HIGH_PRICE_IMPACT", "LIMIT_BELOW_MARKET"];

const isAlwaysAsked = ({ code }: SwapWarning): boolean => ALWAYS_ASKED.includes(code);

/** Those that can stop a script come last, beside the error. */
export function warningLines(warnings: SwapWarning[]): string[] {
  return warnings
    .toSorted((a, b) => Number(isAlwaysAsked(a)) - Number(isAlwaysAsked(b)))
    .map(({ code, message }) => `warning: ${message} [${code}]`);
}

/** A question goes to standard error, and nobody would see it in a log. */
export function isAttended(): boolean {
  return Boolean(process.stdin.isTTY && process.stderr.isTTY);
}

export function needsAnswer(warnings: SwapWarning[]): boolean {
  return warnings.some(isAlwaysAsked) || (isAttended() && warnings.length > 0);
}

/** `--yes` does not override it, since every script on mainnet has that. */
export function stopIfStrict({ strict }: { strict?: boolean }, warnings: SwapWarning[]): void {
  if (!strict || warnings.length === 0) return;
  note(...warningLines(warnings));
  const codes = [...new Set(warnings.map(({ code }) => code))].join(", ");
  throw new CliError("STRICT", `--strict stops at any warning: ${codes}. Nothing was sent.`);
}
