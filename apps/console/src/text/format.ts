import { formatAmount } from "@estuary/amm-math";

export const NEAR_DECIMALS = 24;

/** Six significant digits, rounded against the reader: down for what they get, up for what they pay. */
export function formatUnits(amount: bigint, decimals: number, rounding: "down" | "up" = "down"): string {
  return formatAmount(amount, decimals, { significantDigits: 6, maxDecimals: 10, group: true, rounding });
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
  const count = Math.max(0, Math.round(seconds / size));
  return `${count} ${name}${count === 1 ? "" : "s"}`;
}

export function formatTime(unixSeconds: number): string {
  const time = new Date(unixSeconds * 1000);
  if (Number.isNaN(time.getTime())) return "–";
  const year = time.getFullYear() === new Date().getFullYear() ? undefined : "numeric";
  return time.toLocaleString("en", { year, month: "short", day: "numeric", hour: "numeric", minute: "2-digit" });
}

/** Keeps both ends of a hash or an address. Short NEAR names are left whole, since any part of one can matter. */
export function shorten(text: string): string {
  if (text.includes(".")) return text.length <= 32 ? text : `${text.slice(0, 10)}…${text.slice(-20)}`;
  return text.length <= 16 ? text : `${text.slice(0, 6)}…${text.slice(-4)}`;
}
