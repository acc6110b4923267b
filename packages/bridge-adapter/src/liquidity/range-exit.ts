// Leaving a concentrated pool, or collecting a position's fees, for an owner on any chain.
import {
  buildLeaveRange,
  getMarket,
  getRangePosition,
  previewRangeRemoval,
  type RangePosition,
  type UnsignedTransaction,
  viewExchange,
  withPool,
} from "@estuary/amm-client";
import { type LeaveRange, leaveRangeAction } from "@estuary/amm-contracts";
import { withoutLiquidity } from "@estuary/amm-math";
import type { BridgeAdapter } from "../adapter.ts";
import { isOnNear } from "../address.ts";
import { BridgeError } from "../errors.ts";
import type { OwnerRequest } from "../signed/calls.ts";
import { buildForOwner, type ExitQuote } from "./exit.ts";
import { type ExitOptions, type Leaving, priceExit } from "./exit-terms.ts";

export interface RangeExitRequest extends ExitOptions {
  positionId: number;
  /** Default: all of it, which closes the position. 0 collects its fees alone. */
  liquidity?: bigint;
}

export interface RangeExitQuote extends Omit<ExitQuote, "shares" | "args"> {
  positionId: number;
  liquidity: bigint;
  /** What it has earned. It leaves too, and `amounts` includes it. */
  fees: bigint[];
  /** The arguments of `leave_range`. */
  args: LeaveRange;
}

export async function quoteRangeExit(adapter: BridgeAdapter, request: RangeExitRequest): Promise<RangeExitQuote> {
  const exchange = adapter.exchange();
  const [position, market] = await Promise.all([getRangePosition(exchange, request.positionId), getMarket(exchange)]);
  const { id: positionId, owner, pool, fees, nonce } = position;
  const { liquidity = position.liquidity } = request;
  const removal = previewRangeRemoval(position, liquidity, request.slippageBps);
  if (liquidity === 0n && !fees.some(Boolean))
    throw new BridgeError("AMOUNT_TOO_SMALL", `Position ${positionId} has no fees to collect.`);

  const amounts = removal.amounts.map((amount, i) => amount + (fees[i] as bigint));
  const named = { position_id: positionId, ...(liquidity < position.liquidity && { liquidity: `${liquidity}` }) };
  const leaving: Leaving = {
    owner,
    tokenIds: pool.tokens,
    amounts,
    bounds: { minimums: removal.minAmounts, earned: fees },
    market: withPool(market, withoutLiquidity(pool, position, liquidity)),
    preview: (each) => viewExchange(exchange, "preview_leave_range", { ...named, ...each }),
  };
  const { terms, ...priced } = await priceExit(adapter, leaving, request);
  const args = { ...named, ...terms };
  const signed: OwnerRequest | null = isOnNear(owner)
    ? null
    : { owner, method: "leave_range", args, action: leaveRangeAction(args, pool.tokens, nonce) };
  return { poolId: pool.id, positionId, owner, liquidity, amounts, fees, ...priced, args, request: signed };
}

/** A NEAR owner's unsigned transactions. The last one's hash tracks the payout. */
export function buildRangeExit(adapter: BridgeAdapter, quote: RangeExitQuote): Promise<UnsignedTransaction[]> {
  return buildForOwner(adapter, quote, (accountId) =>
    buildLeaveRange(adapter.exchange(), { accountId, args: quote.args }),
  );
}

/** For anyone to have submitted, once the position's date has passed. */
export function sendRangeHomeRequest({ id, owner, homeAt }: RangePosition): OwnerRequest {
  if (homeAt === null) throw new BridgeError("BAD_OPTION", "The position has no date, so only its owner can move it.");
  return { owner, method: "send_range_home", args: { position_id: id } };
}
