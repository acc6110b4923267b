// Readers of arguments that need no network. Each throws what commander reports beside the argument's name.
import { EVM_CHAINS } from "@estuary/amm-contracts";
import { parseAmount } from "@estuary/amm-math";
import { InvalidArgumentError } from "commander";
import { CliError, messageOf } from "../terminal/errors.ts";

const SECONDS: Record<string, number> = { s: 1, m: 60, h: 3_600, d: 86_400 };

export function integer(min: number, max = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = /^\d+$/.test(text.trim()) ? Number(text) : Number.NaN;
    if (value >= min && value <= max) return value;
    const range = max === Number.MAX_SAFE_INTEGER ? `, ${min} or more` : ` from ${min} to ${max}`;
    throw new InvalidArgumentError(`Expected a whole number${range}.`);
  };
}

export const port = integer(0, 65_535);

/** "0.3" or "0.3%", to basis points. */
export function percent(text: string): number {
  let bps: bigint;
  try {
    bps = parseAmount(text.replace(/%\s*$/, ""), 2);
  } catch (error) {
    throw new InvalidArgumentError(`Expected a percentage, such as 0.5. ${messageOf(error)}`);
  }
  if (bps > 10_000n) throw new InvalidArgumentError("Expected at most 100%.");
  return Number(bps);
}

/** To yoctoNEAR. */
export function nearAmount(text: string): bigint {
  try {
    return parseAmount(text, 24);
  } catch (error) {
    throw new InvalidArgumentError(`Expected an amount of NEAR, such as 2.5. ${messageOf(error)}`);
  }
}

/** To seconds. A bare number is refused, since its unit would be a guess. */
export function duration(text: string): number {
  const [, count = "", unit = ""] = /^(\d{1,9}) ?([smhd])$/.exec(text.trim()) ?? [];
  const seconds = SECONDS[unit];
  if (!seconds) throw new InvalidArgumentError("Expected a whole number and a unit, such as 90s, 20m, 12h or 7d.");
  return Number(count) * seconds;
}

/** For an option that may be repeated, or hold several values between commas. */
export function list(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(/[\s,]+/).filter(Boolean)];
}

/** An empty value, as from an unset shell variable, must not fall back to a default. */
export function filled(text: string): string {
  if (text.trim() === "") throw new InvalidArgumentError("It is empty.");
  return text;
}

export function httpUrl(text: string): string {
  if (/^https?:\/\//i.test(text.trim()) && URL.canParse(text)) return text.trim();
  throw new InvalidArgumentError("Expected an http or https URL.");
}

/** `sol=https://…`, for an option that is repeated for each chain. */
export function chainUrls(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const chains = ["near", ...EVM_CHAINS, "sol"];
  const [, chain = "", url = ""] = /^(\w+)\s*=(.*)$/.exec(text.trim()) ?? [];
  if (chains.includes(chain.toLowerCase())) return { ...earlier, [chain.toLowerCase()]: httpUrl(url) };
  throw new InvalidArgumentError(`Expected <chain>=<url>, where the chain is one of ${chains.join(", ")}.`);
}

export function keyFile(text: string): string {
  if (/^((0x)?[0-9a-f]{64}|\w{80,}|secp256k1:\w+|\[[\d,\s]*\]?)$/i.test(text.trim())) throw CliError.keyAsArgument();
  return filled(text);
}
