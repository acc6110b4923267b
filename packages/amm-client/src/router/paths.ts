/** Narrows all pools to a few dozen promising paths, in time linear in the number of pools. */
import { MAX_SWAP_ACTIONS } from "@estuary/amm-contracts";
import type { AnyPool } from "../views/concentrated.ts";
import { type Leg, marginalRate, modelOf, type Path, trade } from "./model.ts";

export interface Search {
  /** The token whose amount is known, and the one at the other end. */
  start: string;
  end: string;
  amount: number;
  exactIn: boolean;
  maxHops: number;
}

/** Parts of the amount to try. The whole finds the best single path; the smaller ones find paths worth a split. */
const PROBES = [1, 1 / 4, 1 / 32, 1 / 1024];
/** Ways to reach each token that are followed further, per probe. */
const BEAM_WIDTH = 3;
/** Complete paths kept per probe, of two hops and of three. Direct pools are kept up to what a swap can use. */
const FINISHERS = 5;

/** A leg, and the token that it leads the search to. */
interface Step {
  leg: Leg;
  to: string;
}

interface Reach {
  amount: number;
  step: Step;
  before: Reach | undefined;
}

/** The legs that can be part of a path, by the token that the search enters them from. */
interface Graph {
  first: Step[];
  middle: Map<string, Step[]>;
  last: Map<string, Step[]>;
}

function append<Value>(map: Map<string, Value[]>, key: string, value: Value): void {
  const list = map.get(key);
  if (list) list.push(value);
  else map.set(key, [value]);
}

function buildGraph(pools: AnyPool[], { start, end, exactIn, maxHops }: Search): Graph {
  const stepThrough = (pool: AnyPool, from: number, to: number): Step => {
    const model = modelOf(pool);
    const leg = exactIn ? { model, indexIn: from, indexOut: to } : { model, indexIn: to, indexOut: from };
    return { leg, to: pool.tokens[to] as string };
  };

  const graph: Graph = { first: [], middle: new Map(), last: new Map() };
  for (const pool of pools) {
    const atStart = pool.tokens.indexOf(start);
    const atEnd = pool.tokens.indexOf(end);
    if (atStart < 0 && atEnd < 0) continue;
    pool.tokens.forEach((token, i) => {
      if (i === atStart) return;
      if (atStart >= 0) graph.first.push(stepThrough(pool, atStart, i));
      if (atEnd >= 0 && i !== atEnd && maxHops > 1) append(graph.last, token, stepThrough(pool, i, atEnd));
    });
  }
  if (maxHops < 3) return graph;

  const reached = new Set(graph.first.map((step) => step.to));
  reached.delete(end);
  for (const pool of pools) {
    const { tokens } = pool;
    for (let i = 0; i < tokens.length; i++) {
      if (!reached.has(tokens[i] as string)) continue;
      for (let j = 0; j < tokens.length; j++) {
        if (j !== i && graph.last.has(tokens[j] as string))
          append(graph.middle, tokens[i] as string, stepThrough(pool, i, j));
      }
    }
  }
  return graph;
}

/** The best ways to reach each token by one more leg. */
type Layer = Map<string, Reach[]>;

/** False if the leg gave too little to be kept, so that a worse way to its start need not be tried. */
function extend(layer: Layer, before: Reach | undefined, amountBefore: number, step: Step, search: Search): boolean {
  const { model } = step.leg;
  if (model === before?.step.leg.model || model === before?.before?.step.leg.model) return true;
  const amount = trade(step.leg, amountBefore, search.exactIn, false);
  if (!Number.isFinite(amount)) return true;

  const best = layer.get(step.to) ?? [];
  const finishers = before ? FINISHERS : MAX_SWAP_ACTIONS;
  const width = step.to === search.end ? finishers : BEAM_WIDTH;
  let place = best.length;
  while (place > 0 && (best[place - 1] as Reach).amount < amount === search.exactIn) place--;
  if (place >= width) return false;
  best.splice(place, 0, { amount, step, before });
  if (best.length > width) best.pop();
  if (best.length === 1) layer.set(step.to, best);
  return true;
}

function advance(from: Layer, steps: Map<string, Step[]>, search: Search): Layer {
  const layer: Layer = new Map();
  for (const [token, reaches] of from) {
    for (const step of steps.get(token) ?? []) {
      for (const reach of reaches) if (!extend(layer, reach, reach.amount, step, search)) break;
    }
  }
  return layer;
}

function toPath(reach: Reach | undefined): Path {
  return reach ? [...toPath(reach.before), reach.step.leg] : [];
}

/** Without the middle legs of paths that cannot beat `floor` even for their first unit, which most cannot. */
function middleAbove({ first, middle, last }: Graph, floor: number): Graph["middle"] {
  const [before, after] = [new Map<string, number>(), new Map<string, number>()];
  for (const { leg, to } of first) before.set(to, Math.max(before.get(to) ?? 0, marginalRate(leg)));
  for (const [token, steps] of last)
    after.set(
      token,
      steps.reduce((best, { leg }) => Math.max(best, marginalRate(leg)), 0),
    );
  const kept: Graph["middle"] = new Map();
  for (const [token, steps] of middle) {
    const needed = floor / (before.get(token) ?? 0);
    const useful = steps.filter(({ leg, to }) => marginalRate(leg) * (after.get(to) ?? 0) > needed);
    if (useful.length > 0) kept.set(token, useful);
  }
  return kept;
}

/**
 * Searches the models as they stand, and returns every path that it has found so far, shortest first.
 * @param floor A marginal rate at or below which a further path is of no use.
 */
export type PathFinder = (floor?: number) => Path[];

/** `pools` must all hold liquidity. No path uses a pool or passes a token twice. */
export function createPathFinder(pools: AnyPool[], search: Search, split: boolean): PathFinder {
  const graph = buildGraph(pools, search);
  const paths = new Map<string, Path>();
  let { middle } = graph;
  let lastFloor = 0;
  return (floor = 0) => {
    // A split's rate rises as it widens, so what was dropped stays useless until another split is begun.
    if (floor < lastFloor) middle = graph.middle;
    if (floor > 0) middle = middleAbove({ ...graph, middle }, floor);
    lastFloor = floor;
    for (const probe of split ? PROBES : [1]) {
      const oneHop: Layer = new Map();
      for (const step of graph.first) extend(oneHop, undefined, search.amount * probe, step, search);
      const twoHops = advance(oneHop, graph.last, search);
      const threeHops = advance(advance(oneHop, middle, search), graph.last, search);

      for (const reach of [oneHop, twoHops, threeHops].flatMap((layer) => layer.get(search.end) ?? [])) {
        const path = toPath(reach);
        const key = path.map((leg) => `${leg.model.pool.id}:${leg.indexIn}:${leg.indexOut}`).join();
        if (!paths.has(key)) paths.set(key, path);
      }
    }
    return [...paths.values()].sort((a, b) => a.length - b.length);
  };
}
