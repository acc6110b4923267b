import { MathError } from "./errors.ts";

/** A constant-product pool of two tokens. */
export interface SimplePool {
  kind: "simple";
  reserves: bigint[];
  feeBps: number;
  /** Total supply, including the locked shares. */
  shares: bigint;
  /** Needed only for the first deposit, whose shares depend on its size in whole tokens. Null where unknown. */
  decimals?: (number | null)[];
}

/** A pool of two to four tokens on Curve's StableSwap invariant. */
export interface StablePool {
  kind: "stable";
  /** In each token's own smallest unit. */
  reserves: bigint[];
  feeBps: number;
  /** Total supply, including the locked shares. */
  shares: bigint;
  decimals: number[];
  /** The whitepaper's A, as Ref Finance uses it: the invariant multiplies it by nⁿ. */
  amp: bigint;
}

export type Pool = SimplePool | StablePool;

export interface Swap {
  amountIn: bigint;
  amountOut: bigint;
  /** The protocol's part of the pool fee, in the input token. It is not in `reserves`. */
  protocolFee: bigint;
  /** The pool's reserves after the swap. */
  reserves: bigint[];
}

export interface Deposit {
  /** Minted to the depositor. */
  shares: bigint;
  /** Added to the supply and owned by nobody. Zero after the first deposit. */
  lockedShares: bigint;
  /** What the pool takes, never more than was offered. */
  amounts: bigint[];
}

export const U128_MAX = 0xffff_ffff_ffff_ffff_ffff_ffff_ffff_ffffn;
export const MAX_STABLE_DECIMALS = 24;
export const MIN_AMP = 1;
export const MAX_AMP = 1_000_000;

/**
 * Withheld from the first deposit for good. Whoever inflates the value of a share, to profit from the rounding of
 * later deposits, gives these shares a thousand times what one rounding can take.
 */
export const LOCKED_SHARES = 1000n;

export const BPS = 10_000n;

/** The protocol takes at most half of a pool's fee. Stable swaps leave room for that much. */
export const MAX_PROTOCOL_SHARE_BPS = 5000;

export function protocolFeeDown(amountIn: bigint, feeBps: number, protocolShareBps: number): bigint {
  const rate = feeBps * protocolShareBps;
  return rate === 0 ? 0n : (amountIn * BigInt(rate)) / 100_000_000n;
}

export function overflow(what: string): MathError {
  return new MathError("OVERFLOW", `${what} would not fit in 128 bits. Use a smaller amount.`);
}

export function emptyPool(): MathError {
  return new MathError("NO_LIQUIDITY", "The pool is empty. Add liquidity, or use another pool.");
}

export function outputTooLarge(): MathError {
  return new MathError("NO_LIQUIDITY", "The pool does not hold enough to pay that amount. Ask for less.");
}

export function depositTooSmall(): MathError {
  return new MathError("ZERO_AMOUNT", "The deposit is too small to earn a share. Deposit more.");
}
