/**
 * Pools as doubles, for searching. Nothing here reaches a quote's amounts: the routes it picks are priced again
 * with the contract's own maths.
 *
 * Pools with shares keep `ann·Σx − p` constant, where p varies as 1/Πx. A constant-product pool is the case ann = 0.
 */
import { invariant } from "@estuary/amm-math";
import type { AnyPool } from "../views/concentrated.ts";
import { createTickModel, rateAlongTicks, type TickModel, tradeAlongTicks } from "./tick-model.ts";

export interface PoolModel {
  pool: AnyPool;
  /** For a concentrated pool, which uses this and `keepIn` alone. */
  ticks: TickModel | null;
  ann: number;
  /** Balance units per raw unit. */
  scales: number[];
  /** The part of the input, and of the output, that is left after the fee. */
  keepIn: number;
  keepOut: number;
  /** The pool's, when the model was made. */
  reserves: bigint[];
  startBalances: number[];
  startP: number;
  /** These three change as trades are tried; `reset` restores them. */
  moved: boolean;
  balances: number[];
  p: number;
}

/** One direction through a pool. */
export interface Leg {
  model: PoolModel;
  indexIn: number;
  indexOut: number;
}

/** Legs in the order that the known amount passes through them: for an exact output, last hop first. */
export type Path = Leg[];

type Curve = Pick<PoolModel, "ann" | "scales" | "keepIn" | "keepOut" | "startBalances" | "startP">;

function curveOf(pool: AnyPool): Curve {
  const keep = 1 - pool.feeBps / 10_000;
  if (pool.kind !== "stable") {
    return { ann: 0, scales: [1, 1], keepIn: keep, keepOut: 1, startBalances: pool.reserves.map(Number), startP: 1 };
  }
  const n = pool.reserves.length;
  const precision = Math.max(18, ...pool.decimals);
  const scales = pool.decimals.map((decimals) => 10 ** (precision - decimals));
  const startBalances = pool.reserves.map((reserve, i) => Number(reserve) * (scales[i] as number));
  const d = Number(invariant(pool));
  const startP = startBalances.reduce((product, balance) => (product * d) / (n * balance), d);
  return { ann: Number(pool.amp) * n ** n, scales, keepIn: 1, keepOut: keep, startBalances, startP };
}

/** The engine stores whole numbers and fractions in different kinds of array, and a search is slow if it meets both. */
function asDoubles(values: number[]): number[] {
  const doubles = [0.5];
  values.forEach((value, i) => {
    doubles[i] = value;
  });
  return doubles.slice();
}

export function createModel(pool: AnyPool): PoolModel {
  const { ann, scales, keepIn, keepOut, startBalances, startP } = curveOf(pool);
  return {
    pool,
    ticks: pool.kind === "concentrated" ? createTickModel(pool) : null,
    ann,
    scales: asDoubles(scales),
    keepIn,
    keepOut,
    reserves: [...pool.reserves],
    startBalances: asDoubles(startBalances),
    startP,
    moved: false,
    balances: asDoubles(startBalances),
    p: startP,
  };
}

/** A caller may have changed a pool's reserves in place. */
export function isModelOf(model: PoolModel, pool: AnyPool): boolean {
  if (model.pool !== pool) return false;
  for (let i = 0; i < model.reserves.length; i++) if (model.reserves[i] !== pool.reserves[i]) return false;
  return true;
}

const made = new WeakMap<AnyPool, PoolModel>();

/** A model in its starting state. It is kept, since most pools are the same from one block to the next. */
export function modelOf(pool: AnyPool): PoolModel {
  const known = made.get(pool);
  const model = known && isModelOf(known, pool) ? known : createModel(pool);
  if (model !== known) made.set(pool, model);
  reset(model);
  return model;
}

export function reset(model: PoolModel): void {
  if (!model.moved) return;
  model.moved = false;
  for (let i = 0; i < model.balances.length; i++) model.balances[i] = model.startBalances[i] as number;
  model.p = model.startP;
  if (model.ticks) {
    model.ticks.root = model.ticks.startRoot;
    model.ticks.crossed = 0;
  }
}

// The quadratics are arranged so that a small trade is never the difference of two large balances.

/** What leaves a balance `y` when `dx` joins a balance `x`. */
function fallOf({ ann, p }: PoolModel, x: number, y: number, dx: number): number {
  const radical = Math.sqrt((ann * (dx - y) + p) ** 2 + (4 * ann * p * y * x) / (x + dx));
  return (2 * y * dx * (ann + p / (x + dx))) / (ann * (dx + y) + p + radical);
}

/** What must join `x` for `dy` to leave `y`. */
function riseOf({ ann, p }: PoolModel, x: number, y: number, dy: number): number {
  const b = ann * (x - dy) + p;
  const c = x * dy * (ann + p / (y - dy));
  const radical = Math.sqrt(b * b + 4 * ann * c);
  return b > 0 ? (2 * c) / (b + radical) : (radical - b) / (2 * ann);
}

function move({ model, indexIn, indexOut }: Leg, x: number, y: number, dx: number, dy: number): void {
  const left = Math.max(y - dy, y * Number.EPSILON);
  model.balances[indexIn] = x + dx;
  model.balances[indexOut] = left;
  model.p = (model.p * x * y) / ((x + dx) * left);
}

function sell(leg: Leg, amount: number, commit: boolean): number {
  const { model, indexIn, indexOut } = leg;
  const { balances, scales, ticks, keepIn } = model;
  if (ticks) return tradeAlongTicks(ticks, indexIn === 0, amount * keepIn, true, commit);
  const x = balances[indexIn] as number;
  const y = balances[indexOut] as number;
  const dx = amount * ((scales[indexIn] as number) * keepIn);
  // The first case is the second without its root. Most of a search is spent there.
  const dy = model.ann === 0 ? (y * dx) / (x + dx) : fallOf(model, x, y, dx);
  if (commit) move(leg, x, y, dx, dy);
  return dy / ((scales[indexOut] as number) / model.keepOut);
}

function buy(leg: Leg, amount: number, commit: boolean): number {
  const { model, indexIn, indexOut } = leg;
  const { balances, scales, ticks, keepIn } = model;
  if (ticks) return tradeAlongTicks(ticks, indexIn === 0, amount, false, commit) / keepIn;
  const x = balances[indexIn] as number;
  const y = balances[indexOut] as number;
  const dy = amount * ((scales[indexOut] as number) / model.keepOut);
  if (!(dy < y)) return Number.POSITIVE_INFINITY;
  const dx = riseOf(model, x, y, dy);
  if (commit) move(leg, x, y, dx, dy);
  return dx / ((scales[indexIn] as number) * keepIn);
}

/**
 * The output for an input, or the input for an output (not finite if the pool cannot trade it). With `commit` the pool
 * moves. Its parts are small so that the engine inlines them, and need not allocate each result.
 */
export function trade(leg: Leg, amount: number, exactIn: boolean, commit: boolean): number {
  if (commit) leg.model.moved = true;
  return exactIn ? sell(leg, amount, commit) : buy(leg, amount, commit);
}

/** Raw output per raw input for the next small trade, after the fee. */
export function marginalRate({ model, indexIn, indexOut }: Leg): number {
  if (model.ticks) return rateAlongTicks(model.ticks, indexIn === 0) * model.keepIn;
  const { ann, p, balances, scales } = model;
  const slopeIn = (ann + p / (balances[indexIn] as number)) * (scales[indexIn] as number);
  const slopeOut = (ann + p / (balances[indexOut] as number)) * (scales[indexOut] as number);
  return (slopeIn / slopeOut) * model.keepIn * model.keepOut;
}

export function pathRate(path: Path): number {
  let rate = 1;
  for (const leg of path) rate *= marginalRate(leg);
  return rate;
}
