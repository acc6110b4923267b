// An order names its paths in a short message, each further one with a whole number of basis points of the input.
import {
  encodePaths,
  hopCount,
  MAX_SWAP_ACTIONS,
  type OrderHop,
  type OrderPaths,
  pathAmounts,
} from "@estuary/amm-contracts";
import { RequestError } from "../errors.ts";
import type { Execution, Route } from "./execute.ts";
import type { Path } from "./model.ts";

const BPS = 10_000n;
/** The longest that a share can be written. */
const WIDEST_SHARE = 9_999;
/** A wider split must give more than one part in this many over a simpler: each pool is one more that can change. */
const WORTH_A_PATH = 10_000n;

/** What a message has left for its paths. One path is always allowed, whatever its bytes. */
export interface OrderRoom {
  /** Over all paths; at most 12, the default. */
  hops?: number;
  /** As `encodePaths` writes them. No limit by default. */
  bytes?: number;
}

export function fitsRoom({ hops = MAX_SWAP_ACTIONS, bytes = Infinity }: OrderRoom, paths: Path[]): boolean {
  const [route = [], ...further] = paths.map((path) =>
    path.map(({ model, indexOut }): OrderHop => ({ poolId: model.pool.id, outIndex: indexOut })),
  );
  const named = { route, splits: further.map((hops) => ({ shareBps: WIDEST_SHARE, route: hops })) };
  return hopCount(named) <= hops && (further.length === 0 || encodePaths(named).length <= bytes);
}

/** The nearest division that an order can name, without the paths that get nothing. */
export function toShares(paths: Path[], parts: number[], total: bigint): [paths: Path[], amounts: bigint[]] {
  const shares = parts.map((part) => Math.round((part / Number(total)) * Number(BPS)));
  const largest = parts.indexOf(Math.max(...parts));
  shares[largest] = shares.reduce((left, share, i) => (i === largest ? left : left - share), Number(BPS));
  const used = paths
    .map((path, i) => ({ path, shareBps: shares[i] as number }))
    .filter(({ shareBps }, i) => i === largest || BigInt(shareBps) * total >= BPS);
  return [used.map(({ path }) => path), pathAmounts(total, used.slice(1))];
}

/** @param tried Simplest first, and not empty. */
export function simplestOfBest(tried: Execution[]): Execution {
  const most = tried.reduce((best, { amountOut }) => (amountOut > best ? amountOut : best), 0n);
  const enough = tried.filter(({ amountOut }) => amountOut >= most - most / WORTH_A_PATH);
  const fewest = enough.filter(({ paths }) => paths.length === enough[0]?.paths.length);
  return fewest.reduce((best, next) => (next.amountOut > best.amountOut ? next : best));
}

/** The paths of a quote made with `orderRoom` or `split: false`, as an order names them. */
export function orderPaths({ routes, amountIn }: { routes: Route[]; amountIn: bigint }): OrderPaths {
  const [first, ...splits] = routes.map((route) => ({
    shareBps: Number((route.amountIn * BPS + amountIn - 1n) / amountIn),
    route: route.hops.map(({ poolId, outIndex }) => ({ poolId, outIndex })),
  }));
  if (!first || pathAmounts(amountIn, splits).some((amount, i) => amount !== routes[i]?.amountIn)) {
    throw new RequestError("BAD_ROUTE", "An order splits in whole basis points. Ask for the quote with orderRoom.");
  }
  return splits.length > 0 ? { route: first.route, splits } : { route: first.route };
}
