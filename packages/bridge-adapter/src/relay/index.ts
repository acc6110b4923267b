// For programs that run a relayer or an indexer, and watch over it.
export {
  describeExpiredTransfer,
  getLastDay,
  getLightClientLag,
  getProofSeconds,
  type LastDay,
} from "../light-client.ts";
export { NoHistoryError } from "../no-history.ts";
export { retryAfterMs } from "../retry-after.ts";
export type { Bid, BidStore } from "./bids.ts";
export type { FeeLimits, GasStatus } from "./fee-limits.ts";
export type { BiddingRelayer } from "./relayer.ts";
