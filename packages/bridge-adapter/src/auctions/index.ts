export { buildAuctionClaim, buildBid } from "./build.ts";
export { type BidQuote, type BidRequest, lastCallOf, quoteBid } from "./quote-bid.ts";
