import { type Exchange, getParkedRange, isProven, type ProvenClaim } from "@estuary/amm-client";
import type { ChainAddress } from "@estuary/amm-contracts";
import { MAX_RESTORED_AT_ONCE } from "@estuary/bridge-adapter";
import { z } from "zod";
import type { ApiClient } from "./client.ts";
import { MAX_PAGE_SIZE } from "./limits.ts";
import { claimSchema } from "./responses.ts";

/** The index reads only final blocks, so its proofs are out of date for a few seconds after each change. */
const TRIES = 6;
const RETRY_MS = 1_000;
const MAX_PAGES = 10;

export const parkedClaimSchema = claimSchema.extend({
  index: z.int().nonnegative(),
  maxFee: claimSchema.shape.amount,
  firm: z.boolean(),
  /** The transaction that parked it. */
  txHash: z.string(),
  /** As of the last block indexed. Null if the index began after a claim of the same tree was parked. */
  proof: z.array(z.string()).nullable(),
});
export type ParkedClaimEntry = z.infer<typeof parkedClaimSchema>;

export interface FoundParkedClaims {
  /** Checked against the chain. */
  proven: ProvenClaim[];
  /** On the server's word alone: it has no proof, or none that holds. */
  unproven: ParkedClaimEntry[];
}

export function asProven({ index, owner, tokenId, amount, maxFee, firm, proof }: ParkedClaimEntry): ProvenClaim {
  return { index, owner, token_id: tokenId, amount, max_fee: maxFee, firm, proof: proof ?? [] };
}

/**
 * As many of an owner's parked claims as can be paid in one go. The server is not trusted, and is asked again while
 * its proofs are out of date. It is not asked at all if the exchange has never parked a claim.
 */
export async function findParkedClaims(
  api: Pick<ApiClient, "getParkedClaims">,
  exchange: Exchange,
  filter: { owner: ChainAddress; token?: string | undefined },
): Promise<FoundParkedClaims> {
  for (let tried = 1; ; tried++) {
    const range = await getParkedRange(exchange);
    const entries: ParkedClaimEntry[] = [];
    let cursor: string | undefined;
    for (let pages = 0; range.count > 0 && pages < MAX_PAGES && (pages === 0 || cursor); pages++) {
      const page = await api.getParkedClaims({
        ...filter,
        largest: MAX_RESTORED_AT_ONCE,
        limit: MAX_PAGE_SIZE,
        cursor,
      });
      entries.push(...page.items);
      cursor = page.next ?? undefined;
    }
    const unproven = entries.filter((entry) => !isProven(asProven(entry), range));
    if (tried === TRIES || unproven.every(({ proof }) => proof === null)) {
      return { proven: entries.filter((entry) => !unproven.includes(entry)).map(asProven), unproven };
    }
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
  }
}
