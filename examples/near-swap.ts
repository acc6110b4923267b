// Swaps 10 NEAR for the other token of the first pool, by the best route.
import { buildSwap, getMarket, getTokenBalance, quoteSwap, sendTransactions } from "@estuary/amm-client";
import { parseAmount } from "@estuary/amm-math";
import { adapter, signersOf } from "./devnet.ts";

const signer = signersOf("trader").near;
const { accountId } = signer;
const exchange = adapter.exchange();

const market = await getMarket(exchange);
const tokenIn = adapter.network.near.wnear;
const tokenOut = market.pools[0]?.tokens.find((token) => token !== tokenIn);
if (!tokenOut) throw new Error("The exchange has no pools.");
const quote = quoteSwap(market, { tokenIn, tokenOut, amountIn: parseAmount("10", 24), slippageBps: 50 });

const before = await getTokenBalance(exchange.rpc, tokenOut, accountId);
await sendTransactions(signer, await buildSwap(exchange, { accountId, quote, wrapNear: true }));
const after = await getTokenBalance(exchange.rpc, tokenOut, accountId);

console.log(`Quoted ${quote.amountOut} and received ${after - before} units of ${tokenOut}.`);
