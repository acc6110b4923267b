import { checkDecimals } from "./parse-amount.ts";

export interface FormatOptions {
  /** Show at most this many decimals. An amount that would then read as zero is shown as `<0.01`. */
  maxDecimals?: number;
  /** Drop the decimals past this many significant digits. The whole part is never shortened. */
  significantDigits?: number;
  /** Where dropped digits go: "down" (the default) suits what someone receives, and "up" what they pay. */
  rounding?: "down" | "up";
  /** Put commas between thousands. */
  group?: boolean;
}

/** Writes an amount of a token's smallest unit. With no options it is exact, and `parseAmount` reads it back. */
export function formatAmount(amount: bigint, decimals: number, options: FormatOptions = {}): string {
  checkDecimals(decimals);
  if (amount < 0n) {
    const size = formatAmount(-amount, decimals, options);
    return size.startsWith("<") ? `>-${size.slice(1)}` : `-${size}`;
  }

  const { maxDecimals = decimals, significantDigits = Number.POSITIVE_INFINITY } = options;
  const wholeDigits = amount.toString().length - decimals;
  const places = Math.max(0, Math.min(decimals, maxDecimals, significantDigits - wholeDigits));
  const step = 10n ** BigInt(decimals - places);
  const shown = (options.rounding === "up" ? amount + step - 1n : amount) / step;
  if (shown === 0n && amount > 0n) return `<${formatAmount(1n, places)}`;

  const digits = shown.toString().padStart(places + 1, "0");
  const whole = digits.slice(0, digits.length - places);
  const fraction = digits.slice(whole.length).replace(/0+$/, "");
  return (options.group ? whole.replace(/\B(?=(\d{3})+$)/g, ",") : whole) + (fraction && `.${fraction}`);
}
