// What would come of pushing a claim now. The keeper, tracking, the CLI and the console all go by this.
import { getToken, mergeClaims, planClaimParts } from "@estuary/amm-client";
import { type BridgeOutPlan, type ClaimView, chainOf, exitRouteOf } from "@estuary/amm-contracts";
import { formatAmount } from "@estuary/amm-math";
import type { BridgeAdapter } from "../adapter.ts";
import { chainNameOf } from "../network.ts";

export interface ClaimHold {
  reason: "no_route" | "token_dropped" | "fee_above_bound" | "too_small";
  /** Why, and what would end it. */
  message: string;
  /** Raw units of their own with which whoever pushes it can end the hold, by `coverFee`. */
  shortfall?: bigint;
}

export interface ClaimOutlook {
  /** The transfers over the bridge that would pay it. None for an owner on NEAR, or while it is held. */
  parts: BridgeOutPlan[];
  /** Why it cannot be sent now. */
  hold: ClaimHold | null;
}

const held = (hold: ClaimHold): ClaimOutlook => ({ parts: [], hold });

/** Only reads. With `coverFee`, as if whoever pushes it paid what the route's fee is above the claim's bound. */
export async function getClaimOutlook(
  adapter: BridgeAdapter,
  claim: ClaimView,
  { coverFee = false }: { coverFee?: boolean | undefined } = {},
): Promise<ClaimOutlook> {
  const { owner, token_id } = claim;
  const chain = chainOf(owner);
  if (chain === "near") return { parts: [], hold: null };
  const name = chainNameOf(adapter.network, chain);
  const [token, address] = await Promise.all([
    getToken(adapter.exchange(), token_id),
    adapter.bridge.getTokenAddress(token_id, chain),
  ]);
  const route = token && exitRouteOf(token, chain);
  if (!route) {
    const message = `The exchange has no route for ${token_id} to ${name}. The claim waits until its operator opens one.`;
    return held({ reason: "no_route", message });
  }
  if (!address) {
    const message = `The bridge no longer knows ${token_id} on ${name}, and would burn what it was sent. The claim waits until the token is registered there again.`;
    return held({ reason: "token_dropped", message });
  }

  const shortfall = BigInt(route.fee) - BigInt(claim.max_fee);
  const gift = { owner, token_id, amount: `${shortfall}`, max_fee: `${shortfall}`, firm: true };
  const covered = planClaimParts(shortfall > 0n ? mergeClaims(claim, gift) : claim, route);
  const parts = coverFee ? covered : planClaimParts(claim, route);
  if (parts.length > 0) return { parts, hold: null };

  // With no fee, a claim that goes in several parts is not too small, whatever else holds it.
  if (covered.length === 0 && planClaimParts(claim, { ...route, fee: "0" }).length <= 1) {
    const message = `Less its fee, the claim is below the token's smallest unit on ${name}. It waits until more joins it, or the fee falls.`;
    return held({ reason: "too_small", message });
  }
  const show = (units: bigint | string): string => formatAmount(BigInt(units), token.decimals ?? 0);
  const [fee, bound] = [show(route.fee), `the ${show(claim.max_fee)} that may be taken from the claim`];
  if (covered.length === 0) {
    const message = `It must go to ${name} in parts, whose fees of ${fee} each come to more than ${bound}. It waits until the fee falls.`;
    return held({ reason: "fee_above_bound", message });
  }
  const message = `The fee to ${name}, ${fee}, is above ${bound}. It waits until the fee falls, or whoever sends it pays the other ${show(shortfall)}.`;
  return held({ reason: "fee_above_bound", message, shortfall });
}
