// A pool's shares, as people read and type them.

import type { AnyPool } from "@estuary/amm-client";
import { LIQUIDITY } from "./ranges.ts";
import { CliError } from "./terminal/errors.ts";
import type { Unit } from "./terminal/format.ts";
import { readAmount } from "./token-book.ts";

const BPS = 10_000n;

export function sharesOf({ kind }: AnyPool): Unit {
  if (kind === "concentrated") return LIQUIDITY;
  return { symbol: "shares", decimals: kind === "stable" ? 18 : 24 };
}

/** "all", a percentage of what is held, or an amount. */
export function readPart(text: string, unit: Unit, held: bigint): bigint {
  const typed = text.trim().toLowerCase();
  if (typed === "all") return held;
  if (!typed.endsWith("%")) return readAmount(typed, unit);
  const bps = readAmount(typed.slice(0, -1), { decimals: 2 });
  if (bps > BPS) throw CliError.usage("At most 100% of a position can be removed.");
  return (held * bps) / BPS;
}
