// Listing tokens.

import { call, near } from "near-sdk-js";
import { MAX_TOKENS_PER_LISTING } from "../../interface/limits.ts";
import { PREPAID_CLAIMS, STORAGE_BYTES } from "../../interface/storage-costs.ts";
import { NearBindgen } from "../../runtime/bindgen.ts";
import { fail } from "../../runtime/fail.ts";
import type { Input } from "../../runtime/input.ts";
import { accountId, list } from "../../runtime/readers.ts";
import { requireOwner } from "../ledger/access.ts";
import { billOperator } from "../ledger/budgets.ts";
import { emit } from "../ledger/emit.ts";
import { fetchMissingMetadata } from "../ledger/token-metadata.ts";
import {
  changePrepaidClaims,
  ensureToken,
  listedTokenIds,
  loadToken,
  saveListedTokenIds,
  updateToken,
} from "../ledger/tokens.ts";
import { recordFeeChange } from "../payouts/fee-terms.ts";
import { ensureReserve } from "../payouts/reserve.ts";

/** An account id in the JSON list of listed tokens. */
const LISTING_BYTES = 67;

function tokensToList(input: Input): string[] {
  return list(input.fields().tokens, "tokens", MAX_TOKENS_PER_LISTING, accountId);
}

/** Returns the tokens whose listing changed. */
function setListed(tokenIds: string[], listed: boolean): string[] {
  const changed = tokenIds.filter(
    (tokenId, i) => tokenIds.indexOf(tokenId) === i && loadToken(tokenId).listed !== listed,
  );
  for (const tokenId of changed) {
    updateToken(tokenId, { listed });
    emit("listing_changed", { token_id: tokenId, listed });
  }
  const others = listedTokenIds().filter((tokenId) => !changed.includes(tokenId));
  saveListedTokenIds(listed ? [...others, ...changed] : others);
  billOperator((listed ? 1 : -1) * changed.length * LISTING_BYTES);
  return changed;
}

@NearBindgen({})
export class ListingMethods {
  @call({ payableFunction: true })
  extend_whitelisted_tokens(input: Input): void {
    requireOwner();
    const tokenIds = tokensToList(input);
    if (tokenIds.includes(near.currentAccountId())) fail("BAD_ARGUMENT", "the exchange is not a token");
    billOperator(tokenIds.filter(ensureToken).length * STORAGE_BYTES.token);

    const added = setListed(tokenIds, true);
    for (const tokenId of added) {
      changePrepaidClaims(tokenId, PREPAID_CLAIMS);
      ensureReserve(tokenId);
      // Orders in flight were signed while the sponsor did not serve the token.
      if (loadToken(tokenId).sponsor_fee !== "0") recordFeeChange(tokenId, "near", null);
    }
    billOperator(added.length * PREPAID_CLAIMS * STORAGE_BYTES.claim);
    fetchMissingMetadata(added);
  }

  /** Pools, deposits and bridge routes stay, so that everyone can leave; the sponsor stops serving the token. */
  @call({ payableFunction: true })
  remove_whitelisted_tokens(input: Input): void {
    requireOwner();
    setListed(tokensToList(input), false);
  }
}
