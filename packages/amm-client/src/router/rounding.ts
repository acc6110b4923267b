/**
 * Every hop rounds its output down, so a split that is best in real numbers wastes up to a unit at each of them, and
 * one unit of a token with few decimals is worth many of the output. This tries whole-number splits close by.
 */
import { MathError } from "@estuary/amm-math";
import { type Execution, execute, type Route } from "./execute.ts";
import type { Path } from "./model.ts";

/** Tries times hops: a wide split gets fewer tries, so that the time is bounded. */
const HOPS_TO_TRY = 256;

/** Input units per unit of the route's coarsest token: a smaller change of input may not change the output. */
function grainOf({ amountIn, hops }: Route): bigint {
  return hops.reduce((grain, hop) => (amountIn / hop.amountOut > grain ? amountIn / hop.amountOut : grain), 1n);
}

/** A fixed scatter of small whole numbers, from zero at first to wider ones, so that a quote is repeatable. */
function offset(attempt: number, path: number): bigint {
  const radius = Math.ceil(attempt / 4);
  const noise = Math.imul(attempt * 31 + path, 0x9e3779b1) >>> 8;
  return BigInt((noise % (2 * radius + 1)) - radius);
}

/** The least input that buys as much as `amountIn` does. */
function trim(path: Path, amountIn: bigint): bigint {
  const { amountOut } = execute([path], [amountIn], true, 0);
  const least = execute([path.toReversed()], [amountOut], false, 0).amountIn;
  return least < amountIn ? least : amountIn;
}

/** For an exact input. Never worse than `start`. */
export function reduceRounding(start: Execution, protocolShareBps: number): Execution {
  const { paths, routes } = start;
  const legs = paths.flat();
  // Paths that share a pool cannot be trimmed one at a time.
  if (paths.length < 2 || new Set(legs.map((leg) => leg.model)).size < legs.length) return start;

  // What is trimmed from the others goes to the path that wastes least.
  const grains = routes.map(grainOf);
  const finest = grains.findIndex((grain) => grains.every((other) => other >= grain));
  // The attempts draw on few offsets, so most of a path's have been trimmed before.
  const trimmed = routes.map(() => new Map<bigint, bigint>());
  function partOf(i: number, shift: bigint): bigint {
    const near = (routes[i] as Route).amountIn + shift * (grains[i] as bigint);
    const part = trimmed[i]?.get(shift) ?? trim(paths[i] as Path, near);
    trimmed[i]?.set(shift, part);
    return part;
  }

  let best = start;
  for (let attempt = 0; attempt * legs.length < HOPS_TO_TRY; attempt++) {
    try {
      const amounts = routes.map((_, i) => (i === finest ? 0n : partOf(i, offset(attempt, i))));
      amounts[finest] = amounts.reduce((left, amount) => left - amount, start.amountIn);
      const next = execute(paths, amounts, true, protocolShareBps);
      if (next.amountOut > best.amountOut) best = next;
    } catch (error) {
      // A part that has shrunk to nothing.
      if (!(error instanceof MathError)) throw error;
    }
  }
  return best;
}
