/** A swap along a concentrated pool's ticks. Inputs and fees round up and outputs down, in every step. */
import { MathError } from "../errors.ts";
import { divUp, smaller } from "../integer.ts";
import { BPS, overflow, type Swap, U128_MAX } from "../pool.ts";
import { amountBetween, type Curve } from "./curve.ts";
import { MAX_TICK, MIN_TICK, nextStop, Q96, sqrtPriceAt, type TickSource, tickAt } from "./ticks.ts";

export interface ConcentratedSwap extends Swap, Pick<Curve, "sqrtPrice" | "tick" | "liquidity"> {
  /** The whole pool fee, in the input token. */
  fee: bigint;
  /** What one unit of liquidity earned if it was in range throughout, times 2^128. */
  feeGrowth: bigint;
  /** The ends of ranges that the price passed, each with `feeGrowth` as it then stood. */
  crossed: { tick: number; feeGrowth: bigint }[];
  /** Those, and the edges of words: each costs gas, so each counts against the cap. */
  crossings: number;
}

export interface SwapTerms {
  indexIn: number;
  /** Of the input if `exactIn`, else of the output. */
  amount: bigint;
  exactIn: boolean;
  protocolShareBps: number;
  maxCrossings: number;
}

/** What must be paid in, before the fee, and what comes out, when the price moves between two roots. */
export function amountsOfMove(from: bigint, to: bigint, liquidity: bigint, down: boolean): [bigint, bigint] {
  return down
    ? [amountBetween(0, to, from, liquidity, true), amountBetween(1, to, from, liquidity, false)]
    : [amountBetween(1, from, to, liquidity, true), amountBetween(0, from, to, liquidity, false)];
}

export function feeOnTopUp(amountIn: bigint, feeBps: number): bigint {
  return divUp(amountIn * BigInt(feeBps), BigInt(10_000 - feeBps));
}

/** The root after `amount` has come in, or gone out. An input never moves it too far, nor an output too little. */
function rootAfter(root: bigint, liquidity: bigint, amount: bigint, down: boolean, exactIn: boolean): bigint {
  if (down !== exactIn) return exactIn ? root + (amount * Q96) / liquidity : root - divUp(amount * Q96, liquidity);
  const scaled = liquidity * Q96;
  return divUp(scaled * root, exactIn ? scaled + amount * root : scaled - amount * root);
}

/** Whether x·y of the virtual reserves at `root` has not fallen. It shares no formula with the step that it judges. */
function keepsProduct(root: bigint, liquidity: bigint, paid: bigint, got: bigint, down: boolean): boolean {
  // (in + paid)(out − got) ≥ in·out, where in = liquidity·r and out = liquidity/r for r = scaleIn/scaleOut.
  const scaleIn = down ? Q96 : root;
  const scaleOut = down ? root : Q96;
  const added = paid * scaleOut;
  return added * liquidity * scaleOut >= got * scaleIn * (liquidity * scaleIn + added);
}

export function outOfReach(): MathError {
  return new MathError("NO_LIQUIDITY", "The pool's liquidity within reach of one swap is too little. Swap less.");
}

function brokenInvariant(): MathError {
  return new MathError("INVARIANT", "The swap would take value from the pool, so it was refused.");
}

/** Fills the whole amount or throws, and changes neither argument. */
export function swapConcentrated(curve: Curve, ticks: TickSource, terms: SwapTerms): ConcentratedSwap {
  const { indexIn, amount, exactIn } = terms;
  if (amount <= 0n) throw new MathError("ZERO_AMOUNT", "The amount to swap must be above zero.");
  const { feeBps } = curve;
  const down = indexIn === 0;
  const keptBps = BigInt(10_000 - feeBps);
  const protocolBps = BigInt(terms.protocolShareBps);
  const crossed: ConcentratedSwap["crossed"] = [];
  let { sqrtPrice, tick, liquidity } = curve;
  let crossings = 0;
  let amountIn = 0n;
  let amountOut = 0n;
  let fee = 0n;
  let protocolFee = 0n;
  let feeGrowth = 0n;

  for (let left = amount; left > 0n; left = amount - (exactIn ? amountIn : amountOut)) {
    const stop = nextStop(ticks, curve.tickSpacing, tick, down);
    const target = sqrtPriceAt(stop.tick);
    const usable = exactIn ? (left * keptBps) / BPS : left;
    let root = target;
    let move = amountsOfMove(sqrtPrice, root, liquidity, down);
    if (usable < move[exactIn ? 0 : 1]) {
      root = rootAfter(sqrtPrice, liquidity, usable, down, exactIn);
      // A price that slipped past a stop uncrossed would count that stop's liquidity twice on the way back.
      if (down ? root < target : root > target) throw brokenInvariant();
      move = amountsOfMove(sqrtPrice, root, liquidity, down);
    }
    const paid = move[0];
    const got = exactIn ? move[1] : smaller(move[1], left);
    if (!keepsProduct(sqrtPrice, liquidity, paid, got, down)) throw brokenInvariant();

    // The last step of an exact input keeps, as its fee, whatever could not move the price.
    const stepFee = exactIn && root !== target ? left - paid : feeOnTopUp(paid, feeBps);
    const protocolPart = (stepFee * protocolBps) / BPS;
    amountIn += paid + stepFee;
    amountOut += got;
    fee += stepFee;
    protocolFee += protocolPart;
    if (liquidity > 0n) feeGrowth += ((stepFee - protocolPart) << 128n) / liquidity;

    if (root === target) {
      if (++crossings > terms.maxCrossings || stop.tick === MIN_TICK || stop.tick === MAX_TICK) throw outOfReach();
      if (stop.endsRange) {
        const net = ticks.liquidityNet(stop.tick);
        liquidity = down ? liquidity - net : liquidity + net;
        crossed.push({ tick: stop.tick, feeGrowth });
      }
      tick = down ? stop.tick - 1 : stop.tick;
    } else if (root !== sqrtPrice) tick = tickAt(root);
    sqrtPrice = root;
  }

  if (amountOut === 0n) throw new MathError("ZERO_AMOUNT", "The amount is too small to buy anything. Swap more.");
  const received = (curve.reserves[indexIn] as bigint) + amountIn;
  const remaining = (curve.reserves[1 - indexIn] as bigint) - amountOut;
  if (received > U128_MAX) throw overflow("The pool's reserve");
  if (remaining < 0n) throw brokenInvariant();
  const reserves = down ? [received - protocolFee, remaining] : [remaining, received - protocolFee];
  return { amountIn, amountOut, protocolFee, reserves, sqrtPrice, tick, liquidity, fee, feeGrowth, crossed, crossings };
}
