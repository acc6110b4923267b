import { poolReserveOf, U128_MAX } from "@estuary/amm-math";
import { near } from "near-sdk-js";
import {
  type AuctionView,
  auctionCreationCost,
  BID_COST,
  MAX_AUCTION_LEVELS,
  MAX_AUCTION_SECONDS,
  MAX_LOCK_SECONDS,
} from "../../interface/auctions.ts";
import { MAX_POOL_FEE_BPS } from "../../interface/limits.ts";
import { fail } from "../../runtime/fail.ts";
import {
  accountId,
  amount,
  type Fields,
  integerIn,
  list,
  natural,
  optional,
  positiveAmount,
  refuse,
  unixSeconds,
} from "../../runtime/readers.ts";
import { requireNotPaused } from "../ledger/access.ts";
import { changeDeposits, loadAccount } from "../ledger/accounts.ts";
import { billCaller } from "../ledger/billing.ts";
import { now } from "../ledger/clock.ts";
import { emit } from "../ledger/emit.ts";
import { KEY } from "../ledger/keys.ts";
import { fetchMissingMetadata } from "../ledger/token-metadata.ts";
import { findToken } from "../ledger/tokens.ts";
import { auctionCount, changeHeld, saveAuction } from "./record.ts";

export function createAuction(args: Fields): number {
  const token_id = accountId(args.token_id, "token_id");
  const quote_id = accountId(args.quote_id, "quote_id");
  // Bids are refunded in it, and the sponsor is paid in it, so it must be one that is trusted.
  if (quote_id === token_id || !findToken(quote_id)?.listed) refuse(quote_id, "quote_id", "another token, and listed");
  requireNotPaused([token_id, quote_id]);
  const levels = list(args.levels, "levels", MAX_AUCTION_LEVELS, positiveAmount);
  if (levels.length === 0 || levels.some((level, i) => level <= (levels[i - 1] ?? 0n)))
    refuse(levels, "levels", "one or more prices, each above the one before");
  const starts_at = Math.max(optional(args.starts_at, "starts_at", unixSeconds) ?? 0, now());
  const supply = positiveAmount(args.supply, "supply");
  const prepaidBids = natural(args.prepaid_bids, "prepaid_bids");
  const terms = {
    auction_id: auctionCount(),
    issuer_id: near.predecessorAccountId(),
    token_id,
    quote_id,
    supply: `${supply}`,
    starts_at,
    ends_at: integerIn(args.ends_at, "ends_at", starts_at + 1, now() + MAX_AUCTION_SECONDS),
    min_raise: `${amount(args.min_raise, "min_raise")}`,
    min_bid: `${amount(args.min_bid, "min_bid")}`,
    pool_share_bps: integerIn(args.pool_share_bps, "pool_share_bps", 0, 10_000),
    pool_fee: integerIn(args.pool_fee, "pool_fee", 0, MAX_POOL_FEE_BPS),
    lock_seconds: integerIn(args.lock_seconds, "lock_seconds", 0, MAX_LOCK_SECONDS),
  };
  if (BigInt(terms.min_raise) > (levels[levels.length - 1] as bigint)) refuse(0, "min_raise", "at most the top level");
  const escrow = supply + poolReserveOf(supply, terms.pool_share_bps);
  if (escrow > U128_MAX) fail("OVERFLOW", "the supply and the pool's reserve do not fit 128 bits");

  const auction: AuctionView = {
    ...terms,
    levels: levels.map(String),
    demand: levels.map(() => "0"),
    counts: levels.map(() => 0),
    bid_count: 0,
    open_bids: 0,
    held: ["0", "0"],
    proceeds: ["0", "0"],
    shares: "0",
    storage: `${BigInt(prepaidBids) * BID_COST}`,
    result: null,
  };
  changeDeposits(loadAccount(terms.issuer_id), [{ tokenId: token_id, delta: -escrow }], "auction");
  changeHeld(auction, 1n, [escrow, 0n]);
  saveAuction(auction);
  near.storageWrite(KEY.auctionCount, `${terms.auction_id + 1}`);
  emit("auction_created", { ...terms, escrow: `${escrow}` });
  billCaller(auctionCreationCost(levels.length, prepaidBids));
  fetchMissingMetadata([token_id]);
  return terms.auction_id;
}
