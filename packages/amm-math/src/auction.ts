/**
 * A launch auction: bids on a ladder of prices, cleared at one price. A price is in raw quote units for the whole
 * supply, so it is a whole number at any decimals.
 */
import { divUp, larger, smaller } from "./integer.ts";
import { BPS } from "./pool.ts";

export interface AuctionBook {
  supply: bigint;
  /** Rising prices. The first is the floor. */
  levels: bigint[];
  /** Per level, the sum of the bids that have it as their top price. */
  demand: bigint[];
  minRaise: bigint;
}

export interface Clearing {
  price: bigint;
  /** Bids above this level are filled whole, and those below not at all. Past the last if the auction fails. */
  level: number;
  /** How much of that level's demand is filled. */
  filled: bigint;
  /** What the winners spend, before each gets back what buys no whole unit. 0 if the auction fails. */
  raised: bigint;
}

export interface BidFill {
  tokens: bigint;
  paid: bigint;
}

/** The highest price at which the bids buy the whole supply, or else the floor. It reads no single bid. */
export function clearAuction({ levels, demand, minRaise }: AuctionBook): Clearing {
  let level = levels.length - 1;
  let above = 0n;
  while (level > 0 && above + (demand[level] as bigint) < (levels[level] as bigint)) above += demand[level--] as bigint;

  const price = larger(above, levels[level] as bigint);
  const filled = smaller(price - above, demand[level] as bigint);
  const raised = above + filled;
  return raised > 0n && raised >= minRaise
    ? { price, level, filled, raised }
    : { price, level: levels.length, filled: 0n, raised: 0n };
}

/** Tokens round down, and the bidder pays for those alone, to the next raw unit of the quote token. */
export function fillBid(book: AuctionBook, clearing: Clearing, level: number, amount: bigint): BidFill {
  const { supply, demand } = book;
  const { price, filled } = clearing;
  let tokens = level < clearing.level ? 0n : (amount * supply) / price;
  if (level === clearing.level) tokens = (amount * filled * supply) / ((demand[level] as bigint) * price);
  return { tokens, paid: divUp(tokens * price, supply) };
}

/** What the issuer escrows beside the supply. The pool never needs more. */
export function poolReserveOf(supply: bigint, poolShareBps: number): bigint {
  return (supply * BigInt(poolShareBps)) / BPS;
}

export interface AuctionSplit {
  /** Each pair is the token sold, then the quote token. */
  pool: [bigint, bigint];
  /** The most tokens that the winners get together, and the least that they pay. */
  sale: [bigint, bigint];
  /** That least is below the pool's share of the raise, so the pool gets less. */
  isShort: boolean;
}

/** Divides a sale without reading its bids. Each winner can pay up to one token unit's price less than it spends. */
export function splitAuction(supply: bigint, clearing: Clearing, winners: number, poolShareBps: number): AuctionSplit {
  const { price, raised } = clearing;
  const assured = larger(raised - BigInt(winners) * divUp(price, supply), 0n);
  const share = (raised * BigInt(poolShareBps)) / BPS;
  const pooled = (smaller(share, assured) * supply) / price;
  return {
    pool: [pooled, divUp(pooled * price, supply)],
    sale: [(raised * supply) / price, assured],
    isShort: assured < share,
  };
}
