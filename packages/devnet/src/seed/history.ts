import { buildSwap, getMarket, quoteSwap, sendTransactions } from "@estuary/amm-client";
import { accountNamed } from "../accounts.ts";
import type { NearChain } from "../near/chain.ts";
import { type CataloguePool, type TokenKey, worth } from "./catalogue.ts";
import { exchangeOn } from "./exchange.ts";
import type { SeededTokens } from "./seeded.ts";

/** In dollars; a negative trade goes the other way. They roughly cancel, so prices stay near the catalogue's. */
const TRADES = [2_400, -900, 1_300, -3_100];
/** Other pools' trades are in flight at the same time. */
const SLIPPAGE_BPS = 500;

/** A few swaps through each pool's first and last token, by the trader and the issuer. */
export async function tradeInPools(near: NearChain, tokens: SeededTokens, pools: CataloguePool[]): Promise<void> {
  const exchange = exchangeOn(near);
  const idOf = (key: TokenKey): string => tokens[key]?.nearId ?? key;
  for (const [round, dollars] of TRADES.entries()) {
    const market = await getMarket(exchange);
    const swaps = pools.map(async (pool, index) => {
      const ends = [pool.tokens[0], pool.tokens.at(-1)];
      const [from, to] = (dollars > 0 ? ends : ends.toReversed()) as [TokenKey, TokenKey];
      const { accountId } = accountNamed((round + index) % 2 === 0 ? "trader" : "issuer").near;
      const amountIn = worth(from, Math.abs(dollars) * (1 + index / 10));
      const request = { tokenIn: idOf(from), tokenOut: idOf(to), amountIn, maxHops: 1, slippageBps: SLIPPAGE_BPS };
      const swap = await buildSwap(exchange, { accountId, quote: quoteSwap(market, request) });
      await sendTransactions(near.signer(accountId), swap);
    });
    await Promise.all(swaps);
  }
}
