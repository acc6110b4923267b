/** Our router against @ref-finance/ref-sdk's smart routing, on the same pools and trades in one run. */

import { quoteSwap, RequestError } from "@estuary/amm-client";
import { median } from "./median.ts";
import { type BenchMarket, type BenchTrade, generateMarket, withConcentratedPools } from "./router-market.ts";
import { deliveredBy, startRefRouter, toRefPools } from "./router-ref.ts";

export interface RouterResult {
  trades: number;
  /** Mean milliseconds per quote among 1,000 pools. The SDK's leaves out its download of the token list. */
  oursMs: number;
  refMs: number;
  /** `refMs / oursMs`. The target is at least 10. */
  speedup: number;
  /** Trades by how our output compares with what the SDK's route delivers. The target is none smaller. */
  outputs: { larger: number; equal: number; smaller: number; onlyOurs: number };
  /** Over the trades that both can route. */
  medianGainBps: number;
  /** Mean milliseconds per quote among 10,000 pools. */
  oursLargeMs: number;
  /** `oursLargeMs / oursMs`. The target is at most 12. */
  growth: number;
  /** Among 1,000 pools, a fifth of them concentrated. The target is at most 3 times `oursMs`. */
  concentratedMs: number;
}

/** Each of our timings is the median of this many passes over the trades, after one to warm up. */
const PASSES = 5;

function ourOutput({ market }: BenchMarket, { tokenIn, tokenOut, amountIn }: BenchTrade): bigint {
  try {
    return quoteSwap(market, { tokenIn: tokenIn.id, tokenOut: tokenOut.id, amountIn }).amountOut;
  } catch (error) {
    if (error instanceof RequestError && (error.code === "NO_ROUTE" || error.code === "NO_LIQUIDITY")) return 0n;
    throw error;
  }
}

/** As after a trade: one pool has been read again, so the router cannot reuse the graph of its last quote. */
function afterTrade({ market, ...bench }: BenchMarket): BenchMarket {
  return { ...bench, market: { ...market, pools: market.pools.map((pool, i) => (i === 0 ? { ...pool } : pool)) } };
}

function timeOurs(bench: BenchMarket): number {
  const passes = Array.from({ length: PASSES + 1 }, () => {
    const start = performance.now();
    for (const trade of bench.trades) ourOutput(afterTrade(bench), trade);
    return (performance.now() - start) / bench.trades.length;
  });
  return median(passes.slice(1));
}

export async function measureRouter({ trades = 200, seed = 1 } = {}): Promise<RouterResult> {
  const bench = generateMarket(1_000, trades, seed);
  const oursMs = timeOurs(bench);
  const concentratedMs = timeOurs(withConcentratedPools(bench, seed));
  const oursLargeMs = timeOurs(generateMarket(10_000, trades, seed));

  const ref = await startRefRouter(bench);
  const outputs = { larger: 0, equal: 0, smaller: 0, onlyOurs: 0 };
  const gains: number[] = [];
  let refTotalMs = 0;
  try {
    const noPools = toRefPools([]);
    for (const trade of bench.trades.slice(0, 4)) await ref.route(trade);
    for (const trade of bench.trades) {
      const start = performance.now();
      const steps = await ref.route(trade);
      const routed = performance.now();
      // With no pools, all that is left of a quote is the download.
      await ref.route(trade, noPools);
      refTotalMs += routed - start - (performance.now() - routed);

      const ours = ourOutput(bench, trade);
      const theirs = deliveredBy(steps, trade, bench.market.pools);
      outputs[ours < theirs ? "smaller" : ours === theirs ? "equal" : theirs === 0n ? "onlyOurs" : "larger"]++;
      if (theirs > 0n) gains.push((Number(ours - theirs) / Number(theirs)) * 1e4);
    }
  } finally {
    await ref.close();
  }

  const refMs = refTotalMs / trades;
  return {
    trades,
    oursMs,
    refMs,
    speedup: refMs / oursMs,
    outputs,
    medianGainBps: median(gains),
    oursLargeMs,
    concentratedMs,
    growth: oursLargeMs / oursMs,
  };
}
