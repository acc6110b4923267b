// Entry points for concentrated pools, for NEAR accounts and their deposits.
import {
  depositInRange,
  MAX_SQRT_PRICE,
  MAX_TICK,
  MIN_SQRT_PRICE,
  MIN_TICK,
  tickAt,
  tickSpacingFor,
} from "@estuary/amm-math";
import { call, near } from "near-sdk-js";
import { concentratedPoolCost, FIRST_CONCENTRATED_POOL_ID, type RangeChange } from "../../../interface/concentrated.ts";
import { MAX_POOL_FEE_BPS } from "../../../interface/limits.ts";
import { NearBindgen } from "../../../runtime/bindgen.ts";
import { fail } from "../../../runtime/fail.ts";
import { requireOneYocto } from "../../../runtime/guards.ts";
import type { Input } from "../../../runtime/input.ts";
import { accountId, type Fields, integerIn, list, natural, optional, wideAmount } from "../../../runtime/readers.ts";
import { requireNotPaused } from "../../ledger/access.ts";
import { changeDeposits, loadAccount } from "../../ledger/accounts.ts";
import { billCaller } from "../../ledger/billing.ts";
import { now } from "../../ledger/clock.ts";
import { nextNumber } from "../../ledger/counters.ts";
import { emit } from "../../ledger/emit.ts";
import { fetchMissingMetadata } from "../../ledger/token-metadata.ts";
import { amountPerToken } from "../arguments.ts";
import { checked } from "../checked-math.ts";
import { admitTokens, enrolPool } from "../creation.ts";
import { requireAtLeast } from "../liquidity.ts";
import { emptyHistory } from "../price-history.ts";
import { changeRange, RANGE_COST } from "./liquidity.ts";
import { emptyRange, loadRange, type RangePosition } from "./positions.ts";
import { loadRangedPool, type RangedPool, saveRangedPool } from "./record.ts";

function callersRange(args: Fields): RangePosition {
  requireOneYocto();
  const position = loadRange(natural(args.position_id, "position_id"));
  const { owner } = position;
  return owner === `near:${near.predecessorAccountId()}`
    ? position
    : fail("FORBIDDEN", `the position belongs to ${owner}`);
}

/** @param liquidityIn The change that the call asks for. */
function changeForCaller(
  args: Fields,
  position: RangePosition,
  liquidityIn: (pool: RangedPool) => bigint,
): RangeChange {
  const pool = loadRangedPool(position.poolId);
  const minimums = optional(args.min_amounts, "min_amounts", (value, name) => amountPerToken(value, name, pool));
  const { amounts, released, store } = changeRange(pool, position, liquidityIn(pool));
  requireAtLeast(amounts, minimums ?? [], pool);
  saveRangedPool(pool);
  const changes = pool.tokenIds.map((tokenId, i) => ({ tokenId, delta: released[i] as bigint }));
  changeDeposits(loadAccount(near.predecessorAccountId()), changes, "liquidity");
  return store();
}

function addForCaller(args: Fields, position: RangePosition): RangeChange {
  return changeForCaller(args, position, (pool) => {
    requireNotPaused(pool.tokenIds);
    return checked(() => depositInRange(pool.math, position, amountPerToken(args.amounts, "amounts", pool))).liquidity;
  });
}

@NearBindgen({})
export class ConcentratedMethods {
  @call({ payableFunction: true })
  add_concentrated_pool(input: Input): number {
    const args = input.fields();
    const tokenIds = list(args.tokens, "tokens", 2, accountId);
    const feeBps = integerIn(args.fee, "fee", 0, MAX_POOL_FEE_BPS);
    const sqrtPrice = wideAmount(args.sqrt_price, "sqrt_price");
    if (sqrtPrice < MIN_SQRT_PRICE || sqrtPrice >= MAX_SQRT_PRICE) fail("BAD_POOL", "sqrt_price is beyond the ticks");

    const id = FIRST_CONCENTRATED_POOL_ID + nextNumber("concentratedPool");
    const newTokenCount = admitTokens(tokenIds);
    enrolPool(id, tokenIds);
    const tickSpacing = tickSpacingFor(feeBps);
    const tick = tickAt(sqrtPrice);
    saveRangedPool({
      id,
      tokenIds,
      math: { kind: "concentrated", reserves: [0n, 0n], feeBps, tickSpacing, sqrtPrice, tick, liquidity: 0n },
      protocolFees: ["0", "0"],
      history: emptyHistory(2, now()),
      feeGrowth: [0n, 0n],
      ticks: {},
      lists: {},
      changedLists: [],
    });
    emit("concentrated_pool_created", {
      pool_id: id,
      creator_id: near.predecessorAccountId(),
      token_account_ids: tokenIds,
      total_fee: feeBps,
      tick_spacing: tickSpacing,
      sqrt_price: `${sqrtPrice}`,
    });
    billCaller(concentratedPoolCost(newTokenCount));
    fetchMissingMetadata(tokenIds);
    return id;
  }

  @call({ payableFunction: true })
  open_range(input: Input): RangeChange {
    const args = input.fields();
    const position = emptyRange({
      owner: `near:${near.predecessorAccountId()}`,
      poolId: natural(args.pool_id, "pool_id"),
      lowerTick: integerIn(args.lower_tick, "lower_tick", MIN_TICK, MAX_TICK),
      upperTick: integerIn(args.upper_tick, "upper_tick", MIN_TICK, MAX_TICK),
      isSponsored: false,
      homeAt: 0,
      homeFees: [],
    });
    const change = addForCaller(args, position);
    billCaller(RANGE_COST);
    return change;
  }

  @call({ payableFunction: true })
  add_to_range(input: Input): RangeChange {
    const args = input.fields();
    return addForCaller(args, callersRange(args));
  }

  @call({ payableFunction: true })
  remove_from_range(input: Input): RangeChange {
    const args = input.fields();
    const position = callersRange(args);
    return changeForCaller(
      args,
      position,
      () => -(optional(args.liquidity, "liquidity", wideAmount) ?? position.liquidity),
    );
  }

  @call({ payableFunction: true })
  collect_range_fees(input: Input): RangeChange {
    return changeForCaller({}, callersRange(input.fields()), () => 0n);
  }
}
