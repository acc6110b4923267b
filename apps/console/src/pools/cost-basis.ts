// What a position's shares or liquidity were bought with, at average cost: a removal takes its part of every earlier deposit.
import type { Position, RangePosition } from "@estuary/amm-client";
import { addLiquidity, invariant, MathError, type Pool } from "@estuary/amm-math";
import type { RangeChange } from "@estuary/server/api";

export interface Change {
  kind: "added" | "removed";
  amounts: string[];
  shares: string;
  /** The pool's, just after. */
  reserves?: string[] | undefined;
}

export interface CostBasis {
  /** The tokens that the owner would have, had they just held them. */
  held: bigint[];
  /** The tokens that they have instead, fees included. */
  owned: bigint[];
  /** The part of `owned` that fees have added. Absent if that cannot be told. */
  fees: bigint[] | undefined;
}

const PARTS = 10n ** 12n;
/** Only the part of the pool that a deposit bought matters, and that is the same for any supply. */
const ANY_SUPPLY = 10n ** 24n;

/** A measure of reserves that is in proportion to them, and that a swap changes by its fee alone. */
function sizeOf(pool: Pool, reserves: bigint[]): number {
  const size = Number(invariant({ ...pool, reserves }));
  return pool.kind === "simple" ? Math.sqrt(size) : size;
}

/**
 * What the new shares stood for. A simple pool's deposit is in proportion to its reserves. A stable pool's need not
 * be, and then pays a fee, so it is made again on the reserves that it joined.
 */
function sizeAdded(pool: Pool, change: Change): number {
  const amounts = change.amounts.map(BigInt);
  if (pool.kind === "simple") return sizeOf(pool, amounts);
  if (!change.reserves) return Number.NaN;
  const after = change.reserves.map(BigInt);
  const before = after.map((reserve, index) => reserve - (amounts[index] ?? 0n));
  try {
    if (before.includes(0n)) return sizeOf(pool, after);
    const { shares } = addLiquidity({ ...pool, reserves: before, shares: ANY_SUPPLY }, amounts);
    return (sizeOf(pool, after) * Number(shares)) / Number(ANY_SUPPLY + shares);
  } catch (error) {
    if (error instanceof MathError) return Number.NaN;
    throw error;
  }
}

/**
 * Undefined unless the changes account for exactly the shares that are held: some came or went by transfer, or the
 * index lacks them, and a figure would be a guess.
 * @param changes Oldest first.
 */
export function costBasisOf({ pool, shares, amounts }: Position, changes: Change[]): CostBasis | undefined {
  let owned = 0n;
  let held = amounts.map(() => 0n);
  let size = 0;
  for (const change of changes) {
    const moved = BigInt(change.shares);
    if (change.kind === "added") {
      held = held.map((amount, index) => amount + BigInt(change.amounts[index] ?? 0));
      size += sizeAdded(pool, change);
      owned += moved;
    } else {
      if (moved > owned || owned === 0n) return undefined;
      held = held.map((amount) => (amount * (owned - moved)) / owned);
      size = moved === owned ? 0 : (size * Number(owned - moved)) / Number(owned);
      owned -= moved;
    }
  }
  if (owned !== shares) return undefined;

  const grown = 1 - size / ((sizeOf(pool, pool.reserves) * Number(shares)) / Number(pool.shares));
  if (!Number.isFinite(grown)) return { held, owned: amounts, fees: undefined };
  const parts = BigInt(Math.round(Math.max(0, grown) * Number(PARTS)));
  return { held, owned: amounts, fees: amounts.map((amount) => (amount * parts) / PARTS) };
}

function plus(amounts: bigint[], more: (bigint | string)[]): bigint[] {
  return amounts.map((amount, index) => amount + BigInt(more[index] ?? 0));
}

/**
 * A range's fees do not stay in it: every change pays them out. Those count as kept, in the tokens that they came in.
 * Undefined while the changes lack one of the position's.
 * @param changes The position's own, oldest first.
 */
export function rangeBasisOf(
  { liquidity, amounts, fees, nonce }: Pick<RangePosition, "liquidity" | "amounts" | "fees" | "nonce">,
  changes: Pick<RangeChange, "kind" | "liquidity" | "amounts" | "fees">[],
): CostBasis | undefined {
  // The nonce counts its changes. With one too few or too many, the fees of a collection would be lost or doubled.
  if (changes.length !== nonce) return undefined;
  let left = 0n;
  let held = amounts.map(() => 0n);
  let paid = held;
  for (const change of changes) {
    const moved = BigInt(change.liquidity);
    paid = plus(paid, change.fees);
    if (change.kind === "added") {
      held = plus(held, change.amounts);
      left += moved;
    } else {
      if (moved >= left) return undefined;
      const keep = (amount: bigint): bigint => (amount * (left - moved)) / left;
      [held, paid] = [held.map(keep), paid.map(keep)];
      left -= moved;
    }
  }
  if (left !== liquidity) return undefined;
  const earned = plus(paid, fees);
  return { held, owned: plus(amounts, earned), fees: earned };
}
