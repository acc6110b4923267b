import { type Auction, getAuction, getAuctions, getBids, outcomeOfBid } from "@estuary/amm-client";
import { BID_COST, type Chain, type ChainAddress, parseChainAddress } from "@estuary/amm-contracts";
import { formatAuctionPrice } from "@estuary/amm-math";
import { foreignChainsOf } from "@estuary/bridge-adapter";
import { ApiError } from "@estuary/server/api";
import { type Options, openSession, type Session } from "../../session.ts";
import { ownAddress } from "../../signers.ts";
import { formatDuration, formatPercent, formatTime, formatToken } from "../../terminal/format.ts";
import { listing, printResult, table } from "../../terminal/output.ts";
import { openTokenBook, readAddress, type TokenBook } from "../../token-book.ts";

/** `--owner`, or the user's address on every chain for which they have a key. */
export async function ownersOf(session: Session, owner: string | undefined): Promise<ChainAddress[]> {
  if (owner !== undefined) return [readAddress(owner)];
  const chains: Chain[] = ["near", ...foreignChainsOf(session.network)];
  const found = await Promise.allSettled(chains.map(async (chain) => `${chain}:${await ownAddress(session, chain)}`));
  return found.flatMap((each) => (each.status === "fulfilled" && parseChainAddress(each.value)) || []);
}

/** Prices are in whole quote tokens per whole token sold, and amounts in raw units. */
export function summaryOf(auction: Auction) {
  const { id, state, issuerId, tokenId, quoteId, supply, startsAt, endsAt, minRaise, minBid, clearing } = auction;
  const price = formatAuctionPrice(clearing.price, auction);
  return {
    auctionId: id,
    ...{ state, issuerId, tokenId, quoteId, supply, startsAt, endsAt, minRaise, minBid },
    floor: formatAuctionPrice(auction.levels[0] as bigint, auction),
    bidCount: auction.bidCount,
    openBids: auction.openBids,
    prepaidBids: auction.unlocksAt === null ? Number(auction.storage / BID_COST) : 0,
    /** At which it would clear now. */
    currentPrice: auction.unlocksAt === null ? price : null,
    clearingPrice: state === "sold" ? price : null,
    raised: clearing.raised,
    poolId: auction.poolId,
    poolShareBps: auction.poolShareBps,
    lockSeconds: auction.lockSeconds,
    unlocksAt: auction.unlocksAt,
  };
}

function describeState({ state, startsAt, endsAt, readAt }: Auction): string {
  if (state === "upcoming") return `starts in ${formatDuration(startsAt - readAt)}`;
  if (state === "open") return `ends in ${formatDuration(endsAt - readAt)}`;
  return state === "ended" ? "ended, not yet settled" : state;
}

export function describeAuction(auction: Auction, book: TokenBook): string[] {
  const { floor, currentPrice, clearingPrice, poolId, raised, prepaidBids } = summaryOf(auction);
  const [token, quote] = [book.onNear(auction.tokenId), book.onNear(auction.quoteId)];
  const perToken = (price: string): string => `${price} ${quote.symbol} each`;
  const { unlocksAt, shares, lockSeconds } = auction;
  const lock = unlocksAt === null ? `for ${formatDuration(lockSeconds)}` : `until ${formatTime(unlocksAt)}`;
  const rows = table(
    [
      ["Issuer", auction.issuerId],
      ["Supply", formatToken(auction.supply, token)],
      ["Bids", `${auction.bidCount}, from ${formatTime(auction.startsAt)} until ${formatTime(auction.endsAt)}`],
      unlocksAt === null && ["Prepaid bids left", `${prepaidBids}`],
      ["Floor", perToken(floor)],
      ["Least raise", formatToken(auction.minRaise, quote)],
      currentPrice !== null && ["Would clear at", raised > 0n ? perToken(currentPrice) : "nothing: too little is bid"],
      clearingPrice !== null && ["Clearing price", perToken(clearingPrice)],
      raised > 0n && [clearingPrice ? "Raised" : "Would raise", formatToken(raised, quote)],
      poolId !== null && ["Pool", `${poolId}`],
      (unlocksAt === null || shares > 0n) && [
        "Liquidity",
        `${formatPercent(auction.poolShareBps)} of the raise, locked ${lock}`,
      ],
    ],
    "  ",
  );
  return [`Auction ${auction.id}: ${describeState(auction)}`, ...rows];
}

export async function list(input: Options): Promise<void> {
  const { adapter } = await openSession(input);
  const [auctions, book] = await Promise.all([getAuctions(adapter.exchange()), openTokenBook(adapter)]);
  const rows = auctions.map((auction) => [
    `${auction.id}`,
    formatToken(auction.supply, book.onNear(auction.tokenId)),
    auction.state === "failed"
      ? ""
      : `${formatAuctionPrice(auction.clearing.price, auction)} ${book.onNear(auction.quoteId).symbol}`,
    `${auction.bidCount}`,
    describeState(auction),
  ]);
  const lines = listing(["auction", "supply", "price", "bids", "state"], rows, "There are no auctions yet.");
  printResult(input, { auctions: auctions.map(summaryOf) }, lines);
}

/** The exchange has the bids that are open, and only a server those that have been paid out. */
async function bidsOf({ adapter, api }: Session, auction: Auction, owners: ChainAddress[]) {
  const open = (await getBids(adapter.exchange(), auction))
    .filter(({ owner }) => owners.includes(owner))
    .map(({ bid_number, owner, level, amount }) => ({ bidNumber: bid_number, owner, level, amount, paidOut: false }));
  const pages = owners.map((owner) =>
    api?.getBids({ auction: auction.id, owner }).catch((error: unknown) => {
      if (!(error instanceof ApiError)) throw error;
    }),
  );
  const paid = (auction.openBids < auction.bidCount ? await Promise.all(pages) : [])
    .flatMap((page) => page?.items ?? [])
    .filter(({ bidNumber }) => bidNumber < auction.bidCount && !open.some((bid) => bid.bidNumber === bidNumber))
    .map(({ bidNumber, owner, level, amount }) => ({ bidNumber, owner, level, amount, paidOut: true }));
  return [...paid, ...open]
    .sort((a, b) => a.bidNumber - b.bidNumber)
    .map((bid) => ({
      ...bid,
      maxPrice: formatAuctionPrice(auction.levels[bid.level] ?? 0n, auction),
      ...outcomeOfBid(auction, bid),
    }));
}

export async function show(input: Options & { id: number; owner?: string }): Promise<void> {
  const session = await openSession(input);
  const auction = await getAuction(session.adapter.exchange(), input.id);
  const book = await openTokenBook(session.adapter);
  const [token, quote] = [book.onNear(auction.tokenId), book.onNear(auction.quoteId)];
  const demand = auction.levels
    .map((level, i) => ({ price: formatAuctionPrice(level, auction), amount: auction.demand[i] as bigint }))
    .filter(({ amount }) => amount > 0n)
    .reverse();
  const bids = await bidsOf(session, auction, await ownersOf(session, input.owner));

  const levels = demand.map(({ price, amount }) => [price, formatToken(amount, quote)]);
  const own = bids.map((bid) => [
    `${bid.bidNumber}`,
    bid.owner,
    `${formatToken(bid.amount, quote)} up to ${bid.maxPrice}`,
    formatToken(bid.tokens, token),
    formatToken(bid.refund, quote),
    bid.paidOut ? "paid out" : auction.unlocksAt === null ? "as things stand" : "to be paid out",
  ]);
  printResult(input, { ...summaryOf(auction), demand, bids }, [
    ...describeAuction(auction, book),
    "",
    ...listing(["top price", "bid"], levels, "Nobody has bid."),
    ...(own.length > 0 ? ["", ...listing(["bid", "owner", "amount", "wins", "gets back", "state"], own, "")] : []),
  ]);
}
