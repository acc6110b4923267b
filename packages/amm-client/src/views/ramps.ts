import { MAX_RAMP_UP_FACTOR } from "@estuary/amm-contracts";
import { type AmpRamp, MAX_AMP } from "@estuary/amm-math";
import { type Exchange, pinExchange } from "./exchange.ts";
import { getPoolStates } from "./pools.ts";

export interface RampLimits {
  /** The amplification now. */
  amp: number;
  /** The most that a ramp which starts now can reach. */
  maxAmp: number;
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
      return [id, { amp, maxAmp, ramp: ramp && ramp.end > timestamp ? ramp : null }];
    }),
  );
}
