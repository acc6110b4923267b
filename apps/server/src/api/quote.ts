// A quote on the wire: the adapter's `SwapQuote` and steps, with amounts as decimal strings and bytes in base64.
import type { GasOptions, SwapRequest } from "@estuary/bridge-adapter";
import { z } from "zod";
import { address, amount, chain, count, openEnum, text, time } from "./fields.ts";

const flag = z.boolean();
const tokenAmount = z.object({ tokenId: text, amount });
const block = z.object({ height: count, hash: text, timestamp: time });
const swapped = { amountIn: amount, amountOut: amount };
const pair = { tokenIn: text, tokenOut: text };

const hop = z.object({ poolId: count, ...pair, outIndex: count, ...swapped, feeBps: count, fee: tokenAmount });

const trade = z.object({
  kind: openEnum(["exactIn", "exactOut"]),
  ...pair,
  ...swapped,
  minAmountOut: amount,
  maxAmountIn: amount,
  slippageBps: count,
  priceImpactBps: count,
  feeBps: count,
  fees: z.array(tokenAmount),
  routes: z.array(z.object({ ...swapped, hops: z.array(hop) })),
  block: block.extend({ gasPrice: amount }),
});

const refund = z.object({
  token: address.describe("The input token on NEAR, in whose units the amounts are"),
  chain,
  cost: amount.describe("At today's fee"),
  maxCost: amount.optional().describe("Whatever the fee becomes"),
  amount: amount.describe("What would come back"),
  asClaim: flag.describe("It could not be sent, and would be held as a claim"),
});

const onNear = z.object({
  chain: z.literal("near"),
  description: text,
  signerId: text.describe("NEAR"),
  receiverId: text.describe("NEAR"),
  actions: z
    .array(
      z.object({
        type: openEnum(["FunctionCall"]),
        methodName: text,
        args: z.record(text, z.unknown()),
        gas: amount,
        deposit: amount,
      }),
    )
    .describe("NEAR"),
});

const onEvm = z.object({
  chain: openEnum(["eth", "base"]),
  description: text,
  chainId: count.describe("EVM"),
  to: text.describe("EVM"),
  data: text.describe("EVM, in hex"),
  value: amount.describe("EVM"),
});

const onSolana = z.object({
  chain: z.literal("sol"),
  description: text,
  feePayer: text.describe("Solana"),
  instructions: z
    .array(
      z.object({
        programId: text,
        keys: z.array(z.object({ pubkey: text, isSigner: flag, isWritable: flag })),
        data: text.describe("In base64"),
      }),
    )
    .describe("Solana; add a blockhash"),
});

export const quoteSchema = z.object({
  kind: openEnum(["swap", "order", "transfer"]),
  tokenIn: address,
  tokenOut: address,
  amountIn: amount.describe("What leaves the sender"),
  amountOut: amount.describe("What the recipient gets at this price, after every fee"),
  minAmountOut: amount,
  sender: address.optional(),
  recipient: address.optional(),
  refundTo: address.optional(),
  warnings: z
    .array(z.object({ code: text, message: text, address: address.optional() }))
    .describe("Doubts that a person should accept before signing"),
  transactions: z
    .array(z.union([onNear, onEvm, onSolana]))
    .nullable()
    .describe("To send in order, each once the last has succeeded. The last one's hash tracks the swap"),
  unbuilt: z
    .object({
      code: openEnum(["NO_SENDER", "NO_RECIPIENT", "INSUFFICIENT_BALANCE", "INSUFFICIENT_GAS"]),
      message: text,
    })
    .optional()
    .describe("Why `transactions` is null"),
  block: block.describe("The NEAR block that it was priced at"),
  priceImpactBps: count,
  fees: z.array(
    z.object({
      kind: openEnum(["relayer", "wormhole", "pool", "sponsor", "bridge_out", "dust", "resting", "integrator", "fill"]),
      token: address,
      amount,
      margin: amount.optional(),
    }),
  ),
  feeShare: z.object({ bps: count, complete: flag }).optional().describe("All the fees, as a part of `amountIn`"),
  relayerFee: z.object({ fee: amount, nativeFee: amount }),
  limit: z
    .object({ aboveMarketBps: count, inverse: z.object({ price: text, limitAmountOut: amount }).optional() })
    .optional(),
  pieces: z
    .object({ count: count.optional(), everySeconds: count.optional(), amountIn: amount, maxAverageLossBps: count })
    .optional()
    .describe("If it fills in pieces. `amountIn` is of one, in the input's units on NEAR"),
  fill: z
    .object({
      offered: flag,
      reason: text.optional().describe("Why none is"),
      taken: flag.optional().describe("Whether this quote pays for it"),
      fee: amount.optional(),
      token: address.optional(),
      seconds: count.optional().describe("Until the tokens reach NEAR, with the fill"),
      slowSeconds: count.optional().describe("And without"),
    })
    .optional()
    .describe("For an order from another chain: see [fast fills](fast-fills.md)"),
  seconds: count.describe("The usual time until delivery"),
  deadline: time.nullable(),
  onMiss: z
    .object({
      action: openEnum(["none", "revert", "refund", "rest"]),
      fee: amount.optional(),
      refund: refund.optional(),
    })
    .describe("What happens if the price is missed"),
  trade: trade.nullable().describe("On the exchange, in the tokens' units on NEAR. Null for a transfer"),
  terms: z.record(text, z.unknown()).nullable().describe("For an order: what its message says"),
});
export type QuoteAnswer = z.infer<typeof quoteSchema>;

type Query<Options> = {
  [Name in keyof Options]: NonNullable<Options[Name]> extends bigint ? bigint | string : Options[Name];
};

/** As `quoteSwap` and `quoteExactOutput` take it, but an amount may be a decimal string. */
export type QuoteQuery = Query<Omit<SwapRequest, "amountIn" | "relayerFee"> & GasOptions> &
  Query<{ amountIn: bigint } | { amountOut: bigint }> & { relayerFee?: "coin" | "token" };
