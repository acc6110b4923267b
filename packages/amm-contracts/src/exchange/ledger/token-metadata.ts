// Learning a token's symbol and decimals from the token itself.
import { GAS } from "../../interface/gas.ts";
import { MAX_SYMBOL_LENGTH } from "../../interface/limits.ts";
import { gasLeft } from "../../runtime/guards.ts";
import { parseBoundedJson } from "../../runtime/json.ts";
import { callContract, promiseText, thenCallBack } from "../../runtime/promises.ts";
import { fields, integerIn, text } from "../../runtime/readers.ts";
import { emit } from "./emit.ts";
import { loadToken, updateToken } from "./tokens.ts";

/** Metadata carries the token's icon, which can be large. */
const MAX_METADATA_LENGTH = 200_000;

export const METADATA_GAS = GAS.query + GAS.callback + 3n * GAS.schedule;

export function fetchMetadata(tokenId: string): void {
  const query = callContract(tokenId, "ft_metadata", {}, 0n, GAS.query, 1n);
  thenCallBack(query, "on_token_metadata", { token_id: tokenId }, GAS.callback, 1n);
}

/** As far as the attached gas goes. Trading does not need the rest, and `refresh_token` can fetch it later. */
export function fetchMissingMetadata(tokenIds: string[]): void {
  for (const tokenId of tokenIds) {
    if (gasLeft() < METADATA_GAS) return;
    if (loadToken(tokenId).decimals === null) fetchMetadata(tokenId);
  }
}

/** A correction reprices nothing: a stable pool keeps the decimals of its first deposit, and a route has its own. */
export function storeMetadata(tokenId: string): void {
  const answer = promiseText();
  if (answer === null) return;
  const subject = `the metadata of ${tokenId}`;
  const metadata = fields(parseBoundedJson(answer, MAX_METADATA_LENGTH, "NO_METADATA", subject), subject);
  const symbol = text(metadata.symbol, "the token's symbol").slice(0, MAX_SYMBOL_LENGTH);
  const decimals = integerIn(metadata.decimals, "the token's decimals", 0, 255);

  updateToken(tokenId, { symbol, decimals });
  emit("token_metadata_changed", { token_id: tokenId, symbol, decimals });
}
