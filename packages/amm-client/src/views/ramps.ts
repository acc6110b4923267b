import { MAX_RAMP_UP_FACTOR, MIN_RAMP_SECONDS } from "@estuary/amm-contracts";
import { type AmpRamp, ampAt, MAX_AMP } from "@estuary/amm-math";
import { RequestError } from "../errors.ts";
import { type Exchange, pinExchange } from "./exchange.ts";
import { getPoolStates } from "./pools.ts";

export interface RampLimits {
  /** The amplification now. */
  amp: number;
  /** The most that a ramp which starts now can reach. */
  maxAmp: number;
  /**
   * The most that it may be a day from now: tenfold what it was a day ago. No view shows a ramp before the last, so
   * after two in one day the exchange can allow less.
   */
  maxAmpInADay: number;
  /** Null unless one is under way. */
  ramp: AmpRamp | null;
}

/** Of every stable pool, by id. */
export async function getRampLimits(exchange: Exchange): Promise<Map<number, RampLimits>> {
  const pinned = await pinExchange(exchange);
  const [{ timestamp }, pools] = await Promise.all([pinned.rpc.block(), getPoolStates(pinned)]);
  const stable = pools.filter(({ pool_kind }) => pool_kind === "STABLE_SWAP");
  return new Map(
    stable.map(({ id, amp, ramp }) => {
      const maxAmp = Math.min(amp * MAX_RAMP_UP_FACTOR, Number(MAX_AMP));
      const maxAmpInADay = (ramp ? Number(ampAt(ramp, timestamp - MIN_RAMP_SECONDS)) : amp) * MAX_RAMP_UP_FACTOR;
      return [id, { amp, maxAmp, maxAmpInADay, ramp: ramp && ramp.end > timestamp ? ramp : null }];
    }),
  );
}

/** Refuses a ramp that would raise the amplification more than tenfold within a day. Other faults are the exchange's to name. */
export async function checkRampPace(exchange: Exchange, poolId: number, to: number, end: number): Promise<void> {
  const [{ timestamp: start }, all] = await Promise.all([exchange.rpc.block(), getRampLimits(exchange)]);
  const { amp: from, maxAmp, maxAmpInADay } = all.get(poolId) ?? { amp: to, maxAmp: to, maxAmpInADay: to };
  if (!Number.isSafeInteger(to) || !Number.isSafeInteger(end) || to <= from || to > maxAmp) return;
  if (Number(ampAt({ from, to, start, end }, start + MIN_RAMP_SECONDS)) <= maxAmpInADay) return;
  throw new RequestError(
    "BAD_ARGUMENT",
    `The amplification has risen lately, and may be ${maxAmpInADay} at most a day from now. Choose a longer ramp or a lower target.`,
  );
}
