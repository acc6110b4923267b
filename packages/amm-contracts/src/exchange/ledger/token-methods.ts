// What the exchange knows of each token.

import { call, view } from "near-sdk-js";
import type { TokenView } from "../../interface/views.ts";
import { NearBindgen } from "../../runtime/bindgen.ts";
import { requireGas } from "../../runtime/guards.ts";
import type { Input } from "../../runtime/input.ts";
import { accountId } from "../../runtime/readers.ts";
import { pageIndexes } from "./paging.ts";
import { settings } from "./settings.ts";
import { fetchMetadata, METADATA_GAS, storeMetadata } from "./token-metadata.ts";
import { findToken, listedTokenIds, loadToken, tokenIdAt } from "./tokens.ts";

@NearBindgen({})
export class TokenMethods {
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
}
