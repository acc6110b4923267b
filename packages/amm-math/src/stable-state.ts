import { MathError } from "./errors.ts";
import { emptyPool, MAX_AMP, MAX_STABLE_DECIMALS, MIN_AMP, type StablePool } from "./pool.ts";
import type { Curve } from "./stable-curve.ts";

/** Stable pools' shares have 18 decimals, and their balances are compared at no fewer. */
const MIN_PRECISION = 18;

const POWERS_OF_TEN = /* @__PURE__ */ Array.from({ length: 25 }, (_, exponent) => 10n ** BigInt(exponent));

/** A stable pool's curve, and how its tokens convert to the common precision. */
export interface StableState extends Curve {
  /** Per token: units at the common precision in one raw unit. */
  scales: bigint[];
  /** Units of D in one unit of the first deposit's shares. */
  shareScale: bigint;
}

export function stableState(pool: StablePool): StableState {
  const { decimals, amp } = pool;
  const count = pool.reserves.length;
  if (count < 2 || count > 4 || decimals.length !== count) {
    throw new MathError("BAD_POOL", "A stable pool has 2 to 4 tokens, and the decimals of each.");
  }
  if (amp < MIN_AMP || amp > MAX_AMP) {
    throw new MathError("BAD_POOL", `A stable pool's amplification is between ${MIN_AMP} and ${MAX_AMP}.`);
  }

  const precision = Math.max(MIN_PRECISION, ...decimals);
  const scales: bigint[] = [];
  for (let i = 0; i < count; i++) {
    const scale = POWERS_OF_TEN[precision - (decimals[i] as number)];
    if (scale === undefined || precision > MAX_STABLE_DECIMALS || (decimals[i] as number) < 0) {
      throw new MathError("BAD_POOL", `A stable pool's tokens have 0 to ${MAX_STABLE_DECIMALS} decimals.`);
    }
    scales.push(scale);
  }
  const nn = count === 2 ? 4n : count === 3 ? 27n : 256n;
  const shareScale = POWERS_OF_TEN[precision - MIN_PRECISION] as bigint;
  return { n: BigInt(count), nn, ann: amp * nn, scales, shareScale };
}

/** Reserves at the common precision. The invariant has no value with a zero among them. */
export function toBalances(state: StableState, reserves: bigint[]): bigint[] {
  const balances: bigint[] = [];
  for (let i = 0; i < reserves.length; i++) {
    const reserve = reserves[i] as bigint;
    if (reserve <= 0n) throw emptyPool();
    balances.push(reserve * (state.scales[i] as bigint));
  }
  return balances;
}
