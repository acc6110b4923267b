/** A concentrated pool as doubles, for searching. Its steps are worked out as trades first reach them. */
import { MAX_CROSSINGS } from "@estuary/amm-contracts";
import { LOG_ROOT_PER_TICK, MAX_TICK, nextStop, type Stop, type TickSource, ticksOf } from "@estuary/amm-math";
import type { RangedPool } from "../views/concentrated.ts";

/**
 * A trade must have room to be larger by this part of it, and these units. The best split often fills a pool to its
 * end or to the cap on crossings, and rounding it to whole units must not tip it over.
 */
const SPARE_PART = 1e-5;
const SPARE_UNITS = 2 * MAX_CROSSINGS;

/** The prices between two stops. */
interface Step {
  /** Where it ends on the side away from the pool's price. */
  stop: Stop;
  root: number;
  /** Summed as bigint: a double would not return to zero when a large range ends. */
  exact: bigint;
  liquidity: number;
}

export interface TickModel {
  pool: RangedPool;
  source: TickSource;
  /** Outwards from the pool's price. Both begin with the step that holds it. */
  falling: Step[];
  rising: Step[];
  startRoot: number;
  /** These two change as trades are tried. */
  root: number;
  /** The stops passed so far, negative if downwards. */
  crossed: number;
  /** The stops that the last trade would pass, with its room to spare. */
  needed: number;
}

export function createTickModel(pool: RangedPool): TickModel {
  const root = Number(pool.sqrtPrice) / 2 ** 96;
  return { pool, source: ticksOf(pool), falling: [], rising: [], startRoot: root, root, crossed: 0, needed: 0 };
}

/** Undefined beyond a swap's reach. */
function stepOut({ pool, source, falling, rising }: TickModel, down: boolean, index: number): Step | undefined {
  const steps = down ? falling : rising;
  while (steps.length <= index) {
    const last = steps.at(-1);
    if (steps.length > MAX_CROSSINGS || (last && Math.abs(last.stop.tick) === MAX_TICK)) return undefined;
    const net = last?.stop.endsRange ? source.liquidityNet(last.stop.tick) : 0n;
    const exact = (last?.exact ?? pool.liquidity) + (down ? -net : net);
    const stop = nextStop(source, pool.tickSpacing, last ? last.stop.tick - (down ? 1 : 0) : pool.tick, down);
    steps.push({ stop, root: Math.exp(stop.tick * LOG_ROOT_PER_TICK), exact, liquidity: Number(exact) });
  }
  return steps[index];
}

function stepAt(model: TickModel, crossed: number): Step | undefined {
  return stepOut(model, crossed < 0, Math.abs(crossed));
}

/** The root at which a trade leaves a step. One that returns towards the pool's price leaves by its inner end. */
function exitOf(model: TickModel, crossed: number, down: boolean): number {
  const outwards = down ? -crossed : crossed;
  return (stepOut(model, outwards >= 0 ? down : !down, outwards >= 0 ? outwards : -outwards - 1) as Step).root;
}

function walk(model: TickModel, down: boolean, amount: number, exactIn: boolean, commit: boolean): number {
  let { root, crossed } = model;
  let left = amount;
  let result = 0;
  for (let step = stepAt(model, crossed); step && left >= 0; step = stepAt(model, crossed)) {
    // In terms of the root of the input's price, which falls, both directions are the same.
    const { liquidity } = step;
    const exit = exitOf(model, crossed, down);
    const from = down ? root : 1 / root;
    const to = down ? exit : 1 / exit;
    const wholeOut = liquidity * Math.max(from - to, 0);
    const wholeIn = wholeOut / (from * to);
    if (left < (exactIn ? wholeIn : wholeOut)) {
      const end = exactIn ? from / (1 + (left * from) / liquidity) : from - left / liquidity;
      model.needed = Math.abs(crossed - model.crossed);
      if (commit) {
        model.root = down ? end : 1 / end;
        model.crossed = crossed;
      }
      return result + (exactIn ? left * from * end : left / (from * end));
    }
    left -= exactIn ? wholeIn : wholeOut;
    result += exactIn ? wholeOut : wholeIn;
    root = exit;
    crossed += down ? -1 : 1;
  }
  return Number.NaN;
}

/** The output for an input after its fee, or that input for an output. NaN if one swap cannot reach so far. */
export function tradeAlongTicks(
  model: TickModel,
  down: boolean,
  amount: number,
  exactIn: boolean,
  commit: boolean,
): number {
  const padded = amount * (1 + SPARE_PART) + Math.min(SPARE_UNITS, amount / 16);
  if (Number.isNaN(walk(model, down, padded, exactIn, false))) return Number.NaN;
  const { needed } = model;
  const result = walk(model, down, amount, exactIn, commit);
  model.needed = needed;
  return result;
}

/** Raw output per raw input for the next small trade, before the fee. That is on the far side of any gap. */
export function rateAlongTicks(model: TickModel, down: boolean): number {
  let { root, crossed } = model;
  for (let step = stepAt(model, crossed); step; step = stepAt(model, crossed)) {
    if (step.liquidity > 0) return down ? root * root : 1 / (root * root);
    root = exitOf(model, crossed, down);
    crossed += down ? -1 : 1;
  }
  return 0;
}
