import { MathError } from "./errors.ts";
import { type Deposit, emptyPool, overflow, type Pool, type StablePool, U128_MAX } from "./pool.ts";
import { simpleDeposit } from "./simple.ts";
import { stableBurnUp, stableDeposit } from "./stable-liquidity.ts";

function checkAmounts(pool: Pool, amounts: bigint[]): void {
  if (amounts.length !== pool.reserves.length) {
    throw new MathError("BAD_POOL", `The pool has ${pool.reserves.length} tokens. Give one amount for each.`);
  }
  let any = false;
  for (let i = 0; i < amounts.length; i++) {
    const amount = amounts[i] as bigint;
    if (amount < 0n) throw new MathError("ZERO_AMOUNT", "An amount cannot be negative.");
    if (amount > U128_MAX) throw overflow("The amount");
    if (pool.shares > 0n && pool.reserves[i] === 0n) throw emptyPool();
    any ||= amount > 0n;
  }
  if (!any) throw new MathError("ZERO_AMOUNT", "At least one amount must be above zero.");
}

/**
 * A simple pool takes the largest part of `amounts` that is in its own proportion. A stable pool takes all of them,
 * and charges a fee on the uneven part. A pool without providers takes all of them, and they set its price.
 */
export function addLiquidity(pool: Pool, amounts: bigint[]): Deposit {
  checkAmounts(pool, amounts);
  const deposit = pool.kind === "simple" ? simpleDeposit(pool, amounts) : stableDeposit(pool, amounts);

  for (let i = 0; i < amounts.length; i++) {
    if ((pool.reserves[i] as bigint) + (deposit.amounts[i] as bigint) > U128_MAX) throw overflow("The pool's reserve");
  }
  if (pool.shares + deposit.shares + deposit.lockedShares > U128_MAX) throw overflow("The pool's share supply");
  return deposit;
}

/** What burning `shares` pays: that part of every reserve, rounded down, with no fee. */
export function removeLiquidity(pool: Pool, shares: bigint): bigint[] {
  if (shares <= 0n) throw new MathError("ZERO_AMOUNT", "The shares to remove must be above zero.");
  if (shares > pool.shares) throw new MathError("NO_LIQUIDITY", "That is more shares than the pool has issued.");

  const amounts = pool.reserves.map((reserve) => (reserve * shares) / pool.shares);
  if (!amounts.some((amount) => amount > 0n)) {
    throw new MathError("ZERO_AMOUNT", "So few shares are worth less than one unit of any token. Remove more.");
  }
  return amounts;
}

/** The shares to burn, rounded up, to withdraw exactly `amounts` from a stable pool. */
export function sharesForAmounts(pool: StablePool, amounts: bigint[]): bigint {
  checkAmounts(pool, amounts);
  return stableBurnUp(pool, amounts);
}
