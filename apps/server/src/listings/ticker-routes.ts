import { type AnyPool, allPools, type DollarPrices, dollarValue, type Market } from "@estuary/amm-client";
import { spotWeights } from "@estuary/amm-math";
import { z } from "zod";
import { text } from "../api/fields.ts";
import type { Context } from "../context.ts";
import { type Route, route } from "../http/route.ts";
import { type BookedPool, readBookCursor, readBooks } from "./books.ts";
import { decimalsOf, type Pair, pairsOf, priceOf, wholeTokens } from "./pairs.ts";
import { type PoolBook, pairKey } from "./pool-book.ts";
import { decimal } from "./screener-events.ts";

const DAY = 86_400;

const tickerSchema = z.object({
  ticker_id: text.describe("The two currencies, joined by `_`. Pools of the same tokens share it"),
  base_currency: text.describe("A token's account on NEAR"),
  target_currency: text,
  pool_id: text.describe("The pair's id"),
  last_price: decimal.describe("Of the last swap, or the pool's own price if there has been none"),
  base_volume: decimal.describe("Whole tokens, in both directions, over the last 24 hours to the second"),
  target_volume: decimal,
  liquidity_in_usd: decimal.describe("Of the pair's two reserves. One with no trusted price counts as nothing"),
});
type Ticker = z.infer<typeof tickerSchema>;

interface Sources {
  market: Market;
  prices: DollarPrices | undefined;
  onChain: AnyPool | undefined;
  book: PoolBook;
  dayOld: PoolBook | undefined;
}

function tickerOf(pair: Pair, { market, prices, onChain, book, dayOld }: Sources): Ticker[] {
  const decimals = decimalsOf(market, pair);
  if (!decimals) return [];
  const key = pairKey(...pair.places);
  const volume = (side: 0 | 1): bigint =>
    BigInt(book.pairs[key]?.volumes[side] ?? 0) - BigInt(dayOld?.pairs[key]?.volumes[side] ?? 0);
  const reserve = (side: 0 | 1): bigint => BigInt(book.reserves[pair.places[side]] ?? 0);
  const dollars = (side: 0 | 1): number => dollarValue(prices?.get(pair.tokenIds[side]), reserve(side)) ?? 0;
  const spot = (): [bigint, bigint] => {
    const weights = onChain ? spotWeights(onChain) : [];
    return [weights[pair.places[1]] ?? 0n, weights[pair.places[0]] ?? 0n];
  };
  const isAbandoned = reserve(0) + reserve(1) + volume(0) === 0n;
  const last_price = isAbandoned ? undefined : priceOf(book.pairs[key]?.last ?? spot(), decimals);
  if (!last_price) return [];
  return [
    {
      ticker_id: pair.tokenIds.join("_"),
      base_currency: pair.tokenIds[0],
      target_currency: pair.tokenIds[1],
      pool_id: pair.id,
      last_price,
      base_volume: wholeTokens(volume(0), decimals[0]),
      target_volume: wholeTokens(volume(1), decimals[1]),
      liquidity_in_usd: wholeTokens(BigInt(Math.round((dollars(0) + dollars(1)) * 100)), 2),
    },
  ];
}

export function tickerRoutes({ database, quoter, prices: source }: Context): Route[] {
  return [
    route({
      path: "/coingecko/tickers",
      summary: "Every pair's last price, volume and liquidity",
      parameters: {},
      ignoresUnknownParameters: true,
      response: z.array(tickerSchema),
      cost: 50,
      async answer() {
        const [{ market }, priced, { time }] = await Promise.all([
          quoter.read(),
          source.read(),
          readBookCursor(database),
        ]);
        const earlier = await readBooks(database, { before: time - DAY + 1 });
        const dayOld = new Map(earlier.map(({ id, book }) => [id, book]));
        const onChain = new Map(allPools(market).map((pool) => [pool.id, pool]));
        const tickersOf = ({ book, ...pool }: BookedPool): Ticker[] => {
          const sources = {
            market,
            prices: priced?.prices,
            onChain: onChain.get(pool.id),
            dayOld: dayOld.get(pool.id),
          };
          return book ? pairsOf(pool).flatMap((pair) => tickerOf(pair, { ...sources, book })) : [];
        };
        return (await readBooks(database)).flatMap(tickersOf);
      },
    }),
  ];
}
