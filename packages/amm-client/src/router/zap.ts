// One token into a pool's shares, and shares into one token, with the contract's maths and in its order.

import { MAX_CROSSINGS, MAX_SWAP_ACTIONS } from "@estuary/amm-contracts";
import {
  addLiquidity,
  checkRange,
  depositAllInRange,
  LOCKED_SHARES,
  saleForRange,
  type TickRange,
  ticksOf,
  zapSaleDown,
} from "@estuary/amm-math";
import { checkAmount, checkSlippage, DEFAULT_SLIPPAGE_BPS, lessSlippage, withPoolMaths } from "../checks.ts";
import { RequestError } from "../errors.ts";
import type { AnyPool, RangedPool } from "../views/concentrated.ts";
import { allPools, type Market } from "../views/market.ts";
import type { ExchangePool } from "../views/pools.ts";
import type { OrderRoom } from "./order-paths.ts";
import { swapInPool } from "./pool-swap.ts";
import { type Quote, type QuoteRequest, quoteRoute, quoteSwap } from "./quote.ts";

/** `quoteSwap`, or one that keeps to some of the pools. */
export type Router = (market: Market, request: QuoteRequest) => Quote;

export interface DepositQuoteRequest {
  poolId: number;
  /** For a concentrated pool, and no other. */
  range?: TickRange;
  tokenIn: string;
  amountIn: bigint;
  /** Default 50. */
  slippageBps?: number;
  orderRoom?: OrderRoom;
}

/** What the exchange would do, to the unit. */
export interface DepositQuote {
  /** To one of the pool's tokens. Null if the input is one. */
  trade: Quote | null;
  /** What joins the pool, per token. */
  amounts: bigint[];
  /** For a range, its liquidity. */
  shares: bigint;
  minShares: bigint;
  /** Of the trade and the deposit together. For display, as is `feeBps`. */
  priceImpactBps: number;
  feeBps: number;
}

export function sharePoolIn({ pools }: Market, poolId: number): ExchangePool {
  const pool = pools.find(({ id }) => id === poolId);
  if (pool) return pool;
  throw new RequestError("UNKNOWN_POOL", `There is no pool ${poolId} with shares. Check the id.`);
}

export function poolIn(market: Market, poolId: number): AnyPool {
  const pool = allPools(market).find(({ id }) => id === poolId);
  if (pool) return pool;
  throw new RequestError("UNKNOWN_POOL", `There is no pool ${poolId}. Check the id.`);
}

export function withPool(market: Market, pool: AnyPool): Market {
  const replaced = <Kind extends AnyPool>(each: Kind): Kind => (each.id === pool.id ? (pool as Kind) : each);
  return { ...market, pools: market.pools.map(replaced), concentratedPools: market.concentratedPools?.map(replaced) };
}

/** Its pools as the trade leaves them. */
function afterTrade(market: Market, { routes }: Quote): Market {
  const protocolShareBps = market.config.protocol_share_bps;
  return routes
    .flatMap(({ hops }) => hops)
    .reduce((before, { poolId, tokenIn, outIndex: indexOut, amountIn: amount }) => {
      const pool = poolIn(before, poolId);
      const indexIn = pool.tokens.indexOf(tokenIn);
      return withPool(before, swapInPool(pool, { indexIn, indexOut, amount, exactIn: true, protocolShareBps }).pool);
    }, market);
}

type Deposit = Omit<DepositQuote, "trade" | "minShares">;

function depositOne(market: Market, poolId: number, tokenIn: string, amount: bigint): Deposit {
  let pool = sharePoolIn(market, poolId);
  const index = pool.tokens.indexOf(tokenIn);
  const other = index === 0 ? 1 : 0;
  const amounts = pool.tokens.map((_, i) => (i === index ? amount : 0n));
  // A stable pool sells nothing, and charges about what this sale would cost.
  const count = BigInt(pool.tokens.length);
  const sale =
    pool.kind === "simple"
      ? zapSaleDown(pool, index, amount, market.config.protocol_share_bps)
      : amount - amount / count;
  const sold = quoteRoute(market, { tokenIn, amountIn: sale, route: [{ poolId, outIndex: other }] });
  if (pool.kind === "simple") {
    pool = sharePoolIn(afterTrade(market, sold), poolId);
    [amounts[index], amounts[other]] = [amount - sale, sold.amountOut];
  }
  const part = Number(sale) / Number(amount);
  const { shares } = addLiquidity(pool, amounts);
  return { amounts, shares, priceImpactBps: sold.priceImpactBps * part, feeBps: sold.feeBps * part };
}

function depositOneInRange(market: Market, poolId: number, range: TickRange, tokenIn: string, amount: bigint): Deposit {
  const pool = poolIn(market, poolId) as RangedPool;
  const index = pool.tokens.indexOf(tokenIn);
  checkRange(pool, range);
  const sale = saleForRange(pool, ticksOf(pool), range, index, amount, MAX_CROSSINGS);
  const sold =
    sale > 0n ? quoteRoute(market, { tokenIn, amountIn: sale, route: [{ poolId, outIndex: 1 - index }] }) : null;
  const held = [amount - sale, amount - sale].with(1 - index, sold?.amountOut ?? 0n);
  const after = sold ? (poolIn(afterTrade(market, sold), poolId) as RangedPool) : pool;
  const { amounts, liquidity } = depositAllInRange(after, range, held);
  const part = Number(sale) / Number(amount);
  return {
    amounts,
    shares: liquidity,
    priceImpactBps: (sold?.priceImpactBps ?? 0) * part,
    feeBps: (sold?.feeBps ?? 0) * part,
  };
}

/** The way into the pool, by any of its tokens, that mints the most. It reads nothing but `market`. */
export function quoteDeposit(market: Market, request: DepositQuoteRequest, route: Router = quoteSwap): DepositQuote {
  const { poolId, range, tokenIn, amountIn, slippageBps = DEFAULT_SLIPPAGE_BPS, orderRoom = {} } = request;
  checkAmount(amountIn);
  checkSlippage(slippageBps);
  const pool = poolIn(market, poolId);
  if ((pool.kind === "concentrated") !== (range !== undefined)) {
    const cause = range ? "is not concentrated, so it takes no range" : "is concentrated, so it needs a range";
    throw new RequestError("BAD_POOL", `Pool ${poolId} ${cause}.`);
  }
  if (pool.kind !== "concentrated" && pool.shares <= LOCKED_SHARES)
    throw new RequestError(
      "NO_LIQUIDITY",
      `Pool ${poolId} is empty. Its first deposit sets its price, and needs every token.`,
    );

  function by(tokenOut: string): DepositQuote {
    const trade = tokenOut === tokenIn ? null : route(market, { tokenIn, tokenOut, amountIn, orderRoom });
    const [state, amount] = trade ? [afterTrade(market, trade), trade.amountOut] : [market, amountIn];
    const deposit = range
      ? depositOneInRange(state, poolId, range, tokenOut, amount)
      : depositOne(state, poolId, tokenOut, amount);
    const withTrade = (key: "priceImpactBps" | "feeBps"): number =>
      Math.round((deposit[key] + (trade?.[key] ?? 0)) * 100) / 100;
    const costs = { priceImpactBps: withTrade("priceImpactBps"), feeBps: withTrade("feeBps") };
    return { ...deposit, ...costs, trade, minShares: lessSlippage(deposit.shares, slippageBps) };
  }

  const refusals: RequestError[] = [];
  const ways = (pool.tokens.includes(tokenIn) ? [tokenIn] : pool.tokens).flatMap((tokenOut) => {
    try {
      return withPoolMaths(() => by(tokenOut));
    } catch (error) {
      if (!(error instanceof RequestError)) throw error;
      refusals.push(error);
      return [];
    }
  });
  if (ways.length === 0) throw refusals[0];
  return ways.reduce((best, way) => (way.shares > best.shares ? way : best));
}

export interface SalesRequest {
  tokenIds: string[];
  amounts: bigint[];
  tokenOut: string;
}

/** The longest that one token's paths may be written. */
const PATHS_BYTES = 100;

/**
 * Sells several tokens for one, each after the one before. Null for the token itself. Each may use every crossing of
 * a tick, which the exchange counts over them all, so ask the exchange's preview for the total.
 * @param market With the liquidity taken out already.
 */
export function quoteSales(market: Market, request: SalesRequest, route: Router = quoteSwap): (Quote | null)[] {
  const { tokenIds, amounts, tokenOut } = request;
  const orderRoom = { hops: Math.floor(MAX_SWAP_ACTIONS / tokenIds.length), bytes: PATHS_BYTES };
  let state = market;
  return tokenIds.map((tokenIn, i) => {
    const amountIn = amounts[i] as bigint;
    if (tokenIn === tokenOut || amountIn === 0n) return null;
    const trade = route(state, { tokenIn, tokenOut, amountIn, orderRoom });
    state = afterTrade(state, trade);
    return trade;
  });
}
