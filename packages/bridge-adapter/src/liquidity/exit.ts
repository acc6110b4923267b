// Leaving a pool with shares, for an owner on any chain.
import {
  buildLeavePool,
  getMarket,
  type OwnedPosition,
  sharePoolIn,
  type UnsignedTransaction,
  viewExchange,
  withPool,
} from "@estuary/amm-client";
import { type ChainAddress, type LeavePool, leavePoolAction, localAddressOf } from "@estuary/amm-contracts";
import type { BridgeAdapter } from "../adapter.ts";
import { isOnNear } from "../address.ts";
import { BridgeError } from "../errors.ts";
import { buildBridgeStorage } from "../near/storage.ts";
import type { OwnerRequest } from "../signed/calls.ts";
import { type ExitOptions, type PricedExit, priceExit } from "./exit-terms.ts";

export interface ExitRequest extends ExitOptions {
  /** From `getOwnedPositions`. */
  position: OwnedPosition;
  /** Default: all of them. */
  shares?: bigint;
}

export interface ExitQuote extends Omit<PricedExit, "terms"> {
  poolId: number;
  owner: ChainAddress;
  shares: bigint;
  /** What leaves the pool, per token. */
  amounts: bigint[];
  /** The arguments of `leave_pool`. */
  args: LeavePool;
  /** What an owner on another chain signs and has submitted. Null for a NEAR account: see `buildExit`. */
  request: OwnerRequest | null;
}

export async function quoteExit(adapter: BridgeAdapter, request: ExitRequest): Promise<ExitQuote> {
  const { position, shares = position.shares } = request;
  const { poolId, owner, homeAt, nonce } = position;
  if (typeof shares !== "bigint" || shares <= 0n)
    throw new BridgeError("BAD_AMOUNT", "The shares to remove must be above zero.");
  if (shares > position.shares)
    throw new BridgeError(
      "INSUFFICIENT_BALANCE",
      `That is more shares than ${localAddressOf(owner)} has in pool ${poolId}.`,
    );
  const exchange = adapter.exchange();
  const before = await getMarket(exchange);
  if (before.config.state_version < 2)
    throw new BridgeError("BAD_OPTION", "This exchange cannot pay a position out in one call until it is upgraded.");

  const pool = sharePoolIn(before, poolId);
  const amounts = pool.reserves.map((reserve) => (reserve * shares) / pool.shares);
  const reserves = pool.reserves.map((reserve, i) => reserve - (amounts[i] as bigint));
  const market = withPool(before, { ...pool, reserves, shares: pool.shares - shares });
  const named = { pool_id: poolId, shares: `${shares}`, owner, ...(homeAt !== null && { home_at: homeAt }) };
  const { terms, ...priced } = await priceExit(
    adapter,
    {
      owner,
      tokenIds: pool.tokens,
      amounts,
      market,
      preview: (each) => viewExchange(exchange, "preview_leave_pool", { ...named, ...each }),
    },
    request,
  );
  const args = { ...named, ...terms };
  const signed: OwnerRequest | null =
    nonce === null ? null : { owner, method: "leave_pool", args, action: leavePoolAction(args, pool.tokens, nonce) };
  return { poolId, owner, shares, amounts, ...priced, args, request: signed };
}

/** @param build Gives the call that leaves. It is preceded by what the bridge needs. */
export async function buildForOwner(
  adapter: BridgeAdapter,
  { owner, payouts }: Pick<ExitQuote, "owner" | "payouts">,
  build: (accountId: string) => Promise<UnsignedTransaction[]>,
): Promise<UnsignedTransaction[]> {
  if (!isOnNear(owner)) throw new BridgeError("BAD_OPTION", `${owner} leaves by signing the quote's request.`);
  const accountId = localAddressOf(owner);
  const crosses = payouts.some(({ recipient }) => !isOnNear(recipient));
  return (await Promise.all([crosses ? buildBridgeStorage(adapter, { accountId }) : [], build(accountId)])).flat();
}

/** A NEAR owner's unsigned transactions. The last one's hash tracks the payout. */
export function buildExit(adapter: BridgeAdapter, quote: ExitQuote): Promise<UnsignedTransaction[]> {
  return buildForOwner(adapter, quote, (accountId) =>
    buildLeavePool(adapter.exchange(), { accountId, args: quote.args }),
  );
}

/** For anyone to have submitted, once the position's date has passed. */
export function sendHomeRequest({ poolId, owner, homeAt }: OwnedPosition): OwnerRequest {
  if (homeAt === null) throw new BridgeError("BAD_OPTION", "The position has no date, so only its owner can move it.");
  return { owner, method: "send_position_home", args: { pool_id: poolId, owner, home_at: homeAt } };
}
