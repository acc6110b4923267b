// All that other features may know of a pool, whatever its kind. `Trade` quotes and commits.
export { amountPerToken } from "./arguments.ts";
export { checked } from "./checked-math.ts";
export { changeRange, RANGE_COST } from "./concentrated/liquidity.ts";
export { loadRange, type RangePosition } from "./concentrated/positions.ts";
export { depositOneTokenInRange } from "./concentrated/zap.ts";
export * from "./held-positions.ts";
export { openLaunchPool, releaseLaunchShares } from "./launch.ts";
export { advanceTally, totalOwed } from "./liabilities.ts";
export { POSITION_COST, requireAtLeast } from "./liquidity.ts";
export { changePosition, findPosition, savePosition, sharesOf } from "./positions.ts";
export { pairTicks, toTicks } from "./price-history.ts";
export { type AnyPool, pairOf, type StoredPool } from "./record.ts";
export { dropTally, findTally, saveTally, startTally, type Tally } from "./tallies.ts";
export { Trade } from "./trade.ts";
export { depositOneToken, withdrawShares } from "./trade-liquidity.ts";
