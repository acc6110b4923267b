// A quote's fees are in up to four tokens. This puts them together, as a share of what is sent.
import { ClientError, type Market, type Quote } from "@estuary/amm-client";
import { type ChainAddress, chainOf } from "@estuary/amm-contracts";
import { formatAmount } from "@estuary/amm-math";
import type { BridgeAdapter } from "../adapter.ts";
import { nativeCoinOf } from "../chain-kind.ts";
import { ahead } from "../checks/attempt.ts";
import { type BridgedToken, resolveToken } from "../tokens.ts";
import type { Crossing } from "./crossing.ts";
import { listedOnly, tryRoute } from "./route.ts";
import type { FeeShare, SwapWarning } from "./types.ts";

const HIGH_FEES_BPS = 1_000;

/** What an amount of the source chain's coin is worth, in the input's units on NEAR. Null if nothing says. */
export type CoinValuer = (amount: bigint, from: BridgedToken) => Promise<bigint | null>;

/** Starts to read what a valuation needs, so that it costs the quote no round of its own. */
export function startValuer(adapter: BridgeAdapter, tokenIn: ChainAddress, market: Promise<Market>): CoinValuer {
  const resolving = ahead(resolveToken(adapter, nativeCoinOf(chainOf(tokenIn))));
  return async (amount, from) => {
    try {
      const coin = await resolving;
      if (coin.nearId === from.nearId) return amount * coin.unit;
      // Buying a fee too small to buy a raw unit still costs one, where selling it would find no route.
      const request = { tokenIn: from.nearId, tokenOut: coin.nearId, amountOut: amount * coin.unit, split: false };
      return tryRoute(listedOnly(await market, request), request)?.amountIn ?? null;
    } catch (error) {
      if (error instanceof ClientError) return null;
      throw error;
    }
  };
}

export interface Costs {
  from: BridgedToken;
  amountIn: bigint;
  crossing: Crossing;
  /** For a swap: the trade, and what its payout delivers of the output, in the same units. */
  swap?: { trade: Pick<Quote, "feeBps" | "amountOut">; delivered: bigint };
}

export async function shareOfFees(valueCoin: CoinValuer, { from, amountIn, crossing, swap }: Costs): Promise<FeeShare> {
  const { relayerFee, fees, amountOnNear } = crossing;
  const sent = Number(amountIn * from.unit);
  const afterTrade = swap
    ? (1 - swap.trade.feeBps / 10_000) * (Number(swap.delivered) / Number(swap.trade.amountOut))
    : 1;
  const taken = 1 - (Number(amountOnNear) / sent) * afterTrade;
  // Whatever the crossing costs besides the fee in the token is paid in the coin, on top of the amount.
  const inCoin = fees.reduce((sum, { amount }) => sum + amount, -relayerFee.fee);
  const onTop = inCoin > 0n ? await valueCoin(inCoin, from) : 0n;
  const share = taken + Number(onTop ?? 0n) / sent;
  return { bps: Math.max(0, Math.round(share * 1e6) / 100), complete: onTop !== null };
}

export function checkFees({ bps }: FeeShare): SwapWarning[] {
  if (bps < HIGH_FEES_BPS) return [];
  const share = formatAmount(BigInt(Math.round(bps)), 2);
  const message = `Fees come to ${share}% of the amount. The bridge's fees are the same for any amount, so a larger one loses less.`;
  return [{ code: "HIGH_FEES", message }];
}
