// Each token, with what every feature knows of it.

import { view } from "near-sdk-js";
import type { TokenView } from "../../interface/views.ts";
import { NearBindgen } from "../../runtime/bindgen.ts";
import type { Input } from "../../runtime/input.ts";
import { accountId } from "../../runtime/readers.ts";
import { pageIndexes } from "../ledger/paging.ts";
import { settings } from "../ledger/settings.ts";
import { findToken, listedTokenIds, loadToken, type Token, tokenIdAt } from "../ledger/tokens.ts";
import { routeViews } from "../payouts/routes.ts";
import { findTally } from "../pools/index.ts";

function tokenView(token_id: string, token: Token): TokenView {
  const recovery = token.recovery && { ...token.recovery, present: findTally(token_id)?.present ?? null };
  return { token_id, ...token, ...routeViews(token_id, token), recovery };
}

@NearBindgen({})
export class TokenViews {
  @view({})
  get_token(input: Input): TokenView | null {
    const tokenId = accountId(input.fields().token_id, "token_id");
    const token = findToken(tokenId);
    return token && tokenView(tokenId, token);
  }

  @view({})
  get_tokens(input: Input): TokenView[] {
    return pageIndexes(input.fields(), settings().tokenCount)
      .map(tokenIdAt)
      .map((tokenId) => tokenView(tokenId, loadToken(tokenId)));
  }

  @view({})
  get_whitelisted_tokens(): string[] {
    return listedTokenIds();
  }
}
