import { getMarket, type Market, quoteSwap, RequestError } from "@estuary/amm-client";
import type { ForeignChain } from "@estuary/amm-contracts";
import type { BridgeAdapter } from "./adapter.ts";
import { getRouteQuote } from "./hosted-fees.ts";

/** Room for the quote to rise before a payout needs a top-up or the fee another change. */
const MARGIN_PERCENT = 20n;

/** Amounts are in the token's units on NEAR. */
export interface RouteFeeAdvice {
  /** The hosted relayer does not take this token: the exchange should keep the fee, and a keeper pay in NEAR. */
  keepFee: boolean;
  /** What a payout costs now. Null if that is known only in NEAR, and no pools lead from NEAR to the token. */
  cost: bigint | null;
  /** The cost and a fifth. */
  fee: bigint | null;
}

/** By the best route, which a stranger can make dearer in the token only by selling it too cheaply. */
export function worthOfNear(market: Market, wnear: string, tokenId: string, amountIn: bigint): bigint | null {
  if (tokenId === wnear || amountIn === 0n) return amountIn;
  try {
    return quoteSwap(market, { tokenIn: wnear, tokenOut: tokenId, amountIn, split: false }).amountOut;
  } catch (error) {
    if (error instanceof RequestError) return null;
    throw error;
  }
}

/**
 * The fee that a route should have for the hosted relayer. Null on a network with no Bridge API.
 * @param readMarket Called only for a token that the relayer does not take. Give one to share a reading.
 */
export async function adviseRouteFee(
  adapter: BridgeAdapter,
  route: { tokenId: string; chain: ForeignChain },
  readMarket: () => Promise<Market> = () => getMarket(adapter.exchange()),
): Promise<RouteFeeAdvice | null> {
  const quote = await getRouteQuote(adapter, route);
  if (!quote) return null;
  const cost =
    quote.tokenFee ?? worthOfNear(await readMarket(), adapter.network.near.wnear, route.tokenId, quote.nativeFee);
  return { keepFee: quote.tokenFee === null, cost, fee: cost && cost + (cost * MARGIN_PERCENT) / 100n };
}
