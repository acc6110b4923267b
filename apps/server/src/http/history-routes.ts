import { Hono } from "hono";
import { z } from "zod";
import { CANDLE_INTERVALS, type CandleInterval } from "../api/limits.ts";
import { ACTIVITY_CURSOR, listActivity } from "../history/activity.ts";
import { getBacklog, listStalled } from "../history/backlog.ts";
import { listLiquidity, listStrays, listSwaps } from "../history/events.ts";
import { getSponsor, listClaims, listOrders } from "../history/holdings.ts";
import { createParkedList } from "../history/parked.ts";
import { findPool, findPoolTokens, listCandles, listPools } from "../history/pools.ts";
import type { Sql } from "../store/database.ts";
import {
  address,
  cursorLike,
  largePaging,
  natural,
  nearAccount,
  oneOf,
  paging,
  positive,
  readParameters,
} from "./parameters.ts";
import { Refusal } from "./refusal.ts";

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
export function historyRoutes(sql: Sql): Hono {
  const routes = new Hono();
  function get<Shape extends z.ZodRawShape>(
    path: string,
    shape: Shape,
    read: (given: z.infer<z.ZodObject<Shape>>) => Promise<object>,
  ): void {
    routes.get(path, async (c) => c.json(await read(readParameters(c.req, shape))));
  }
  const listParked = createParkedList(sql);
  const history = { ...paging, pool: natural.optional(), account: address.optional() };
  const owned = { ...paging, owner: address.optional() };
  const token = z.string().optional();
  const interval = oneOf(Object.keys(CANDLE_INTERVALS) as CandleInterval[], "1h");

  get("/pools", largePaging, (given) => listPools(sql, given));
  get("/pools/:pool", { pool: natural }, async ({ pool }) => (await findPool(sql, pool)) ?? noPool(pool));
  get("/pools/:pool/candles", { ...largePaging, pool: natural, base: token, quote: token, interval }, async (given) => {
    const pair = pairOf((await findPoolTokens(sql, given.pool)) ?? noPool(given.pool), given);
    return listCandles(sql, { poolId: given.pool, ...pair, seconds: CANDLE_INTERVALS[given.interval] }, given);
  });
  get("/swaps", history, (given) => listSwaps(sql, given, given));
  get("/liquidity", history, (given) => listLiquidity(sql, given, given));
  get("/transfers", { account: address, limit: paging.limit, cursor: cursorLike(ACTIVITY_CURSOR) }, (given) =>
    listActivity(sql, given.account, given),
  );
  get("/orders", { ...owned, state: oneOf(["resting", "all"], "resting") }, (given) => listOrders(sql, given, given));
  get("/claims", owned, (given) => listClaims(sql, given, given));
  get("/claims/parked", { ...owned, token: nearAccount.optional(), largest: positive.optional() }, (given) => {
    if (given.largest !== undefined && !given.owner) throw new Refusal("BAD_REQUEST", "largest needs an owner.");
    return listParked(given, given);
  });
  get("/strays", paging, (given) => listStrays(sql, given));
  get("/sponsor", {}, () => getSponsor(sql));
  get("/relayer", {}, () => getBacklog(sql));
  get("/relayer/stalled", paging, (given) => listStalled(sql, false, given));
  get("/relayer/declined", paging, (given) => listStalled(sql, true, given));
  return routes;
}
