// Ending an auction and paying it out. Nothing here asks about a pause, and anyone may call all of it.

import { clearAuction, fillBid, splitAuction } from "@estuary/amm-math";
import { near } from "near-sdk-js";
import { type ChainAddress, chainOf } from "../../interface/address.ts";
import {
  AUCTION_POOL_COST,
  type AuctionResult,
  type AuctionView,
  auctionBookOf,
  BID_COST,
  type BidView,
  clearingOf,
} from "../../interface/auctions.ts";
import type { PayoutKind } from "../../interface/events.ts";
import { fail } from "../../runtime/fail.ts";
import { changeSponsorBudget } from "../ledger/budgets.ts";
import { now } from "../ledger/clock.ts";
import { emit } from "../ledger/emit.ts";
import { KEY } from "../ledger/keys.ts";
import { changeFees } from "../ledger/totals.ts";
import { payNearBack } from "../ledger/treasury.ts";
import { CLAIM_COST } from "../payouts/claim-funding.ts";
import { carriedBound } from "../payouts/fees.ts";
import { payOrHold, requireGasToDeliver } from "../payouts/pay.ts";
import { boundFields, type Payout } from "../payouts/payout.ts";
import { openLaunchPool, releaseLaunchShares } from "../pools/index.ts";
import { changeHeld, findBid, type Pair, plus, saveAuction, tokensOf, toText } from "./record.ts";

type Bound = BidView["bounds"][number];

/** Change below this part of a bid is rounding. */
const ROUNDING_DIVISOR = 1_000_000n;

/** Reads the levels' totals and no bid, so its gas does not grow with their number. */
export function settleAuction(auction: AuctionView): void {
  const { auction_id, ends_at, held } = auction;
  if (auction.result) fail("BAD_AUCTION_STATE", `auction ${auction_id} is settled already`);
  if (now() < ends_at) fail("BAD_AUCTION_STATE", `auction ${auction_id} ends in ${ends_at - now()} seconds`);

  const book = auctionBookOf(auction);
  const clearing = clearAuction(book);
  const winners = auction.counts.slice(clearing.level).reduce((sum, count) => sum + count, 0);
  const { pool, sale, isShort } = splitAuction(book.supply, clearing, winners, auction.pool_share_bps);
  const opened = openLaunchPool(tokensOf(auction), pool, auction.pool_fee, auction.issuer_id);
  const pooled: Pair = opened ? pool : [0n, 0n];

  changeHeld(auction, -1n, pooled);
  if (opened) auction.shares = `${opened.shares}`;
  else auction.storage = plus(auction.storage, AUCTION_POOL_COST);
  auction.proceeds = [plus(held[0], -sale[0]), `${sale[1] - pooled[1]}`];
  const result = {
    price: `${clearing.price}`,
    level: clearing.level,
    filled: `${clearing.filled}`,
    raised: `${clearing.raised}`,
    unlocks_at: now() + auction.lock_seconds,
  };
  auction.short = isShort || undefined;
  auction.result = { ...result, pool_id: opened ? opened.poolId : null };
  saveAfterPayout(auction);
  emit("auction_settled", { auction_id, ...result, pooled: toText(pooled) });
}

/** What rounding leaves is known only once the last bid is paid, and is then the issuer's, unless the pool lacked it. */
function saveAfterPayout(auction: AuctionView): void {
  if (auction.open_bids === 0 && !auction.short) auction.proceeds = auction.held;
  saveAuction(auction);
}

function resultOf({ result, auction_id }: AuctionView): AuctionResult {
  return result ?? fail("BAD_AUCTION_STATE", `auction ${auction_id} is not settled yet`);
}

/** Each token has its own payout, so one that fails or lies holds up nothing of the other. */
function deliver(payouts: Payout[]): void {
  requireGasToDeliver(...payouts);
  for (const payout of payouts) payOrHold(payout);
}

export function claimBid(auction: AuctionView, bid_number: number): void {
  const { auction_id, quote_id } = auction;
  const clearing = clearingOf(resultOf(auction));
  const bid = findBid(auction_id, bid_number) ?? fail("NO_CLAIM", `bid ${bid_number} is paid out, or was never made`);
  const { order_id, owner, bounds, sponsored } = bid;
  const amount = BigInt(bid.amount);
  const { tokens, paid } = fillBid(auctionBookOf(auction), clearing, bid.level, amount);
  const change = amount - paid;
  const amounts: Pair = [tokens, change];
  // The bridge's fee would take all of it, so as a claim it would wait for ever.
  const isDust = chainOf(owner) !== "near" && change * ROUNDING_DIVISOR < amount && change <= BigInt(bounds[1][0]);

  const payouts: Payout[] = [];
  const owe = (
    kind: PayoutKind,
    token_id: string,
    recipient: ChainAddress,
    due: bigint,
    [maxFee, firm]: Bound,
  ): void => {
    const fixed = { maxFee: BigInt(maxFee), firm };
    // Others decide how small a part is. On NEAR it can be claimed for nothing; elsewhere it must pay its way home.
    const bound = boundFields(chainOf(recipient) === "near" ? carriedBound(token_id, recipient, due, fixed) : fixed);
    const funding = sponsored ? "sponsor" : "prepaid";
    payouts.push({ token_id, recipient, amount: `${due}`, kind, order_id, ...bound, unwrap: bid.unwrap, funding });
  };
  if (tokens > 0n) owe("swap", auction.token_id, bid.recipient, tokens, bounds[0]);
  if (change > 0n && !isDust) owe("refund", quote_id, owner, change, bounds[1]);

  near.storageRemove(KEY.bid(auction_id, bid_number));
  const freed = BID_COST - BigInt(payouts.length) * CLAIM_COST;
  if (sponsored) changeSponsorBudget(freed);
  else auction.storage = plus(auction.storage, freed);
  auction.open_bids--;
  changeHeld(auction, -1n, amounts);
  saveAfterPayout(auction);
  emit("bid_closed", { auction_id, bid_number, order_id, amounts: toText(amounts) });
  if (isDust) changeFees(quote_id, change, "dust", order_id);
  deliver(payouts);
}

export function claimProceeds(auction: AuctionView): void {
  const { auction_id, issuer_id, storage, shares } = auction;
  const { pool_id, unlocks_at } = resultOf(auction);
  const proceeds = auction.open_bids === 0 && now() >= unlocks_at ? auction.held : auction.proceeds;
  const isUnlocked = shares !== "0" && now() >= unlocks_at;
  const recipient: ChainAddress = `near:${issuer_id}`;
  const payouts = tokensOf(auction)
    .map(
      (token_id, i): Payout => ({
        token_id,
        recipient,
        amount: proceeds[i] as string,
        kind: "withdrawal",
        sender_id: issuer_id,
      }),
    )
    .filter((payout) => payout.amount !== "0");
  if (payouts.length === 0 && storage === "0" && !isUnlocked)
    fail("NO_CLAIM", `auction ${auction_id} has nothing for its issuer now`);

  const amounts = proceeds.map(BigInt) as Pair;
  changeHeld(auction, -1n, amounts);
  saveAuction({ ...auction, proceeds: ["0", "0"], storage: "0", shares: isUnlocked ? "0" : shares });
  emit("proceeds_claimed", { auction_id, amounts: toText(amounts) });
  if (isUnlocked) releaseLaunchShares(pool_id as number, issuer_id, BigInt(shares));
  if (storage !== "0") payNearBack(issuer_id, BigInt(storage));
  deliver(payouts);
}
