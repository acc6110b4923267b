// Which pools a trade may use. An order's route is fixed when it is signed, minutes or days before it runs, and
// whoever makes a token can empty its pools in between.
import {
  allPools,
  type Market,
  type Quote,
  type QuoteRequest,
  quoteSwap,
  RequestError,
  withPoolsWhere,
} from "@estuary/amm-client";
import { formatAmount } from "@estuary/amm-math";
import type { SwapWarning } from "./types.ts";

const HIGH_IMPACT_BPS = 500;

/** The tokens of a pool that are neither listed nor the user's own choice. A third token can drain a stable pool too. */
function strangersIn({ tokens }: Market, poolTokens: string[], { tokenIn, tokenOut }: QuoteRequest): string[] {
  return poolTokens.filter((id) => id !== tokenIn && id !== tokenOut && !tokens.get(id)?.listed);
}

/** Null if the pools cannot make the trade. */
export function tryRoute(market: Market, request: QuoteRequest): Quote | null {
  try {
    return quoteSwap(market, request);
  } catch (error) {
    if (error instanceof RequestError) return null;
    throw error;
  }
}

/** The market without the pools that a stranger's token is in. */
export function listedOnly(market: Market, request: QuoteRequest): Market {
  return withPoolsWhere(market, ({ tokens }) => strangersIn(market, tokens, request).length === 0);
}

/** The best route through listed tokens. Only if there is none, or it is too thin to use, the best of all. */
export function routeListed(market: Market, request: QuoteRequest): { trade: Quote; warnings: SwapWarning[] } {
  const listed = tryRoute(listedOnly(market, request), request);
  if (listed && listed.priceImpactBps < HIGH_IMPACT_BPS) return { trade: listed, warnings: [] };
  const trade = quoteSwap(market, request);
  if (listed && trade.priceImpactBps >= HIGH_IMPACT_BPS) return { trade: listed, warnings: [] };
  const used = new Set(trade.routes.flatMap(({ hops }) => hops.map(({ poolId }) => poolId)));
  const pooled = allPools(market)
    .filter(({ id }) => used.has(id))
    .flatMap(({ tokens }) => tokens);
  const warnings = [...new Set(strangersIn(market, pooled, request))].map(
    (id): SwapWarning => ({
      code: "UNLISTED_ROUTE",
      message: `No route through listed tokens will do, so the order depends on ${id}, which the operator has not listed. Its maker can empty the pool before the order runs, and the price would be missed.`,
      address: `near:${id}`,
    }),
  );
  return { trade, warnings };
}

export function checkImpact({ priceImpactBps }: Pick<Quote, "priceImpactBps">): SwapWarning[] {
  if (priceImpactBps < HIGH_IMPACT_BPS) return [];
  const share = formatAmount(BigInt(Math.round(priceImpactBps)), 2);
  return [{ code: "HIGH_PRICE_IMPACT", message: `The price impact is high: you would lose ${share}% to it.` }];
}
