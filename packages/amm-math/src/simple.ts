/** Constant-product pools. The formulas round as Ref Finance's do, which is always towards the pool. */
import { MathError } from "./errors.ts";
import { smaller, sqrtDown } from "./integer.ts";
import { BPS, type Deposit, depositTooSmall, LOCKED_SHARES, outputTooLarge, type SimplePool } from "./pool.ts";

/** One share, at 24 decimals: what a first deposit mints, unless it is dust. */
export const FIRST_SUPPLY = 1_000_000_000_000_000_000_000_000n;

/**
 * A share never starts out as less than a hundredth of a whole token, taking the geometric mean of the two, so the
 * supply fits 128 bits until the pool holds three trillion a side. Unknown decimals count as 24, the most in use.
 */
function firstSupply({ decimals }: SimplePool, a: bigint, b: bigint): bigint {
  if (!decimals) return FIRST_SUPPLY;
  const places = decimals.reduce((sum: number, each) => sum + Math.min(each ?? 24, 24), 0);
  const squared = a * b * 10n ** BigInt(52 - places);
  return squared < FIRST_SUPPLY * FIRST_SUPPLY ? sqrtDown(squared) : FIRST_SUPPLY;
}

export function simpleOutDown(reserveIn: bigint, reserveOut: bigint, amountIn: bigint, feeBps: number): bigint {
  const afterFee = amountIn * BigInt(10_000 - feeBps);
  return (afterFee * reserveOut) / (reserveIn * BPS + afterFee);
}

export function simpleInUp(reserveIn: bigint, reserveOut: bigint, amountOut: bigint, feeBps: number): bigint {
  if (amountOut >= reserveOut) throw outputTooLarge();
  return (reserveIn * amountOut * BPS) / ((reserveOut - amountOut) * BigInt(10_000 - feeBps)) + 1n;
}

export function simpleDeposit(pool: SimplePool, offered: bigint[]): Deposit {
  const [a, b] = offered as [bigint, bigint];
  const [x, y] = pool.reserves as [bigint, bigint];
  const supply = pool.shares;
  if (a === 0n || b === 0n) throw new MathError("ZERO_AMOUNT", "A deposit in this pool needs both tokens.");

  if (supply === 0n) {
    const shares = firstSupply(pool, a, b) - LOCKED_SHARES;
    if (shares <= 0n) throw depositTooSmall();
    return { shares, lockedShares: LOCKED_SHARES, amounts: [a, b] };
  }

  if (supply === LOCKED_SHARES) {
    // Every provider has left, and the ratio of the dust behind the locked shares is no price. The depositor sets a
    // new one, as the first did, and the supply grows with √(xy).
    const shares = sqrtDown((supply * supply * (x + a) * (y + b)) / (x * y)) - supply;
    if (shares === 0n) throw depositTooSmall();
    return { shares, lockedShares: 0n, amounts: [a, b] };
  }

  // One unit of each token is held back, to be taken as the rounding.
  const shares = smaller(((a - 1n) * supply) / x, ((b - 1n) * supply) / y);
  if (shares === 0n) throw depositTooSmall();
  return { shares, lockedShares: 0n, amounts: [(x * shares) / supply + 1n, (y * shares) / supply + 1n] };
}
