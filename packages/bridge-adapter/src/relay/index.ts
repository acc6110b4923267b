// For programs that run a relayer or an indexer, and watch over it.
export { buildFill } from "../fills/build.ts";
export {
  type Fill,
  fillOf,
  getFiller,
  type LoggedFill,
  parseFills,
  type SourceTransfer,
  wasFilledIn,
} from "../fills/fill.ts";
export { readSentOn } from "../fills/find.ts";
export { type FillPrice, type FillTerms, type FillTermsSource, fillFeeOf } from "../fills/terms.ts";
export {
  describeExpiredTransfer,
  getLastDay,
  getLightClientLag,
  getProofSeconds,
  type LastDay,
} from "../light-client.ts";
export { reachesStranger } from "../near/guarded-send.ts";
export { NoHistoryError } from "../no-history.ts";
export { retryAfterMs } from "../retry-after.ts";
export type { Bid, BidStore } from "./bids.ts";
export type { FeeLimits, GasStatus } from "./fee-limits.ts";
export { toOutbound } from "./outbound-transfers.ts";
export type { BiddingRelayer } from "./relayer.ts";
