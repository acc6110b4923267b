import {
  type AuctionPayoutRequest,
  buildAuctionPayout,
  buildBidOrder,
  checkBid,
  getAuction,
  outcomeOfBid,
  type UnsignedTransaction,
} from "@estuary/amm-client";
import { chainOf, localAddressOf } from "@estuary/amm-contracts";
import { base64urlnopad } from "@scure/base";
import type { BridgeAdapter } from "../adapter.ts";
import { isOnNear } from "../address.ts";
import { isNativeCoin } from "../chain-kind.ts";
import { BridgeError } from "../errors.ts";
import { buildBridgeStorage, buildBridgeWithdrawal } from "../near/storage.ts";
import { buildBridgeGuard, isVouchedFor } from "../near/strangers.ts";
import { buildSwap } from "../swap/build.ts";
import type { GasOptions } from "../swap/gas.ts";
import type { Step } from "../transactions.ts";
import { type BidQuote, requireInTime } from "./quote-bid.ts";

type NearStep = Extract<Step, { chain: "near" }>;

function onNear(transactions: UnsignedTransaction[]): NearStep[] {
  return transactions.map((each) => ({ chain: "near", ...each, description: each.description ?? "" }));
}

/** The unsigned transactions of a bid, to send in order. The last one's hash tracks it until it is paid out. */
export async function buildBid(adapter: BridgeAdapter, quote: BidQuote, options: GasOptions = {}): Promise<Step[]> {
  const { sender, recipient, refundTo, terms, tokenIn, amountOnNear } = quote;
  if (!sender || !recipient || !refundTo)
    throw new BridgeError("BAD_ADDRESS", "The quote has no sender. Ask for one with the sender's address.");
  const exchange = adapter.exchange();
  const auction = await getAuction(exchange, quote.auctionId);
  await requireInTime(adapter, auction, chainOf(tokenIn));
  const order = { ...terms, id: base64urlnopad.encode(crypto.getRandomValues(new Uint8Array(6))), recipient, refundTo };

  if (isOnNear(tokenIn)) {
    const request = { accountId: localAddressOf(sender), amount: amountOnNear, order, wrapNear: isNativeCoin(tokenIn) };
    const transactions = await buildBidOrder(exchange, request);
    return onNear([...(await buildBridgeGuard(adapter, transactions)), ...transactions]);
  }
  await checkBid(exchange, auction.quoteId, amountOnNear, order);
  // To the source chain it is an order like any other, with no trade to preview.
  const idle = { trade: null, priceImpactBps: 0, seconds: 0, deadline: null, onMiss: { action: "none" } } as const;
  return buildSwap(adapter, { ...quote, ...idle, kind: "order", amountOut: quote.minAmountOut }, options);
}

/** As the client's `buildAuctionPayout`, with the bridge's storage for payouts to other chains. */
export async function buildAuctionClaim(adapter: BridgeAdapter, request: AuctionPayoutRequest): Promise<NearStep[]> {
  const { accountId, auction, bids = [] } = request;
  const payouts = await buildAuctionPayout(adapter.exchange(), request);
  const transfers = bids.flatMap((bid) => {
    const { tokens, refund } = outcomeOfBid(auction, bid);
    return [tokens > 0n && bid.recipient, refund > 0n && bid.owner].filter((payee) => payee && !isOnNear(payee));
  }).length;
  const callsStranger = (bids.length > 0 || request.proceeds) && !(await isVouchedFor(adapter, auction.tokenId));
  const keep = BigInt(transfers) * (await adapter.bridge.getRequiredBalance("init_transfer"));
  const preparation = await Promise.all([
    callsStranger ? buildBridgeWithdrawal(adapter, { accountId, keep }) : [],
    transfers > 0 ? buildBridgeStorage(adapter, { accountId, transfers }) : [],
  ]);
  return onNear([...preparation.flat(), ...payouts]);
}
