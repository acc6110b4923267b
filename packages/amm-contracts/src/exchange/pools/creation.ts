import type { Pool } from "@estuary/amm-math";
import { near } from "near-sdk-js";
import { isConcentratedPoolId } from "../../interface/concentrated.ts";
import { PREPAID_CLAIMS, poolCreationCost } from "../../interface/storage-costs.ts";
import { fail } from "../../runtime/fail.ts";
import { requireNotPaused } from "../ledger/access.ts";
import { billCaller } from "../ledger/billing.ts";
import { now } from "../ledger/clock.ts";
import { emit } from "../ledger/emit.ts";
import { settings, updateSettings } from "../ledger/settings.ts";
import { fetchMissingMetadata } from "../ledger/token-metadata.ts";
import { addPoolToToken, changePrepaidClaims, ensureToken } from "../ledger/tokens.ts";
import { stableDecimalsOf } from "./liquidity.ts";
import { emptyHistory } from "./price-history.ts";
import { type StoredPool, savePool } from "./record.ts";
import { poolView } from "./views.ts";

/** Checks the tokens of a pool to be, and returns how many are new to the exchange, for the caller to bill. */
export function admitTokens(tokenIds: string[]): number {
  requireNotPaused(tokenIds);
  if (tokenIds.length < 2) fail("BAD_POOL", "a pool needs at least two tokens");
  if (tokenIds.some((tokenId, i) => tokenIds.indexOf(tokenId) < i)) fail("BAD_POOL", "a pool's tokens must all differ");
  if (tokenIds.includes(near.currentAccountId())) fail("BAD_POOL", "the exchange is not a token");
  return tokenIds.filter(ensureToken).length;
}

export function enrolPool(poolId: number, tokenIds: string[]): void {
  for (const tokenId of tokenIds) {
    addPoolToToken(tokenId, poolId);
    changePrepaidClaims(tokenId, PREPAID_CLAIMS);
  }
}

/** Stores an empty pool of tokens that the exchange knows. It checks no pause and bills nobody. */
export function addPool(tokenIds: string[], feeBps: number, creatorId: string, amp?: number): StoredPool {
  const id = settings().poolCount;
  if (isConcentratedPoolId(id)) fail("TOO_LARGE", `the exchange has its most of ${id} pools with shares`);
  updateSettings({ poolCount: id + 1 });
  enrolPool(id, tokenIds);

  const empty = { reserves: tokenIds.map(() => 0n), feeBps, shares: 0n };
  const math: Pool =
    amp === undefined ? { kind: "simple", ...empty } : { kind: "stable", ...empty, decimals: [], amp: BigInt(amp) };
  const pool: StoredPool = {
    id,
    tokenIds,
    math,
    protocolFees: tokenIds.map(() => "0"),
    history: emptyHistory(tokenIds.length, now()),
    ramp: amp === undefined ? null : { from: amp, to: amp, start: now(), end: now() },
  };
  savePool(pool);

  emit("pool_created", {
    pool_id: id,
    creator_id: creatorId,
    pool_kind: poolView(pool).pool_kind,
    token_account_ids: tokenIds,
    total_fee: feeBps,
    amp: amp ?? 0,
  });
  return pool;
}

/** @param amp Left out for a simple pool. */
export function createPool(tokenIds: string[], feeBps: number, amp?: number): number {
  const newTokenCount = admitTokens(tokenIds);
  if (amp !== undefined) for (const tokenId of tokenIds) stableDecimalsOf(tokenId);
  const { id } = addPool(tokenIds, feeBps, near.predecessorAccountId(), amp);
  billCaller(poolCreationCost(tokenIds.length, newTokenCount));
  fetchMissingMetadata(tokenIds);
  return id;
}
