// What an operator tells a filler, in a program or in the CLI's config.
import { EVM_CHAINS, type EvmChain, isAccountId } from "@estuary/amm-contracts";
import { z } from "zod";

/** In the token's units on NEAR. */
export interface FillLimits {
  /** A transfer must offer this, or `feeBps` of its amount if that is more. */
  minFee: bigint;
  /** 0 by default. */
  feeBps?: number;
  /** The most that is advanced for one transfer. */
  maxTransfer: bigint;
  /** The most that is advanced and not yet repaid. Losses of the last 24 hours count against it. */
  maxOutstanding: bigint;
}

export interface FillPolicy {
  /** By NEAR id. No other token is filled. */
  tokens: Record<string, FillLimits>;
  /** The blocks that a transfer must be under, its own included. */
  confirmations?: Partial<Record<EvmChain, number>>;
}

/** The example settings of Omni Bridge's own relayer. */
export const DEFAULT_CONFIRMATIONS: Record<EvmChain, number> = { eth: 12, base: 30, arb: 30, bnb: 25, pol: 5 };

/** @param amount How an amount is written: as a bigint in a program, and as text in a file. */
export function fillPolicyShape<Written>(amount: z.ZodType<bigint, Written>) {
  const limits = z
    .strictObject({
      minFee: amount,
      feeBps: z.int().min(0).max(9_999).optional(),
      maxTransfer: amount.refine((most) => most > 0n, "expected more than 0"),
      maxOutstanding: amount,
    })
    .refine(({ maxTransfer, maxOutstanding }) => maxTransfer <= maxOutstanding, "maxTransfer is above maxOutstanding");
  return {
    tokens: z
      .record(z.string().trim().refine(isAccountId, "expected a token's account on NEAR"), limits)
      .refine((tokens) => Object.keys(tokens).length > 0, "name at least one token"),
    confirmations: z.partialRecord(z.enum(EVM_CHAINS), z.int32().min(1).optional()).optional(),
  };
}
