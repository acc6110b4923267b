export { type AmpRamp, ampAt } from "./amp.ts";
export type { AuctionBook, AuctionSplit, BidFill, Clearing } from "./auction.ts";
export { clearAuction, fillBid, poolReserveOf, splitAuction } from "./auction.ts";
export type { AuctionUnits } from "./auction-ladder.ts";
export { auctionLadder, formatAuctionPrice, levelAtOrBelow, parseAuctionPrice } from "./auction-ladder.ts";
export type { ConcentratedPool, Curve, TickRange } from "./concentrated/curve.ts";
export { isInRange, MAX_LIQUIDITY, rangeAmounts, rangeLiquidityDown, ticksOf } from "./concentrated/curve.ts";
export {
  checkRange,
  depositAllInRange,
  depositInRange,
  type RangeDeposit,
  saleForRange,
} from "./concentrated/deposit.ts";
export { amountsNearPrice, type Band, liquidityBands, withoutLiquidity } from "./concentrated/depth.ts";
export * from "./concentrated/prices.ts";
export { type ConcentratedSwap, type SwapTerms, swapConcentrated } from "./concentrated/swap.ts";
export * from "./concentrated/ticks.ts";
export { MathError, type MathErrorCode } from "./errors.ts";
export { type FormatOptions, formatAmount } from "./format-amount.ts";
export { divUp } from "./integer.ts";
export { addLiquidity, removeLiquidity, sharesForAmounts } from "./liquidity.ts";
export { AmountError, type AmountErrorCode, parseAmount } from "./parse-amount.ts";
export type { Deposit, Pool, SimplePool, StablePool, Swap } from "./pool.ts";
export { LOCKED_SHARES, MAX_AMP, MAX_STABLE_DECIMALS, MIN_AMP, U128_MAX } from "./pool.ts";
export { invariant, spotWeights } from "./price.ts";
export { FIRST_SUPPLY } from "./simple.ts";
export { swapExactIn, swapExactOut } from "./swap.ts";
export { zapSaleDown } from "./zap.ts";
