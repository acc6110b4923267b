// Sums that are kept as swaps arrive, so that no request has to read more rows as the history grows.
import { CANDLE_INTERVALS } from "../api/limits.ts";
import { recordset, type Sql } from "../store/database.ts";
import type { PlacedEvent } from "./events.ts";

type SwapEvent = Extract<PlacedEvent, { event: "swap" }>;

export const HOUR = 3_600;
/** Raw units. Below this, rounding moves a swap's price by more than 0.1%, so it counts only as volume. */
export const DUST = 1_000n;

interface Volume {
  pool_id: number;
  hour: number;
  token_id: string;
  amount: bigint;
  swaps: number;
}

interface CandleRow {
  pool_id: number;
  base: string;
  quote: string;
  seconds: number;
  time: number;
  open?: number;
  high?: number;
  low?: number;
  close?: number;
  base_volume: bigint;
  quote_volume: bigint;
  swaps: number;
}

function volumesOf(swaps: SwapEvent[]): Volume[] {
  const volumes = new Map<string, Volume>();
  for (const { time, data } of swaps) {
    const place = { pool_id: data.pool_id, hour: Math.floor(time / HOUR), token_id: data.token_in };
    const key = Object.values(place).join(" ");
    const volume = volumes.get(key) ?? { ...place, amount: 0n, swaps: 0 };
    volume.amount += BigInt(data.amount_in);
    volume.swaps++;
    volumes.set(key, volume);
  }
  return [...volumes.values()];
}

function candlesOf(swaps: SwapEvent[]): CandleRow[] {
  const candles = new Map<string, CandleRow>();
  for (const { time, data } of swaps) {
    const paid = { token: data.token_in, amount: BigInt(data.amount_in) };
    const received = { token: data.token_out, amount: BigInt(data.amount_out) };
    const [base, quote] = paid.token < received.token ? [paid, received] : [received, paid];
    for (const seconds of Object.values(CANDLE_INTERVALS)) {
      const place = {
        pool_id: data.pool_id,
        base: base.token,
        quote: quote.token,
        seconds,
        time: time - (time % seconds),
      };
      const key = Object.values(place).join(" ");
      const candle = candles.get(key) ?? { ...place, base_volume: 0n, quote_volume: 0n, swaps: 0 };
      candles.set(key, candle);
      candle.base_volume += base.amount;
      candle.quote_volume += quote.amount;
      candle.swaps++;
      if (base.amount < DUST || quote.amount < DUST) continue;
      const price = Number(quote.amount) / Number(base.amount);
      candle.open ??= price;
      candle.high = Math.max(candle.high ?? price, price);
      candle.low = Math.min(candle.low ?? price, price);
      candle.close = price;
    }
  }
  return [...candles.values()];
}

export async function recordSwaps(sql: Sql, events: PlacedEvent[]): Promise<void> {
  const swaps = events.filter((event) => event.event === "swap");
  if (swaps.length === 0) return;
  await sql.query(
    `INSERT INTO estuary.volumes AS old SELECT * FROM json_populate_recordset(NULL::estuary.volumes, $1::text::json)
     ON CONFLICT (pool_id, hour, token_id)
     DO UPDATE SET amount = old.amount + excluded.amount, swaps = old.swaps + excluded.swaps`,
    [recordset(volumesOf(swaps))],
  );
  await sql.query(
    `INSERT INTO estuary.candles AS old SELECT * FROM json_populate_recordset(NULL::estuary.candles, $1::text::json)
     ON CONFLICT (pool_id, base, quote, seconds, time) DO UPDATE SET
       open = coalesce(old.open, excluded.open),
       high = greatest(old.high, excluded.high),
       low = least(old.low, excluded.low),
       close = coalesce(excluded.close, old.close),
       base_volume = old.base_volume + excluded.base_volume,
       quote_volume = old.quote_volume + excluded.quote_volume,
       swaps = old.swaps + excluded.swaps`,
    [recordset(candlesOf(swaps))],
  );
}
