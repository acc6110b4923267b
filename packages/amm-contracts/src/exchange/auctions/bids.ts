// Taking a bid. It comes as an order, so whatever is wrong with it ends in that order's refund.

import { U128_MAX } from "@estuary/amm-math";
import { near } from "near-sdk-js";
import { BID_COST, type BidView } from "../../interface/auctions.ts";
import { maxFeeOn } from "../../interface/fees.ts";
import type { Order, OrderBid } from "../../interface/order.ts";
import { fail } from "../../runtime/fail.ts";
import { requireNotPaused, requirePayee } from "../ledger/access.ts";
import { changeSponsorBudget, sponsorBudget } from "../ledger/budgets.ts";
import { now, requireBeforeDeadline } from "../ledger/clock.ts";
import { emit } from "../ledger/emit.ts";
import { KEY } from "../ledger/keys.ts";
import { changeFees } from "../ledger/totals.ts";
import { bidBound, outputFees, refundBound, restingFee } from "../payouts/fees.ts";
import { changeHeld, loadAuction, plus, saveAuction, tokensOf } from "./record.ts";

export interface BidPlan {
  /** What the bid buys if it is filled whole at its top price, before and after the fee for sending that. */
  tokenId: string;
  tokens: bigint;
  delivered: bigint;
  /** Cannot throw. */
  carryOut(): void;
}

/** Changes nothing. @throws ContractError */
export function planBid(order: Order, { auctionId, level }: OrderBid, tokenId: string, received: bigint): BidPlan {
  const auction = loadAuction(auctionId);
  const { token_id, quote_id, bid_count, starts_at, ends_at, min_bid } = auction;
  if (now() >= ends_at) fail("DEADLINE", `auction ${auctionId} has ended`);
  if (now() < starts_at) fail("BAD_BID", `auction ${auctionId} starts in ${starts_at - now()} seconds`);
  requireBeforeDeadline(order.deadline);
  requireNotPaused(tokensOf(auction));
  if (tokenId !== quote_id) fail("BAD_BID", `auction ${auctionId} takes bids in ${quote_id}`);
  if (received < BigInt(min_bid)) fail("BAD_BID", `the least bid is ${min_bid}`);
  if (BigInt(auction.held[1]) + received > U128_MAX) fail("OVERFLOW", "the bids would not fit 128 bits");
  const price = auction.levels[level] ?? fail("BAD_BID", `auction ${auctionId} has no level ${level}`);
  const recipient = requirePayee(order.recipient);

  // Once the issuer's prepaid records are used up, the sponsor holds a bid as it would a resting order. Otherwise a
  // few small bids could shut out everyone else.
  const sponsored = BigInt(auction.storage) < BID_COST || undefined;
  if (sponsored && sponsorBudget() < BID_COST)
    fail("CANNOT_REST", "neither the auction nor the sponsor has NEAR for a bid");
  const fee = sponsored ? restingFee(tokenId, order, received, received) : 0n;
  const amount = received - fee;
  // The order's minimum is for the bid filled whole at its top price, so it bounds the fee on the tokens too.
  const tokens = (amount * BigInt(auction.supply)) / BigInt(price);
  const output = outputFees(order, token_id, false)(tokens);
  if (output.delivered === 0n || output.maxFee > maxFeeOn(tokens))
    fail("BAD_BID", `at its top price the bid buys ${tokens}, too little to deliver`);
  if (output.delivered < order.minDelivered)
    fail("SLIPPAGE", `at its top price the bid delivers ${output.delivered}, below ${order.minDelivered}`);
  const won = bidBound(order, token_id, output);
  const signed = order.maxRefundFee === undefined ? undefined : order.maxRefundFee - fee;
  const refund = refundBound(tokenId, order.refundTo, amount, signed);

  const carryOut = (): void => {
    const placed = { bid_number: bid_count, order_id: order.id, owner: order.refundTo, recipient, level };
    const bid: BidView = {
      ...placed,
      amount: `${amount}`,
      bounds: [
        [`${won.maxFee}`, won.firm],
        [`${refund.maxFee}`, refund.firm],
      ],
      unwrap: order.unwrapNear || undefined,
      sponsored,
    };
    if (sponsored) changeSponsorBudget(-BID_COST);
    else auction.storage = plus(auction.storage, -BID_COST);
    changeFees(tokenId, fee, "sponsor", order.id);
    auction.demand[level] = plus(auction.demand[level], amount);
    (auction.counts[level] as number)++;
    auction.bid_count++;
    auction.open_bids++;
    changeHeld(auction, 1n, [0n, amount]);
    saveAuction(auction);
    near.storageWrite(KEY.bid(auctionId, bid_count), JSON.stringify(bid));
    emit("bid_placed", { auction_id: auctionId, ...placed, token_id: tokenId, amount: bid.amount, price });
  };
  return { tokenId: token_id, tokens, delivered: output.delivered, carryOut };
}
