const USD = { style: "currency", currency: "USD" } as const;
const CENTS = new Intl.NumberFormat("en", USD);
const WHOLE = new Intl.NumberFormat("en", { ...USD, maximumFractionDigits: 0 });
const COMPACT = new Intl.NumberFormat("en", {
  ...USD,
  notation: "compact",
  minimumFractionDigits: 2,
  maximumFractionDigits: 2,
});
const SIGNIFICANT = new Intl.NumberFormat("en", { ...USD, minimumSignificantDigits: 3, maximumSignificantDigits: 4 });

/** With no more digits than an average price can bear. A dash where there is no value. */
export function formatDollars(dollars: number | undefined): string {
  if (dollars === undefined) return "–";
  const size = Math.abs(dollars);
  if (size > 0 && size < 0.005) return dollars > 0 ? "<$0.01" : CENTS.format(0);
  return (size >= 1e6 ? COMPACT : size >= 1e4 ? WHOLE : CENTS).format(dollars);
}

/** For a figure in a sentence: "1.5 NEAR ($7.50)". The text alone if it is worth nothing, or has no value. */
export function withDollars(
  text: string,
  dollars: number | undefined,
  format: (dollars: number) => string = formatDollars,
): string {
  return dollars ? `${text} (${format(dollars)})` : text;
}

export function formatDollarChange(dollars: number): string {
  return Math.abs(dollars) < 0.005 ? CENTS.format(0) : `${dollars > 0 ? "+" : "−"}${formatDollars(Math.abs(dollars))}`;
}

/** Of one token, which may be worth far less than a cent. */
export function formatDollarPrice(dollars: number): string {
  return (dollars >= 1 ? CENTS : SIGNIFICANT).format(dollars);
}
