// All that other features may know of a pool, whatever its kind. `Trade` quotes and commits.
export { checked } from "./checked-math.ts";
export { advanceTally, totalOwed } from "./liabilities.ts";
export { pairTicks, toTicks } from "./price-history.ts";
export { pairOf, type StoredPool } from "./record.ts";
export { dropTally, findTally, saveTally, startTally, type Tally } from "./tallies.ts";
export { Trade } from "./trade.ts";
