// Candles of any of a chart's resolutions, made from the stored ones.
import { CANDLE_INTERVALS } from "../api/limits.ts";
import type { Candle } from "../api/responses.ts";
import { listCandles } from "../history/pools.ts";
import type { Sql } from "../store/database.ts";
import type { Pair } from "./pairs.ts";

export type Bar = Pick<Candle, "time" | "open" | "high" | "low" | "close"> & { volume: bigint };

/** The last `count` bars of `seconds` that begin from `from` and before `to`, oldest first. */
export async function listBars(
  sql: Sql,
  { poolId, tokenIds: [base, quote] }: Pair,
  { seconds, from, to, count }: { seconds: number; from: number; to: number; count: number },
): Promise<Bar[]> {
  const stored = Math.max(...Object.values(CANDLE_INTERVALS).filter((interval) => seconds % interval === 0));
  const end = Math.ceil(to / seconds) * seconds;
  // Enough for every bar to be whole, even if each has all its candles.
  const limit = Math.max(1, Math.min(count * (seconds / stored), Math.ceil((end - from) / stored)));
  const { items } = await listCandles(sql, { poolId, base, quote, seconds: stored }, { limit, cursor: end });

  const bars: Bar[] = [];
  for (const { time: start, open, high, low, close, baseVolume } of items.toReversed()) {
    const [time, volume, last] = [start - (start % seconds), BigInt(baseVolume), bars.at(-1)];
    if (time < from) continue;
    if (last?.time !== time) bars.push({ time, open, high, low, close, volume });
    else
      Object.assign(last, {
        high: Math.max(last.high, high),
        low: Math.min(last.low, low),
        close,
        volume: last.volume + volume,
      });
  }
  return bars.slice(-count);
}
