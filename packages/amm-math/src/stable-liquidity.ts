/**
 * Uneven deposits and withdrawals. Shares follow the estimated change of D after the imbalance fee, as in Curve,
 * and are then held to the exact change of D, so that a share never loses value to the estimate's rounding.
 */
import { MathError } from "./errors.ts";
import { divUp, larger, smaller } from "./integer.ts";
import { BPS, type Deposit, depositTooSmall, LOCKED_SHARES, outputTooLarge, type StablePool } from "./pool.ts";
import { estimateD, fineD } from "./stable-curve.ts";
import { type StableState, stableState, toBalances } from "./stable-state.ts";

interface Change {
  /** Estimates of D: before, and after the change less its fee. */
  before: bigint;
  charged: bigint;
  /** Exact bounds in fine units: above D before, and below D after. */
  beforeUp: bigint;
  afterDown: bigint;
}

function measure(state: StableState, from: bigint[], to: bigint[], feeBps: number): Change {
  const old = toBalances(state, from);
  const balances = toBalances(state, to);
  const before = estimateD(state, old);
  const after = estimateD(state, balances);
  const beforeUp = fineD(state, old, "up", before);
  const afterDown = fineD(state, balances, "down", after);

  // At this rate, depositing one token and withdrawing another costs about what swapping them does.
  const count = balances.length;
  const rate = BigInt(feeBps * count);
  const whole = BigInt(4 * (count - 1)) * BPS;
  for (let i = 0; i < count; i++) {
    const balance = balances[i] as bigint;
    const excess = balance - (after * (old[i] as bigint)) / before;
    const fee = ((excess < 0n ? -excess : excess) * rate) / whole;
    if (fee >= balance) {
      throw new MathError("NO_LIQUIDITY", "The amounts are too uneven for this pool. Keep closer to its proportions.");
    }
    balances[i] = balance - fee;
  }
  return { before, charged: estimateD(state, balances), beforeUp, afterDown };
}

export function stableDeposit(pool: StablePool, offered: bigint[]): Deposit {
  const state = stableState(pool);
  const supply = pool.shares;
  const amounts = offered.slice();
  const reserves = pool.reserves.map((reserve, i) => reserve + (offered[i] as bigint));

  // With no provider in the pool there is nobody to pay an imbalance fee to, and no proportion to keep.
  const vacant = supply === 0n || supply === LOCKED_SHARES;
  if (vacant && amounts.includes(0n)) {
    throw new MathError("ZERO_AMOUNT", "The first deposit in a stable pool needs every token.");
  }
  if (supply === 0n) {
    const shares = estimateD(state, toBalances(state, reserves)) / state.shareScale - LOCKED_SHARES;
    if (shares <= 0n) throw depositTooSmall();
    return { shares, lockedShares: LOCKED_SHARES, amounts };
  }

  const { before, charged, beforeUp, afterDown } = measure(state, pool.reserves, reserves, vacant ? 0 : pool.feeBps);
  const estimate = (supply * (charged - before)) / before;
  const most = (supply * (afterDown - beforeUp)) / beforeUp;
  const shares = smaller(estimate, most);
  if (shares <= 0n) throw depositTooSmall();
  return { shares, lockedShares: 0n, amounts };
}

export function stableBurnUp(pool: StablePool, amounts: bigint[]): bigint {
  const supply = pool.shares;
  const reserves = pool.reserves.map((reserve, i) => reserve - (amounts[i] as bigint));
  if (reserves.some((reserve) => reserve <= 0n)) throw outputTooLarge();

  const { before, charged, beforeUp, afterDown } = measure(stableState(pool), pool.reserves, reserves, pool.feeBps);
  const estimate = charged < before ? divUp(supply * (before - charged), before) : 0n;
  const least = divUp(supply * (beforeUp - afterDown), beforeUp);
  const shares = larger(estimate, least);
  if (shares >= supply) throw outputTooLarge();
  return shares;
}
