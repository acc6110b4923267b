// What the exchange holds for an owner. Only a server can list parked claims, and the chain checks what it says.
import { getParkedRange } from "@estuary/amm-client";
import type { ChainAddress } from "@estuary/amm-contracts";
import { type BridgeAdapter, getHoldings, type Holding } from "@estuary/bridge-adapter";
import { type ApiClient, ApiError, findParkedClaims, type ParkedClaimEntry } from "@estuary/server/api";

export interface OwnerClaims {
  holdings: Holding[];
  unproven: ParkedClaimEntry[];
  /** The exchange has parked claims, and no server says whose. */
  isIncomplete: boolean;
}

/** @param api Absent if the server follows another exchange. Its failure hides no recorded claim. */
export async function loadClaims(
  adapter: BridgeAdapter,
  api: ApiClient | undefined,
  filter: { owner: ChainAddress; token?: string },
): Promise<OwnerClaims> {
  const found = await (api && findParkedClaims(api, adapter.exchange(), filter))?.catch((error: unknown) => {
    if (error instanceof ApiError) return undefined;
    throw error;
  });
  return {
    holdings: await getHoldings(adapter, { owner: filter.owner, parked: found?.proven }),
    unproven: found?.unproven ?? [],
    isIncomplete: !found && (await getParkedRange(adapter.exchange())).count > 0,
  };
}
