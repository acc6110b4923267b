// Bidding from NEAR, and the calls that anyone may make once an auction has ended.
import {
  ATTACHED_GAS,
  BID_COST,
  type BidView,
  ContractError,
  chainOf,
  encodeOrder,
  localAddressOf,
  type Order,
} from "@estuary/amm-contracts";
import { type CallOptions, callExchange, plan, type Signed } from "../builders/call.ts";
import { transferToExchange } from "../builders/funding.ts";
import { registerPayee } from "../builders/orders.ts";
import { checkRecipient } from "../builders/registration.ts";
import { checkAccountId, checkAmount, checkInteger } from "../checks.ts";
import { RequestError } from "../errors.ts";
import type { UnsignedTransaction } from "../near/transaction.ts";
import { type Exchange, viewExchange } from "../views/exchange.ts";
import { MAX_PREPAID_BIDS } from "./create.ts";
import { type Auction, getAuction, hasProceeds, outcomeOfBid } from "./views.ts";

export interface BidOrderRequest extends Signed {
  /** Raw units of the auction's quote token. */
  amount: bigint;
  /** With `bid`. The bridge adapter's `quoteBid` works out its level and its minimum. */
  order: Order;
  /** Pay with NEAR. */
  wrapNear?: boolean;
}

export interface AuctionPayoutRequest extends Signed {
  auction: Auction;
  /** From `getBids`. A bid that is named twice is paid once. */
  bids?: BidView[];
  /** Also send the issuer what is theirs so far. */
  proceeds?: boolean;
}

/** Asks the exchange itself whether it would take the bid now, and returns the order's message. */
export async function checkBid(exchange: Exchange, tokenId: string, amount: bigint, order: Order): Promise<string> {
  const refuse = ({ code, detail }: Pick<ContractError, "code" | "detail">): never => {
    throw new RequestError(code, `The bid would be refused: ${detail}.`);
  };
  let message: string;
  try {
    message = encodeOrder(order);
  } catch (error) {
    if (!(error instanceof ContractError)) throw error;
    return refuse(error);
  }
  const preview = await viewExchange(exchange, "preview_order", { token_id: tokenId, amount: `${amount}`, message });
  return preview.ok ? message : refuse(preview);
}

/** Anyone may pay for the storage of more bids. What they do not use goes to the issuer. */
export function buildPrepayBids(
  exchange: Exchange,
  { accountId, auctionId, count }: Signed & { auctionId: number; count: number },
): UnsignedTransaction[] {
  checkAccountId(accountId, "account");
  checkInteger(count, 1, MAX_PREPAID_BIDS, "number of bids");
  const options = { deposit: BigInt(count) * BID_COST, description: `Prepay storage for bids in auction ${auctionId}` };
  return [callExchange(exchange, accountId, "prepay_bids", { auction_id: auctionId }, options)];
}

/**
 * A bid from NEAR. Payees on NEAR are registered now, so that a keeper can pay them later. If the auction's prepaid
 * bids are used up, it prepays its own.
 */
export async function buildBidOrder(exchange: Exchange, request: BidOrderRequest): Promise<UnsignedTransaction[]> {
  const { accountId, amount, order, wrapNear } = request;
  checkAccountId(accountId, "account");
  checkAmount(amount);
  if (!order.bid) throw new RequestError("BAD_ARGUMENT", "The order names no auction.");
  const { id, tokenId, quoteId, storage } = await getAuction(exchange, order.bid.auctionId);
  const isFull = storage < BID_COST;
  const msg = await checkBid(exchange, quoteId, amount, order).catch((error: unknown) => {
    if (isFull && error instanceof RequestError && error.code === "CANNOT_REST") return encodeOrder(order);
    throw error;
  });
  const onNear = [order.recipient, order.refundTo].filter((address) => chainOf(address) === "near");
  const transfer = { accountId, tokenId: quoteId, amount, msg, wrapNear };
  return plan(
    ...onNear.map((address) => checkRecipient(exchange.rpc, localAddressOf(address))),
    registerPayee(exchange, accountId, tokenId, order.recipient),
    order.refundTo === `near:${accountId}` ? [] : registerPayee(exchange, accountId, quoteId, order.refundTo),
    isFull ? buildPrepayBids(exchange, { accountId, auctionId: id, count: 1 }) : [],
    transferToExchange(exchange, { ...transfer, gas: ATTACHED_GAS.deposit, description: `Bid in auction ${id}` }),
  );
}

/**
 * Settles an auction that has ended, if nobody has, and pays out what the request names. A bid that goes to another
 * chain needs the signer to have a storage balance on the bridge, which the adapter's `buildAuctionClaim` arranges.
 */
export async function buildAuctionPayout(
  exchange: Exchange,
  { accountId, auction, bids = [], proceeds }: AuctionPayoutRequest,
): Promise<UnsignedTransaction[]> {
  checkAccountId(accountId, "account");
  const { id, state, tokenId, quoteId, endsAt } = auction;
  if (state === "upcoming" || state === "open")
    throw new RequestError("BAD_AUCTION_STATE", `Auction ${id} runs until ${new Date(endsAt * 1000).toISOString()}.`);

  const distinct = [...new Map(bids.map((bid) => [bid.bid_number, bid])).values()];
  const paysIssuer = proceeds && (state === "ended" || hasProceeds(auction));
  const payees = distinct.flatMap((bid) => {
    const { tokens, refund } = outcomeOfBid(auction, bid);
    return [
      ...(tokens > 0n ? [`${tokenId} ${bid.recipient}`] : []),
      ...(refund > 0n ? [`${quoteId} ${bid.owner}`] : []),
    ];
  });
  if (paysIssuer) payees.push(`${tokenId} near:${auction.issuerId}`, `${quoteId} near:${auction.issuerId}`);
  const registrations = [...new Set(payees)].map((each) => {
    const [token, payee] = each.split(" ") as [string, BidView["owner"]];
    // A token that is broken must not keep the other token from being paid.
    return registerPayee(exchange, accountId, token, payee).catch(() => []);
  });

  const options = (description: string): CallOptions => ({ description, gas: ATTACHED_GAS.maximum, deposit: 0n });
  const auction_id = id;
  return plan(
    state === "ended"
      ? callExchange(exchange, accountId, "settle_auction", { auction_id }, options(`Settle auction ${id}`))
      : [],
    ...registrations,
    distinct.map(({ bid_number }) =>
      callExchange(exchange, accountId, "claim_bid", { auction_id, bid_number }, options(`Pay out bid ${bid_number}`)),
    ),
    paysIssuer ? callExchange(exchange, accountId, "claim_proceeds", { auction_id }, options("Pay the issuer")) : [],
  );
}
