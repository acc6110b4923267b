// Leaving a pool of shares in one call, for an owner on any chain.

import { call, near, view } from "near-sdk-js";
import { type ChainAddress, chainOf, localAddressOf } from "../../interface/address.ts";
import { type LeavePool, leavePoolAction } from "../../interface/signed-actions.ts";
import type { ExitPreview, HeldPositionView } from "../../interface/views.ts";
import { NearBindgen } from "../../runtime/bindgen.ts";
import { fail } from "../../runtime/fail.ts";
import { requireOneYocto } from "../../runtime/guards.ts";
import type { Input } from "../../runtime/input.ts";
import { chainAddress, type Fields, natural, optional, positiveAmount, unixSeconds } from "../../runtime/readers.ts";
import { changeSponsorBudget } from "../ledger/budgets.ts";
import { now, requireBeforeDeadline } from "../ledger/clock.ts";
import { nextNumber } from "../ledger/counters.ts";
import { emit } from "../ledger/emit.ts";
import { pageIndexes } from "../ledger/paging.ts";
import { readSigned, requireSignature } from "../ledger/signatures.ts";
import { carriedBound, refundBound } from "../payouts/fees.ts";
import {
  amountPerToken,
  changePosition,
  findHeld,
  HELD_POSITION_COST,
  type HeldPosition,
  type Holder,
  heldCount,
  holderAt,
  removeHeld,
  requireAtLeast,
  saveHeld,
  sharesOf,
  Trade,
  withdrawShares,
} from "../pools/index.ts";
import { describeExits, type Exit, exitHome, exitInto, payExits, readInto } from "./exit.ts";
import { preview } from "./quote.ts";

interface Removal {
  trade: Trade;
  holder: Holder;
  /** Null for a NEAR account. */
  held: HeldPosition | null;
  shares: bigint;
  amounts: bigint[];
  exits: Exit[];
}

function holderOf(args: Fields, owner: ChainAddress): Holder {
  return {
    owner,
    poolId: natural(args.pool_id, "pool_id"),
    homeAt: optional(args.home_at, "home_at", unixSeconds) ?? 0,
  };
}

function loadHeld(holder: Holder): HeldPosition {
  return findHeld(holder) ?? fail("NOT_REGISTERED", `${holder.owner} has no such position in pool ${holder.poolId}`);
}

/** Changes nothing. It checks a signature if there is one; the caller sees to it that there is authority. */
function planLeave(args: Fields, owner: ChainAddress): Removal {
  const holder = holderOf(args, owner);
  const trade = new Trade();
  const pool = trade.pool(holder.poolId);
  const { tokenIds } = pool;
  const shares = positiveAmount(args.shares, "shares");
  const perToken = (value: unknown, name: string): bigint[] => amountPerToken(value, name, pool);
  const minimums = optional(args.min_amounts, "min_amounts", perToken);
  const maxFees = optional(args.max_fees, "max_fees", perToken);
  const into = optional(args.into, "into", readInto);
  const signed = optional(args.signed, "signed", readSigned);
  const deadline = optional(args.deadline, "deadline", unixSeconds);
  if (deadline !== undefined) requireBeforeDeadline(deadline);
  if (into && (minimums || maxFees))
    fail("BAD_ARGUMENT", "into has its own minimum: leave out min_amounts and max_fees");

  const isOnNear = chainOf(owner) === "near";
  if (isOnNear && holder.homeAt) fail("BAD_ARGUMENT", "a NEAR account's position has no home_at");
  const held = isOnNear ? null : loadHeld(holder);
  const owned = held ? held.shares : sharesOf(pool.id, localAddressOf(owner));
  if (owned < shares) fail("NOT_ENOUGH_BALANCE", `${owner} has ${owned} shares of pool ${pool.id} and needs ${shares}`);
  if (signed) {
    const limits = { min_amounts: minimums?.map(String), max_fees: maxFees?.map(String) };
    const asked: LeavePool = { pool_id: pool.id, shares: `${shares}`, ...limits, into };
    requireSignature(owner, leavePoolAction(asked, tokenIds, held?.nonce ?? 0), signed);
  }

  const amounts = withdrawShares(pool, shares);
  requireAtLeast(amounts, minimums ?? [], pool);
  const exits = into
    ? [exitInto(trade, owner, tokenIds, amounts, into)]
    : exitHome(owner, tokenIds, amounts, (i) =>
        refundBound(tokenIds[i] as string, owner, amounts[i] as bigint, maxFees?.[i]),
      );
  return { trade, holder, held, shares, amounts, exits };
}

/** It needs no minimum: moving a pool's price first only raises what a share of both its tokens is worth. */
function planSendHome(args: Fields): Removal {
  const holder = holderOf(args, chainAddress(args.owner, "owner"));
  const { owner, poolId, homeAt } = holder;
  const held = loadHeld(holder);
  if (homeAt === 0) fail("FORBIDDEN", "a position with no date leaves only by its owner's signature");
  if (now() <= homeAt) fail("NOT_DUE", `the position can be sent home in ${homeAt - now() + 1} seconds`);
  const trade = new Trade();
  const pool = trade.pool(poolId);
  const amounts = withdrawShares(pool, held.shares);
  const exits = exitHome(owner, pool.tokenIds, amounts, (i) =>
    carriedBound(pool.tokenIds[i] as string, owner, amounts[i] as bigint, {
      maxFee: held.homeFees[i] as bigint,
      firm: true,
    }),
  );
  return { trade, holder, held, shares: held.shares, amounts, exits };
}

function carryOut({ trade, holder, held, shares, amounts, exits }: Removal): void {
  const { owner, poolId, homeAt } = holder;
  if (!held) changePosition(poolId, localAddressOf(owner), -shares);
  else if (shares < held.shares)
    saveHeld(holder, { ...held, shares: held.shares - shares, nonce: nextNumber("nonce") });
  else {
    removeHeld(holder, held);
    changeSponsorBudget(HELD_POSITION_COST);
  }
  emit("liquidity_removed", {
    account_id: held ? owner : localAddressOf(owner),
    pool_id: poolId,
    amounts: amounts.map(String),
    shares: `${shares}`,
    home_at: homeAt || undefined,
  });
  trade.commit(owner);
  payExits(owner, exits);
}

@NearBindgen({})
export class ExitMethods {
  @call({ payableFunction: true })
  leave_pool(input: Input): void {
    const args = input.fields();
    const caller: ChainAddress = `near:${near.predecessorAccountId()}`;
    const owner = optional(args.owner, "owner", chainAddress) ?? caller;
    if (owner === caller) requireOneYocto();
    else if (!args.signed) fail("FORBIDDEN", `the position belongs to ${owner}, whose signature it needs`);
    carryOut(planLeave(args, owner));
  }

  @call({})
  send_position_home(input: Input): void {
    carryOut(planSendHome(input.fields()));
  }

  @view({})
  preview_leave_pool(input: Input): ExitPreview {
    const args = input.fields();
    return preview(() => describeExits(planLeave(args, chainAddress(args.owner, "owner")).exits));
  }

  @view({})
  preview_send_position_home(input: Input): ExitPreview {
    return preview(() => describeExits(planSendHome(input.fields()).exits));
  }

  @view({})
  get_held_positions(input: Input): HeldPositionView[] {
    const args = input.fields();
    const owner = chainAddress(args.owner, "owner");
    return pageIndexes(args, heldCount(owner)).map((index) => {
      const holder = holderAt(owner, index);
      const { shares, nonce } = loadHeld(holder);
      return { pool_id: holder.poolId, shares: `${shares}`, owner, home_at: holder.homeAt || null, nonce };
    });
  }
}
