// Bids have no entry point of their own: they arrive as orders.

import { call, view } from "near-sdk-js";
import { type AuctionView, type BidView, MAX_AUCTION_PAGE_SIZE } from "../../interface/auctions.ts";
import { NearBindgen } from "../../runtime/bindgen.ts";
import { requireSomeDeposit } from "../../runtime/guards.ts";
import type { Input } from "../../runtime/input.ts";
import { type Fields, natural } from "../../runtime/readers.ts";
import { pageIndexes } from "../ledger/paging.ts";
import { accountForNear } from "../ledger/treasury.ts";
import { createAuction } from "./creation.ts";
import { auctionCount, findAuction, findBid, loadAuction, plus, saveAuction } from "./record.ts";
import { claimBid, claimProceeds, settleAuction } from "./settlement.ts";

function auctionOf(args: Fields): AuctionView {
  return loadAuction(natural(args.auction_id, "auction_id"));
}

@NearBindgen({})
export class AuctionMethods {
  @call({ payableFunction: true })
  create_auction(input: Input): number {
    return createAuction(input.fields());
  }

  @call({ payableFunction: true })
  prepay_bids(input: Input): void {
    const auction = auctionOf(input.fields());
    const yocto = requireSomeDeposit();
    accountForNear(yocto);
    saveAuction({ ...auction, storage: plus(auction.storage, yocto) });
  }

  @call({})
  settle_auction(input: Input): void {
    settleAuction(auctionOf(input.fields()));
  }

  @call({})
  claim_bid(input: Input): void {
    const args = input.fields();
    claimBid(auctionOf(args), natural(args.bid_number, "bid_number"));
  }

  @call({})
  claim_proceeds(input: Input): void {
    claimProceeds(auctionOf(input.fields()));
  }

  @view({})
  get_auction(input: Input): AuctionView | null {
    return findAuction(natural(input.fields().auction_id, "auction_id"));
  }

  @view({})
  get_auctions(input: Input): AuctionView[] {
    return pageIndexes(input.fields(), auctionCount(), MAX_AUCTION_PAGE_SIZE).map(loadAuction);
  }

  @view({})
  get_bids(input: Input): BidView[] {
    const args = input.fields();
    const { auction_id, bid_count } = auctionOf(args);
    return pageIndexes(args, bid_count)
      .map((bidNumber) => findBid(auction_id, bidNumber))
      .filter((bid) => bid !== null);
  }
}
