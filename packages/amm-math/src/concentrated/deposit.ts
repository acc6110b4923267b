/** Turning tokens into liquidity over a range. */
import { MathError } from "../errors.ts";
import { smaller } from "../integer.ts";
import { BPS, overflow, U128_MAX } from "../pool.ts";
import {
  amountBetween,
  type Curve,
  MAX_LIQUIDITY,
  rangeAmounts,
  rangeLiquidityDown,
  rootsOf,
  type TickRange,
} from "./curve.ts";
import { amountsOfMove, feeOnTopUp, outOfReach } from "./swap.ts";
import { MAX_TICK, MIN_TICK, nextStop, Q96, sqrtPriceAt, type TickSource } from "./ticks.ts";

export interface RangeDeposit {
  liquidity: bigint;
  /** What the pool takes, never more than was offered. */
  amounts: bigint[];
}

export function checkRange({ tickSpacing }: Pick<Curve, "tickSpacing">, { lowerTick, upperTick }: TickRange): void {
  const isOnGrid = lowerTick % tickSpacing === 0 && upperTick % tickSpacing === 0;
  if (isOnGrid && MIN_TICK <= lowerTick && lowerTick < upperTick && upperTick <= MAX_TICK) return;
  throw new MathError("BAD_POOL", `A range goes from a lower tick to a higher, both multiples of ${tickSpacing}.`);
}

/** Takes the largest part of `offered` that is in the range's own proportion. */
export function depositInRange(curve: Curve, range: TickRange, offered: bigint[]): RangeDeposit {
  checkRange(curve, range);
  const liquidity = rangeLiquidityDown(curve.sqrtPrice, range, offered);
  if (liquidity <= 0n)
    throw new MathError("ZERO_AMOUNT", "The deposit has too little of a token that the range needs.");
  if (liquidity > MAX_LIQUIDITY) throw new MathError("OVERFLOW", "The liquidity would not fit in 160 bits.");
  const amounts = rangeAmounts(curve.sqrtPrice, range, liquidity, true);
  if (amounts.some((amount, i) => amount + (curve.reserves[i] as bigint) > U128_MAX)) {
    throw overflow("The pool's reserve");
  }
  return { liquidity, amounts };
}

/**
 * How much of `amount`, in one of the pool's tokens, to sell in the pool itself, so that the rest and the proceeds are
 * in the range's proportion at the price that the sale leaves. Zero if the range takes that token alone.
 */
export function saleForRange(
  curve: Curve,
  ticks: TickSource,
  range: TickRange,
  indexIn: number,
  amount: bigint,
  maxCrossings: number,
): bigint {
  const down = indexIn === 0;
  const [low, , high] = rootsOf(curve.sqrtPrice, range);
  let { sqrtPrice, tick, liquidity } = curve;
  let sold = 0n;
  let bought = 0n;

  /** The totals if the sale went on to `root`, and whether that is still short of the proportion. */
  const tryRoot = (root: bigint): [sold: bigint, bought: bigint, isShort: boolean] => {
    const [paid, got] = amountsOfMove(sqrtPrice, root, liquidity, down);
    const spent = sold + paid + feeOnTopUp(paid, curve.feeBps);
    const price = root < low ? low : root > high ? high : root;
    const x = amountBetween(0, price, high, MAX_LIQUIDITY, true);
    const y = amountBetween(1, low, price, MAX_LIQUIDITY, true);
    const [needsIn, needsOut] = down ? [x, y] : [y, x];
    return [spent, bought + got, (amount - spent) * needsOut > (bought + got) * needsIn];
  };
  if (!tryRoot(sqrtPrice)[2]) return 0n;

  for (let crossings = 0; crossings <= maxCrossings; crossings++) {
    const stop = nextStop(ticks, curve.tickSpacing, tick, down);
    let far = sqrtPriceAt(stop.tick);
    const whole = tryRoot(far);
    if (!whole[2]) {
      let near = sqrtPrice;
      for (let middle = (near + far) >> 1n; middle !== near && middle !== far; middle = (near + far) >> 1n) {
        if (tryRoot(middle)[2]) near = middle;
        else far = middle;
      }
      // Rounding should leave over the token that the range needs less of: a unit short of that idles much of the other.
      const short = tryRoot(near)[0];
      return short * 2n < amount ? smaller(tryRoot(far)[0], amount) : short;
    }
    [sold, bought] = whole;
    if (stop.endsRange) liquidity += down ? -ticks.liquidityNet(stop.tick) : ticks.liquidityNet(stop.tick);
    sqrtPrice = far;
    tick = down ? stop.tick - 1 : stop.tick;
  }
  throw outOfReach();
}

/**
 * As `depositInRange`, for amounts that were meant to be used up, as after `saleForRange`. It is refused if more is
 * left than a ten-thousandth of their worth and a few units, as when the sale ended at a gap in the liquidity.
 */
export function depositAllInRange(curve: Curve, range: TickRange, offered: bigint[]): RangeDeposit {
  const deposit = depositInRange(curve, range, offered);
  const worth = ([x, y]: bigint[]): bigint =>
    (x as bigint) * curve.sqrtPrice * curve.sqrtPrice + (y as bigint) * Q96 * Q96;
  if (worth(offered) - worth(deposit.amounts) > worth(offered) / BPS + worth([4n, 4n])) throw outOfReach();
  return deposit;
}
