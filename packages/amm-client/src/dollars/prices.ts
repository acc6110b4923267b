// Dollar prices from the exchange's own pools.
//
// The operator's stablecoins are worth a dollar. Every other token takes the time-weighted price along the chain of
// pools whose shallowest link is deepest. To set a price, one must therefore leave more money at that price, open
// to arbitrage, than the honest market holds, and leave it there for as long as the average looks back.
import { type TokenView, TWAP_PERIOD_SECONDS } from "@estuary/amm-contracts";
import { mispricingOf } from "../mispriced-pool.ts";
import type { AnyPool } from "../views/concentrated.ts";
import { depthOf, hasDrifted, type Pair, reservesAtRisk } from "./depth.ts";
import type { DollarPrice, DollarPrices } from "./value.ts";

/** The longest that an average looks back. Liquidity that is younger has not stood behind all of it. */
export const SEASONING_SECONDS = 2 * TWAP_PERIOD_SECONDS;
/** A stablecoin that buys less than this of another has lost its peg, and is priced like any other token. */
const MIN_PEG = 0.97;

export interface PoolAverage {
  /** For each of the pool's tokens, the raw units of its first token that one raw unit was worth. */
  rates: number[];
  seconds: number;
}

export interface PriceInputs {
  pools: AnyPool[];
  tokens: ReadonlyMap<string, TokenView>;
  /** NEAR token ids. */
  stablecoins: readonly string[];
  /** By pool id. A pool without one sets no price. */
  averages: ReadonlyMap<number, PoolAverage>;
  /** By pool id: how much of each reserve came in the last `SEASONING_SECONDS`. It does not count as depth. */
  fresh?: ReadonlyMap<number, bigint[]>;
}

interface Offer extends DollarPrice {
  depth: number;
  drifted: boolean;
}

/** The prices that the pools of a priced token put on their other tokens. */
function offersFrom(inputs: PriceInputs, source: DollarPrice, isWanted: (tokenId: string) => boolean): Offer[] {
  const { pools, tokens, averages, fresh } = inputs;
  const unitDollars = source.dollars / 10 ** source.decimals;
  return pools.flatMap((pool) => {
    const known = pool.tokens.indexOf(source.tokenId);
    const history = averages.get(pool.id);
    if (known < 0 || !history || history.seconds < TWAP_PERIOD_SECONDS) return [];
    // Nobody can correct the price of a pool that is closed to trade.
    if (pool.tokens.some((id) => tokens.get(id)?.paused) || mispricingOf(pool, (id) => tokens.get(id))) return [];
    const seasoned = reservesAtRisk(pool).map((reserve, index) => reserve - (fresh?.get(pool.id)?.[index] ?? 0n));

    return pool.tokens.flatMap((tokenId, other) => {
      const decimals = tokens.get(tokenId)?.decimals ?? null;
      if (other === known || decimals === null || !isWanted(tokenId)) return [];
      const average = (history.rates[other] as number) / (history.rates[known] as number);
      const pair: Pair = { pool, known, other, unitDollars, average };
      const depth = Math.min(depthOf(pair, seasoned), source.depth ?? Number.POSITIVE_INFINITY);
      const dollars = average * unitDollars * 10 ** decimals;
      if (depth === 0 || !Number.isFinite(dollars)) return [];
      return { tokenId, dollars, decimals, depth, poolId: pool.id, drifted: hasDrifted(pair) };
    });
  });
}

function keepDeepest(best: Map<string, Offer>, offers: Offer[]): void {
  for (const offer of offers) if (offer.depth > (best.get(offer.tokenId)?.depth ?? 0)) best.set(offer.tokenId, offer);
}

function peggedCoins(inputs: PriceInputs): DollarPrice[] {
  const named = inputs.stablecoins.flatMap((tokenId) => {
    const decimals = inputs.tokens.get(tokenId)?.decimals ?? null;
    return decimals === null ? [] : { tokenId, dollars: 1, decimals, depth: null, poolId: null };
  });
  const offers = named.flatMap((coin) => offersFrom(inputs, coin, (tokenId) => inputs.stablecoins.includes(tokenId)));
  const best = new Map<string, Offer>();
  keepDeepest(best, offers);
  return named.filter(({ tokenId }) => (best.get(tokenId)?.dollars ?? 1) >= MIN_PEG);
}

/** Pure. `getDollarPrices` reads its inputs from the chain. */
export function priceTokens(inputs: PriceInputs): DollarPrices {
  const prices = new Map(peggedCoins(inputs).map((coin) => [coin.tokenId, coin]));
  const settled = new Set(prices.keys());
  const best = new Map<string, Offer>();
  const spread = (price: DollarPrice): void =>
    keepDeepest(
      best,
      offersFrom(inputs, price, (tokenId) => !settled.has(tokenId)),
    );

  for (const coin of prices.values()) spread(coin);
  while (best.size > 0) {
    const { drifted, ...price } = [...best.values()].reduce((a, b) => (b.depth > a.depth ? b : a));
    best.delete(price.tokenId);
    settled.add(price.tokenId);
    // No shallower pool takes over: pushing the deepest for a moment must not hand the price to one's own.
    if (drifted) continue;
    prices.set(price.tokenId, price);
    // An unlisted token may refuse to move, which would keep arbitrage out of every pool that it is in.
    if (inputs.tokens.get(price.tokenId)?.listed) spread(price);
  }
  return prices;
}
