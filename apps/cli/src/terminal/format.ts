import { formatAmount } from "@estuary/amm-math";

export const NEAR_DECIMALS = 24;

export interface Unit {
  symbol: string;
  decimals: number;
}

const MAX_SYMBOL_LENGTH = 32;

/** A token cannot push the rest of a line off the screen. */
export function shorten(text: string, maxLength = MAX_SYMBOL_LENGTH): string {
  return text.length > maxLength ? `${text.slice(0, maxLength - 1)}…` : text;
}

/** For reading. `--json` has every digit. */
export function formatToken(amount: bigint | string, { symbol, decimals }: Unit): string {
  return `${formatAmount(BigInt(amount), decimals, { significantDigits: 9 })} ${symbol}`;
}

export function formatNear(yocto: bigint | string): string {
  return `${formatAmount(BigInt(yocto), NEAR_DECIMALS, { maxDecimals: 5 })} NEAR`;
}

export function formatPercent(bps: number): string {
  return `${formatAmount(BigInt(Math.round(bps)), 2)}%`;
}

export function formatTime(unixSeconds: number): string {
  const date = new Date(unixSeconds * 1000);
  return Number.isNaN(date.getTime()) ? "never" : date.toISOString().replace(".000", "");
}

export function formatDuration(seconds: number): string {
  if (seconds < 120) return `${Math.ceil(seconds)} s`;
  if (seconds < 2 * 3_600) return `${Math.round(seconds / 60)} min`;
  return seconds < 2 * 86_400 ? `${Math.round(seconds / 3_600)} hours` : `${Math.round(seconds / 8_640) / 10} days`;
}
