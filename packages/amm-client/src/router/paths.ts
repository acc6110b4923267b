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
interface Beam {
  /** Those past `size` are left from an earlier use. */
  reaches: Reach[];
  size: number;
  width: number;
}

/** A token next to the start. */
interface Near {
  first: Step[];
  /** The best marginal rate of `first`. */
  rate: number;
  /** The ways to it, and the probe that they are for. */
  beam: Beam;
  origin: Beam | undefined;
}

/** A token next to the end. */
interface Far {
  token: number;
  last: Step[];
  /** The best marginal rate of `last`. */
  rate: number;
  /** The steps to it from tokens next to the start, and those of them that are still of use. */
  middle: Step[];
  useful: Step[];
}

/** The legs that can be part of a path. */
interface Corridor {
  direct: Step[];
  /** By a token's number. */
  near: (Near | undefined)[];
  far: Far[];
  exactIn: boolean;
}

const beamOf = (width: number): Beam => ({ reaches: [], size: 0, width });

function findCorridor(pools: AnyPool[], search: Search): Corridor {
  const { exactIn, maxHops } = search;
  const { numbers, selling, buying } = graphOf(pools);
  const [leaving, entering] = exactIn ? [selling, buying] : [buying, selling];
  const [start = -1, end = -1] = [numbers.get(search.start), numbers.get(search.end)];

  const direct: Step[] = [];
  const near = new Array<Near | undefined>(numbers.size).fill(undefined);
  for (const step of leaving[start] ?? []) {
    const known = near[step.neighbour];
    if (step.neighbour === end) direct.push(step);
    else if (known) known.first.push(step);
    else near[step.neighbour] = { first: [step], rate: 0, beam: beamOf(BEAM_WIDTH), origin: undefined };
  }

  const far = new Map<number, Far>();
  for (const step of maxHops > 1 ? (entering[end] ?? []) : []) {
    const token = step.neighbour;
    const known = far.get(token);
    if (known) known.last.push(step);
    else if (token !== start) {
      const middle = maxHops > 2 ? (entering[token] as Step[]).filter(({ neighbour }) => near[neighbour]) : [];
      far.set(token, { token, last: [step], rate: 0, middle, useful: middle });
    }
  }
  return { direct, near, far: [...far.values()], exactIn };
}

/** False if `amount`, passed on at no more than `rate`, is sure to get no place in the beam. */
function mayEnter({ reaches, size, width }: Beam, amount: number, rate: number, exactIn: boolean): boolean {
  if (size < width) return true;
  const worst = (reaches[width - 1] as Reach).amount;
  return !(exactIn ? amount * rate * RATE_SLACK < worst : amount > worst * rate * RATE_SLACK);
}

/** Takes a step from each way in `from`, for as long as `to` keeps what that gives. */
function extend(from: Beam, step: Step, to: Beam, exactIn: boolean): void {
  const { reaches, width } = to;
  const { model } = step;
  for (let i = 0; i < from.size; i++) {
    const before = from.reaches[i] as Reach;
    if (to.size === width && !mayEnter(to, before.amount, rateOf(step), exactIn)) return;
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

/** Takes the present rates, and drops the middle legs of paths that cannot beat `floor` even for their first unit. */
function narrow({ near, far }: Corridor, floor: number): void {
  for (const stop of near) if (stop) stop.rate = bestRate(stop.first);
  for (const stop of far) {
    stop.rate = bestRate(stop.last);
    if (floor <= 0 || stop.useful.length === 0) continue;
    stop.useful = stop.useful.filter((step) => rateOf(step) * stop.rate > floor / (near[step.neighbour] as Near).rate);
  }
}

/** The best ways to the end for one amount: of one hop, of two and of three. */
function probe({ direct, near, far, exactIn }: Corridor, amount: number): Beam[] {
  const origin: Beam = { reaches: [{ amount, step: undefined, before: undefined }], size: 1, width: 1 };
  const [one, two, three] = [beamOf(MAX_SWAP_ACTIONS), beamOf(FINISHERS), beamOf(FINISHERS)];
  const between = beamOf(BEAM_WIDTH);
  for (const step of direct) extend(origin, step, one, exactIn);

  function waysTo(stop: Near): Beam {
    if (stop.origin === origin) return stop.beam;
    stop.origin = origin;
    stop.beam.size = 0;
    for (const step of stop.first) extend(origin, step, stop.beam, exactIn);
    return stop.beam;
  }

  // Each token is taken to the end before the next, so that the paths found so far rule out most legs untried.
  for (const { token, last, rate, useful } of far) {
    const itself = near[token];
    if (itself && mayEnter(two, amount, itself.rate * rate, exactIn)) {
      for (const step of last) extend(waysTo(itself), step, two, exactIn);
    }
    between.size = 0;
    for (const step of useful) {
      const from = near[step.neighbour] as Near;
      const onward = rateOf(step) * rate;
      if (!mayEnter(three, amount, from.rate * onward, exactIn)) continue;
      const ways = waysTo(from);
      if (ways.size > 0 && mayEnter(three, (ways.reaches[0] as Reach).amount, onward, exactIn))
        extend(ways, step, between, exactIn);
    }
    if (between.size > 0) for (const step of last) extend(between, step, three, exactIn);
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
  let lastFloor = 0;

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
    if (floor < lastFloor) for (const stop of corridor.far) stop.useful = stop.middle;
    narrow(corridor, floor);
    lastFloor = floor;
    for (const part of split ? PROBES : [1]) {
      for (const { reaches } of probe(corridor, search.amount * part)) reaches.forEach(keep);
    }
    return paths.toSorted((a, b) => a.length - b.length);
  };
}
