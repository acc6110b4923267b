// An owner's claims as a front end shows and pays them: the recorded and the parked ones of each token together.
import {
  buildClaim,
  getClaims,
  mergeClaims,
  type ProvenClaim,
  RequestError,
  type UnsignedTransaction,
} from "@estuary/amm-client";
import type { ChainAddress, ClaimView } from "@estuary/amm-contracts";
import type { BridgeAdapter } from "../adapter.ts";
import { buildBridgeStorage } from "../near/storage.ts";
import { type ClaimHold, type ClaimOutlook, getClaimOutlook } from "./outlook.ts";

/** Of one holding, the largest first: anyone can park dust for an owner, and each costs gas to restore. */
export const MAX_RESTORED_AT_ONCE = 8;

/** All that the exchange holds of one token for one owner, and that can be paid in one go. */
export interface Holding extends ClaimOutlook {
  /** The sum of `recorded` and `parked`. */
  claim: ClaimView;
  recorded: ClaimView | null;
  parked: ProvenClaim[];
}

export interface HoldingsRequest {
  owner: ChainAddress;
  /** From a server or from `proveParkedClaims`. No view of the exchange lists them. */
  parked?: ProvenClaim[];
  coverFee?: boolean | undefined;
}

export async function getHoldings(adapter: BridgeAdapter, request: HoldingsRequest): Promise<Holding[]> {
  const { owner, parked: proven = [], coverFee } = request;
  const records = await getClaims(adapter.exchange(), owner);
  const own = proven.filter((each) => each.owner === owner);
  const tokenIds = new Set([...records, ...own].map(({ token_id }) => token_id));
  return Promise.all(
    [...tokenIds].map(async (tokenId) => {
      const recorded = records.find(({ token_id }) => token_id === tokenId) ?? null;
      const parked = own
        .filter(({ token_id }) => token_id === tokenId)
        .sort((a, b) => Number(BigInt(b.amount) - BigInt(a.amount)))
        .slice(0, MAX_RESTORED_AT_ONCE);
      const claim = mergeClaims(recorded ?? { owner, token_id: tokenId, amount: "0", max_fee: "0" }, ...parked);
      return { claim, recorded, parked, ...(await getClaimOutlook(adapter, claim, { coverFee })) };
    }),
  );
}

export interface HoldingPayoutRequest {
  accountId: string;
  /** Their parked claims' proofs must be of one moment. */
  holdings: Pick<Holding, "claim" | "parked">[];
  coverFee?: boolean | undefined;
}

function refusalOf({ reason, message }: ClaimHold): RequestError {
  return new RequestError(
    reason === "no_route" || reason === "token_dropped" ? "NO_BRIDGE_ROUTE" : "FEE_TOO_HIGH",
    message,
  );
}

/**
 * Restores and pays holdings, with the signer's deposit on the bridge for every part.
 * @throws RequestError if one is held, or a proof is out of date.
 */
export async function buildHoldingsPayout(
  adapter: BridgeAdapter,
  { accountId, holdings, coverFee }: HoldingPayoutRequest,
): Promise<UnsignedTransaction[]> {
  const outlooks = await Promise.all(holdings.map(({ claim }) => getClaimOutlook(adapter, claim, { coverFee })));
  const hold = outlooks.find((outlook) => outlook.hold)?.hold;
  if (hold) throw refusalOf(hold);

  const transfers = outlooks.reduce((sum, { parts }) => sum + parts.length, 0);
  const storage = transfers > 0 ? buildBridgeStorage(adapter, { accountId, transfers }) : [];
  const payouts = holdings.map(({ claim, parked }, place) => {
    const restoredBefore = holdings.slice(0, place).flatMap((earlier) => earlier.parked);
    const request = { accountId, tokenId: claim.token_id, owner: claim.owner, coverFee, parked, restoredBefore };
    return buildClaim(adapter.exchange(), request);
  });
  return (await Promise.all([storage, ...payouts])).flat();
}
