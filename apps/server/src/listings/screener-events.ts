// Pool events as DEX Screener and GeckoTerminal read them. One that they find invalid halts their index for good.
import type { Market } from "@estuary/amm-client";
import { z } from "zod";
import { count, text, time } from "../api/fields.ts";
import { IDS_PER_BLOCK } from "../indexer/events.ts";
import { DUST } from "../indexer/record-swaps.ts";
import type { Sql } from "../store/database.ts";
import { decimalsOf, type Pair, pairsOf, priceOf, wholeTokens } from "./pairs.ts";
import { changesOf, isCreation, type PoolBook, type PoolEvent, type PoolTerms } from "./pool-book.ts";

/** How many of theirs one of our events can become: one for each pair of a pool of four tokens. */
const MAX_PER_EVENT = 6;

export const decimal = text.regex(/^\d+(\.\d+)?$/);
export const blockSchema = z.object({ blockNumber: count, blockTimestamp: time });

export const screenerEventSchema = z.object({
  block: blockSchema,
  eventType: z.enum(["swap", "join", "exit"]),
  txnId: text,
  txnIndex: count.describe("Of the receipt in its block, as a transaction spans blocks"),
  eventIndex: count,
  maker: text.describe("The trader or provider: a NEAR account, or `chain:address`"),
  pairId: text,
  reserves: z.object({ asset0: decimal, asset1: decimal }).describe("After the event"),
  priceNative: decimal.optional().describe("Of a swap: asset 1 for one of asset 0"),
  asset0In: decimal.optional(),
  asset1In: decimal.optional(),
  asset0Out: decimal.optional(),
  asset1Out: decimal.optional(),
  amount0: decimal.optional().describe("Of a join or an exit"),
  amount1: decimal.optional(),
});
export type ScreenerEvent = z.infer<typeof screenerEventSchema>;

type Movement = Omit<ScreenerEvent, "block" | "txnId" | "txnIndex" | "eventIndex" | "pairId" | "reserves">;

interface Row {
  id: number;
  receipt: number;
  time: number;
  tx_hash: string;
  name: string;
  data: string;
  book: string;
  pool_id: number;
  token_ids: string;
  fee_bps: number;
}

function swapIn(pair: Pair, decimals: [number, number], { data }: PoolEvent & { event: "swap" }): Movement | undefined {
  if (!pair.tokenIds.includes(data.token_in) || !pair.tokenIds.includes(data.token_out)) return undefined;
  const sellsFirst = data.token_in === pair.tokenIds[0];
  const amounts: [string, string] = sellsFirst ? [data.amount_in, data.amount_out] : [data.amount_out, data.amount_in];
  // A whole token is not dust, however few decimals it has.
  const isDust = amounts.some((amount, side) => BigInt(amount) < DUST && Number(amount) < 10 ** (decimals[side] ?? 0));
  const [first, second] = [wholeTokens(amounts[0], decimals[0]), wholeTokens(amounts[1], decimals[1])];
  const priceNative = priceOf(amounts, decimals);
  if (isDust || !priceNative || first === "0" || second === "0") return undefined;
  const sides = sellsFirst ? { asset0In: first, asset1Out: second } : { asset1In: second, asset0Out: first };
  return { eventType: "swap", maker: data.trader.replace(/^near:/, ""), priceNative, ...sides };
}

interface Part {
  /** Of each of the pool's reserves. */
  changes: bigint[];
  movementIn(pair: Pair, decimals: [number, number]): Movement | undefined;
}

function providing(owner: string, changes: bigint[]): Part {
  const sign = changes.some((change) => change < 0n) ? -1n : 1n;
  return {
    changes,
    movementIn({ places }, decimals) {
      const [amount0, amount1] = places.map((place, side) =>
        wholeTokens(sign * (changes[place] ?? 0n), decimals[side] ?? 0),
      );
      if (amount0 === "0" && amount1 === "0") return undefined;
      return { eventType: sign > 0n ? "join" : "exit", maker: owner.replace(/^near:/, ""), amount0, amount1 };
    },
  };
}

/** A range's fees are paid out with every change to it, and are an exit of their own. */
function partsOf(pool: PoolTerms, placed: PoolEvent): Part[] {
  if (isCreation(placed)) return [];
  const changes = changesOf(pool, placed);
  if (placed.event === "swap") return [{ changes, movementIn: (pair, decimals) => swapIn(pair, decimals, placed) }];
  if (placed.event !== "range_changed") return [providing(placed.data.account_id, changes)];
  const fees = placed.data.fees.map((fee) => -BigInt(fee));
  const rest = changes.map((change, index) => change - (fees[index] ?? 0n));
  return [providing(placed.data.owner, fees), providing(placed.data.owner, rest)];
}

function toEvents(market: Market, row: Row): ScreenerEvent[] {
  const pool = { id: row.pool_id, tokenIds: JSON.parse(row.token_ids), feeBps: row.fee_bps };
  const parts = partsOf(pool, { event: row.name, data: JSON.parse(row.data) } as PoolEvent);
  const { reserves }: PoolBook = JSON.parse(row.book);
  const pairs = pairsOf(pool);
  return parts.flatMap((part, step) =>
    pairs.flatMap((pair, index) => {
      const decimals = decimalsOf(market, pair);
      const movement = decimals && part.movementIn(pair, decimals);
      if (!movement) return [];
      const [asset0 = "", asset1 = ""] = pair.places.map((place, side) => {
        const toCome = parts.slice(step + 1).reduce((sum, { changes }) => sum + (changes[place] ?? 0n), 0n);
        return wholeTokens(BigInt(reserves[place] ?? 0) - toCome, decimals[side] ?? 0);
      });
      return {
        block: { blockNumber: Math.floor(row.id / IDS_PER_BLOCK), blockTimestamp: row.time },
        txnId: row.tx_hash,
        txnIndex: row.receipt % IDS_PER_BLOCK,
        eventIndex: (row.id - row.receipt) * MAX_PER_EVENT + step * pairs.length + index,
        pairId: pair.id,
        reserves: { asset0, asset1 },
        ...movement,
      };
    }),
  );
}

/** Both heights are included. Undefined if those blocks have more than `limit` of the exchange's pool events. */
export async function listScreenerEvents(
  sql: Sql,
  market: Market,
  { fromBlock, toBlock, limit }: { fromBlock: number; toBlock: number; limit: number },
): Promise<ScreenerEvent[] | undefined> {
  const rows = await sql.query<Row>(
    `SELECT books.id, books.pool_id, book, receipt, events.time, tx_hash, name, data, token_ids, fee_bps
     FROM (SELECT * FROM estuary.pool_books WHERE id >= $1 AND id < $2 ORDER BY id LIMIT $3) books
       JOIN estuary.events ON events.id = books.id AND events.id >= $1 AND events.id < $2
       JOIN estuary.pools ON pools.id = books.pool_id
     ORDER BY books.id`,
    [fromBlock * IDS_PER_BLOCK, (toBlock + 1) * IDS_PER_BLOCK, limit + 1],
  );
  return rows.length > limit ? undefined : rows.flatMap((row) => toEvents(market, row));
}
