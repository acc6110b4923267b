// Figures as people read them, for both front ends and for the libraries' messages.
import { formatAmount } from "@estuary/amm-math";

export const NEAR_DECIMALS = 24;

/** Six significant digits, rounded against the reader: down for what they get, up for what they pay. */
export function formatUnits(amount: bigint, decimals: number, rounding: "down" | "up" = "down"): string {
  return formatAmount(amount, decimals, { significantDigits: 6, maxDecimals: 10, group: true, rounding });
}

/** For a terminal: nine significant digits and no separators, so that it can be pasted into the next command. */
export function formatPlainUnits(amount: bigint, decimals: number): string {
  return formatAmount(amount, decimals, { significantDigits: 9 });
}

export function formatNear(yocto: bigint | string, rounding: "down" | "up" = "down"): string {
  return `${formatAmount(BigInt(yocto), NEAR_DECIMALS, { maxDecimals: 5, group: true, rounding })} NEAR`;
}

export function formatBps(bps: number): string {
  return `${formatAmount(BigInt(Math.round(bps)), 2)}%`;
}

/** The part as a percentage of the whole. */
export function formatShare(part: bigint, whole: bigint): string {
  if (whole === 0n) return "0%";
  return `${formatAmount((part * 10n ** 20n) / whole, 18, { maxDecimals: 2 })}%`;
}

export interface Quantity {
  amount: bigint;
  decimals: number;
}

/** Whole units of `quote` per whole unit of `base`. */
export function formatPrice(base: Quantity, quote: Quantity): string {
  if (base.amount === 0n) return "–";
  const scaled = (quote.amount * 10n ** BigInt(base.decimals + 24)) / (base.amount * 10n ** BigInt(quote.decimals));
  return formatAmount(scaled, 24, { significantDigits: 6, group: true });
}

const UNITS: [seconds: number, name: string][] = [
  [86_400, "day"],
  [3_600, "hour"],
  [60, "minute"],
  [1, "second"],
];

export function formatDuration(seconds: number): string {
  // A unit is used from two of it, so that 90 minutes is not shown as 2 hours.
  const [size, name] = UNITS.find(([unit]) => seconds >= 2 * unit || seconds === unit) ?? [1, "second"];
  // A timelock of 60 hours must not read as 3 days.
  const steps = size >= 3_600 ? 10 : 1;
  const count = Math.max(0, Math.round((seconds / size) * steps) / steps);
  return `${count} ${name}${count === 1 ? "" : "s"}`;
}
