// Changing a stable pool's amplification.
import { type AmpRamp, ampAt, MAX_AMP } from "@estuary/amm-math";
import { call } from "near-sdk-js";
import { MAX_RAMP_SECONDS, MAX_RAMP_UP_FACTOR, MIN_RAMP_SECONDS } from "../../../interface/limits.ts";
import { NearBindgen } from "../../../runtime/bindgen.ts";
import { fail } from "../../../runtime/fail.ts";
import type { Input } from "../../../runtime/input.ts";
import { integerIn } from "../../../runtime/readers.ts";
import { requireOwner } from "../../ledger/access.ts";
import { now } from "../../ledger/clock.ts";
import { emit } from "../../ledger/emit.ts";
import { existingPool } from "../arguments.ts";
import { type StoredPool, savePool, setReserves, stableMathOf } from "../record.ts";

/** At most the amplification of a day ago. It never falls, so one from further back will do. */
function ampADayAgo({ ramp, ampBefore }: StoredPool): number {
  const last = ramp as AmpRamp;
  const dayAgo = now() - MIN_RAMP_SECONDS;
  return dayAgo >= last.start ? Number(ampAt(last, dayAgo)) : (ampBefore ?? last.from);
}

function setRamp(pool: StoredPool, ramp: AmpRamp): void {
  // Records the price so far, which belongs to the old amplification.
  setReserves(pool, pool.math.reserves);
  savePool({ ...pool, ramp, ampBefore: ampADayAgo(pool) });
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
    const ramp = { from, to, start: now(), end };

    // Every day that takes in this moment starts within the last one and ends within the next.
    const most = ampADayAgo(pool) * MAX_RAMP_UP_FACTOR;
    if (to > from && Number(ampAt(ramp, now() + MIN_RAMP_SECONDS)) > most) {
      fail(
        "BAD_ARGUMENT",
        `amp_factor: the amplification has risen within a day, and may be ${most} at most a day from now`,
      );
    }
    setRamp(pool, ramp);
  }

  @call({ payableFunction: true })
  stop_ramp(input: Input): void {
    requireOwner();
    const pool = existingPool(input.fields().pool_id, "pool_id");
    const amp = Number(stableMathOf(pool).amp);
    setRamp(pool, { from: amp, to: amp, start: now(), end: now() });
  }
}
