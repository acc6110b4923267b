import {
  ATTACHED_GAS,
  auctionCreationCost,
  MAX_AUCTION_LEVELS,
  MAX_AUCTION_SECONDS,
  MAX_LOCK_SECONDS,
  MAX_POOL_FEE_BPS,
  STORAGE_BYTES,
  storageCost,
} from "@estuary/amm-contracts";
import { AmountError, type AuctionUnits, auctionLadder, poolReserveOf, U128_MAX } from "@estuary/amm-math";
import { callExchange, plan, type Signed } from "../builders/call.ts";
import { getDeposit, transferToDeposit } from "../builders/deposits.ts";
import { checkNearBalance } from "../builders/funding.ts";
import { buildRegistration, openDeposits } from "../builders/registration.ts";
import { checkAccountId, checkAmount, checkInteger } from "../checks.ts";
import { RequestError } from "../errors.ts";
import { exchangeEvents, type TransactionOutcome } from "../near/outcome.ts";
import type { UnsignedTransaction } from "../near/transaction.ts";
import { type Exchange, getToken } from "../views/exchange.ts";
import { getTokenMetadata } from "../views/token.ts";
import { requireAuctions } from "./views.ts";

export const AUCTION_DEFAULTS = { poolShareBps: 2_000, poolFeeBps: 30, lockSeconds: 30 * 86_400, prepaidBids: 100 };
export const MAX_PREPAID_BIDS = 1_000_000;

export interface CreateAuctionRequest extends Signed, Partial<typeof AUCTION_DEFAULTS> {
  tokenId: string;
  /** Raw units for sale. The pool's share of it is escrowed on top. */
  supply: bigint;
  /** A listed token, in which bids are made. */
  quoteId: string;
  /** The lowest price, in whole quote tokens per whole token sold. The ladder is the round prices above it. */
  floor: string;
  durationSeconds: number;
  /** From now. Default: at once. */
  startsInSeconds?: number;
  /** Raw units of the quote token. If less is raised, everyone gets everything back. Default: 0. */
  minRaise?: bigint;
  /** Default: the quote token's sponsor fee, below which a keeper does not pay a bid out. */
  minBid?: bigint;
}

/** A request with its defaults filled in, and what follows from it. */
export interface AuctionPlan extends Required<CreateAuctionRequest>, AuctionUnits {
  levels: bigint[];
  /** The supply and the pool's reserve. */
  escrow: bigint;
  /** YoctoNEAR. What the bids and the pool do not use comes back. */
  storageCost: bigint;
}

function ladderOf(floor: string, units: AuctionUnits): bigint[] {
  let levels: bigint[];
  try {
    levels = auctionLadder(floor, units, MAX_AUCTION_LEVELS);
  } catch (cause) {
    if (!(cause instanceof AmountError)) throw cause;
    throw new RequestError("BAD_ARGUMENT", `The floor is not a price. ${cause.message}`, { cause });
  }
  if (levels[0] === 0n) throw new RequestError("ZERO_AMOUNT", "At that floor the whole supply is worth nothing.");
  checkAmount(levels[0] as bigint, "supply's worth at the floor");
  return levels.filter((level) => level <= U128_MAX);
}

/** Checks a request, and works out its ladder and its costs. */
export async function planAuction(exchange: Exchange, request: CreateAuctionRequest): Promise<AuctionPlan> {
  const given = Object.entries(request).filter(([, value]) => value !== undefined);
  const terms = {
    ...AUCTION_DEFAULTS,
    startsInSeconds: 0,
    minRaise: 0n,
    ...(Object.fromEntries(given) as typeof request),
  };
  const { accountId, tokenId, quoteId, supply, startsInSeconds, minRaise } = terms;
  checkAccountId(accountId, "account");
  checkAccountId(tokenId, "token");
  checkAccountId(quoteId, "quote token");
  checkAmount(supply, "supply");
  checkInteger(startsInSeconds, 0, MAX_AUCTION_SECONDS - 1, "wait before the start, in seconds,");
  checkInteger(terms.durationSeconds, 1, MAX_AUCTION_SECONDS - startsInSeconds, "duration in seconds");
  checkInteger(terms.poolShareBps, 0, 10_000, "pool's share in basis points");
  checkInteger(terms.poolFeeBps, 0, MAX_POOL_FEE_BPS, "pool's fee in basis points");
  checkInteger(terms.lockSeconds, 0, MAX_LOCK_SECONDS, "lock in seconds");
  checkInteger(terms.prepaidBids, 0, MAX_PREPAID_BIDS, "number of prepaid bids");
  if (minRaise !== 0n) checkAmount(minRaise, "least raise");
  if (terms.minBid) checkAmount(terms.minBid, "least bid");
  if (tokenId === quoteId) throw new RequestError("BAD_ARGUMENT", "A token cannot be sold for itself.");

  const [quote, token, { decimals }] = await Promise.all([
    getToken(exchange, quoteId),
    getToken(exchange, tokenId),
    getTokenMetadata(exchange.rpc, tokenId),
    requireAuctions(exchange),
  ]);
  if (!quote?.listed || quote.decimals === null)
    throw new RequestError("TOKEN_NOT_ACCEPTED", `Bids must be in a listed token, and ${quoteId} is not one.`);
  const units = { supply, decimals: token?.decimals ?? decimals, quoteDecimals: quote.decimals };
  const levels = ladderOf(terms.floor, units);
  if (minRaise > (levels.at(-1) as bigint)) {
    const problem = "The least raise is more than the supply fetches at the highest price that can be bid.";
    throw new RequestError("BAD_ARGUMENT", `${problem} Raise the floor, or lower it.`);
  }
  const escrow = supply + poolReserveOf(supply, terms.poolShareBps);
  checkAmount(escrow, "supply with the pool's reserve");
  const minBid = terms.minBid ?? BigInt(quote.sponsor_fee);
  return {
    ...terms,
    ...units,
    minBid,
    levels,
    escrow,
    storageCost: auctionCreationCost(levels.length, terms.prepaidBids),
  };
}

/**
 * Deposits what the account's deposit lacks of the escrow, and opens the auction. Its times count from now, so send
 * these soon. `createdAuctionId` reads its id from the outcomes.
 */
export async function buildCreateAuction(exchange: Exchange, auction: AuctionPlan): Promise<UnsignedTransaction[]> {
  const { rpc } = exchange;
  const { accountId, tokenId, quoteId, escrow, startsInSeconds } = auction;
  const [onDeposit, known, { timestamp }] = await Promise.all([
    getDeposit(exchange, accountId, tokenId),
    getToken(exchange, tokenId),
    rpc.block(),
    checkNearBalance(rpc, accountId, auction.storageCost),
  ]);
  const args = {
    token_id: tokenId,
    quote_id: quoteId,
    supply: `${auction.supply}`,
    levels: auction.levels.map(String),
    starts_at: timestamp + startsInSeconds,
    ends_at: timestamp + startsInSeconds + auction.durationSeconds,
    min_raise: `${auction.minRaise}`,
    min_bid: `${auction.minBid}`,
    pool_share_bps: auction.poolShareBps,
    pool_fee: auction.poolFeeBps,
    lock_seconds: auction.lockSeconds,
    prepaid_bids: auction.prepaidBids,
  };
  // Opening a deposit of a token that is new to the exchange takes the token's record from the storage balance.
  const record = { deposit: storageCost(STORAGE_BYTES.token), description: `Pay for the record of ${tokenId}` };
  const opening = await openDeposits(exchange, accountId, [tokenId]);
  if (!known) opening.splice(-1, 0, callExchange(exchange, accountId, "storage_deposit", {}, record));

  const options = { gas: ATTACHED_GAS.withQueries, deposit: auction.storageCost, description: `Auction ${tokenId}` };
  return plan(
    buildRegistration(rpc, { accountId, contractId: quoteId }),
    opening,
    onDeposit < escrow ? transferToDeposit(exchange, { accountId, tokenId, amount: escrow - onDeposit }) : [],
    callExchange(exchange, accountId, "create_auction", args, options),
  );
}

export function createdAuctionId(outcomes: TransactionOutcome[], exchangeId: string): number {
  const created = outcomes
    .flatMap((outcome) => exchangeEvents(outcome, exchangeId))
    .find((each) => each.event === "auction_created");
  if (created) return created.data.auction_id;
  throw new RequestError("UNKNOWN_AUCTION", `None of these transactions opened an auction on ${exchangeId}.`);
}
