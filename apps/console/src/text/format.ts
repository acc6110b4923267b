export {
  formatBps,
  formatDuration,
  formatNear,
  formatPrice,
  formatShare,
  formatUnits,
  NEAR_DECIMALS,
  type Quantity,
} from "@estuary/amm-client";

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
