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
import type { Fits, Split } from "./split.ts";

const BPS = 10_000n;
/** A wider split must give more than one part in this many over a simpler: each pool is one more that can change. */
const WORTH_A_PATH = 10_000n;

/** What a message has left for its paths. One path is always allowed, whatever its bytes. */
export interface OrderRoom {
  /** Over all paths; at most 12, the default. */
  hops?: number;
  /** As `encodePaths` writes them. No limit by default. */
  bytes?: number;
}

interface Share {
  path: Path;
  shareBps: number;
}

function fitsRoom({ hops = MAX_SWAP_ACTIONS, bytes = Infinity }: OrderRoom, shares: Share[]): boolean {
  const [first, ...splits] = shares.map(({ path, shareBps }) => ({
    shareBps,
    route: path.map(({ model, indexOut }): OrderHop => ({ poolId: model.pool.id, outIndex: indexOut })),
  }));
  const named = { route: first?.route ?? [], splits };
  return hopCount(named) <= hops && (splits.length === 0 || encodePaths(named).length <= bytes);
}

/** The nearest division that an order can name, without the paths that get nothing. */
function toShares({ paths, amounts }: Split, total: bigint): Share[] {
  const shares = amounts.map((part) => Math.round((part / Number(total)) * Number(BPS)));
  const largest = amounts.indexOf(Math.max(...amounts));
  shares[largest] = shares.reduce((left, share, i) => (i === largest ? left : left - share), Number(BPS));
  return paths
    .map((path, i) => ({ path, shareBps: shares[i] as number }))
    .filter(({ shareBps }, i) => i === largest || BigInt(shareBps) * total >= BPS);
}

/**
 * The splits that fit, simplest first. A path is chosen before its share is known, so where bytes are short the search
 * runs twice: allowing for the longest shares, and hoping for the shortest.
 */
export function splitsWithin(room: OrderRoom, total: bigint, divide: (fits: Fits) => Split[]): [Path[], bigint[]][] {
  return (room.bytes === undefined ? [9_999] : [9_999, 9])
    .flatMap((shareBps) =>
      divide((paths) =>
        fitsRoom(
          room,
          paths.map((path) => ({ path, shareBps })),
        ),
      ),
    )
    .map((split) => toShares(split, total))
    .filter((shares) => fitsRoom(room, shares))
    .sort((a, b) => a.length - b.length)
    .map((shares) => [shares.map(({ path }) => path), pathAmounts(total, shares.slice(1))]);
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
