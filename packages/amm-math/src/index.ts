export { type AmpRamp, ampAt } from "./amp.ts";
export { MathError, type MathErrorCode } from "./errors.ts";
export { type FormatOptions, formatAmount } from "./format-amount.ts";
export { addLiquidity, removeLiquidity, sharesForAmounts } from "./liquidity.ts";
export { AmountError, type AmountErrorCode, parseAmount } from "./parse-amount.ts";
export type { Deposit, Pool, SimplePool, StablePool, Swap } from "./pool.ts";
export { LOCKED_SHARES, MAX_AMP, MAX_STABLE_DECIMALS, MIN_AMP, U128_MAX } from "./pool.ts";
export { invariant, spotWeights } from "./price.ts";
export { swapExactIn, swapExactOut } from "./swap.ts";
