export {
  type AuctionPayoutRequest,
  type BidOrderRequest,
  buildAuctionPayout,
  buildBidOrder,
  buildPrepayBids,
  checkBid,
} from "./builders.ts";
export type { AuctionPlan, CreateAuctionRequest } from "./create.ts";
export { AUCTION_DEFAULTS, buildCreateAuction, createdAuctionId, planAuction } from "./create.ts";
export type { Auction, AuctionState, BidOutcome } from "./views.ts";
export { getAuction, getAuctions, getBid, getBids, hasProceeds, outcomeOfBid } from "./views.ts";
