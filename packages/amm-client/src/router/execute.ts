/** Prices routes with the contract's own maths, in the order in which the contract runs them. */
import { MAX_CROSSINGS } from "@estuary/amm-contracts";
import type { AnyPool } from "../views/concentrated.ts";
import type { Path } from "./model.ts";
import { swapInPool } from "./pool-swap.ts";

export interface Hop {
  poolId: number;
  tokenIn: string;
  tokenOut: string;
  /** The position of `tokenOut` in the pool. */
  outIndex: number;
  amountIn: bigint;
  amountOut: bigint;
  feeBps: number;
  /** A stable pool charges its fee on the output, and the others on the input. */
  fee: { tokenId: string; amount: bigint };
}

export interface Route {
  amountIn: bigint;
  amountOut: bigint;
  /** From the input token to the output token, for either kind of quote. */
  hops: Hop[];
}

export interface Execution {
  paths: Path[];
  routes: Route[];
  amountIn: bigint;
  amountOut: bigint;
}

/** @throws MathError if a pool would refuse its part. */
export function execute(paths: Path[], amounts: bigint[], exactIn: boolean, protocolShareBps: number): Execution {
  let maxCrossings = MAX_CROSSINGS;
  const traded = new Map<number, AnyPool>();

  const routes = paths.map((path, i): Route => {
    let amount = amounts[i] as bigint;
    const hops = path.map(({ model, indexIn, indexOut }): Hop => {
      const pool = traded.get(model.pool.id) ?? model.pool;
      const swap = swapInPool(pool, { indexIn, indexOut, amount, exactIn, protocolShareBps, maxCrossings });
      const { amountIn, amountOut, fee } = swap;
      traded.set(pool.id, swap.pool);
      maxCrossings -= swap.crossings;
      amount = exactIn ? amountOut : amountIn;

      const { feeBps } = pool;
      const tokenIn = pool.tokens[indexIn] as string;
      const tokenOut = pool.tokens[indexOut] as string;
      return { poolId: pool.id, tokenIn, tokenOut, outIndex: indexOut, amountIn, amountOut, feeBps, fee };
    });
    if (!exactIn) hops.reverse();
    return { amountIn: (hops[0] as Hop).amountIn, amountOut: (hops.at(-1) as Hop).amountOut, hops };
  });

  const total = (side: "amountIn" | "amountOut"): bigint => routes.reduce((sum, route) => sum + route[side], 0n);
  return { paths, routes, amountIn: total("amountIn"), amountOut: total("amountOut") };
}
