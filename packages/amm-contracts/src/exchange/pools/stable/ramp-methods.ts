// Changing a stable pool's amplification.
import { type AmpRamp, MAX_AMP } from "@estuary/amm-math";
import { call } from "near-sdk-js";
import { MAX_RAMP_SECONDS, MAX_RAMP_UP_FACTOR, MIN_RAMP_SECONDS } from "../../../interface/limits.ts";
import { NearBindgen } from "../../../runtime/bindgen.ts";
import type { Input } from "../../../runtime/input.ts";
import { integerIn } from "../../../runtime/readers.ts";
import { requireOwner } from "../../ledger/access.ts";
import { now } from "../../ledger/clock.ts";
import { emit } from "../../ledger/emit.ts";
import { existingPool } from "../arguments.ts";
import { type StoredPool, savePool, setReserves, stableMathOf } from "../record.ts";

function setRamp(pool: StoredPool, ramp: AmpRamp): void {
  // Records the price so far, which belongs to the old amplification.
  setReserves(pool, pool.math.reserves);
  savePool({ ...pool, ramp });
  emit("amp_ramped", { pool_id: pool.id, ramp });
}

@NearBindgen({})
export class RampMethods {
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
