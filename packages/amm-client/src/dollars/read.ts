import { ExecutionError } from "../near/errors.ts";
import type { AnyPool } from "../views/concentrated.ts";
import { type Exchange, viewExchange } from "../views/exchange.ts";
import { allPools, getMarket, type Market } from "../views/market.ts";
import { MIN_PRICE_DEPTH } from "./depth.ts";
import { type PoolAverage, type PriceInputs, priceTokens } from "./prices.ts";
import type { DollarPrices } from "./value.ts";

const POOLS_AT_ONCE = 10;

export interface DollarPricesRequest extends Pick<PriceInputs, "stablecoins" | "fresh"> {
  /** Saves reading it. The averages are read at its block. */
  market?: Market;
}

async function getAverage(exchange: Exchange, { id, tokens }: AnyPool): Promise<PoolAverage> {
  const [first, ...others] = tokens as [string, ...string[]];
  const views = await Promise.all(
    others.map((token) => viewExchange(exchange, "get_twap", { pool_id: id, token_in: token, token_out: first })),
  );
  return {
    rates: [1, ...views.map(({ numerator, denominator }) => Number(numerator) / Number(denominator))],
    seconds: Math.min(...views.map((view) => view.window_seconds)),
  };
}

/** Dust pools cost no request, however many there are. */
function couldSetPrice({ tokens, reserves }: AnyPool, prices: DollarPrices): boolean {
  if (reserves.includes(0n)) return false;
  return tokens.some((tokenId, index) => {
    const price = prices.get(tokenId);
    return price && (Number(reserves[index]) / 10 ** price.decimals) * price.dollars >= MIN_PRICE_DEPTH;
  });
}

/** The chain does not say how long liquidity has been in a pool. A server's `/prices` knows, and gives it as `fresh`. */
export async function getDollarPrices(exchange: Exchange, request: DollarPricesRequest): Promise<DollarPrices> {
  const market = request.market ?? (await getMarket(exchange));
  const { block, tokens } = market;
  const pools = allPools(market);
  const pinned = { ...exchange, rpc: exchange.rpc.at({ hash: block.hash }) };
  const averages = new Map<number, PoolAverage>();
  for (;;) {
    const prices = priceTokens({ ...request, pools, tokens, averages });
    const wanted = pools.filter((pool) => !averages.has(pool.id) && couldSetPrice(pool, prices));
    if (wanted.length === 0) return prices;
    for (let start = 0; start < wanted.length; start += POOLS_AT_ONCE) {
      const reads = wanted.slice(start, start + POOLS_AT_ONCE).map(async (pool) => {
        averages.set(pool.id, await getAverage(pinned, pool).catch((error: unknown) => unpriceable(error, pool)));
      });
      await Promise.all(reads);
    }
  }
}

/** The contract refuses to price a pool that is too lopsided, and anyone can make one. An outage is still an error. */
function unpriceable(error: unknown, { tokens }: AnyPool): PoolAverage {
  if (!(error instanceof ExecutionError)) throw error;
  return { rates: tokens.map(() => 1), seconds: 0 };
}
