import { getIntegrator } from "@estuary/amm-client";
import { MAX_INTEGRATOR_FEE_BPS, type Order } from "@estuary/amm-contracts";
import type { BridgeAdapter } from "../adapter.ts";
import { BridgeError } from "../errors.ts";
import type { SwapRequest } from "./types.ts";

export function checkIntegrator({ integrator, integratorFeeBps: bps }: SwapRequest): void {
  if (integrator !== undefined && !(Number.isSafeInteger(integrator) && integrator >= 0))
    throw new BridgeError("BAD_OPTION", "An integrator is named by the number that it registered under.");
  if (bps === undefined) return;
  if (integrator === undefined)
    throw new BridgeError("BAD_OPTION", "An integrator's fee needs the integrator's number.");
  if (!(Number.isInteger(bps) && bps >= 1 && bps <= MAX_INTEGRATOR_FEE_BPS))
    throw new BridgeError("BAD_OPTION", `An integrator's fee must be 1 to ${MAX_INTEGRATOR_FEE_BPS} basis points.`);
}

/**
 * What the order is to name. Nobody, if the integrator does not take this token today: were they named, they could
 * register it while the order travels, and take a fee that the quote did not show.
 */
export async function readIntegrator(
  adapter: BridgeAdapter,
  { integrator: number, integratorFeeBps }: SwapRequest,
  tokenOut: string,
): Promise<Order["integrator"]> {
  if (number === undefined) return undefined;
  const found = await getIntegrator(adapter.exchange(), number);
  if (!found) throw new BridgeError("BAD_OPTION", `The exchange has no integrator ${number}.`);
  const { maxFeeBps, tokenIds } = found;
  const feeBps = integratorFeeBps ?? maxFeeBps;
  if (feeBps > maxFeeBps)
    throw new BridgeError("BAD_OPTION", `Integrator ${number} has registered at most ${maxFeeBps} basis points.`);
  return tokenIds.includes(tokenOut) ? { number, feeBps } : undefined;
}
