// A stored pool in each of the shapes that views return.

import { invariant, spotWeights } from "@estuary/amm-math";
import type { PoolDetailsView, PoolStateView, PoolView, StablePoolView } from "../../interface/views.ts";
import { loadToken } from "../ledger/tokens.ts";
import { checked } from "./checked-math.ts";
import { type StoredPool, stableMathOf } from "./record.ts";

/** Ref Finance's clients expect `c_amounts` at this scale. */
const COMPARABLE_DECIMALS = 18n;

export function poolView({ tokenIds, math }: StoredPool): PoolView {
  return {
    pool_kind: math.kind === "simple" ? "SIMPLE_POOL" : "STABLE_SWAP",
    token_account_ids: tokenIds,
    amounts: math.reserves.map(String),
    total_fee: math.feeBps,
    shares_total_supply: `${math.shares}`,
    amp: math.kind === "simple" ? 0 : Number(math.amp),
  };
}

export function poolStateView(pool: StoredPool): PoolStateView {
  const { id, math, ramp, protocolFees } = pool;
  const decimals = math.kind === "stable" && math.decimals.length > 0 ? math.decimals : null;
  return { id, ...poolView(pool), decimals, ramp, protocol_fees: protocolFees };
}

export function stablePoolView(pool: StoredPool): StablePoolView {
  const math = stableMathOf(pool);
  const { pool_kind: _, ...common } = poolView(pool);
  const decimals = pool.tokenIds.map((tokenId, i) => math.decimals[i] ?? loadToken(tokenId).decimals ?? 0);
  const scaled = math.reserves.map(
    (reserve, i) => (reserve * 10n ** COMPARABLE_DECIMALS) / 10n ** BigInt(decimals[i] ?? 0),
  );
  return { ...common, decimals, c_amounts: scaled.map(String) };
}

export function poolDetailsView(pool: StoredPool): PoolDetailsView {
  const { id, tokenIds, math } = pool;
  const weights = math.shares > 0n ? checked(() => spotWeights(math)) : null;
  const tokens = tokenIds.map((token_id, i) => {
    const { symbol, decimals } = loadToken(token_id);
    const price = weights && { numerator: `${weights[i]}`, denominator: `${weights[0]}` };
    return { token_id, symbol, decimals, reserve: `${math.reserves[i]}`, price };
  });
  return { id, pool_kind: poolView(pool).pool_kind, tokens, k: `${checked(() => invariant(math))}` };
}
