import { formatPlainUnits } from "@estuary/amm-client";

export { formatBps as formatPercent, formatDuration, formatNear, NEAR_DECIMALS } from "@estuary/amm-client";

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
  return `${formatPlainUnits(BigInt(amount), decimals)} ${symbol}`;
}

export function formatTime(unixSeconds: number): string {
  const date = new Date(unixSeconds * 1000);
  return Number.isNaN(date.getTime()) ? "never" : date.toISOString().replace(".000", "");
}
