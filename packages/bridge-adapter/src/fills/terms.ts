// What a filler publishes, and the one reckoning of it that both a quote and the filler use.
import type { Chain } from "@estuary/amm-contracts";

/** Amounts are in the token's units on NEAR. */
export interface FillPrice {
  minFee: bigint;
  /** Of the transfer's amount. The fee is this or `minFee`, whichever is more. */
  feeBps: number;
}

export interface FillTerms {
  /** `seconds` is from a transfer's first block until it is filled. */
  chains: { chain: Chain; seconds: number }[];
  /** `maxAmount` is the most that it would advance now, given its limits and its inventory. */
  tokens: (FillPrice & { tokenId: string; maxAmount: bigint })[];
}

/** Null if there is no filler. */
export type FillTermsSource = () => Promise<FillTerms | null>;

/** The least that a transfer of `amount` must offer. */
export function fillFeeOf({ minFee, feeBps }: FillPrice, amount: bigint): bigint {
  const share = (amount * BigInt(feeBps) + 9_999n) / 10_000n;
  return share > minFee ? share : minFee;
}
