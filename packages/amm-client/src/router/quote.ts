import { MAX_ORDER_HOPS, MAX_SWAP_ACTIONS, type OrderHop, type OrderPaths, pathAmounts } from "@estuary/amm-contracts";
import {
  checkAccountId,
  checkAmount,
  checkInteger,
  checkSlippage,
  DEFAULT_SLIPPAGE_BPS,
  lessSlippage,
  plusSlippage,
  withPoolMaths,
} from "../checks.ts";
import { RequestError } from "../errors.ts";
import { mispricingOf } from "../mispriced-pool.ts";
import type { BlockInfo } from "../near/rpc.ts";
import { type AnyPool, isFunded } from "../views/concentrated.ts";
import { allPools, type Market } from "../views/market.ts";
import { findBestRoute, type RouteRequest } from "./best-route.ts";
import { type Execution, execute, type Hop, type Route } from "./execute.ts";
import { createModel, type Leg, type Path, pathRate, reset } from "./model.ts";
import type { OrderRoom } from "./order-paths.ts";

const MAX_HOPS = 3;

export type QuoteRequest = {
  tokenIn: string;
  tokenOut: string;
  /** Default 50. */
  slippageBps?: number;
  /** 1 to 3, the default. */
  maxHops?: number;
  /** False gives a single path, which is all that an order can carry on an exchange of state version 1. */
  split?: boolean;
  /** For an order, with `amountIn`: split only as its message can. See `orderPaths`. */
  orderRoom?: OrderRoom;
} & ({ amountIn: bigint; amountOut?: undefined } | { amountOut: bigint; amountIn?: undefined });

/** What the exchange would do at `block`, to the unit. */
export interface Quote {
  kind: "exactIn" | "exactOut";
  tokenIn: string;
  tokenOut: string;
  amountIn: bigint;
  amountOut: bigint;
  /** The limits that a swap built from this quote carries. The exact side's is its amount. */
  minAmountOut: bigint;
  maxAmountIn: bigint;
  slippageBps: number;
  /** How far the trade's size moves its price from the routes' marginal price. Fees are not part of it. For display. */
  priceImpactBps: number;
  /** All pool fees as a part of the input. For display. */
  feeBps: number;
  /** Pool fees by token. The amounts above are net of them. */
  fees: { tokenId: string; amount: bigint }[];
  routes: Route[];
  block: BlockInfo;
}

function checkOpen(market: Market, tokenIds: string[]): void {
  if (market.config.paused) throw new RequestError("PAUSED", "Trading is paused. Withdrawals still work.");
  const paused = tokenIds.find((tokenId) => market.tokens.get(tokenId)?.paused);
  if (paused) throw new RequestError("PAUSED", `Trading in ${paused} is paused. Withdrawals still work.`);
}

/** A paused token closes every pool that it is in: trading the others there would still move its price. */
function tradablePools(market: Market): AnyPool[] {
  const paused = new Set<string>();
  for (const token of market.tokens.values()) if (token.paused) paused.add(token.token_id);
  return allPools(market).filter(
    (pool) => isFunded(pool) && !(paused.size > 0 && pool.tokens.some((id) => paused.has(id))),
  );
}

/** Where only a mispriced pool leads to the token, the refusal names that pool. */
function routeAroundMispriced(market: Market, request: RouteRequest): Execution {
  const faultOf = (pool: AnyPool): RequestError | undefined => mispricingOf(pool, (id) => market.tokens.get(id));
  const open = tradablePools(market);
  const sound = open.filter((pool) => !faultOf(pool));
  try {
    return findBestRoute(sound, request);
  } catch (error) {
    if (sound.length === open.length || !(error instanceof RequestError && error.code === "NO_ROUTE")) throw error;
    const atAnEnd = open.filter(({ tokens }) => tokens.includes(request.tokenIn) || tokens.includes(request.tokenOut));
    throw atAnEnd.map(faultOf).find(Boolean) ?? error;
  }
}

function toQuote(market: Market, execution: Execution, exactIn: boolean, slippageBps: number): Quote {
  const { paths, routes, amountIn, amountOut } = execution;
  const fees = new Map<string, bigint>();
  let inputLostToImpact = 0;
  let inputLostToFees = 0;
  for (const leg of paths.flat()) reset(leg.model);
  routes.forEach((route, i) => {
    // Counted in the input: a sliver sent through a dust pool at an absurd price must not pass for the whole trade.
    inputLostToImpact += Number(route.amountIn) - Number(route.amountOut) / pathRate(paths[i] as Path);
    inputLostToFees +=
      Number(route.amountIn) * (1 - route.hops.reduce((kept, hop) => kept * (1 - hop.feeBps / 1e4), 1));
    for (const { fee } of route.hops) fees.set(fee.tokenId, (fees.get(fee.tokenId) ?? 0n) + fee.amount);
  });
  const toBps = (fraction: number): number => Math.max(0, Math.round(fraction * 1e6) / 100);

  const { hops } = routes[0] as Route;
  return {
    kind: exactIn ? "exactIn" : "exactOut",
    tokenIn: (hops[0] as Hop).tokenIn,
    tokenOut: (hops.at(-1) as Hop).tokenOut,
    amountIn,
    amountOut,
    minAmountOut: exactIn ? lessSlippage(amountOut, slippageBps) : amountOut,
    maxAmountIn: exactIn ? amountIn : plusSlippage(amountIn, slippageBps),
    slippageBps,
    priceImpactBps: toBps(inputLostToImpact / Number(amountIn)),
    feeBps: toBps(inputLostToFees / Number(amountIn)),
    fees: [...fees].map(([tokenId, amount]) => ({ tokenId, amount })),
    routes,
    block: market.block,
  };
}

/** The best way found to sell `amountIn`, or to buy `amountOut`. It reads nothing but `market`. */
export function quoteSwap(market: Market, request: QuoteRequest): Quote {
  const { tokenIn, tokenOut, slippageBps = DEFAULT_SLIPPAGE_BPS, maxHops = MAX_HOPS, split = true } = request;
  const exactIn = request.amountIn !== undefined;
  const amount = request.amountIn ?? request.amountOut;
  if (exactIn === (request.amountOut !== undefined)) {
    throw new RequestError("BAD_ARGUMENT", "Give either the amount to sell or the amount to buy.");
  }
  checkAccountId(tokenIn, "input token");
  checkAccountId(tokenOut, "output token");
  if (tokenIn === tokenOut) throw new RequestError("BAD_ROUTE", "Choose two different tokens.");
  checkAmount(amount);
  checkSlippage(slippageBps);
  checkInteger(maxHops, 1, MAX_HOPS, "number of hops");
  const { orderRoom } = request;
  const { hops = MAX_SWAP_ACTIONS } = orderRoom ?? {};
  checkInteger(hops, 1, MAX_SWAP_ACTIONS, "number of an order's hops");
  if (orderRoom && !exactIn) throw new RequestError("BAD_ARGUMENT", "An order gives the amount to sell.");
  checkOpen(market, [tokenIn, tokenOut]);

  const protocolShareBps = market.config.protocol_share_bps;
  const best = routeAroundMispriced(market, {
    tokenIn,
    tokenOut,
    amount,
    exactIn,
    maxHops: Math.min(maxHops, hops),
    split,
    orderRoom,
    protocolShareBps,
  });
  return toQuote(market, best, exactIn, slippageBps);
}

export interface RouteQuoteRequest extends OrderPaths {
  tokenIn: string;
  amountIn: bigint;
  slippageBps?: number;
}

function resolvePath(market: Market, tokenIn: string, route: OrderHop[]): Path {
  checkInteger(route.length, 1, MAX_ORDER_HOPS, "number of hops");

  let token = tokenIn;
  return route.map(({ poolId, outIndex }): Leg => {
    const pool = allPools(market).find(({ id }) => id === poolId);
    if (!pool) throw new RequestError("UNKNOWN_POOL", `There is no pool ${poolId}.`);
    if (!isFunded(pool)) throw new RequestError("NO_LIQUIDITY", `Pool ${poolId} is empty.`);
    checkOpen(market, pool.tokens);
    const indexIn = pool.tokens.indexOf(token);
    const next = pool.tokens[outIndex];
    if (indexIn < 0 || next === undefined || next === token) {
      throw new RequestError("BAD_ROUTE", `Pool ${poolId} does not trade ${token} for its token ${outIndex}.`);
    }
    token = next;
    return { model: createModel(pool), indexIn, indexOut: outIndex };
  });
}

/** Prices given paths, such as a resting order's. */
export function quoteRoute(market: Market, request: RouteQuoteRequest): Quote {
  const { tokenIn, amountIn, route, splits = [], slippageBps = DEFAULT_SLIPPAGE_BPS } = request;
  checkAmount(amountIn);
  checkSlippage(slippageBps);
  splits.reduce((left, { shareBps }) => {
    checkInteger(shareBps, 1, left - 1, "share of a path, in basis points,");
    return left - shareBps;
  }, 10_000);
  const all = [route, ...splits.map((split) => split.route)].map((hops) => resolvePath(market, tokenIn, hops));
  const ends = new Set(all.flatMap((path) => path.slice(-1)).map(({ model, indexOut }) => model.pool.tokens[indexOut]));
  if (ends.size > 1) throw new RequestError("BAD_ROUTE", "The paths end in different tokens.");
  const amounts = pathAmounts(amountIn, splits);
  const used = <Item>(items: Item[]): Item[] => items.filter((_, i) => amounts[i] !== 0n);
  const execution = withPoolMaths(() => execute(used(all), used(amounts), true, market.config.protocol_share_bps));
  return toQuote(market, execution, true, slippageBps);
}

/** The path of a quote made with `split: false`, as an order names it. */
export function orderRoute({ routes }: Quote): OrderHop[] {
  const [route, ...others] = routes;
  if (!route || others.length > 0) {
    throw new RequestError("BAD_ROUTE", "The quote has several paths. Use orderPaths, or ask with split: false.");
  }
  return route.hops.map(({ poolId, outIndex }) => ({ poolId, outIndex }));
}
