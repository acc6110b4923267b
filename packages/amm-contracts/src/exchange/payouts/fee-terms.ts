// For each token and chain, how the fee for paying there has moved. On NEAR that fee is the sponsor's.

import { near } from "near-sdk-js";
import type { Chain } from "../../interface/address.ts";
import { FEE_RISE_SECONDS } from "../../interface/limits.ts";
import type { U128 } from "../../interface/views.ts";
import { writeAtOperatorsCost } from "../ledger/budgets.ts";
import { now } from "../ledger/clock.ts";
import { KEY } from "../ledger/keys.ts";
import { settings } from "../ledger/settings.ts";
import { type PastFees, withPastFee } from "./fee-history.ts";

export interface FeeTerms {
  /** Over the timelock. */
  past?: PastFees;
  /** Over `FEE_RISE_SECONDS`, for the fee setter's limit. */
  recent?: PastFees;
  /** How low the fee setter may go, until a time. */
  floor?: [fee: U128, until: number];
  /** Until then, an order in flight may have been signed when there was no such fee. */
  newUntil?: number;
  /** The fee that state version 1 left, once it has been replaced. */
  inherited?: U128;
  closed?: true;
  keepsFee?: true;
}

type TermsByChain = Partial<Record<Chain, FeeTerms>>;

export function allFeeTerms(tokenId: string): TermsByChain {
  return JSON.parse(near.storageRead(KEY.feeTerms(tokenId)) ?? "{}");
}

export function feeTermsOf(tokenId: string, chain: Chain): FeeTerms {
  return allFeeTerms(tokenId)[chain] ?? {};
}

export function updateFeeTerms(tokenId: string, chain: Chain, changes: FeeTerms): void {
  const all = allFeeTerms(tokenId);
  writeAtOperatorsCost(KEY.feeTerms(tokenId), { ...all, [chain]: { ...all[chain], ...changes } });
}

/** The fee at the upgrade from state version 1, or null if it was first set later. */
export function inheritedFee({ newUntil, inherited }: FeeTerms, current: bigint): bigint | null {
  return newUntil === undefined ? BigInt(inherited ?? current) : null;
}

/** Call it whenever a fee is set. @param replaced Null if there was none. */
export function recordFeeChange(tokenId: string, chain: Chain, replaced: bigint | null): void {
  const { timelockSeconds } = settings();
  if (replaced === null) {
    updateFeeTerms(tokenId, chain, { newUntil: now() + timelockSeconds });
    return;
  }
  const terms = feeTermsOf(tokenId, chain);
  const { past, recent } = terms;
  updateFeeTerms(tokenId, chain, {
    inherited: inheritedFee(terms, replaced)?.toString(),
    past: withPastFee(past, replaced, timelockSeconds),
    recent: chain === "near" ? undefined : withPastFee(recent, replaced, FEE_RISE_SECONDS),
  });
}
