// TradingView's Universal Data Feed. Its client reads a failure from the body, so those have status 200.
import { type AnyPool, allPools, type Market } from "@estuary/amm-client";
import { spotWeights } from "@estuary/amm-math";
import { z } from "zod";
import { count, text, time } from "../api/fields.ts";
import type { Context } from "../context.ts";
import { wholeNumber } from "../http/parameters.ts";
import { type Route, route } from "../http/route.ts";
import { listBars } from "./bars.ts";
import { decimalsOf, inverseOf, type Pair, pairsOf, poolIdOf, priceOf, symbolOf } from "./pairs.ts";

const EXCHANGE = "Estuary";
/** Seconds in a bar. The chart makes weeks and months from days. */
const RESOLUTIONS = new Map([
  ...[1, 5, 15, 30, 60, 240].map((minutes) => [`${minutes}`, minutes * 60] as const),
  ["1D", 86_400],
]);
const SUPPORTED = [...RESOLUTIONS.keys()];
const MAX_BARS = 5_000;
const MAX_FOUND = 100;
const PRICE_DIGITS = 5;

const flag = z.boolean();
const names = z.array(text);
const series = z.array(z.number());
const failure = z.object({ s: z.literal("error"), errmsg: text });
const failed = (errmsg: string): z.infer<typeof failure> => ({ s: "error", errmsg });

const symbol = z
  .string("is required")
  .describe("A pair's id. Swap its last two numbers for the inverse, as in `0-1-0`");
/** A chart that is scrolled far back asks for times before 1970. */
const moment = z
  .string("is required")
  .regex(/^-?\d{1,12}$/, "must be a time in whole seconds")
  .transform(Number)
  .meta({ type: "integer" });

function pairsIn(pools: AnyPool[]): Pair[] {
  return pools.flatMap(({ id, tokens }) => {
    const pool = { id, tokenIds: tokens };
    return pairsOf(pool).flatMap((pair) => [pair, inverseOf(pool, pair)]);
  });
}

function findPair(market: Market, name: string): Pair | undefined {
  const id = name.replace(/^estuary:/i, "");
  const pools = allPools(market).filter((pool) => pool.id === poolIdOf(id));
  return pairsIn(pools).find((pair) => pair.id === id);
}

const isListed = ({ tokens }: Market, pair: Pair): boolean => pair.tokenIds.every((id) => tokens.get(id)?.listed);

function describe(market: Market, pair: Pair): { name: string; description: string } {
  const name = pair.tokenIds.map((id) => symbolOf(market, id)).join("/");
  // The warning comes first, since a token chooses what follows.
  return { name, description: `${isListed(market, pair) ? "" : "Unlisted: "}${name}, pool ${pair.poolId}` };
}

/** A power of ten that shows five digits of today's price. */
function priceScaleOf(market: Market, { poolId, places }: Pair, decimals: [number, number]): number {
  const pool = allPools(market).find(({ id }) => id === poolId);
  const weights = pool ? spotWeights(pool) : [];
  const price = Number(priceOf([weights[places[1]] ?? 0n, weights[places[0]] ?? 0n], decimals) ?? 1);
  return 10 ** Math.min(15, Math.max(2, PRICE_DIGITS - 1 - Math.floor(Math.log10(price))));
}

export function udfRoutes({ database, quoter }: Context): Route[] {
  const routes = [
    route({
      path: "/udf/config",
      summary: "What the feed supports",
      parameters: {},
      response: z.object({
        supported_resolutions: names,
        supports_search: flag,
        supports_group_request: flag,
        supports_marks: flag,
        supports_timescale_marks: flag,
        supports_time: flag,
      }),
      answer: () => ({
        supported_resolutions: SUPPORTED,
        supports_search: true,
        supports_group_request: false,
        supports_marks: false,
        supports_timescale_marks: false,
        supports_time: true,
      }),
    }),
    route({
      path: "/udf/time",
      summary: "The time on NEAR, which bars go by",
      parameters: {},
      response: text,
      answer: async () => `${(await quoter.read()).market.block.timestamp}`,
    }),
    route({
      path: "/udf/search",
      summary: "Pairs by symbol, token id or pair id, those of listed tokens first",
      parameters: {
        query: z.string().default(""),
        limit: wholeNumber("must be a whole number above 0", 1)
          .prefault("30")
          .describe(`At most ${MAX_FOUND} are given`),
      },
      response: z.array(
        z.object({ symbol: text, full_name: text, ticker: text, description: text, exchange: text, type: text }),
      ),
      cost: 5,
      async answer({ query, limit }) {
        const { market } = await quoter.read();
        const wanted = query.trim().toLowerCase();
        const matches = (pair: Pair): boolean =>
          pair.id === wanted ||
          pair.tokenIds.includes(wanted) ||
          describe(market, pair).name.toLowerCase().includes(wanted);
        return pairsIn(allPools(market))
          .filter((pair) => decimalsOf(market, pair) && matches(pair))
          .sort((a, b) => Number(isListed(market, b)) - Number(isListed(market, a)))
          .slice(0, Math.min(limit, MAX_FOUND))
          .map((pair) => {
            const { name, description } = describe(market, pair);
            const ids = { full_name: `${EXCHANGE}:${pair.id}`, ticker: pair.id };
            return { symbol: name, ...ids, description, exchange: EXCHANGE, type: "crypto" };
          });
      },
    }),
    route({
      path: "/udf/symbols",
      summary: "How to draw a pair",
      parameters: { symbol },
      response: z.union([
        z.object({
          name: text,
          ticker: text,
          description: text,
          type: text,
          exchange: text,
          listed_exchange: text,
          session: text,
          timezone: text,
          format: text,
          minmov: count,
          pricescale: count,
          volume_precision: count,
          has_intraday: flag,
          has_daily: flag,
          supported_resolutions: names,
          intraday_multipliers: names,
        }),
        failure,
      ]),
      async answer(given) {
        const { market } = await quoter.read();
        const pair = findPair(market, given.symbol);
        const decimals = pair && decimalsOf(market, pair);
        if (!decimals) return failed("unknown_symbol");
        return {
          ...describe(market, pair),
          ticker: pair.id,
          type: "crypto",
          exchange: EXCHANGE,
          listed_exchange: EXCHANGE,
          session: "24x7",
          timezone: "Etc/UTC",
          format: "price",
          minmov: 1,
          pricescale: priceScaleOf(market, pair, decimals),
          volume_precision: Math.min(4, decimals[0]),
          has_intraday: true,
          has_daily: true,
          supported_resolutions: SUPPORTED,
          intraday_multipliers: SUPPORTED.filter((name) => /^\d+$/.test(name)),
        };
      },
    }),
    route({
      path: "/udf/history",
      summary: "Bars, oldest first, in whole tokens",
      parameters: {
        symbol,
        resolution: z.string("is required").describe(SUPPORTED.join(", ")),
        from: moment.prefault("0"),
        to: moment.describe("Bars that begin here or later are left out"),
        countback: wholeNumber("must be a whole number above 0", 1)
          .optional()
          .describe(`This many bars, in place of \`from\`. An answer has at most ${MAX_BARS}`),
      },
      response: z.union([
        z.object({ s: z.literal("ok"), t: z.array(time), o: series, h: series, l: series, c: series, v: series }),
        z.object({ s: z.literal("no_data"), nextTime: time.optional().describe("Of the nearest earlier bar") }),
        failure,
      ]),
      cost: 5,
      async answer({ symbol, resolution, to, countback, ...given }) {
        const { market } = await quoter.read();
        const pair = findPair(market, symbol);
        const decimals = pair && decimalsOf(market, pair);
        const seconds = RESOLUTIONS.get(resolution === "D" ? "1D" : resolution);
        if (!decimals) return failed("unknown_symbol");
        if (!seconds) return failed(`The resolution must be one of ${SUPPORTED.join(", ")}.`);

        const [from, count] = countback ? [0, Math.min(countback, MAX_BARS + 1)] : [given.from, MAX_BARS + 1];
        const bars = await listBars(database, pair, { seconds, from, to, count });
        if (bars.length > MAX_BARS) return failed(`That is more than ${MAX_BARS} bars. Ask for fewer.`);
        if (bars.length === 0) {
          const [earlier] = await listBars(database, pair, { seconds, from: 0, to, count: 1 });
          return { s: "no_data" as const, nextTime: earlier?.time };
        }
        const prices = (name: "open" | "high" | "low" | "close"): number[] =>
          bars.map((bar) => bar[name] * 10 ** (decimals[0] - decimals[1]));
        return {
          s: "ok" as const,
          t: bars.map((bar) => bar.time),
          o: prices("open"),
          h: prices("high"),
          l: prices("low"),
          c: prices("close"),
          v: bars.map(({ volume }) => Number(volume) / 10 ** decimals[0]),
        };
      },
    }),
  ];
  return routes.map((each) => ({ ...each, ignoresUnknownParameters: true }));
}
