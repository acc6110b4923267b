/** Prices routes with the contract's own maths, in the order in which the contract runs them. */
import { swapExactIn, swapExactOut } from "@estuary/amm-math";
import type { ExchangePool } from "../views/pools.ts";
import type { Path } from "./model.ts";

export interface Hop {
  poolId: number;
  tokenIn: string;
  tokenOut: string;
  /** The position of `tokenOut` in the pool. */
  outIndex: number;
  amountIn: bigint;
  amountOut: bigint;
  feeBps: number;
  /** A simple pool charges its fee on the input, and a stable pool on the output. */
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
  const swap = exactIn ? swapExactIn : swapExactOut;
  const traded = new Map<number, ExchangePool>();

  const routes = paths.map((path, i): Route => {
    let amount = amounts[i] as bigint;
    const hops = path.map(({ model, indexIn, indexOut }): Hop => {
      const pool = traded.get(model.pool.id) ?? model.pool;
      const { amountIn, amountOut, reserves } = swap(pool, indexIn, indexOut, amount, protocolShareBps);
      traded.set(pool.id, { ...pool, reserves });
      amount = exactIn ? amountOut : amountIn;

      const { feeBps } = pool;
      const tokenIn = pool.tokens[indexIn] as string;
      const tokenOut = pool.tokens[indexOut] as string;
      const fee =
        pool.kind === "simple"
          ? { tokenId: tokenIn, amount: (amountIn * BigInt(feeBps)) / 10_000n }
          : { tokenId: tokenOut, amount: (amountOut * BigInt(feeBps)) / BigInt(10_000 - feeBps) };
      return { poolId: pool.id, tokenIn, tokenOut, outIndex: indexOut, amountIn, amountOut, feeBps, fee };
    });
    if (!exactIn) hops.reverse();
    return { amountIn: (hops[0] as Hop).amountIn, amountOut: (hops.at(-1) as Hop).amountOut, hops };
  });

  const total = (side: "amountIn" | "amountOut"): bigint => routes.reduce((sum, route) => sum + route[side], 0n);
  return { paths, routes, amountIn: total("amountIn"), amountOut: total("amountOut") };
}
