// Asking a token for its metadata.

import { call } from "near-sdk-js";
import { NearBindgen } from "../../runtime/bindgen.ts";
import { requireGas } from "../../runtime/guards.ts";
import type { Input } from "../../runtime/input.ts";
import { accountId } from "../../runtime/readers.ts";
import { fetchMetadata, METADATA_GAS, storeMetadata } from "./token-metadata.ts";
import { loadToken } from "./tokens.ts";

@NearBindgen({})
export class MetadataMethods {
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
}
