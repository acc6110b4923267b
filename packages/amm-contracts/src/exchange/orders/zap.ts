// An order that ends as shares in a pool, or as a position in a concentrated one.

import type { TickRange } from "@estuary/amm-math";
import { chainOf, localAddressOf } from "../../interface/address.ts";
import { rangeFee } from "../../interface/concentrated.ts";
import { positionFee } from "../../interface/fees.ts";
import type { Order } from "../../interface/order.ts";
import { fail } from "../../runtime/fail.ts";
import { requireNotPaused, requirePayee } from "../ledger/access.ts";
import { changeSponsorBudget, sponsorBudget } from "../ledger/budgets.ts";
import { requireBeforeDeadline } from "../ledger/clock.ts";
import { nextNumber } from "../ledger/counters.ts";
import { emit } from "../ledger/emit.ts";
import { findToken, sponsorFeeOf } from "../ledger/tokens.ts";
import { changeFees } from "../ledger/totals.ts";
import { homeFee, mergedHomeFee } from "../payouts/fees.ts";
import {
  depositOneToken,
  depositOneTokenInRange,
  findHeld,
  findPosition,
  HELD_POSITION_COST,
  heldCount,
  POSITION_COST,
  RANGE_COST,
  saveHeld,
  savePosition,
  Trade,
} from "../pools/index.ts";
import { legOf, requireNearAverage, resolvePaths, swapAlong } from "./paths.ts";

/** Where the shares go. */
interface Destination {
  /** As events name it. */
  accountId: string;
  /** YoctoNEAR for its record. 0 if it has one. */
  cost: bigint;
  credit(shares: bigint): void;
}

function destinationOf({ recipient, homeAt = 0 }: Order, poolId: number, tokenIds: string[]): Destination {
  const chain = chainOf(recipient);
  if (chain === "near") {
    const accountId = localAddressOf(requirePayee(recipient));
    const held = findPosition(poolId, accountId);
    const credit = (shares: bigint): void =>
      savePosition(poolId, accountId, {
        shares: (held?.shares ?? 0n) + shares,
        callsInFlight: held?.callsInFlight ?? 0,
      });
    return { accountId, cost: held ? 0n : POSITION_COST, credit };
  }

  const holder = { owner: recipient, poolId, homeAt };
  const held = findHeld(holder);
  // An owner who cannot sign has no other way out, so each token needs its route now, and its fee is fixed now.
  const fees = (homeAt ? tokenIds : []).map((tokenId) => homeFee(tokenId, chain));
  // The nonce stays, or a stranger's dust could void what the owner has signed.
  const credit = (shares: bigint): void =>
    saveHeld(holder, {
      shares: (held?.shares ?? 0n) + shares,
      nonce: held?.nonce ?? nextNumber("nonce"),
      listIndex: held?.listIndex ?? heldCount(recipient),
      homeFees: held?.homeFees.map((fee, i) => mergedHomeFee(fee, held.shares, fees[i] as bigint, shares)) ?? fees,
    });
  return { accountId: recipient, cost: held ? 0n : HELD_POSITION_COST, credit };
}

/** The last step of a zap. */
interface Deposit {
  /** YoctoNEAR for its record. 0 if it has one. */
  cost: bigint;
  /** Works within the trade. `store` comes after that is committed, and cannot throw. */
  plan(tokenId: string, amount: bigint): { minted: bigint; store(): void };
}

function intoShares(order: Order, trade: Trade, poolId: number): Deposit {
  const pool = trade.sharePool(poolId);
  const { accountId, cost, credit } = destinationOf(order, poolId, pool.tokenIds);
  const plan: Deposit["plan"] = (tokenId, amount) => {
    const { amounts, shares } = depositOneToken(trade, pool, tokenId, amount);
    const store = (): void => {
      credit(shares);
      emit("liquidity_added", {
        account_id: accountId,
        pool_id: poolId,
        amounts: amounts.map(String),
        shares: `${shares}`,
        order_id: order.id,
        home_at: order.homeAt,
      });
    };
    return { minted: shares, store };
  };
  return { cost, plan };
}

/** Always a new position, so that no stranger can change one's date or void a signature for it. */
function intoRange({ id, recipient, homeAt = 0 }: Order, trade: Trade, poolId: number, range: TickRange): Deposit {
  const { tokenIds } = trade.rangedPool(poolId);
  const chain = chainOf(requirePayee(recipient));
  const homeFees = homeAt && chain !== "near" ? tokenIds.map((tokenId) => homeFee(tokenId, chain)) : [];
  const terms = { ...range, owner: recipient, poolId, isSponsored: true, homeAt, homeFees };
  const plan: Deposit["plan"] = (tokenId, amount) => {
    const position = depositOneTokenInRange(trade, terms, tokenId, amount);
    const store = (): void => {
      position.store(id);
      for (const [i, dust] of position.leftOver.entries()) changeFees(tokenIds[i] as string, dust, "dust", id);
    };
    return { minted: position.liquidity, store };
  };
  return { cost: RANGE_COST, plan };
}

/** It comes out of the input, so the least shares bound it. */
function recordFee({ recipient, zap }: Order, tokenId: string, amount: bigint, cost: bigint): bigint {
  if (cost === 0n) return 0n;
  const token = findToken(tokenId);
  const sponsorFee = token ? sponsorFeeOf(token) : 0n;
  const fee = zap?.range ? rangeFee(sponsorFee) : positionFee(sponsorFee, chainOf(recipient));
  if (fee === 0n || sponsorBudget() < cost)
    fail("NOT_ENOUGH_STORAGE", `the sponsor does not pay for a new position from ${tokenId}`);
  return fee < amount ? fee : fail("FEE_TOO_HIGH", `${amount} does not cover the position's record, ${fee}`);
}

/** Changes nothing. `carryOut` does, and cannot throw. For a range, `shares` is its liquidity. */
export function planZap(
  order: Order,
  poolId: number,
  tokenId: string,
  amount: bigint,
): { shares: bigint; carryOut(): void } {
  requireBeforeDeadline(order.deadline);
  const trade = new Trade();
  const pool = trade.pool(poolId);
  requireNotPaused([tokenId, ...pool.tokenIds]);
  const paths = resolvePaths(trade, order, tokenId);
  const { tokenOut } = paths;
  const range = order.zap?.range;
  const { cost, plan } = range ? intoRange(order, trade, poolId, range) : intoShares(order, trade, poolId);
  const fee = recordFee(order, tokenId, amount, cost);

  // Depositing one token is partly a sale of it for each of the others.
  const sales = pool.tokenIds.filter((other) => other !== tokenOut).map((other) => [legOf(pool, tokenOut, other)]);
  requireNearAverage([...paths.legs, ...sales], order.maxTwapDeviationBps);
  const { minted, store } = plan(tokenOut, swapAlong(trade, paths, amount - fee));
  if (minted < order.minDelivered)
    fail("SLIPPAGE", `the zap mints ${minted} ${range ? "of liquidity" : "shares"}, below ${order.minDelivered}`);

  const carryOut = (): void => {
    if (cost > 0n) changeSponsorBudget(-cost);
    changeFees(tokenId, fee, "sponsor", order.id);
    trade.commit(order.refundTo, order.id);
    store();
  };
  return { shares: minted, carryOut };
}
