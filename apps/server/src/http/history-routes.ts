import { z } from "zod";
import { bidSchema } from "../api/bids.ts";
import { CANDLE_INTERVALS, type CandleInterval } from "../api/limits.ts";
import { parkedClaimSchema } from "../api/parked.ts";
import * as api from "../api/responses.ts";
import { ACTIVITY_CURSOR, listActivity } from "../history/activity.ts";
import { listBids } from "../history/bids.ts";
import { listLiquidity, listStrays, listSwaps } from "../history/events.ts";
import { listClaims, listOrders } from "../history/holdings.ts";
import { createParkedList } from "../history/parked.ts";
import { findPool, findPoolTokens, listCandles, listPools } from "../history/pools.ts";
import { listRangeChanges } from "../history/ranges.ts";
import { withReserves } from "../history/reserves.ts";
import type { Sql } from "../store/database.ts";
import { address, cursorLike, largePaging, natural, nearAccount, oneOf, paging, positive } from "./parameters.ts";
import { Refusal } from "./refusal.ts";
import { type Route, route } from "./route.ts";

function noPool(id: number): never {
  throw new Refusal("NOT_FOUND", `There is no pool ${id}. A new one appears once its block is final.`);
}

function pairOf(
  tokenIds: string[],
  given: { base?: string | undefined; quote?: string | undefined },
): { base: string; quote: string } {
  const base = given.base ?? tokenIds.find((id) => id !== given.quote) ?? "";
  const quote = given.quote ?? tokenIds.find((id) => id !== base) ?? "";
  if (base !== quote && tokenIds.includes(base) && tokenIds.includes(quote)) return { base, quote };
  throw new Refusal("BAD_REQUEST", `base and quote must be two of the pool's tokens: ${tokenIds.join(", ")}.`);
}

/** The routes that read the database alone. */
export function historyRoutes(sql: Sql): Route[] {
  const listParked = createParkedList(sql);
  const history = { ...paging, pool: natural.optional(), account: address.optional() };
  const owned = { ...paging, owner: address.optional() };
  const token = z.string().optional();
  // The client of release 51ce081 refuses a page with a kind that it does not know.
  const kinds = oneOf(["shares", "all"], "shares").describe("`all` includes concentrated pools");

  return [
    route({
      path: "/pools",
      summary: "Pools, by id",
      parameters: { ...largePaging, kinds },
      response: api.pageOf(api.poolSchema),
      answer: (given) => listPools(sql, given, given.kinds === "shares"),
    }),
    route({
      path: "/pools/:pool",
      summary: "One pool",
      parameters: { pool: natural, kinds },
      response: api.poolSchema,
      async answer(given) {
        const pool = (await findPool(sql, given.pool)) ?? noPool(given.pool);
        if (pool.kind !== "concentrated" || given.kinds === "all") return pool;
        throw new Refusal("NOT_FOUND", `Pool ${pool.id} is concentrated. Ask for it with kinds=all.`);
      },
    }),
    route({
      path: "/pools/:pool/candles",
      summary: "A pool's candles",
      parameters: {
        ...largePaging,
        pool: natural,
        base: token.describe("A `tokenId`; by default the pool's first"),
        quote: token.describe("By default its second"),
        interval: oneOf(Object.keys(CANDLE_INTERVALS) as CandleInterval[], "1h"),
      },
      response: api.pageOf(api.candleSchema),
      async answer(given) {
        const pair = pairOf((await findPoolTokens(sql, given.pool)) ?? noPool(given.pool), given);
        return listCandles(sql, { poolId: given.pool, ...pair, seconds: CANDLE_INTERVALS[given.interval] }, given);
      },
    }),
    route({
      path: "/swaps",
      summary: "Swaps, one item for each hop",
      parameters: history,
      response: api.pageOf(api.swapSchema),
      answer: (given) => listSwaps(sql, given, given),
    }),
    route({
      path: "/liquidity",
      summary: "Liquidity added and removed",
      parameters: history,
      response: api.pageOf(api.liquidityChangeSchema),
      answer: async (given) => withReserves(sql, await listLiquidity(sql, given, given)),
    }),
    route({
      path: "/ranges",
      summary: "Changes to positions in concentrated pools",
      parameters: history,
      response: api.pageOf(api.rangeChangeSchema),
      answer: (given) => listRangeChanges(sql, given, given),
    }),
    route({
      path: "/orders",
      summary: "Orders that rest or once rested",
      parameters: { ...owned, state: oneOf(["resting", "all"], "resting") },
      response: api.pageOf(api.orderSchema),
      answer: (given) => listOrders(sql, given, given),
    }),
    route({
      path: "/bids",
      summary: "Bids in launch auctions, with their outcomes",
      description: "The auctions themselves are views of the exchange: `get_auctions` and `get_auction`.",
      parameters: { ...owned, auction: natural.optional() },
      response: api.pageOf(bidSchema),
      answer: (given) => listBids(sql, given, given),
    }),
    route({
      path: "/claims",
      summary: "Open claims, oldest first",
      parameters: owned,
      response: api.pageOf(api.claimSchema),
      answer: (given) => listClaims(sql, given, given),
    }),
    route({
      path: "/claims/parked",
      summary: "Parked claims with their proofs, oldest first",
      parameters: {
        ...owned,
        token: nearAccount.optional(),
        largest: positive.optional().describe("Only this many of the owner's claims on each token; needs `owner`"),
      },
      response: api.pageOf(parkedClaimSchema),
      answer(given) {
        if (given.largest !== undefined && !given.owner) throw new Refusal("BAD_REQUEST", "largest needs an owner.");
        return listParked(given, given);
      },
    }),
    route({
      path: "/strays",
      summary: "Changes of strays",
      parameters: paging,
      response: api.pageOf(api.straySchema),
      answer: (given) => listStrays(sql, given),
    }),
    route({
      path: "/transfers",
      summary: "An account's swaps, orders and bridge transfers",
      parameters: {
        account: address.describe("The sender, the recipient or the refund address"),
        limit: paging.limit,
        cursor: cursorLike(ACTIVITY_CURSOR),
      },
      response: api.pageOf(api.transferSummarySchema),
      answer: (given) => listActivity(sql, given.account, given),
    }),
  ];
}
