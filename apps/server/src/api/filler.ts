import { EVM_CHAINS } from "@estuary/amm-contracts";
import type { FillTerms } from "@estuary/bridge-adapter/relay";
import { z } from "zod";
import { amount, count, text } from "./fields.ts";

export const fillerSchema = z.object({
  accountId: text.nullable().describe("Null, with empty lists, if the server does not fill."),
  chains: z.array(
    z.object({
      chain: z.enum(EVM_CHAINS),
      confirmations: count,
      seconds: count.describe("From a transfer's block until its fill."),
    }),
  ),
  tokens: z.array(
    z.object({
      tokenId: text,
      minFee: amount,
      feeBps: count.describe("The fee is this share of the amount, or `minFee` if that is more."),
      maxAmount: amount.describe("The most that it would advance now."),
      maxTransfer: amount,
      maxOutstanding: amount,
      inventory: amount,
      outstanding: amount.describe("Advanced and not yet repaid."),
      lost: amount,
      earned: amount,
    }),
  ),
});
export type FillerStatus = z.infer<typeof fillerSchema>;

export const NO_FILLER: FillerStatus = { accountId: null, chains: [], tokens: [] };

export function termsOfFiller({ accountId, chains, tokens }: FillerStatus): FillTerms | null {
  if (accountId === null) return null;
  return {
    chains,
    tokens: tokens.map(({ tokenId, minFee, feeBps, maxAmount }) => ({
      tokenId,
      feeBps,
      minFee: BigInt(minFee),
      maxAmount: BigInt(maxAmount),
    })),
  };
}
