// A concentrated pool's prices and ranges, as people read and type them: of its first token in its second.
import type { RangedPool } from "@estuary/amm-client";
import { formatRange, type PairDecimals, parseRange, type TickRange } from "@estuary/amm-math";
import { CliError, messageOf } from "./terminal/errors.ts";
import type { Unit } from "./terminal/format.ts";
import type { TokenBook } from "./token-book.ts";

/** A decimal count would be the wrong scale in one pool or another, so liquidity stays in raw units. */
export const LIQUIDITY: Unit = { symbol: "liquidity", decimals: 0 };

/** It asks each token, as a guess at its decimals would put the range at another price. */
export async function readRange(book: TokenBook, pool: RangedPool, text: string | undefined): Promise<TickRange> {
  const [first, second] = await Promise.all(pool.tokens.map((tokenId) => book.at(`near:${tokenId}`)));
  const form = `--range <low>..<high>, in ${second?.symbol} per ${first?.symbol}`;
  if (text === undefined) throw CliError.usage(`Pool ${pool.id} is concentrated. Give ${form}, or --range full.`);
  const [low, high, ...rest] = text.trim().toLowerCase() === "full" ? ["0", "inf"] : text.split("..");
  if (!low || !high || rest.length > 0 || high.startsWith(".")) throw CliError.usage(`Write the range as ${form}.`);
  try {
    return parseRange(low, high, [first?.decimals, second?.decimals] as PairDecimals, pool.tickSpacing);
  } catch (error) {
    throw CliError.usage(`--range: ${messageOf(error)}`);
  }
}

export function describeRange(book: TokenBook, pool: RangedPool, range: TickRange): string {
  const [first, second] = [book.onNear(pool.tokens[0] ?? ""), book.onNear(pool.tokens[1] ?? "")];
  const ends = formatRange(range, [first.decimals, second.decimals], pool.tickSpacing);
  return `${ends.join("..")} ${second.symbol} per ${first.symbol}`;
}
