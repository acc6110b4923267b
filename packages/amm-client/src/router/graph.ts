/** Tokens joined by pools. A server routes over one market many times, so the graph is kept while its pools are the same. */
import type { AnyPool } from "../views/concentrated.ts";
import { isModelOf, type Leg, marginalRate, modelOf, type PoolModel, reset } from "./model.ts";

/** A leg, as seen from one of its two tokens. */
export interface Step extends Leg {
  /** The number of the other. */
  neighbour: number;
  /** Its marginal rate before any trade. */
  startRate: number;
}

export interface Graph {
  models: PoolModel[];
  numbers: Map<string, number>;
  /** By a token's number, in the order of the pools: the steps that sell it, and those that buy it. */
  selling: Step[][];
  buying: Step[][];
}

/** For all of a market's pools, and for the listed ones that an order may use. */
const GRAPHS_KEPT = 2;

/** By their first pool, so that they are freed with it. */
const kept = new WeakMap<AnyPool, Graph[]>();

function buildGraph(pools: AnyPool[]): Graph {
  const graph: Graph = { models: pools.map(modelOf), numbers: new Map(), selling: [], buying: [] };
  const { numbers, selling, buying } = graph;
  function numberOf(token: string): number {
    if (!numbers.has(token)) {
      numbers.set(token, numbers.size);
      selling.push([]);
      buying.push([]);
    }
    return numbers.get(token) as number;
  }

  for (const model of graph.models) {
    const tokens = model.pool.tokens.map(numberOf);
    tokens.forEach((sold, indexIn) => {
      tokens.forEach((bought, indexOut) => {
        if (indexIn === indexOut) return;
        const startRate = marginalRate({ model, indexIn, indexOut });
        selling[sold]?.push({ model, indexIn, indexOut, neighbour: bought, startRate });
        buying[bought]?.push({ model, indexIn, indexOut, neighbour: sold, startRate });
      });
    });
  }
  return graph;
}

/** With every model in its starting state. A search never overlaps another. */
export function graphOf(pools: AnyPool[]): Graph {
  const [first] = pools;
  if (!first) return buildGraph(pools);
  const known = kept.get(first) ?? [];
  const graph = known.find(
    ({ models }) => models.length === pools.length && models.every((model, i) => isModelOf(model, pools[i] as AnyPool)),
  );
  if (graph) {
    for (const model of graph.models) reset(model);
    return graph;
  }
  const built = buildGraph(pools);
  kept.set(first, [built, ...known].slice(0, GRAPHS_KEPT));
  return built;
}

export function rateOf(step: Step): number {
  return step.model.moved ? marginalRate(step) : step.startRate;
}
