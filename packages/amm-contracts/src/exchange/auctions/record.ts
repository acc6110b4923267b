// Auctions and their bids. An auction's record stays for good; a bid's goes when it is paid out.

import { near } from "near-sdk-js";
import type { AuctionView, BidView } from "../../interface/auctions.ts";
import { fail } from "../../runtime/fail.ts";
import { KEY } from "../ledger/keys.ts";
import { changeTotal } from "../ledger/totals.ts";

/** The token sold, then the quote token. */
export type Pair = [bigint, bigint];

export function auctionCount(): number {
  return Number(near.storageRead(KEY.auctionCount));
}

export function findAuction(auctionId: number): AuctionView | null {
  return JSON.parse(near.storageRead(KEY.auction(auctionId)) ?? "null");
}

export function loadAuction(auctionId: number): AuctionView {
  return findAuction(auctionId) ?? fail("UNKNOWN_AUCTION", `there is no auction ${auctionId}`);
}

export function saveAuction(auction: AuctionView): void {
  near.storageWrite(KEY.auction(auction.auction_id), JSON.stringify(auction));
}

export function findBid(auctionId: number, bidNumber: number): BidView | null {
  return JSON.parse(near.storageRead(KEY.bid(auctionId, bidNumber)) ?? "null");
}

export function tokensOf({ token_id, quote_id }: AuctionView): string[] {
  return [token_id, quote_id];
}

export function toText(pair: Pair): [string, string] {
  return pair.map(String) as [string, string];
}

export function plus(amount: string | undefined, delta: bigint): string {
  return `${BigInt(amount as string) + delta}`;
}

/**
 * The only way an auction's tokens change, so whatever the maths say, it cannot spend another's. They count among
 * the exchange's `orders`, where a recovery and a released client's check of solvency already look.
 */
export function changeHeld(auction: AuctionView, direction: 1n | -1n, amounts: Pair): void {
  tokensOf(auction).forEach((tokenId, i) => {
    const delta = direction * (amounts[i] as bigint);
    const held = plus(auction.held[i], delta);
    if (held.startsWith("-")) fail("INVARIANT", `the auction holds only ${auction.held[i]} of ${tokenId}`);
    auction.held[i] = held;
    if (delta !== 0n) changeTotal(tokenId, "orders", delta);
  });
}
