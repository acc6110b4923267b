// Launch auctions as they are on the wire. Prices are raw quote units for the whole supply, and each pair of amounts
// is the token sold, then the quote token.
import type { AuctionBook, Clearing } from "@estuary/amm-math";
import type { ChainAddress } from "./address.ts";
import type { Page } from "./methods.ts";
import { poolCreationCost, STORAGE_BYTES, storageCost } from "./storage-costs.ts";
import type { U128 } from "./views.ts";

export const MAX_AUCTION_LEVELS = 64;
/** From opening an auction to its end. A bid cannot be cancelled, so this is the longest that it is held. */
export const MAX_AUCTION_SECONDS = 30 * 86_400;
export const MAX_LOCK_SECONDS = 3_650 * 86_400;
/** Auctions per page: with a full ladder, each is some kilobytes. */
export const MAX_AUCTION_PAGE_SIZE = 20;

/** The most that each record can grow to. An auction has `level` more for each of its levels. */
export const AUCTION_BYTES = { auction: 1_250, level: 94, bid: 640 } as const;

/** One bid's record, and those of the two claims that it might end as. */
export const BID_COST = storageCost(AUCTION_BYTES.bid + 2 * STORAGE_BYTES.claim);
/** The pool, and the issuer's position in it. It goes back to the issuer if no pool opens. */
export const AUCTION_POOL_COST = poolCreationCost(2, 0) + storageCost(STORAGE_BYTES.position);

export function auctionCreationCost(levelCount: number, prepaidBids: number): bigint {
  const record = storageCost(AUCTION_BYTES.auction + levelCount * AUCTION_BYTES.level);
  return record + AUCTION_POOL_COST + BigInt(prepaidBids) * BID_COST;
}

export interface AuctionTerms {
  token_id: string;
  /** A listed token. */
  quote_id: string;
  supply: U128;
  /** The top prices that a bid can name, strictly rising. The first is the floor. */
  levels: U128[];
  /** Unix seconds. Bids are taken from `starts_at` until just before `ends_at`. */
  starts_at: number;
  ends_at: number;
  min_raise: U128;
  min_bid: U128;
  /** The part of the raise that seeds the pool. The issuer escrows as much of the supply again to match it. */
  pool_share_bps: number;
  pool_fee: number;
  /** How long after settlement the issuer must wait for the pool's shares. */
  lock_seconds: number;
}

export interface AuctionResult {
  price: U128;
  /** See `Clearing`. */
  level: number;
  filled: U128;
  /** "0" if the auction failed. */
  raised: U128;
  /** Null if it failed, or the pool's share of it was nothing or dust. */
  pool_id: number | null;
  unlocks_at: number;
}

export interface AuctionView extends AuctionTerms {
  auction_id: number;
  issuer_id: string;
  /** Per level, the sum of its bids, and their number. */
  demand: U128[];
  counts: number[];
  /** Bids are numbered from 0. */
  bid_count: number;
  /** Those that have not been paid out. */
  open_bids: number;
  /** All that the exchange holds for this auction. */
  held: [U128, U128];
  /** The part of `held` that no bid can need, which `claim_proceeds` pays. */
  proceeds: [U128, U128];
  /** Rounding cut the pool's share of the raise, so what it leaves in `held` is locked as the pool is. */
  short?: true;
  /** The pool's shares that wait for the issuer. */
  shares: U128;
  /** YoctoNEAR prepaid for bids and not in use. */
  storage: U128;
  /** Null until it is settled. */
  result: AuctionResult | null;
}

export interface BidView {
  bid_number: number;
  order_id: string;
  /** Gets back what the bid does not spend. */
  owner: ChainAddress;
  /** Gets the tokens. */
  recipient: ChainAddress;
  level: number;
  amount: U128;
  /** For each payout, the most that a fee may take, and whether that is firm; see `FeeBound`. */
  bounds: [[U128, boolean], [U128, boolean]];
  unwrap?: true;
  /** The sponsor lent its storage, as the issuer's had run out. */
  sponsored?: true;
}

type AuctionId = { auction_id: number };
type BidId = AuctionId & { bid_number: number };

export interface AuctionViews {
  get_auction(args: AuctionId): AuctionView | null;
  /** In the order of their ids. */
  get_auctions(args: Page): AuctionView[];
  /** The page runs over bid numbers; bids that have been paid out are left out. */
  get_bids(args: AuctionId & Page): BidView[];
}

export interface AuctionCalls {
  /** Escrows from the caller's deposit, and returns the id. Attach `auctionCreationCost`; the excess is refunded. */
  create_auction(args: Omit<AuctionTerms, "starts_at"> & { starts_at?: number; prepaid_bids: number }): number;
  /** Anyone. The attached NEAR pays for more bids, at `BID_COST` each. What they do not use goes to the issuer. */
  prepay_bids(args: AuctionId): void;
  /** Anyone, once it has ended. */
  settle_auction(args: AuctionId): void;
  /** Anyone, once it is settled. Sends a bid's tokens and what it did not spend. */
  claim_bid(args: BidId): void;
  /** Anyone, once it is settled. Sends the issuer what is theirs so far: tokens, unused NEAR and unlocked shares. */
  claim_proceeds(args: AuctionId): void;
}

export interface AuctionEventData {
  /** `escrow` has left the issuer's deposit. */
  auction_created: AuctionId & Omit<AuctionTerms, "levels"> & { issuer_id: string; escrow: U128 };
  /** `amount` is after any sponsor's fee, and `price` is that of its level. */
  bid_placed: BidId &
    Pick<BidView, "order_id" | "owner" | "recipient" | "level" | "amount"> & { token_id: string; price: U128 };
  /** `pooled` went to the pool, whose `pool_created` and `liquidity_added` come first. */
  auction_settled: AuctionId & Omit<AuctionResult, "pool_id"> & { pooled: [U128, U128] };
  /** A payout of kind "swap" follows for the tokens won, and one of kind "refund" for the rest of the bid. */
  bid_closed: BidId & { order_id: string; amounts: [U128, U128] };
  /** Payouts of kind "withdrawal" follow. */
  proceeds_claimed: AuctionId & { amounts: [U128, U128] };
}

export function auctionBookOf({ supply, levels, demand, min_raise }: AuctionView): AuctionBook {
  const minRaise = BigInt(min_raise);
  return { supply: BigInt(supply), levels: levels.map(BigInt), demand: demand.map(BigInt), minRaise };
}

export function clearingOf({ price, level, filled, raised }: AuctionResult): Clearing {
  return { price: BigInt(price), level, filled: BigInt(filled), raised: BigInt(raised) };
}
