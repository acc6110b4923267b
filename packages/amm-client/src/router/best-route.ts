import { MathError } from "@estuary/amm-math";
import { RequestError } from "../errors.ts";
import type { AnyPool } from "../views/concentrated.ts";
import { type Execution, execute } from "./execute.ts";
import { type Path, trade } from "./model.ts";
import { type OrderRoom, simplestOfBest, splitsWithin } from "./order-paths.ts";
import { createPathFinder } from "./paths.ts";
import { reduceRounding } from "./rounding.ts";
import { type Fits, findSplits, type Split } from "./split.ts";

export interface RouteRequest {
  tokenIn: string;
  tokenOut: string;
  amount: bigint;
  exactIn: boolean;
  maxHops: number;
  split: boolean;
  orderRoom?: OrderRoom;
  protocolShareBps: number;
}

/** A path that the model puts this far behind the best is not priced exactly. Rounding only makes a path worse. */
const HOPELESS = 1.001;

/** Whether a path, alone and with its models in their starting state, is sure to lose to `best`. */
function isHopeless(path: Path, amount: number, exactIn: boolean, best: Execution): boolean {
  const estimate = path.reduce((passed, leg) => trade(leg, passed, exactIn, false), amount);
  if (!Number.isFinite(estimate)) return false;
  return exactIn ? estimate * HOPELESS < Number(best.amountOut) : estimate > Number(best.amountIn) * HOPELESS;
}

/** Whole amounts that add up to `total`. The largest part takes what rounding leaves. */
function toWholeAmounts(parts: number[], total: bigint): bigint[] {
  const amounts = parts.map((part) => BigInt(Math.round(part)));
  const largest = parts.indexOf(Math.max(...parts));
  return amounts.with(
    largest,
    amounts.reduce((left, amount, i) => (i === largest ? left : left - amount), total),
  );
}

/** @throws RequestError naming why nothing can be traded. */
export function findBestRoute(pools: AnyPool[], request: RouteRequest): Execution {
  const { tokenIn, tokenOut, amount, exactIn, maxHops, split, orderRoom } = request;
  const [start, end] = exactIn ? [tokenIn, tokenOut] : [tokenOut, tokenIn];
  const search = { start, end, amount: Number(amount), exactIn, maxHops };
  const findPaths = createPathFinder(pools, search, split);
  const candidates = findPaths();

  let best: Execution | undefined;
  const tried: Execution[] = [];
  let refusal: MathError | undefined;
  // Simpler routes are offered first, and keep a tie.
  const offer = (paths: Path[], amounts: bigint[]): void => {
    try {
      const next = execute(paths, amounts, exactIn, request.protocolShareBps);
      tried.push(next);
      if (!best || next.amountOut > best.amountOut || next.amountIn < best.amountIn) best = next;
    } catch (error) {
      if (!(error instanceof MathError)) throw error;
      refusal ??= error;
    }
  };

  for (const path of candidates) if (!best || !isHopeless(path, search.amount, exactIn, best)) offer([path], [amount]);
  const divide = (fits: Fits): Split[] =>
    split ? findSplits(candidates, findPaths, search.amount, exactIn, fits) : [];
  if (orderRoom) for (const each of splitsWithin(orderRoom, amount, divide)) offer(...each);
  else for (const { paths, amounts } of divide(() => true)) offer(paths, toWholeAmounts(amounts, amount));
  if (best && orderRoom) return simplestOfBest(tried);
  if (best) return exactIn ? reduceRounding(best, request.protocolShareBps) : best;

  if (refusal) throw new RequestError(refusal.code, refusal.message, { cause: refusal });
  if (
    createPathFinder(pools, { ...search, start: tokenIn, end: tokenOut, amount: 0, exactIn: true }, false)().length > 0
  ) {
    const remedy = exactIn ? "within reach of one swap. Sell less" : "to pay that amount. Ask for less";
    throw new RequestError("NO_LIQUIDITY", `The pools do not hold enough ${tokenOut} ${remedy}.`);
  }
  const within = `within ${maxHops} hop${maxHops === 1 ? "" : "s"}`;
  throw new RequestError("NO_ROUTE", `No open pools with liquidity lead from ${tokenIn} to ${tokenOut} ${within}.`);
}
