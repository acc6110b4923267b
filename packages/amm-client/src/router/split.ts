/**
 * Divides an amount between paths. Every path gives less for each further unit, so the best division is the one at
 * which all paths in use end on the same marginal rate. Paths may share pools: they are simulated in order.
 */
import { MAX_CROSSINGS, MAX_SWAP_ACTIONS } from "@estuary/amm-contracts";
import { type Path, pathRate, reset, trade } from "./model.ts";
import type { PathFinder } from "./paths.ts";

export interface Split {
  paths: Path[];
  amounts: number[];
}

/** Halvings in a line search that only ranks candidates. */
const ROUGH_STEPS = 12;
const MAX_BALANCING_ROUNDS = 150;
/**
 * Halvings in a line search, and how close marginal rates must be: the output lost is of the order of the square.
 * A split that is about to be widened needs less than the last, which gets a double's precision.
 */
const INTERIM = { steps: 16, tolerance: 1e-6 };
const FINAL = { steps: 52, tolerance: 1e-15 };
/** A smaller part of a path's amount than this counts as no move. */
const LEAST_MOVE = 1e-12;
/** Pieces in which to place an amount that no path can take alone. */
const SEED_PIECES = 16;

/**
 * Higher is better: the output, or minus the input. Not finite if the exchange would refuse it. Leaves the models as
 * the trades left them.
 */
function simulate({ paths, amounts }: Split, exactIn: boolean): number {
  for (const path of paths) for (const leg of path) reset(leg.model);
  let total = 0;
  let crossings = 0;
  for (let i = 0; i < paths.length; i++) {
    let amount = amounts[i] as number;
    if (amount <= 0) continue;
    for (const leg of paths[i] as Path) {
      amount = trade(leg, amount, exactIn, true);
      crossings += leg.model.ticks?.needed ?? 0;
    }
    total += amount;
  }
  if (crossings > MAX_CROSSINGS) return Number.NaN;
  return exactIn ? total : -total;
}

/**
 * The places of the paths that must be simulated again when amounts move along `direction`: those that move, and those
 * that meet them in a pool. Paths with ticks all meet, since a swap has one allowance of crossings.
 */
function affectedBy(direction: number[], paths: Path[]): number[] {
  const meet = (a: Path, b: Path): boolean =>
    a.some(({ model }) => b.some((leg) => leg.model === model || (leg.model.ticks && model.ticks)));
  const places = new Set(paths.map((_, i) => i).filter((i) => direction[i] !== 0));
  // A set's iteration reaches what is added during it.
  for (const place of places) {
    paths.forEach((path, i) => {
      if (!places.has(i) && meet(path, paths[place] as Path)) places.add(i);
    });
  }
  return [...places].sort((a, b) => a - b);
}

/** The score of one more unit on a path, after `simulate`. */
function marginalScore(path: Path, exactIn: boolean): number {
  return exactIn ? pathRate(path) : -1 / pathRate(path);
}

/** How far from `amounts` to `amounts + direction` the best split lies, from 0 to 1. */
function bestStride({ paths, amounts }: Split, direction: number[], steps: number, exactIn: boolean): number {
  const trial = { paths, amounts: amounts.slice() };
  const risesAt = (t: number): boolean => {
    for (let i = 0; i < amounts.length; i++) trial.amounts[i] = (amounts[i] as number) + t * (direction[i] as number);
    if (!Number.isFinite(simulate(trial, exactIn))) return false;
    let slope = 0;
    for (let i = 0; i < paths.length; i++) {
      if (direction[i] !== 0) slope += (direction[i] as number) * marginalScore(paths[i] as Path, exactIn);
    }
    return slope > 0;
  };

  if (risesAt(1)) return 1;
  // The best point can be minute, as for a small pool beside a deep one, so its order of magnitude is found first.
  let high = 1;
  while (high > Number.EPSILON && !risesAt(high / 16)) high /= 16;
  let low = high > Number.EPSILON ? high / 16 : 0;
  for (let step = 0; step < steps && low > 0 && high - low > Number.EPSILON; step++) {
    const middle = (low + high) / 2;
    if (risesAt(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/** The best split on the line from `amounts` to `amounts + direction`. */
function slide({ paths, amounts }: Split, direction: number[], steps: number, exactIn: boolean): Split {
  const places = affectedBy(direction, paths);
  const pick = <Item>(items: Item[]): Item[] => places.map((place) => items[place] as Item);
  const stride = bestStride({ paths: pick(paths), amounts: pick(amounts) }, pick(direction), steps, exactIn);
  return { paths, amounts: amounts.map((amount, i) => amount + stride * (direction[i] as number)) };
}

function withoutIdlePaths({ paths, amounts }: Split): Split {
  return { paths: paths.filter((_, i) => (amounts[i] as number) > 0), amounts: amounts.filter((amount) => amount > 0) };
}

/** Moves amount from the worst path to the best until their marginal rates meet. */
function balance(start: Split, exactIn: boolean, { steps, tolerance }: typeof FINAL): Split {
  let split = start;
  // Paths at the end of their ticks, or at a gap in them: their rate is good, but they can take no more at it.
  const full = new Set<number>();
  for (let round = 0; round < MAX_BALANCING_ROUNDS; round++) {
    simulate(split, exactIn);
    const rates = split.paths.map(pathRate);
    const open = rates.map((rate, i) => (full.has(i) ? 0 : rate));
    const best = open.indexOf(Math.max(...open));
    const worstRate = Math.min(...rates.filter((_, i) => (split.amounts[i] as number) > 0));
    if (!((open[best] as number) > worstRate * (1 + tolerance))) break;

    const worst = rates.findIndex((rate, i) => rate === worstRate && (split.amounts[i] as number) > 0);
    const movable = split.amounts[worst] as number;
    const direction = rates.map((_, i) => (i === best ? movable : i === worst ? -movable : 0));
    split = slide(split, direction, steps, exactIn);
    const moved = movable - (split.amounts[worst] as number);
    const hasTicks = (split.paths[best] as Path).some((leg) => leg.model.ticks);
    if (hasTicks && moved <= movable * LEAST_MOVE) full.add(best);
    else if (moved === 0) break;
  }
  return withoutIdlePaths(split);
}

/** Whether a message can name these paths together. */
export type Fits = (paths: Path[]) => boolean;

function hasRoomFor(split: Split, path: Path, fits: Fits): boolean {
  if (!fits([...split.paths, path])) return false;
  return split.paths.reduce((actions, used) => actions + used.length, path.length) <= MAX_SWAP_ACTIONS;
}

function bestOf(splits: Split[], exactIn: boolean, floor = Number.NEGATIVE_INFINITY): Split | undefined {
  let best: Split | undefined;
  let bestScore = floor;
  for (const split of splits) {
    const score = simulate(split, exactIn);
    if (score > bestScore) [best, bestScore] = [split, score];
  }
  return best;
}

/** Places the amount in equal pieces, each on the path that is then best. */
function seed(candidates: Path[], amount: number, pieces: number, exactIn: boolean, fits: Fits): Split | undefined {
  let split: Split | undefined = { paths: [], amounts: [] };
  for (let placed = 0; split && placed < pieces; placed++) {
    const current: Split = split;
    const options = candidates.flatMap((path) => {
      const index = current.paths.indexOf(path);
      if (index >= 0)
        return {
          ...current,
          amounts: current.amounts.with(index, (current.amounts[index] as number) + amount / pieces),
        };
      return hasRoomFor(current, path, fits)
        ? { paths: [...current.paths, path], amounts: [...current.amounts, amount / pieces] }
        : [];
    });
    split = bestOf(options, exactIn);
  }
  return split;
}

/** The split with the one further path that gains most, if any does. */
function widen(split: Split, candidates: Path[], amount: number, exactIn: boolean, fits: Fits): Split | undefined {
  const unused = candidates.filter((path) => !split.paths.includes(path) && hasRoomFor(split, path, fits));
  const score = simulate(split, exactIn);
  const rate = Math.min(...split.paths.map(pathRate));

  const direction = [...split.amounts.map((placed) => -placed), amount];
  const options = unused
    .filter((path) => pathRate(path) > rate)
    .map((path) =>
      slide({ paths: [...split.paths, path], amounts: [...split.amounts, 0] }, direction, ROUGH_STEPS, exactIn),
    );
  return bestOf(options, exactIn, score);
}

/**
 * Ever wider splits, each better than the last in the model. All are returned because the model does not round,
 * and for a small amount the rounding of another path can cost more than the path gains.
 */
export function findSplits(
  first: Path[],
  findPaths: PathFinder,
  amount: number,
  exactIn: boolean,
  fits: Fits,
): Split[] {
  const splits: Split[] = [];
  let candidates = first;
  let next = seed(candidates, amount, 1, exactIn, fits) ?? seed(candidates, amount, SEED_PIECES, exactIn, fits);
  while (next) {
    const split = balance(next, exactIn, INTERIM);
    // The best paths often all cross one pool. Those that avoid it stand out only once the split has moved its price.
    for (const path of candidates) for (const leg of path) reset(leg.model);
    simulate(split, exactIn);
    candidates = findPaths(Math.min(...split.paths.map(pathRate)));
    next = splits.length + 1 < MAX_SWAP_ACTIONS ? widen(split, candidates, amount, exactIn, fits) : undefined;
    splits.push(next ? split : balance(split, exactIn, FINAL));
  }
  return splits;
}
