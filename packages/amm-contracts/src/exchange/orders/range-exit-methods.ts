// Leaving a concentrated pool in one call, or collecting a position's fees, for an owner on any chain.

import { call, view } from "near-sdk-js";
import { leaveRangeAction } from "../../interface/concentrated.ts";
import type { ExitPreview } from "../../interface/views.ts";
import { NearBindgen } from "../../runtime/bindgen.ts";
import type { Input } from "../../runtime/input.ts";
import { type Fields, natural, optional, wideAmount } from "../../runtime/readers.ts";
import { requireSignature } from "../ledger/signatures.ts";
import { changeRange, loadRange, type RangePosition, requireAtLeast, Trade } from "../pools/index.ts";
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
  exits: Exit[];
  carryOut(): void;
}

function positionOf(args: Fields): RangePosition {
  return loadRange(natural(args.position_id, "position_id"));
}

function removal(trade: Trade, { owner }: RangePosition, store: () => void, exits: Exit[]): Removal {
  const carryOut = (): void => {
    store();
    trade.commit(owner);
    payExits(owner, exits);
  };
  return { exits, carryOut };
}

/** Changes nothing. It checks a signature if there is one; the caller sees to it that there is authority. */
function planLeave(args: Fields, position: RangePosition): Removal {
  const trade = new Trade();
  const pool = trade.rangedPool(position.poolId);
  const liquidity = optional(args.liquidity, "liquidity", wideAmount);
  const { minimums, asked, signed, exitsOf } = readExitTerms(args, position.owner, pool);
  if (signed) {
    const terms = { position_id: position.id, liquidity: liquidity?.toString(), ...asked };
    requireSignature(position.owner, leaveRangeAction(terms, pool.tokenIds, position.nonce), signed);
  }
  const { amounts, released, store } = changeRange(pool, position, -(liquidity ?? position.liquidity));
  requireAtLeast(amounts, minimums, pool);
  return removal(trade, position, store, exitsOf(trade, released));
}

/**
 * It has no minimum. Moving the pool's price first only raises what the position's tokens are worth, though it can
 * turn one payout into two, each with its fee. A check against the average could lock the owner in.
 */
function planSendHome(position: RangePosition): Removal {
  requireDue(position.homeAt);
  const trade = new Trade();
  const pool = trade.rangedPool(position.poolId);
  const { released, store } = changeRange(pool, position, -position.liquidity);
  return removal(trade, position, store, exitOnDate(position.owner, pool.tokenIds, released, position.homeFees));
}

@NearBindgen({})
export class RangeExitMethods {
  @call({ payableFunction: true })
  leave_range(input: Input): void {
    const args = input.fields();
    const position = positionOf(args);
    requireOwnerOrSigned(position.owner, args);
    planLeave(args, position).carryOut();
  }

  @call({})
  send_range_home(input: Input): void {
    planSendHome(positionOf(input.fields())).carryOut();
  }

  @view({})
  preview_leave_range(input: Input): ExitPreview {
    const args = input.fields();
    return preview(() => describeExits(planLeave(args, positionOf(args)).exits));
  }

  @view({})
  preview_send_range_home(input: Input): ExitPreview {
    return preview(() => describeExits(planSendHome(positionOf(input.fields())).exits));
  }
}
