// Leaving a pool of shares in one call, for an owner on any chain.

import { call, near, view } from "near-sdk-js";
import { type ChainAddress, chainOf, localAddressOf } from "../../interface/address.ts";
import { leavePoolAction } from "../../interface/signed-actions.ts";
import type { ExitPreview, HeldPositionView } from "../../interface/views.ts";
import { NearBindgen } from "../../runtime/bindgen.ts";
import { fail } from "../../runtime/fail.ts";
import type { Input } from "../../runtime/input.ts";
import { chainAddress, type Fields, natural, optional, positiveAmount, unixSeconds } from "../../runtime/readers.ts";
import { changeSponsorBudget } from "../ledger/budgets.ts";
import { nextNumber } from "../ledger/counters.ts";
import { emit } from "../ledger/emit.ts";
import { pageIndexes } from "../ledger/paging.ts";
import { requireSignature } from "../ledger/signatures.ts";
import {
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
import {
  describeExits,
  type Exit,
  exitOnDate,
  payExits,
  readExitTerms,
  requireDue,
  requireOwnerOrSigned,
} from "./exit.ts";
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
  const pool = trade.sharePool(holder.poolId);
  const shares = positiveAmount(args.shares, "shares");
  const { minimums, asked, signed, exitsOf } = readExitTerms(args, owner, pool);

  const isOnNear = chainOf(owner) === "near";
  if (isOnNear && holder.homeAt) fail("BAD_ARGUMENT", "a NEAR account's position has no home_at");
  const held = isOnNear ? null : loadHeld(holder);
  const owned = held ? held.shares : sharesOf(pool.id, localAddressOf(owner));
  if (owned < shares) fail("NOT_ENOUGH_BALANCE", `${owner} has ${owned} shares of pool ${pool.id} and needs ${shares}`);
  if (signed) {
    const action = leavePoolAction(
      { pool_id: pool.id, shares: `${shares}`, ...asked },
      pool.tokenIds,
      held?.nonce ?? 0,
    );
    requireSignature(owner, action, signed);
  }

  const amounts = withdrawShares(pool, shares);
  requireAtLeast(amounts, minimums, pool);
  return { trade, holder, held, shares, amounts, exits: exitsOf(trade, amounts) };
}

/** It needs no minimum: moving a pool's price first only raises what a share of both its tokens is worth. */
function planSendHome(args: Fields): Removal {
  const holder = holderOf(args, chainAddress(args.owner, "owner"));
  const { owner, poolId, homeAt } = holder;
  const held = loadHeld(holder);
  requireDue(homeAt);
  const trade = new Trade();
  const pool = trade.sharePool(poolId);
  const amounts = withdrawShares(pool, held.shares);
  const exits = exitOnDate(owner, pool.tokenIds, amounts, held.homeFees);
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
    requireOwnerOrSigned(owner, args);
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
