// Listing tokens, and what the exchange knows and owes of each.

import { call, near, view } from "near-sdk-js";
import { MAX_POOL_PAGE_SIZE, MAX_TOKENS_PER_LISTING } from "../../interface/limits.ts";
import { PREPAID_CLAIMS, STORAGE_BYTES } from "../../interface/storage-costs.ts";
import type { LiabilitiesView, TokenView } from "../../interface/views.ts";
import { NearBindgen } from "../../runtime/bindgen.ts";
import { fail } from "../../runtime/fail.ts";
import { requireGas } from "../../runtime/guards.ts";
import type { Input } from "../../runtime/input.ts";
import { accountId, list, natural, optional } from "../../runtime/readers.ts";
import { requireOwner } from "../access.ts";
import { emit } from "../emit.ts";
import { pageIndexes } from "../paging.ts";
import { billOperator } from "../state/budgets.ts";
import { liabilitiesOf } from "../state/liabilities.ts";
import { settings } from "../state/settings.ts";
import {
  changePrepaidClaims,
  ensureToken,
  findToken,
  listedTokenIds,
  loadToken,
  saveListedTokenIds,
  tokenIdAt,
  updateToken,
} from "../state/tokens.ts";
import { fetchMetadata, fetchMissingMetadata, METADATA_GAS, storeMetadata } from "../token-metadata.ts";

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
export class TokenMethods {
  @call({ payableFunction: true })
  extend_whitelisted_tokens(input: Input): void {
    requireOwner();
    const tokenIds = tokensToList(input);
    if (tokenIds.includes(near.currentAccountId())) fail("BAD_ARGUMENT", "the exchange is not a token");
    billOperator(tokenIds.filter(ensureToken).length * STORAGE_BYTES.token);

    const added = setListed(tokenIds, true);
    for (const tokenId of added) changePrepaidClaims(tokenId, PREPAID_CLAIMS);
    billOperator(added.length * PREPAID_CLAIMS * STORAGE_BYTES.claim);
    fetchMissingMetadata(added);
  }

  /** Pools, deposits and bridge routes stay, so that everyone can leave; the sponsor stops serving the token. */
  @call({ payableFunction: true })
  remove_whitelisted_tokens(input: Input): void {
    requireOwner();
    setListed(tokensToList(input), false);
  }

  @call({})
  refresh_token(input: Input): void {
    const tokenId = accountId(input.fields().token_id, "token_id");
    loadToken(tokenId);
    requireGas(METADATA_GAS);
    fetchMetadata(tokenId);
  }

  @call({ privateFunction: true })
  on_token_metadata(input: Input): void {
    storeMetadata(input.own<{ token_id: string }>().token_id);
  }

  @view({})
  get_token(input: Input): TokenView | null {
    const token_id = accountId(input.fields().token_id, "token_id");
    const token = findToken(token_id);
    return token && { token_id, ...token };
  }

  @view({})
  get_tokens(input: Input): TokenView[] {
    return pageIndexes(input.fields(), settings().tokenCount)
      .map(tokenIdAt)
      .map((token_id) => ({ token_id, ...loadToken(token_id) }));
  }

  @view({})
  get_whitelisted_tokens(): string[] {
    return listedTokenIds();
  }

  @view({})
  get_liabilities(input: Input): LiabilitiesView {
    const args = input.fields();
    const tokenId = accountId(args.token_id, "token_id");
    const poolCount = findToken(tokenId)?.pool_count ?? 0;
    const indexes = pageIndexes(args, poolCount, MAX_POOL_PAGE_SIZE);
    const next = (optional(args.from_index, "from_index", natural) ?? 0) + indexes.length;
    return { ...liabilitiesOf(tokenId, indexes), next_index: next < poolCount ? next : null };
  }
}
