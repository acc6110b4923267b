// What the owner can do to a pool.
import { type AmpRamp, MAX_AMP, U128_MAX } from "@estuary/amm-math";
import { call } from "near-sdk-js";
import { MAX_RAMP_SECONDS, MAX_RAMP_UP_FACTOR, MIN_RAMP_SECONDS } from "../../interface/limits.ts";
import { NearBindgen } from "../../runtime/bindgen.ts";
import { fail } from "../../runtime/fail.ts";
import type { Input } from "../../runtime/input.ts";
import { accountId, integerIn, positiveAmount } from "../../runtime/readers.ts";
import { requireNotPaused, requireOwner } from "../access.ts";
import { existingPool } from "../arguments.ts";
import { now } from "../clock.ts";
import { emit } from "../emit.ts";
import { moveLiquidity } from "../liquidity.ts";
import { indexOfToken, requireFunded, type StoredPool, savePool, setReserves, stableMathOf } from "../state/pools.ts";

function setRamp(pool: StoredPool, ramp: AmpRamp): void {
  // Records the price so far, which belongs to the old amplification.
  setReserves(pool, pool.math.reserves);
  savePool({ ...pool, ramp });
  emit("amp_ramped", { pool_id: pool.id, ramp });
}

@NearBindgen({})
export class PoolSettingMethods {
  /** A gift to the pool's providers: it moves the price and K, and mints nothing. */
  @call({ payableFunction: true })
  add_one_sided_liquidity(input: Input): void {
    const ownerId = requireOwner();
    const args = input.fields();
    const pool = existingPool(args.pool_id, "pool_id");
    const index = indexOfToken(pool, accountId(args.token_id, "token_id"));
    const added = positiveAmount(args.amount, "amount");
    requireNotPaused(pool.tokenIds);
    requireFunded(pool);
    if ((pool.math.reserves[index] as bigint) + added > U128_MAX)
      fail("OVERFLOW", "the reserve would not fit 128 bits");

    const amounts = pool.tokenIds.map((_, i) => (i === index ? added : 0n));
    moveLiquidity(pool, ownerId, amounts, 0n, 1n);
    emit("liquidity_added", { account_id: ownerId, pool_id: pool.id, amounts: amounts.map(String), shares: "0" });
  }

  @call({ payableFunction: true })
  ramp_amp(input: Input): void {
    requireOwner();
    const args = input.fields();
    const pool = existingPool(args.pool_id, "pool_id");
    const from = Number(stableMathOf(pool).amp);
    const to = integerIn(args.amp_factor, "amp_factor", from, Math.min(from * MAX_RAMP_UP_FACTOR, Number(MAX_AMP)));
    const end = integerIn(args.ends_at, "ends_at", now() + MIN_RAMP_SECONDS, now() + MAX_RAMP_SECONDS);
    setRamp(pool, { from, to, start: now(), end });
  }

  @call({ payableFunction: true })
  stop_ramp(input: Input): void {
    requireOwner();
    const pool = existingPool(input.fields().pool_id, "pool_id");
    const amp = Number(stableMathOf(pool).amp);
    setRamp(pool, { from: amp, to: amp, start: now(), end: now() });
  }
}
