// What the exchange knows about each token that is listed, pooled or registered by an account.

import { near } from "near-sdk-js";
import type { ForeignChain } from "../../interface/address.ts";
import type { BridgeRouteView, TokenView } from "../../interface/views.ts";
import { fail } from "../../runtime/fail.ts";
import { emit } from "./emit.ts";
import { KEY } from "./keys.ts";
import { settings, updateSettings } from "./settings.ts";

/** Its `routes` include the closed ones. */
export type Token = Omit<TokenView, "token_id" | "closed_routes">;

/** The NEP-145 price that nearly every token asks: 0.00125 NEAR. */
const USUAL_REGISTRATION_DEPOSIT = "1250000000000000000000";

export function findToken(tokenId: string): Readonly<Token> | null {
  return JSON.parse(near.storageRead(KEY.token(tokenId)) ?? "null");
}

export function loadToken(tokenId: string): Readonly<Token> {
  return findToken(tokenId) ?? fail("UNKNOWN_TOKEN", `the exchange does not know ${tokenId}`);
}

export function updateToken(tokenId: string, changes: Partial<Token>): void {
  near.storageWrite(KEY.token(tokenId), JSON.stringify({ ...loadToken(tokenId), ...changes }));
}

/** True if the token is new, in which case the caller must have `STORAGE_BYTES.token` paid for. */
export function ensureToken(tokenId: string): boolean {
  if (near.storageHasKey(KEY.token(tokenId))) return false;
  const token: Token = {
    symbol: null,
    decimals: null,
    listed: false,
    paused: false,
    pool_count: 0,
    sponsor_fee: "0",
    registration_deposit: USUAL_REGISTRATION_DEPOSIT,
    prepaid_claims: 0,
    routes: [],
    locked_strays: "0",
    recovery: null,
  };
  const index = settings().tokenCount;
  near.storageWrite(KEY.token(tokenId), JSON.stringify(token));
  near.storageWrite(KEY.tokenAt(index), tokenId);
  updateSettings({ tokenCount: index + 1 });
  return true;
}

/** @param index Below `settings().tokenCount`. */
export function tokenIdAt(index: number): string {
  return near.storageRead(KEY.tokenAt(index)) as string;
}

export function addPoolToToken(tokenId: string, poolId: number): void {
  const index = loadToken(tokenId).pool_count;
  near.storageWrite(KEY.tokenPoolAt(tokenId, index), `${poolId}`);
  updateToken(tokenId, { pool_count: index + 1 });
}

/** @param index Below the token's `pool_count`. */
export function poolIdOfToken(tokenId: string, index: number): number {
  return Number(near.storageRead(KEY.tokenPoolAt(tokenId, index)));
}

export function changePrepaidClaims(tokenId: string, delta: number): number {
  const count = loadToken(tokenId).prepaid_claims + delta;
  updateToken(tokenId, { prepaid_claims: count });
  emit("prepaid_claims_changed", { token_id: tokenId, count });
  return count;
}

/** 0 if the sponsor does not serve this token. */
export function sponsorFeeOf(token: Token): bigint {
  return token.listed ? BigInt(token.sponsor_fee) : 0n;
}

export function routeOf(token: Token, chain: ForeignChain): BridgeRouteView | undefined {
  return token.routes.find((route) => route.chain === chain);
}

export function listedTokenIds(): string[] {
  return JSON.parse(near.storageRead(KEY.listedTokens) ?? "[]");
}

export function saveListedTokenIds(tokenIds: string[]): void {
  near.storageWrite(KEY.listedTokens, JSON.stringify(tokenIds));
}
