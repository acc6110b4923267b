// A bid from any chain. It crosses, is refunded and is checked as a swap's order is, and waits in place of swapping.
import { type Auction, getAuction, getMarket, type Market } from "@estuary/amm-client";
import { BID_COST, type Chain, type ChainAddress, chainOf, maxFeeOn, type TokenView } from "@estuary/amm-contracts";
import { AmountError, formatAmount, formatAuctionPrice, levelAtOrBelow, parseAuctionPrice } from "@estuary/amm-math";
import { type BridgeAdapter, currentTime } from "../adapter.ts";
import { parseAddress, parseTokenAddress } from "../address.ts";
import { isNativeCoin } from "../chain-kind.ts";
import { checkQuote } from "../checks/check-quote.ts";
import { startLookups } from "../checks/lookups.ts";
import { BridgeError } from "../errors.ts";
import { chainNameOf, exchangeOf, type Network } from "../network.ts";
import { type Crossing, finalityOf, priceCrossing } from "../swap/crossing.ts";
import { type Parties, readAddresses, readParties } from "../swap/parties.ts";
import { pricePayout } from "../swap/payout.ts";
import { checkRefund, chooseMiss, paymentOf, priceMiss } from "../swap/refund.ts";
import type { RefundTerms, SwapQuote, SwapRequest, SwapWarning } from "../swap/types.ts";

/** Beyond a chain's finality and a quarter of it again: the user's wallet, a proof and a few blocks on NEAR. */
const RELAY_SECONDS = 15;
const NEAR_SECONDS = 3;

export interface BidRequest
  extends Pick<SwapRequest, "tokenIn" | "amountIn" | "sender" | "refundTo" | "ownAddresses" | "relayerFee"> {
  auctionId: number;
  /** Whole quote tokens per whole token sold. The bid takes the highest level that is not above it. */
  maxPrice: string;
  /** Gets the tokens, on the chain that it names. Default: the sender. */
  recipient?: string;
}

/** `minAmountOut` is what arrives, in units of `tokenOut`, if the bid is filled whole at its top price. */
export interface BidQuote
  extends Pick<
    SwapQuote,
    "tokenIn" | "tokenOut" | "amountIn" | "minAmountOut" | "sender" | "recipient" | "refundTo" | "fees" | "relayerFee"
  > {
  auctionId: number;
  level: number;
  /** That level's price, in whole quote tokens per whole token sold. */
  topPrice: string;
  /** What reaches the exchange, in the quote token's units on NEAR. */
  amountOnNear: bigint;
  /** What comes back if the bid wins nothing. */
  refund: RefundTerms;
  /** Unix seconds after which it could no longer be expected to arrive. */
  lastCall: number;
  warnings: SwapWarning[];
  terms: NonNullable<SwapQuote["terms"]>;
}

/** The last moment at which a bid that is sent from this chain can be expected to arrive in time. */
export function lastCallOf(network: Network, { endsAt }: Pick<Auction, "endsAt">, chain: Chain): number {
  return endsAt - (chain === "near" ? NEAR_SECONDS : Math.ceil(1.25 * finalityOf(network, chain)) + RELAY_SECONDS);
}

/** @throws BridgeError `DEADLINE_TOO_SOON`. */
export async function requireInTime(adapter: BridgeAdapter, auction: Auction, chain: Chain): Promise<void> {
  const { id, startsAt, endsAt } = auction;
  const now = await currentTime(adapter, chain);
  if (now >= startsAt && now <= lastCallOf(adapter.network, auction, chain)) return;
  const late = `ends in ${endsAt - now} s, and a bid from ${chainNameOf(adapter.network, chain)} would come too late`;
  const problem = now < startsAt ? `starts in ${startsAt - now} s` : now < endsAt ? late : "has ended";
  throw new BridgeError("DEADLINE_TOO_SOON", `Auction ${id} ${problem}.`);
}

function levelOf(auction: Auction, maxPrice: string): number {
  let level: number;
  try {
    level = levelAtOrBelow(auction.levels, parseAuctionPrice(maxPrice, auction));
  } catch (cause) {
    if (!(cause instanceof AmountError)) throw cause;
    throw new BridgeError("BAD_AMOUNT", `The top price is not a price. ${cause.message}`, { cause });
  }
  if (level >= 0) return level;
  const floor = formatAuctionPrice(auction.levels[0] as bigint, auction);
  throw new BridgeError("PRICE_MISSED", `The top price is below the auction's floor of ${floor}.`);
}

async function tokenOn(adapter: BridgeAdapter, token: TokenView, chain: Chain): Promise<ChainAddress> {
  if (chain === "near") return `near:${token.token_id}`;
  const address = token.routes.some((route) => route.chain === chain)
    ? await adapter.bridge.getTokenAddress(token.token_id, chain)
    : null;
  if (address) return address;
  const problem = `The exchange cannot pay ${token.token_id} out on ${chainNameOf(adapter.network, chain)}`;
  throw new BridgeError("NO_BRIDGE_ROUTE", `${problem}, as it has no route there. Name a recipient on NEAR.`);
}

function checkInput(auction: Auction, quote: TokenView, { from }: Parties): void {
  if (from.nearId !== auction.quoteId)
    throw new BridgeError("UNSUPPORTED_TOKEN", `Auction ${auction.id} takes bids in ${auction.quoteId} alone.`);
  if (from.chain !== "near" && !quote.listed)
    throw new BridgeError("TOKEN_NOT_LISTED", `${auction.quoteId} is no longer listed, so it cannot be bridged in.`);
}

function checkToken({ tokenId }: Auction, market: Market): SwapWarning[] {
  if (market.tokens.get(tokenId)?.listed) return [];
  const message = `The operator has not listed ${tokenId}. Anyone can auction a token with any name, and its code can take it back from you.`;
  return [{ code: "UNLISTED_TOKEN", message, address: `near:${tokenId}` }];
}

/** Prices a bid. What is certain to be lost or refused is refused here or by `buildBid`. */
export async function quoteBid(adapter: BridgeAdapter, request: BidRequest): Promise<BidQuote> {
  const { network } = adapter;
  const { amountIn } = request;
  if (typeof amountIn !== "bigint" || amountIn <= 0n)
    throw new BridgeError("BAD_AMOUNT", "The amount must be above zero.");
  const source = chainOf(parseTokenAddress(request.tokenIn));
  const [auction, market] = await Promise.all([
    getAuction(adapter.exchange(), request.auctionId),
    getMarket(adapter.exchange()),
  ]);
  await requireInTime(adapter, auction, source);
  const level = levelOf(auction, request.maxPrice);
  const [sold, quote] = [auction.tokenId, auction.quoteId].map((id) => market.tokens.get(id)) as [TokenView, TokenView];

  const { recipient: named } = request;
  const destination = named?.includes(":") ? chainOf(parseAddress(named)) : source;
  const swap = { ...request, tokenOut: await tokenOn(adapter, sold, destination) };
  const addresses = readAddresses(adapter, swap);
  const lookups = startLookups(adapter, addresses);
  const parties = await readParties(adapter, addresses);
  const { from, to, sender, recipient, refundTo } = parties;
  checkInput(auction, quote, parties);

  const crossing: Crossing =
    source === "near"
      ? { relayerFee: { fee: 0n, nativeFee: 0n }, fees: [], amountOnNear: amountIn }
      : await priceCrossing(adapter, parties, swap, `near:${exchangeOf(network)}`);
  const amount = crossing.amountOnNear;
  if (amount < auction.minBid)
    throw new BridgeError(
      "AMOUNT_TOO_SMALL",
      `The least bid is ${formatAmount(auction.minBid, auction.quoteDecimals)}.`,
    );

  // The prepaid records may run out while the bid travels, so it allows for the sponsor's fee wherever it could pay it.
  const isSponsored = source !== "near" && auction.storage < BID_COST;
  const asRest = priceMiss(adapter, market, parties, { amount, mayRest: true });
  const misses = await asRest.catch((error: unknown) => {
    if (!(error instanceof BridgeError) || error.code !== "CANNOT_REST") throw error;
    if (!isSponsored) return priceMiss(adapter, market, parties, { amount, mayRest: false });
    const problem = "The auction's prepaid bids are used up, and the sponsor does not cover one of this size";
    throw new BridgeError("CANNOT_REST", `${problem}. Anyone on NEAR can prepay more.`, { cause: error });
  });
  const sponsorFee = misses.best.onMiss.action === "rest" ? misses.best.onMiss.fee : 0n;

  const tokens = ((amount - sponsorFee) * auction.supply) / (auction.levels[level] as bigint);
  const payout = tokens > 0n ? await pricePayout(adapter, market, parties, tokens) : null;
  if (!payout || payout.fees.some(({ amount: fee }) => fee > maxFeeOn(tokens)))
    throw new BridgeError("AMOUNT_TOO_SMALL", "At its top price the bid buys too little to be delivered. Bid more.");

  const order = {
    route: [],
    minDelivered: payout.delivered,
    deadline: auction.endsAt,
    registerRecipient: payout.registerRecipient,
    unwrapNear: source === "near" && isNativeCoin(from.address),
    bid: { auctionId: auction.id, level },
  };
  const { onMiss, maxRefundFee } = chooseMiss(misses, order, parties);
  const priced = "refund" in onMiss ? onMiss.refund : undefined;
  const whole = { token: `near:${quote.token_id}` as const, chain: source, cost: 0n, amount, asClaim: false };
  const refund = priced ? { ...priced, amount: priced.amount + (isSponsored ? 0n : sponsorFee) } : whole;
  const minAmountOut = payout.delivered / to.unit;
  const amounts = { amountIn, amountOut: minAmountOut, minAmountOut };
  const doubts = await checkQuote(lookups, { parties, ...amounts, refund: paymentOf(quote, refund), market });

  const sponsorship = { kind: "sponsor", token: whole.token, amount: isSponsored ? sponsorFee : 0n } as const;
  return {
    auctionId: auction.id,
    level,
    topPrice: formatAuctionPrice(auction.levels[level] as bigint, auction),
    ...{ tokenIn: from.address, tokenOut: to.address, amountIn, amountOnNear: amount, minAmountOut },
    ...{ sender, recipient, refundTo, refund },
    fees: [...crossing.fees, sponsorship, ...payout.fees].filter((fee) => fee.amount > 0n),
    relayerFee: crossing.relayerFee,
    lastCall: lastCallOf(network, auction, source),
    warnings: [...doubts, ...checkToken(auction, market), ...checkRefund(network, refund), ...payout.warnings],
    terms: { ...order, ...(maxRefundFee !== undefined && { maxRefundFee }) },
  };
}
