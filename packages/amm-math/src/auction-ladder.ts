/** Between an auction's prices, which are for its whole supply, and the ones that people type and read. */
import { formatAmount } from "./format-amount.ts";
import { parseAmount } from "./parse-amount.ts";

export interface AuctionUnits {
  supply: bigint;
  /** Of the token sold. */
  decimals: number;
  quoteDecimals: number;
}

/** Decimal places of a price in whole quote tokens per whole token sold. */
const PRICE_PLACES = 18;
const SHOWN_DIGITS = 9;

/** Round numbers, at most an eighth apart, so that a price that someone types is usually a level. */
const STEPS = [
  10, 11, 12, 13, 14, 15, 16, 18, 20, 22, 24, 25, 28, 30, 33, 35, 38, 40, 45, 50, 55, 60, 65, 70, 75, 80, 90,
];

function forSupply(scaledPrice: bigint, { supply, decimals, quoteDecimals }: AuctionUnits): bigint {
  return (scaledPrice * supply * 10n ** BigInt(quoteDecimals)) / 10n ** BigInt(decimals + PRICE_PLACES);
}

/** @param text Whole quote tokens per whole token sold. Rounds down. @throws AmountError */
export function parseAuctionPrice(text: string, units: AuctionUnits): bigint {
  return forSupply(parseAmount(text, PRICE_PLACES), units);
}

/** Whole quote tokens per whole token sold, to the nearest of nine significant digits. */
export function formatAuctionPrice(price: bigint, { supply, decimals, quoteDecimals }: AuctionUnits): string {
  const places = 2 * PRICE_PLACES;
  const scaled = (price * 10n ** BigInt(decimals + places)) / (supply * 10n ** BigInt(quoteDecimals));
  const step = 10n ** BigInt(Math.max(`${scaled}`.length - SHOWN_DIGITS, 0));
  return formatAmount(((scaled + step / 2n) / step) * step, places);
}

/**
 * The floor and the round prices above it: 64 levels span about 200 times the floor.
 * @param floor Whole quote tokens per whole token sold. @throws AmountError
 */
export function auctionLadder(floor: string, units: AuctionUnits, count: number): bigint[] {
  const lowest = parseAuctionPrice(floor, units);
  const levels = [lowest];
  for (let scale = 1n; levels.length < count && units.supply > 0n; scale *= 10n) {
    for (const step of STEPS) {
      const level = forSupply((BigInt(step) * scale) / 10n, units);
      if (level > (levels[levels.length - 1] as bigint) && levels.length < count) levels.push(level);
    }
  }
  return levels;
}

/** The highest level that does not exceed the price; -1 below the floor. */
export function levelAtOrBelow(levels: bigint[], price: bigint): number {
  return levels.filter((level) => level <= price).length - 1;
}
