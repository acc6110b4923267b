/** Narrows all pools to a few dozen promising paths, in time linear in the number of pools. */
import { MAX_SWAP_ACTIONS } from "@estuary/amm-contracts";
import type { AnyPool } from "../views/concentrated.ts";
import { graphOf, rateOf, type Step } from "./graph.ts";
import { type Path, trade } from "./model.ts";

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
/** No trade beats its leg's marginal rate, but in doubles it can seem to by far less than this factor. */
const RATE_SLACK = 1 + 1e-9;

interface Reach {
  amount: number;
  step: Step | undefined;
  before: Reach | undefined;
}

/** The best ways to a token, best first. */
class Beam {
  readonly reaches: Reach[] = [];
  readonly width: number;
  size = 0;

  constructor(width: number) {
    this.width = width;
  }
}

/** A token between the two ends. */
interface Stop {
  /** The steps from the start to it, and from it to the end. */
  first: Step[];
  last: Step[];
  /** Its steps to stops that have a last one, and those of them that are still of use. */
  middle: Step[];
  useful: Step[];
  /** The best marginal rate of `last`. */
  rateAfter: number;
  oneHop: Beam;
  twoHops: Beam;
}

/** The legs that can be part of a path. */
interface Corridor {
  direct: Step[];
  /** By a token's number. */
  stops: (Stop | undefined)[];
  /** Those with a first step, and those with a last. */
  reached: Stop[];
  leading: Stop[];
}

function findCorridor(pools: AnyPool[], search: Search): Corridor {
  const { numbers, selling, buying } = graphOf(pools);
  const [onward, backward] = search.exactIn ? [selling, buying] : [buying, selling];
  const [start = -1, end = -1] = [numbers.get(search.start), numbers.get(search.end)];
  const stops = new Array<Stop | undefined>(numbers.size).fill(undefined);
  const corridor: Corridor = { direct: [], stops, reached: [], leading: [] };
  function stopAt(token: number): Stop {
    stops[token] ??= {
      first: [],
      last: [],
      middle: [],
      useful: [],
      rateAfter: 0,
      oneHop: new Beam(BEAM_WIDTH),
      twoHops: new Beam(BEAM_WIDTH),
    };
    return stops[token];
  }

  for (const { model, indexIn, indexOut, to, startRate } of search.maxHops > 1 ? (backward[end] ?? []) : []) {
    if (to === start) continue;
    const stop = stopAt(to);
    if (stop.last.push({ model, indexIn, indexOut, to: end, startRate }) === 1) corridor.leading.push(stop);
  }
  for (const step of onward[start] ?? []) {
    if (step.to === end) {
      corridor.direct.push(step);
      continue;
    }
    const stop = stopAt(step.to);
    if (stop.first.push(step) > 1) continue;
    corridor.reached.push(stop);
    if (search.maxHops > 2) stop.middle = (onward[step.to] as Step[]).filter(({ to }) => stops[to]?.last.length);
  }
  return corridor;
}

/** Takes a step from each way in `from`, for as long as `to` keeps what that gives. */
function extend(from: Beam, step: Step, to: Beam, exactIn: boolean): void {
  const { reaches, width } = to;
  const { model } = step;
  for (let i = 0; i < from.size; i++) {
    const before = from.reaches[i] as Reach;
    if (to.size === width) {
      // Most steps end here, with no trade tried.
      const rate = rateOf(step) * RATE_SLACK;
      const worst = (reaches[width - 1] as Reach).amount;
      if (exactIn ? before.amount * rate < worst : before.amount > worst * rate) return;
    }
    if (model === before.step?.model || model === before.before?.step?.model) continue;
    const amount = trade(step, before.amount, exactIn, false);
    if (!Number.isFinite(amount)) continue;

    let place = to.size;
    while (place > 0 && (reaches[place - 1] as Reach).amount < amount === exactIn) place--;
    if (place >= width) return;
    if (to.size < width) to.size++;
    for (let j = to.size - 1; j > place; j--) reaches[j] = reaches[j - 1] as Reach;
    reaches[place] = { amount, step, before };
  }
}

function toPath({ step, before }: Reach): Path {
  return step && before ? [...toPath(before), step] : [];
}

function bestRate(steps: Step[]): number {
  let best = 0;
  for (const step of steps) best = Math.max(best, rateOf(step));
  return best;
}

/** Drops the middle legs of paths that cannot beat `floor` even for their first unit, which most cannot. */
function dropMiddleBelow({ stops, reached, leading }: Corridor, floor: number): void {
  for (const stop of leading) stop.rateAfter = bestRate(stop.last);
  for (const stop of reached) {
    if (stop.useful.length === 0) continue;
    const needed = floor / bestRate(stop.first);
    stop.useful = stop.useful.filter((step) => rateOf(step) * (stops[step.to] as Stop).rateAfter > needed);
  }
}

/** The best ways to the end for one amount: of one hop, of two and of three. */
function probe({ direct, stops, reached, leading }: Corridor, amount: number, exactIn: boolean): Beam[] {
  const origin = new Beam(1);
  origin.size = origin.reaches.push({ amount, step: undefined, before: undefined });
  const [one, two, three] = [new Beam(MAX_SWAP_ACTIONS), new Beam(FINISHERS), new Beam(FINISHERS)];
  for (const step of direct) extend(origin, step, one, exactIn);

  for (const stop of leading) stop.twoHops.size = 0;
  for (const { first, useful, last, oneHop } of reached) {
    if (useful.length === 0 && last.length === 0) continue;
    oneHop.size = 0;
    for (const step of first) extend(origin, step, oneHop, exactIn);
    for (const step of last) extend(oneHop, step, two, exactIn);
    for (const step of useful) extend(oneHop, step, (stops[step.to] as Stop).twoHops, exactIn);
  }
  for (const { twoHops, last } of leading) {
    if (twoHops.size > 0) for (const step of last) extend(twoHops, step, three, exactIn);
  }
  return [one, two, three];
}

/**
 * Searches the models as they stand, and returns every path that it has found so far, shortest first.
 * @param floor A marginal rate at or below which a further path is of no use.
 */
export type PathFinder = (floor?: number) => Path[];

/** `pools` must all hold liquidity. No path uses a pool or passes a token twice. */
export function createPathFinder(pools: AnyPool[], search: Search, split: boolean): PathFinder {
  const corridor = findCorridor(pools, search);
  const paths: Path[] = [];
  /** By their last step. */
  const found = new Map<Step | undefined, Reach[]>();
  let lastFloor = Number.POSITIVE_INFINITY;

  function keep(reach: Reach): void {
    const { step, before } = reach;
    const alike = found.get(step) ?? [];
    const isSame = (other: Reach): boolean =>
      other.before?.step === before?.step && other.before?.before?.step === before?.before?.step;
    if (alike.some(isSame)) return;
    found.set(step, [...alike, reach]);
    paths.push(toPath(reach));
  }

  return (floor = 0) => {
    // A split's rate rises as it widens, so what was dropped stays useless until another split is begun.
    if (floor < lastFloor) for (const stop of corridor.reached) stop.useful = stop.middle;
    if (floor > 0) dropMiddleBelow(corridor, floor);
    lastFloor = floor;
    for (const part of split ? PROBES : [1]) {
      for (const { reaches } of probe(corridor, search.amount * part, search.exactIn)) reaches.forEach(keep);
    }
    return paths.toSorted((a, b) => a.length - b.length);
  };
}
