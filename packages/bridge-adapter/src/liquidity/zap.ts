// One token on any chain into a position, in one source transaction. It crosses, is checked and is refunded as a
// swap's order is.

import {
  buildZapOrder,
  type DepositQuote,
  getMarket,
  type Market,
  orderPaths,
  poolIn,
  quoteDeposit,
  type Router,
  viewExchange,
} from "@estuary/amm-client";
import { type ChainAddress, chainOf, encodeOrder, encodePaths, localAddressOf } from "@estuary/amm-contracts";
import type { TickRange } from "@estuary/amm-math";
import { type BridgeAdapter, currentTime } from "../adapter.ts";
import { isOnNear, parseRecipient, parseTokenAddress } from "../address.ts";
import { isNativeCoin } from "../chain-kind.ts";
import { checkQuote } from "../checks/check-quote.ts";
import { startLookups } from "../checks/lookups.ts";
import { BridgeError } from "../errors.ts";
import { buildBridgeGuard } from "../near/strangers.ts";
import { exchangeOf } from "../network.ts";
import { buildSwap, orderOf } from "../swap/build.ts";
import { type Crossing, priceCrossing, usualSeconds } from "../swap/crossing.ts";
import { checkFees, shareOfFees, startValuer } from "../swap/fee-share.ts";
import { checkGasMoney, type GasOptions } from "../swap/gas.ts";
import { readAddresses, readParties } from "../swap/parties.ts";
import { checkListing, checkOptions, lifetimeOf } from "../swap/quote.ts";
import { checkRefund, chooseMiss, paymentOf, priceMiss } from "../swap/refund.ts";
import { isTooLong } from "../swap/room.ts";
import { checkImpact, routeListed } from "../swap/route.ts";
import type { SwapFee, SwapQuote, SwapRequest, SwapWarning } from "../swap/types.ts";
import type { Step } from "../transactions.ts";
import { checkOwner, priceRecord } from "./zap-owner.ts";

const MAX_HOME_SECONDS = 10 * 365 * 86_400;

type SharedOption =
  | "tokenIn"
  | "amountIn"
  | "sender"
  | "refundTo"
  | "maxRefundFee"
  | "ownAddresses"
  | "slippageBps"
  | "deadlineSeconds"
  | "maxTwapDeviationBps"
  | "relayerFee"
  | "relayerMarginBps";

export interface ZapRequest extends Pick<SwapRequest, SharedOption> {
  poolId: number;
  /** For a concentrated pool. Wherever a zap speaks of shares, it then means liquidity. */
  range?: TickRange;
  /** Owns the position, on the chain that it names. Default: the sender. */
  owner?: string;
  /** In place of the slippage. */
  minShares?: bigint;
  /** From now. After it, anyone may send the position home. An owner on another chain who cannot sign needs one. */
  homeAfterSeconds?: number;
}

export interface ZapQuote
  extends DepositQuote,
    Pick<
      SwapQuote,
      "tokenIn" | "amountIn" | "sender" | "refundTo" | "fees" | "relayerFee" | "seconds" | "onMiss" | "warnings"
    >,
    Required<Pick<SwapQuote, "feeShare">> {
  poolId: number;
  owner?: ChainAddress;
  /** The input on NEAR, and what reaches the exchange of it. */
  nearId: string;
  amountOnNear: bigint;
  /** A sender on NEAR pays for the position's record in a transaction before. */
  register: boolean;
  /** Unix seconds, as is `homeAt`. */
  deadline: number;
  homeAt: number | null;
  terms: NonNullable<SwapQuote["terms"]>;
}

function homeAtOf({ homeAfterSeconds: seconds }: ZapRequest, isNearOwner: boolean, now: number): number | undefined {
  if (seconds === undefined) return undefined;
  if (isNearOwner)
    throw new BridgeError("BAD_OPTION", "A NEAR account's position is not sent home: it can always leave.");
  if (Number.isInteger(seconds) && seconds > 0 && seconds <= MAX_HOME_SECONDS) return now + seconds;
  throw new BridgeError("BAD_OPTION", "The time until a position may be sent home must be from 1 second to 10 years.");
}

/** Prices a zap. What is certain to be lost or refused is refused here or by `buildZap`. */
export async function quoteZap(adapter: BridgeAdapter, request: ZapRequest, given?: Market): Promise<ZapQuote> {
  const { network } = adapter;
  const { poolId, range, amountIn, minShares } = request;
  const source = chainOf(parseTokenAddress(request.tokenIn));
  const [market, now] = await Promise.all([given ?? getMarket(adapter.exchange()), currentTime(adapter, source)]);
  if (market.config.state_version < 2)
    throw new BridgeError("BAD_OPTION", "This exchange cannot zap until it is upgraded.");
  const tokenIds = poolIn(market, poolId).tokens;
  const swap = { ...request, tokenOut: `near:${tokenIds[0]}`, limitAmountOut: minShares };
  checkOptions(swap);

  // Nobody is paid a token, so there is no recipient to check as a swap's.
  const addresses = { ...readAddresses(adapter, swap), recipient: undefined };
  const { sender, refundTo } = addresses;
  const named = request.owner;
  const owner = named === undefined ? sender : parseRecipient(named, named.includes(":") ? undefined : source);
  const homeAt = homeAtOf(request, (owner ? chainOf(owner) : source) === "near", now);
  const lookups = startLookups(adapter, addresses);
  const valueCoin = startValuer(adapter, addresses.tokenIn, Promise.resolve(market));
  const parties = await readParties(adapter, addresses);
  const { from } = parties;
  const deadline = now + lifetimeOf(network, parties, swap, false);
  const warnings = checkListing(market, from, tokenIds);

  const crossing: Crossing =
    source === "near"
      ? { relayerFee: { fee: 0n, nativeFee: 0n }, fees: [], amountOnNear: amountIn }
      : await priceCrossing(adapter, parties, swap, `near:${exchangeOf(network)}`);
  const { amountOnNear } = crossing;
  const chosen = request.maxRefundFee === undefined ? undefined : request.maxRefundFee * from.unit;
  const [record, misses, ofOwner] = await Promise.all([
    priceRecord(adapter, market, parties, { poolId, owner, homeAt }),
    priceMiss(adapter, market, parties, { amount: amountOnNear, mayRest: false, chosen }),
    checkOwner(lookups, market, { tokenIds, owner, homeAt, isSender: owner === sender }),
  ]);
  if (record.fee >= amountOnNear)
    throw new BridgeError("FEE_NOT_BELOW_AMOUNT", "The amount would not cover the position's record. Zap more.");

  const ofRoutes = new Map<unknown, SwapWarning[]>();
  const route: Router = (state, wanted) => {
    const routed = routeListed(state, wanted);
    ofRoutes.set(routed.trade, routed.warnings);
    return routed.trade;
  };
  const payees = { ...parties, recipient: owner };
  function fit(bytes?: number): [DepositQuote, ZapQuote["terms"]] {
    const wanted = {
      poolId,
      range,
      tokenIn: from.nearId,
      amountIn: amountOnNear - record.fee,
      slippageBps: request.slippageBps,
    };
    const deposit = quoteDeposit(market, { ...wanted, orderRoom: { bytes } }, route);
    const paths = deposit.trade ? orderPaths(deposit.trade) : { route: [] };
    const { maxTwapDeviationBps } = request;
    const terms = {
      ...paths,
      minDelivered: minShares ?? deposit.minShares,
      deadline,
      maxTwapDeviationBps,
      zap: { poolId, ...(range && { range }) },
      homeAt,
    };
    const fits = !paths.splits || !isTooLong({ ...terms, maxRefundFee: misses.best.maxRefundFee }, payees);
    return fits ? [deposit, terms] : fit(encodePaths(paths).length - 1);
  }
  const [deposit, terms] = fit();
  if (terms.minDelivered > deposit.shares)
    throw new BridgeError("PRICE_MISSED", "The least shares are more than the pool gives now. Lower them.");

  const { onMiss, maxRefundFee } = chooseMiss(misses, terms, payees);
  const refunded = "refund" in onMiss ? onMiss.refund : undefined;
  const input = market.tokens.get(from.nearId);
  const refund = input && refunded && paymentOf(input, refunded);
  const kept = { trade: { feeBps: deposit.feeBps, amountOut: amountOnNear }, delivered: amountOnNear - record.fee };
  const [doubts, feeShare] = await Promise.all([
    checkQuote(lookups, { parties, amountIn, amountOut: 0n, minAmountOut: 0n, refund, market }),
    shareOfFees(valueCoin, { from, amountIn, crossing, swap: kept }),
  ]);

  const fees: SwapFee[] = [
    ...crossing.fees,
    { kind: "sponsor", token: `near:${from.nearId}`, amount: record.fee },
    ...(deposit.trade?.fees ?? []).map(
      ({ tokenId, amount }): SwapFee => ({ kind: "pool", token: `near:${tokenId}`, amount }),
    ),
  ];
  return {
    ...deposit,
    ...{ poolId, tokenIn: from.address, amountIn, nearId: from.nearId, amountOnNear, sender, owner, refundTo },
    minShares: terms.minDelivered,
    fees: fees.filter(({ amount }) => amount > 0n),
    feeShare,
    relayerFee: crossing.relayerFee,
    register: record.register,
    seconds: usualSeconds(network, parties),
    deadline,
    homeAt: homeAt ?? null,
    onMiss,
    warnings: [
      ...doubts,
      ...ofOwner,
      ...warnings,
      ...(ofRoutes.get(deposit.trade) ?? []),
      ...checkImpact(deposit),
      ...checkFees(feeShare),
      ...(refunded ? checkRefund(network, refunded) : []),
    ],
    terms: { ...terms, ...(maxRefundFee !== undefined && { maxRefundFee }) },
  };
}

/** The unsigned transactions of a zap, to send in order. The last one's hash tracks it. */
export async function buildZap(adapter: BridgeAdapter, quote: ZapQuote, options: GasOptions = {}): Promise<Step[]> {
  const { sender, owner: recipient, tokenIn, nearId, amountOnNear, register, poolId } = quote;
  if (!sender || !recipient)
    throw new BridgeError("BAD_ADDRESS", "The quote has no sender. Ask for one with the sender's address.");
  // To the source chain it is an order like any other.
  const amounts = { amountOut: quote.shares, minAmountOut: quote.minShares };
  const swap = { ...quote, ...amounts, kind: "order", tokenOut: tokenIn, sender, recipient, trade: null } as const;
  const { order } = orderOf(swap) as NonNullable<ReturnType<typeof orderOf>>;

  const args = { token_id: nearId, amount: `${amountOnNear}`, message: encodeOrder(order) };
  const preview = await viewExchange(adapter.exchange(), "preview_order", args);
  if (!preview.ok && !(register && preview.code === "NOT_ENOUGH_STORAGE")) {
    const code = preview.code === "SLIPPAGE" || preview.code === "TWAP" ? "PRICE_MISSED" : "QUOTE_EXPIRED";
    throw new BridgeError(code, `The exchange would refuse the zap now: ${preview.detail}. Get a new quote.`);
  }
  if (!isOnNear(tokenIn)) return buildSwap(adapter, swap, options);

  const request = { accountId: localAddressOf(sender), tokenIn: nearId, amountIn: amountOnNear, register };
  const [transactions] = await Promise.all([
    buildZapOrder(adapter.exchange(), {
      ...request,
      order: { ...order, zap: { poolId, ...order.zap } },
      wrapNear: isNativeCoin(tokenIn),
    }),
    checkGasMoney(adapter, swap, options),
  ]);
  const guarded = [...(await buildBridgeGuard(adapter, transactions)), ...transactions];
  return guarded.map((each) => ({ chain: "near", ...each, description: each.description ?? "" }));
}
