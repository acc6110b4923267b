// A limit is the output per whole input token, and people often have the other way round in mind.
import { formatAmount } from "@estuary/amm-math";
import type { LimitTerms, SwapWarning } from "./types.ts";

/** Ratios between two prices, the larger over the smaller. */
const FAR = 3;
const NOTABLE = 1.1;
const NEAR = 1.25;
const PLAUSIBLE = 2;

const PRICE_DECIMALS = 40;

export interface Limit {
  amountIn: bigint;
  /** What the pools give now, and what the limit asks for. */
  amountOut: bigint;
  limitAmountOut: bigint;
  /** Null if the exchange does not know them. */
  decimals: { in: number | null; out: number | null };
}

function apart(a: bigint, b: bigint): number {
  return Math.max(Number(a) / Number(b), Number(b) / Number(a));
}

function priceOf(paid: bigint, got: bigint): string {
  return formatAmount((got * 10n ** BigInt(PRICE_DECIMALS)) / paid, PRICE_DECIMALS, { significantDigits: 6 });
}

function inverseOf({ amountIn, amountOut, limitAmountOut, decimals }: Limit): LimitTerms["inverse"] {
  if (decimals.in === null || decimals.out === null) return undefined;
  const [wholeIn, wholeOut] = [10n ** BigInt(decimals.in), 10n ** BigInt(decimals.out)];
  // The two sides at one scale, so that their ratio is the price.
  const [paid, asked] = [amountIn * wholeOut, limitAmountOut * wholeIn];
  const inverted = (amountIn * wholeOut * paid) / (wholeIn * asked);
  const [given, flipped] = [apart(limitAmountOut, amountOut), apart(inverted, amountOut)];
  const fits = given >= FAR ? flipped <= PLAUSIBLE : given >= NOTABLE && flipped <= NEAR && flipped < given;
  return fits ? { price: priceOf(asked, paid), limitAmountOut: inverted } : undefined;
}

export function describeLimit(limit: Limit): LimitTerms {
  const aboveMarketBps = Math.round((Number(limit.limitAmountOut) / Number(limit.amountOut) - 1) * 1e6) / 100;
  const inverse = inverseOf(limit);
  return { aboveMarketBps, ...(inverse && { inverse }) };
}

/** "2% above the market", "25.1 times the market" or "96% below the market". */
export function formatLimitDistance({ aboveMarketBps: bps }: LimitTerms): string {
  const figure = (value: number): string => value.toLocaleString("en", { maximumSignificantDigits: 3 });
  if (Math.abs(bps) < 1) return "at the market";
  if (bps >= 10_000) return `${figure(1 + bps / 10_000)} times the market`;
  // Rounding must not make a limit above zero read as 100% below.
  return bps > 0 ? `${figure(bps / 100)}% above the market` : `${figure(Math.min(-bps / 100, 99.9))}% below the market`;
}

/** @param isLoose Whether the limit is below what the slippage would allow. */
export function checkLimit(limit: LimitTerms, isLoose: boolean): SwapWarning[] {
  const { aboveMarketBps, inverse } = limit;
  const distance = `The limit is ${formatLimitDistance(limit)}`;
  const offer = inverse
    ? ` A limit is the output per whole input token. If you meant it the other way round, it is ${inverse.price}.`
    : "";
  if (isLoose) {
    return [
      { code: "LIMIT_BELOW_MARKET", message: `${distance}, and others can trade to take the difference.${offer}` },
    ];
  }
  if (aboveMarketBps < (FAR - 1) * 10_000 && !(inverse && aboveMarketBps > 0)) return [];
  const message = `${distance}, so the order may hold your tokens until it expires.${offer}`;
  return [{ code: "LIMIT_FAR_ABOVE_MARKET", message }];
}
