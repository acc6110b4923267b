import {
  type AuctionView,
  auctionBookOf,
  type BidView,
  clearingOf,
  MAX_AUCTION_PAGE_SIZE,
} from "@estuary/amm-contracts";
import { type AuctionBook, type AuctionUnits, type Clearing, clearAuction, fillBid } from "@estuary/amm-math";
import { RequestError } from "../errors.ts";
import { type Exchange, getConfig, getToken, pinExchange, readPages, viewExchange } from "../views/exchange.ts";

/** The first version of the exchange that has auctions. */
const HAS_AUCTIONS = 2;

/** "ended" waits for someone to settle it, which makes it "sold" or "failed". */
export type AuctionState = "upcoming" | "open" | "ended" | "sold" | "failed";

/** Prices are raw quote units for the whole supply. The auction itself is the `units` of `formatAuctionPrice`. */
export interface Auction extends AuctionBook, AuctionUnits {
  id: number;
  state: AuctionState;
  issuerId: string;
  tokenId: string;
  quoteId: string;
  /** Unix seconds. `readAt` is NEAR's time when this was read. */
  startsAt: number;
  endsAt: number;
  readAt: number;
  minBid: bigint;
  poolShareBps: number;
  poolFeeBps: number;
  lockSeconds: number;
  bidCount: number;
  /** Bids that have not been paid out. */
  openBids: number;
  /** How it was settled or, until then, how it would be if no more bids came. */
  clearing: Clearing;
  poolId: number | null;
  /** Null until it is settled. */
  unlocksAt: number | null;
  /** What waits for the issuer: the token sold and the quote token, the pool's shares, and yoctoNEAR of storage. */
  proceeds: [bigint, bigint];
  shares: bigint;
  storage: bigint;
  /** All that the exchange holds for the auction. */
  held: [bigint, bigint];
}

/** A bid's share of the sale, before any fee for sending it. */
export interface BidOutcome {
  tokens: bigint;
  paid: bigint;
  refund: bigint;
}

function stateOf({ result, starts_at, ends_at }: AuctionView, now: number): AuctionState {
  if (result) return result.raised === "0" ? "failed" : "sold";
  if (now < starts_at) return "upcoming";
  return now < ends_at ? "open" : "ended";
}

async function readAuction(exchange: Exchange, view: AuctionView, now: number): Promise<Auction> {
  const [token, quote] = await Promise.all([getToken(exchange, view.token_id), getToken(exchange, view.quote_id)]);
  const book = auctionBookOf(view);
  const isFree = view.open_bids === 0 && view.result !== null && now >= view.result.unlocks_at;
  const pairOf = ([a, b]: [string, string]): [bigint, bigint] => [BigInt(a), BigInt(b)];
  return {
    id: view.auction_id,
    state: stateOf(view, now),
    issuerId: view.issuer_id,
    tokenId: view.token_id,
    quoteId: view.quote_id,
    // A token that never told the exchange its decimals is counted in raw units.
    decimals: token?.decimals ?? 0,
    quoteDecimals: quote?.decimals ?? 0,
    ...book,
    startsAt: view.starts_at,
    endsAt: view.ends_at,
    readAt: now,
    minBid: BigInt(view.min_bid),
    poolShareBps: view.pool_share_bps,
    poolFeeBps: view.pool_fee,
    lockSeconds: view.lock_seconds,
    bidCount: view.bid_count,
    openBids: view.open_bids,
    clearing: view.result ? clearingOf(view.result) : clearAuction(book),
    poolId: view.result?.pool_id ?? null,
    unlocksAt: view.result?.unlocks_at ?? null,
    proceeds: pairOf(isFree ? view.held : view.proceeds),
    held: pairOf(view.held),
    shares: BigInt(view.shares),
    storage: BigInt(view.storage),
  };
}

async function hasAuctions(exchange: Exchange): Promise<boolean> {
  return (await getConfig(exchange)).state_version >= HAS_AUCTIONS;
}

export async function requireAuctions(exchange: Exchange): Promise<[]> {
  if (await hasAuctions(exchange)) return [];
  throw new RequestError("BAD_VERSION", `${exchange.exchangeId} has no auctions until it is upgraded.`);
}

/** @throws RequestError `UNKNOWN_AUCTION`. */
export async function getAuction(exchange: Exchange, auctionId: number): Promise<Auction> {
  const pinned = await pinExchange(exchange);
  await requireAuctions(pinned);
  const [view, block] = await Promise.all([
    viewExchange(pinned, "get_auction", { auction_id: auctionId }),
    pinned.rpc.block(),
  ]);
  if (!view) throw new RequestError("UNKNOWN_AUCTION", `There is no auction ${auctionId}.`);
  return readAuction(pinned, view, block.timestamp);
}

/** Every auction from `fromId` on, oldest first. */
export async function getAuctions(exchange: Exchange, fromId = 0): Promise<Auction[]> {
  const pinned = await pinExchange(exchange);
  const [isUpgraded, { timestamp }] = await Promise.all([hasAuctions(pinned), pinned.rpc.block()]);
  const auctions: Auction[] = [];
  for (let isFull = isUpgraded; isFull; ) {
    const page = await viewExchange(pinned, "get_auctions", { from_index: fromId + auctions.length });
    auctions.push(...(await Promise.all(page.map((view) => readAuction(pinned, view, timestamp)))));
    isFull = page.length === MAX_AUCTION_PAGE_SIZE;
  }
  return auctions;
}

/** The bids that have not been paid out, oldest first. Those that have are known only to a server. */
export async function getBids(exchange: Exchange, { id, bidCount, openBids }: Auction): Promise<BidView[]> {
  if (openBids === 0) return [];
  return readPages(bidCount, (page) => viewExchange(exchange, "get_bids", { auction_id: id, ...page }));
}

/** Null once it has been paid out. */
export async function getBid(exchange: Exchange, auctionId: number, bidNumber: number): Promise<BidView | null> {
  const page = { auction_id: auctionId, from_index: bidNumber, limit: 1 };
  return (await viewExchange(exchange, "get_bids", page))[0] ?? null;
}

/** For a bid that the auction already counts: final once it is settled, and until then as things stand. */
export function outcomeOfBid(auction: Auction, { level, amount }: Pick<BidView, "level" | "amount">): BidOutcome {
  // An index can list a bid that this reading of the auction is too old to count.
  const isCounted = (auction.demand[level] ?? 0n) >= BigInt(amount);
  const fill = isCounted ? fillBid(auction, auction.clearing, level, BigInt(amount)) : { tokens: 0n, paid: 0n };
  return { ...fill, refund: BigInt(amount) - fill.paid };
}

/** Whether `claim_proceeds` would send the issuer anything now. */
export function hasProceeds({ unlocksAt, readAt, proceeds, storage, shares }: Auction): boolean {
  if (unlocksAt === null) return false;
  return proceeds[0] + proceeds[1] + storage > 0n || (shares > 0n && readAt >= unlocksAt);
}
