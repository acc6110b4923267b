import type { Pool } from "@estuary/amm-math";
import { near } from "near-sdk-js";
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

/** @param amp Left out for a simple pool. */
export function createPool(tokenIds: string[], feeBps: number, amp?: number): number {
  requireNotPaused(tokenIds);
  if (tokenIds.length < 2) fail("BAD_POOL", "a pool needs at least two tokens");
  if (tokenIds.some((tokenId, i) => tokenIds.indexOf(tokenId) < i)) fail("BAD_POOL", "a pool's tokens must all differ");
  if (tokenIds.includes(near.currentAccountId())) fail("BAD_POOL", "the exchange is not a token");

  const id = settings().poolCount;
  updateSettings({ poolCount: id + 1 });
  const newTokens = tokenIds.filter(ensureToken);
  for (const tokenId of tokenIds) {
    if (amp !== undefined) stableDecimalsOf(tokenId);
    addPoolToToken(tokenId, id);
    changePrepaidClaims(tokenId, PREPAID_CLAIMS);
  }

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
    creator_id: near.predecessorAccountId(),
    pool_kind: poolView(pool).pool_kind,
    token_account_ids: tokenIds,
    total_fee: feeBps,
    amp: amp ?? 0,
  });
  billCaller(poolCreationCost(tokenIds.length, newTokens.length));
  fetchMissingMetadata(tokenIds);
  return id;
}
