import type { Quote } from "@estuary/amm-client";
import type { Chain, ChainAddress, Order } from "@estuary/amm-contracts";
import type { FillOffer } from "./fill.ts";

export type { FillOffer };

/** Addresses are `chain:address`; a sender or recipient may leave out the prefix of its token's chain. */
export interface SwapRequest {
  /** On the chain that pays. A chain's own coin is `nativeCoinOf(chain)`. */
  tokenIn: string;
  /** On the chain that receives. */
  tokenOut: string;
  /** Raw units of `tokenIn`, including any relayer's fee in that token. */
  amountIn: bigint;
  /** A quote needs neither of these two, but it can be built only if it had both. */
  sender?: string;
  /** Default: the sender, if the two chains are the same. */
  recipient?: string;
  /** Gets the input back if the swap does not happen. Default: the sender. */
  refundTo?: string;
  /**
   * The most that resting and a refund may take together, in raw units of `tokenIn`. Default: any fee for resting and
   * twice today's fee for a refund, if the exchange reads such a bound and the order's message has room for it.
   */
  maxRefundFee?: bigint;
  /** The user's other accounts, each with its chain. They are not warned of for being new. */
  ownAddresses?: readonly string[];
  /** Default 50. */
  slippageBps?: number;
  /** The least to deliver, in raw units of `tokenOut`, in place of the slippage. See `amountAtPrice`. */
  limitAmountOut?: bigint;
  /** Wait on the exchange if the price is missed, instead of being refunded. Default: true with a limit. */
  mayRest?: boolean;
  /** From now. Default: the source chain's finality and 20 minutes, or a week for an order that may rest. */
  deadlineSeconds?: number;
  /** Count the price as missed if it is this far below its time-weighted average: a guard against sandwiches. */
  maxTwapDeviationBps?: number;
  /**
   * Sell in this many equal parts, 2 to 999, and pay out once. The order rests, and by default a week is added to its
   * schedule. Without a limit, the slippage comes off the last part's price in pools that nobody refills.
   */
  parts?: number;
  /** With `parts`: the least time from one part's fill to the next. */
  everySeconds?: number;
  /** Let a resting order fill in pieces of at least this many raw units of `tokenIn`. It is paid out once. */
  leastFill?: bigint;
  /**
   * Refuse a fill that gives this much less than the time-weighted average rate. Default, for an order in pieces: one
   * fill's pool fees and impact, and 50 more.
   */
  maxAverageLossBps?: number;
  /** A registered integrator's number. It takes a part of each fill's output, if it has registered that token. */
  integrator?: number;
  /** 1 to 100. Default: the most that it has registered. */
  integratorFeeBps?: number;
  /**
   * How to pay for the first crossing: the hosted relayer's fee in the chain's coin (the default) or in the token,
   * or given amounts of both. On a network with no Bridge API the first two are zero.
   */
  relayerFee?: "coin" | "token" | RelayerFee;
  /**
   * Added to the hosted relayer's fee, which it weighs against a new quote once the transfer is final. Default: 2,500
   * where that takes over a minute, and otherwise 1,000.
   */
  relayerMarginBps?: number;
  /** Whether to pay for a fast fill, if one is on offer. Default: if that costs at most 1% of the amount. */
  fill?: boolean;
}

export interface RelayerFee {
  /** In the token, out of the amount. */
  fee: bigint;
  /** In the source chain's coin, on top of it. */
  nativeFee: bigint;
}

export interface SwapFee {
  /**
   * `relayer`, `fill` and `wormhole` are paid on the source chain. On NEAR: `pool`; `sponsor`, for registering the recipient;
   * `bridge_out`, for the relayer of the payout; and `dust`, the part below the destination's smallest unit. Only
   * where the request has their options: `integrator`, and `resting`, which an order in parts always pays.
   */
  kind: "relayer" | "fill" | "wormhole" | "pool" | "sponsor" | "bridge_out" | "dust" | "integrator" | "resting";
  token: ChainAddress;
  amount: bigint;
  /** The part of a `relayer` fee that is above the hosted relayer's quote. It is not returned. */
  margin?: bigint;
}

/** Amounts are in raw units of `token`, the input token on NEAR. */
export interface RefundTerms {
  token: ChainAddress;
  chain: Chain;
  /** At today's fee. */
  cost: bigint;
  /** The most that it can cost, whatever the fee becomes. Present if the order signs a bound. */
  maxCost?: bigint;
  /** What would come back. */
  amount: bigint;
  /** It could not be sent, and would be held whole as a claim. */
  asClaim: boolean;
}

export type MissedPrice =
  /** A plain transfer has no price. */
  | { action: "none" }
  /** The input never leaves the sender. */
  | { action: "revert" }
  | { action: "refund"; refund: RefundTerms }
  /** `fee` comes off the input when the order starts to rest; `refund` is what its expiry would then return. */
  | { action: "rest"; fee: bigint; refund: RefundTerms };

/** Later releases may add codes. */
export type SwapWarningCode =
  // Where the tokens go.
  | "ADDRESS_UNSEEN"
  | "ADDRESS_IS_CONTRACT"
  | "EVM_ADDRESS_ON_NEAR"
  | "WALLET_NOT_DEPLOYED"
  | "OWNER_CANNOT_SIGN"
  | "PAID_AS_CLAIM"
  | "REFUND_AS_CLAIM"
  | "NO_ROUTE_HOME"
  | "RELAYER_FEE_LOW"
  | "BRIDGE_PAUSED"
  // What the user gets.
  | "HIGH_FEES"
  | "HIGH_PRICE_IMPACT"
  | "LIMIT_BELOW_MARKET"
  | "LIMIT_FAR_ABOVE_MARKET"
  // The tokens.
  | "UNLISTED_TOKEN"
  | "UNLISTED_ROUTE"
  | "TOKEN_TAXED"
  | "TOKEN_REBASES"
  | "TOKEN_UNDERBACKED"
  | "DECIMALS_CHANGED"
  | "CHECK_INCOMPLETE";

/** A doubt that a person should accept before signing. An ordinary swap has none. */
export interface SwapWarning {
  code: SwapWarningCode;
  message: string;
  /** The recipient, refund address or token that it is about. */
  address?: ChainAddress;
}

/** All of `fees` together, as a part of `amountIn`. Gas is not counted. For display. */
export interface FeeShare {
  /** Can pass 10,000, since fees in the chain's coin are on top of the amount. */
  bps: number;
  /** False if it leaves out a fee in the chain's coin, for which no listed pools give a price. */
  complete: boolean;
}

export interface LimitTerms {
  /** How much more than the pools give now it asks for. Negative if it asks for less. */
  aboveMarketBps: number;
  /** The limit if its price was meant as input per output. Present only where that is far nearer the market. */
  inverse?: { price: string; limitAmountOut: bigint };
}

export interface PieceTerms {
  /** Both are absent for a limit order that fills in part. */
  count?: number;
  everySeconds?: number;
  /** Of one part, or the least fill, in the input's units on NEAR. */
  amountIn: bigint;
  /** The most that a fill may give below the time-weighted average rate, its fees and impact included. */
  maxAverageLossBps: number;
}

export interface SwapQuote {
  /**
   * "swap" stays on NEAR. "order" can cross the bridge, rest, check the average price or pay an integrator. Both may
   * be split over several routes. "transfer" moves one token between chains and does not touch the exchange.
   */
  kind: "swap" | "order" | "transfer";
  tokenIn: ChainAddress;
  tokenOut: ChainAddress;
  /** What leaves the sender. A transfer leaves out any part too small to arrive. */
  amountIn: bigint;
  /** What the recipient gets at today's price, after every fee, in raw units of `tokenOut`. */
  amountOut: bigint;
  /** Above `amountOut` for a limit that is not met yet. */
  minAmountOut: bigint;
  sender?: ChainAddress;
  recipient?: ChainAddress;
  refundTo?: ChainAddress;
  /** The trade on the exchange, with its routes and hops in the tokens' units on NEAR. Null for a transfer. */
  trade: Quote | null;
  priceImpactBps: number;
  fees: SwapFee[];
  /** Every quote from `quoteSwap` has it. */
  feeShare?: FeeShare;
  /** Present if the request had a limit. */
  limit?: LimitTerms;
  /** Present if it fills in pieces. In parts, `trade` and `amountOut` take each part at today's price. */
  pieces?: PieceTerms;
  relayerFee: RelayerFee;
  /** For an order from another chain: whether a filler would advance its tokens ahead of finality. */
  fill?: FillOffer;
  /** The usual time until delivery. */
  seconds: number;
  /** Unix seconds. Null for a transfer. */
  deadline: number | null;
  onMiss: MissedPrice;
  warnings: SwapWarning[];
  /** For an order: what its message will say, besides its id and addresses. */
  terms: Omit<Order, "id" | "recipient" | "refundTo"> | null;
}
