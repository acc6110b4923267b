import { z } from "zod";
import { count, text, time } from "../api/fields.ts";
import type { Context } from "../context.ts";
import { natural, nearAccount } from "../http/parameters.ts";
import { Refusal } from "../http/refusal.ts";
import { type Route, route } from "../http/route.ts";
import { IDS_PER_BLOCK } from "../indexer/events.ts";
import type { Sql } from "../store/database.ts";
import { readBookCursor, readBooks } from "./books.ts";
import { pairsOf, poolIdOf, symbolOf, wholeTokens } from "./pairs.ts";
import { blockSchema, decimal, listScreenerEvents, screenerEventSchema } from "./screener-events.ts";
import { orNothing, readName } from "./token-names.ts";

/** More than one block has gas for, so that some range can always be read. */
const MAX_EVENTS = 10_000;

const pairSchema = z.object({
  id: text,
  dexKey: text,
  asset0Id: text,
  asset1Id: text,
  feeBps: count,
  createdAtBlockNumber: count.optional().describe("Absent, with the next two, for a pool that is older than the index"),
  createdAtBlockTimestamp: time.optional(),
  createdAtTxnId: text.optional(),
  pool: z
    .object({ id: text, name: text, assetIds: z.array(text), pairIds: z.array(text) })
    .optional()
    .describe("For a pool of more than two tokens"),
});

async function readCreation(sql: Sql, poolId: number): Promise<Partial<z.infer<typeof pairSchema>>> {
  const [created] = await sql.query<{ id: number; time: number; tx_hash: string }>(
    `SELECT id, time, tx_hash FROM estuary.events WHERE name LIKE '%pool_created'
       AND id = (SELECT id FROM estuary.pool_books WHERE pool_id = $1 ORDER BY time, id LIMIT 1)`,
    [poolId],
  );
  if (!created) return {};
  const createdAtBlockNumber = Math.floor(created.id / IDS_PER_BLOCK);
  return { createdAtBlockNumber, createdAtBlockTimestamp: created.time, createdAtTxnId: created.tx_hash };
}

/** One adapter serves DEX Screener and GeckoTerminal. */
export function screenerRoutes({ database, quoter }: Context): Route[] {
  return [
    route({
      path: "/dexscreener/latest-block",
      summary: "The last block whose events are all here",
      parameters: {},
      ignoresUnknownParameters: true,
      response: z.object({ block: blockSchema }),
      async answer() {
        const { height, time } = await readBookCursor(database);
        if (height < 0) throw new Refusal("UNAVAILABLE", "No block has been indexed yet.");
        return { block: { blockNumber: height, blockTimestamp: time } };
      },
    }),
    route({
      path: "/dexscreener/asset",
      summary: "A token",
      parameters: { id: z.string("is required").pipe(nearAccount).describe("Its account on NEAR") },
      ignoresUnknownParameters: true,
      response: z.object({
        asset: z.object({ id: text, name: text, symbol: text, decimals: count, totalSupply: decimal.optional() }),
      }),
      async answer({ id }) {
        const reading = await quoter.read();
        const decimals = reading.market.tokens.get(id)?.decimals ?? null;
        if (decimals === null) throw new Refusal("NOT_FOUND", `The exchange has no token ${id} with known decimals.`);
        const [name, supply] = await Promise.all([
          readName(reading, id),
          reading.rpc.view<unknown>(id, "ft_total_supply").catch(orNothing),
        ]);
        const isAmount = typeof supply === "string" && /^\d{1,39}$/.test(supply);
        const totalSupply = isAmount ? wholeTokens(supply, decimals) : undefined;
        return { asset: { id, name, symbol: symbolOf(reading.market, id), decimals, totalSupply } };
      },
    }),
    route({
      path: "/dexscreener/pair",
      summary: "A pair",
      parameters: { id: z.string("is required") },
      ignoresUnknownParameters: true,
      response: z.object({ pair: pairSchema }),
      async answer({ id }) {
        const poolId = poolIdOf(id);
        const [pool] = poolId === undefined ? [] : await readBooks(database, { ids: [poolId] });
        const pairs = pool?.book ? pairsOf(pool) : [];
        const pair = pairs.find((each) => each.id === id);
        if (!pool || !pair) throw new Refusal("NOT_FOUND", "There is no such pair. An id looks like 0 or 1-0-2.");
        const [asset0Id, asset1Id] = pair.tokenIds;
        const whole = {
          id: `${pool.id}`,
          name: `Estuary pool ${pool.id}`,
          assetIds: pool.tokenIds,
          pairIds: pairs.map((each) => each.id),
        };
        const terms = { id, dexKey: "estuary", asset0Id, asset1Id, feeBps: pool.feeBps };
        return {
          pair: { ...terms, ...(await readCreation(database, pool.id)), ...(pairs.length > 1 && { pool: whole }) },
        };
      },
    }),
    route({
      path: "/dexscreener/events",
      summary: "Swaps, joins and exits in a range of blocks, in whole tokens",
      description: `A range is never cut short: one past the latest block, or with over ${MAX_EVENTS} events, is refused.`,
      parameters: { fromBlock: natural, toBlock: natural.describe("Included") },
      ignoresUnknownParameters: true,
      response: z.object({ events: z.array(screenerEventSchema) }),
      cost: 5,
      async answer({ fromBlock, toBlock }) {
        const { height } = await readBookCursor(database);
        if (fromBlock > toBlock) throw new Refusal("BAD_REQUEST", "fromBlock is after toBlock.");
        if (toBlock > height) throw new Refusal("BAD_REQUEST", `toBlock is past the latest block, ${height}.`);
        const { market } = await quoter.read();
        const events = await listScreenerEvents(database, market, { fromBlock, toBlock, limit: MAX_EVENTS });
        if (!events) throw new Refusal("BAD_REQUEST", `These blocks have over ${MAX_EVENTS} events. Ask for fewer.`);
        return { events };
      },
    }),
  ];
}
