import { z } from "zod";
import { amount, text, time } from "../api/fields.ts";
import type { Context } from "../context.ts";
import { natural } from "../http/parameters.ts";
import { Refusal } from "../http/refusal.ts";
import { type Route, route } from "../http/route.ts";
import { type BookCursor, type BookedPool, readBookCursor, readBooks } from "./books.ts";
import type { PoolBook } from "./pool-book.ts";

const DAY = 86_400;
const byToken = z.record(text, amount);

type Column = Exclude<keyof PoolBook, "pairs">;

/** By token: a column's sum over the pools, less its sum over `earlier`. Tokens that come to nothing are left out. */
function totalOf(
  columns: Partial<Record<Column, 1n | -1n>>,
  pools: BookedPool[],
  earlier: BookedPool[] = [],
): Record<string, string> {
  const sums = new Map<string, bigint>();
  const add = ({ tokenIds, book }: BookedPool, direction: bigint): void => {
    for (const [column, sign] of Object.entries(columns)) {
      for (const [index, tokenId] of tokenIds.entries())
        sums.set(tokenId, (sums.get(tokenId) ?? 0n) + direction * sign * BigInt(book?.[column as Column][index] ?? 0));
    }
  };
  for (const pool of pools) add(pool, 1n);
  for (const pool of earlier) add(pool, -1n);
  return Object.fromEntries([...sums].filter(([, sum]) => sum > 0n).map(([tokenId, sum]) => [tokenId, `${sum}`]));
}

function requireIndexed({ since, height }: BookCursor, start: number): void {
  if (height < 0) throw new Refusal("UNAVAILABLE", "No block has been indexed yet.");
  if (start < since)
    throw new Refusal("BAD_REQUEST", `This server's index begins at ${since}, and has nothing earlier.`);
}

const indexedUntil = time.describe("The index is complete up to here. Figures that reach past it will still change");

/** What DefiLlama's adapters need. They price the tokens themselves. */
export function totalsRoutes({ database }: Context): Route[] {
  return [
    route({
      path: "/defillama/tvl",
      summary: "What all pools hold, in raw units by token",
      parameters: { timestamp: natural.optional().describe("At the end of this second; by default the latest") },
      response: z.object({ timestamp: time, indexedUntil, tvl: byToken }),
      cost: 25,
      async answer(given) {
        const cursor = await readBookCursor(database);
        const { timestamp = cursor.time } = given;
        requireIndexed(cursor, timestamp);
        const pools = await readBooks(database, { before: timestamp + 1 });
        return { timestamp, indexedUntil: cursor.time, tvl: totalOf({ reserves: 1n }, pools) };
      },
    }),
    route({
      path: "/defillama/totals",
      summary: "Volume and fees of any period, in raw units by token",
      parameters: {
        from: natural.optional().describe("By default 24 hours before `to`, or where the index begins"),
        to: natural.optional().describe("Left out of the period; by default the second after the latest"),
      },
      response: z.object({
        from: time,
        to: time,
        indexedUntil,
        dailyVolume: byToken.describe("What was paid into pools, so a swap counts once for each hop"),
        dailyFees: byToken.describe("The pools' fees on that"),
        dailyRevenue: byToken.describe("The protocol's part of them"),
        dailyProtocolRevenue: byToken.describe("The same"),
        dailySupplySideRevenue: byToken.describe("The rest, which goes to providers and referrers"),
      }),
      cost: 50,
      async answer(given) {
        const cursor = await readBookCursor(database);
        const { to = cursor.time + 1, from = Math.max(cursor.since, to - DAY) } = given;
        requireIndexed(cursor, Math.min(from, to));
        if (from > to) throw new Refusal("BAD_REQUEST", "from is after to.");
        const books = [await readBooks(database, { before: to }), await readBooks(database, { before: from })] as const;
        const revenue = totalOf({ protocolFees: 1n }, ...books);
        return {
          from,
          to,
          indexedUntil: cursor.time,
          dailyVolume: totalOf({ sold: 1n }, ...books),
          dailyFees: totalOf({ fees: 1n }, ...books),
          dailyRevenue: revenue,
          dailyProtocolRevenue: revenue,
          dailySupplySideRevenue: totalOf({ fees: 1n, protocolFees: -1n }, ...books),
        };
      },
    }),
  ];
}
