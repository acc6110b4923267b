import { type AnyPool, type DollarPrices, dollarTotal, getConfig } from "@estuary/amm-client";
import type { PoolSummary } from "@estuary/server/api";
import { useQuery } from "@tanstack/react-query";
import { useServices } from "../data/services.ts";
import { formatDollars } from "../dollars/format.ts";
import { usePrices } from "../dollars/use-prices.ts";
import type { Token } from "../tokens/token.ts";
import { formatValue } from "./pool-figures.ts";

/** Dollars. In a smaller pool, one cheap trade with oneself would show any yield. */
const MIN_APR_TVL = 1_000;

/** In dollars, over 24 hours. Each is absent where it rests on a token with no trusted price. */
export interface PoolStats {
  tvl?: number;
  volume?: number;
  fees?: number;
  /** The providers' part of those fees for a year, as a fraction of `tvl`. */
  apr?: number;
}

export function statsOf(
  pool: AnyPool,
  summary: PoolSummary | undefined,
  prices: DollarPrices,
  protocolShareBps: number | undefined,
): PoolStats {
  const tvl = prices.size > 0 ? dollarTotal(prices, pool.tokens, pool.reserves) : undefined;
  if (!summary || tvl === undefined) return { tvl };
  const [volume, fees] = [summary.volume24h, summary.fees24h].map((amounts) =>
    dollarTotal(prices, pool.tokens, amounts.map(BigInt)),
  );
  if (fees === undefined || protocolShareBps === undefined || tvl < MIN_APR_TVL) return { tvl, volume, fees };
  return { tvl, volume, fees, apr: (fees * (1 - protocolShareBps / 10_000) * 365) / tvl };
}

export function usePoolStats(): (pool: AnyPool, summary: PoolSummary | undefined) => PoolStats {
  const { adapter } = useServices();
  const prices = usePrices();
  const { data: share } = useQuery({
    queryKey: ["protocol-share"],
    queryFn: async () => (await getConfig(adapter.exchange())).protocol_share_bps,
    staleTime: 60_000,
  });
  return (pool, summary) => statsOf(pool, summary, prices, share);
}

export function formatApr(apr: number | undefined): string {
  if (apr === undefined) return "–";
  if (apr > 0 && apr < 0.00005) return "<0.01%";
  return apr.toLocaleString("en", { style: "percent", maximumFractionDigits: apr < 1 ? 2 : 0 });
}

/** Undefined unless all the pool's tokens have a price, so that fees of zero are in the same unit as later ones. */
export function feeDollars(prices: DollarPrices, pool: AnyPool, fees: bigint[]): number | undefined {
  return pool.tokens.every((tokenId) => prices.has(tokenId)) ? dollarTotal(prices, pool.tokens, fees) : undefined;
}

/** In dollars, or failing that in one of the pool's tokens at the pool's own price. */
export function formatWorth(
  dollars: number | undefined,
  pool: AnyPool,
  amounts: (bigint | string)[] | undefined,
  quote: Token,
): string {
  return dollars === undefined && amounts ? formatValue(pool, amounts, quote) : formatDollars(dollars);
}
