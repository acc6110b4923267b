// All that orders may know of auctions.
export { planBid } from "./bids.ts";
