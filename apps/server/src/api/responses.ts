// What the API returns. Amounts are decimal strings in raw units, times are Unix seconds on NEAR's clock unless
// said otherwise, and a `tokenId` is a token's account on NEAR. Later versions may add fields and values.
import type { Network, TransferStatus } from "@estuary/bridge-adapter";
import { z } from "zod";
import { address, amount, chain, count, openEnum, signedAmount, text, time } from "./fields.ts";
import { withoutUnknownFields } from "./known-network.ts";

export interface Page<Item> {
  items: Item[];
  /** Pass it as `cursor` for the next page. Null on the last. */
  next: string | null;
}

export function pageOf<Item>(item: z.ZodType<Item>): z.ZodType<Page<Item>> {
  return z.object({ items: z.array(item), next: text.nullable() });
}

export const errorSchema = z.object({
  error: z.object({
    code: text,
    message: text,
    reason: text.optional().describe("From a quote: the libraries' error code"),
  }),
});

export const configSchema = z.object({
  network: z.custom<Network>((value) => typeof value === "object" && value !== null).overwrite(withoutUnknownFields),
  faucetUrl: text.optional(),
  relayer: z.boolean().describe("Whether the server that answered runs each"),
  keeper: z.boolean(),
  relaysAll: z.boolean().optional().describe("Its relayer carries everybody's transfers, and so any exchange's"),
});
export type Config = z.infer<typeof configSchema>;

export const poolSchema = z.object({
  id: count,
  kind: openEnum(["simple", "stable", "concentrated"]),
  tokenIds: z.array(text),
  feeBps: count,
  swaps24h: count.describe("Over this clock hour and the 23 before, as are the next two"),
  volume24h: z.array(amount).describe("What was paid in, in the order of `tokenIds`"),
  fees24h: z.array(amount),
});
export type PoolSummary = z.infer<typeof poolSchema>;

/** Prices are raw units of the quote token per raw unit of the base token, as traded. They are for charts only. */
export const candleSchema = z.object({
  time,
  open: z.number(),
  high: z.number(),
  low: z.number(),
  close: z.number(),
  baseVolume: amount,
  quoteVolume: amount,
  swaps: count,
});
export type Candle = z.infer<typeof candleSchema>;

const onNear = { id: text, time, txHash: text };

/** One hop through one pool. */
export const swapSchema = z.object({
  ...onNear,
  poolId: count,
  trader: address,
  tokenIn: text,
  amountIn: amount,
  tokenOut: text,
  amountOut: amount,
  orderId: text.nullable(),
});
export type Swap = z.infer<typeof swapSchema>;

export const liquidityChangeSchema = z.object({
  ...onNear,
  poolId: count,
  account: address,
  kind: openEnum(["added", "removed"]),
  amounts: z.array(amount),
  shares: amount,
  reserves: z.array(amount).optional().describe("The pool's, just after. Absent for a moment from the newest"),
});
export type LiquidityChange = z.infer<typeof liquidityChangeSchema>;

export const rangeChangeSchema = z.object({
  ...onNear,
  poolId: count,
  positionId: count,
  account: address.describe("The position's owner"),
  kind: openEnum(["added", "removed", "collected"]),
  lowerTick: z.int(),
  upperTick: z.int(),
  liquidity: amount.describe("Added or removed"),
  amounts: z.array(amount).describe("Apart from `fees`"),
  fees: z.array(amount).describe("Every change pays out what the position has earned"),
});
export type RangeChange = z.infer<typeof rangeChangeSchema>;

export const transferStateSchema = z.enum([
  "pending",
  "delivered",
  "resting",
  "refunded",
  "claimable",
  "stray",
  "stalled",
]);
export type TransferState = z.infer<typeof transferStateSchema>;

/** `token` is `chain:address`, and `amount` is in that token's units on that chain. */
const tokenAmount = z.object({ token: address, amount });

/** A swap, an order or a plain transfer over the bridge, from the transaction that began it. */
export const transferSummarySchema = z.object({
  id: text,
  time,
  kind: openEnum(["swap", "order", "transfer"]),
  state: openEnum(transferStateSchema.options),
  reason: text.nullable().describe("Why it is stalled or was refunded. Untrusted text"),
  sourceChain: chain,
  sourceTx: text,
  sender: address,
  recipient: address.nullable(),
  refundTo: address.nullable(),
  input: tokenAmount,
  output: tokenAmount
    .nullable()
    .describe(
      "What was paid, or is held, once that is known: the output or the refund, as the token is on NEAR. Null for a plain transfer",
    ),
  orderNumber: count.nullable().describe("Set if the order rests or once rested"),
});
export type TransferSummary = z.infer<typeof transferSummarySchema>;

const trackedAmount = z.object({ token: address, amount, symbol: text.nullable(), decimals: count.nullable() });

/** States and kinds of step that a later server adds pass through. */
const trackedTransfer = z.object({
  state: text,
  summary: text,
  steps: z.array(
    z.object({
      kind: text,
      chain,
      status: text,
      description: text,
      txHash: text.optional(),
      timestamp: time.optional(),
    }),
  ),
  source: z
    .object({ chain, txHash: text, sender: address.optional(), transferCount: count, transferIndex: count.optional() })
    .optional(),
  input: trackedAmount.optional(),
  output: trackedAmount.extend({ owner: address.nullable() }).optional(),
  sold: trackedAmount.optional().describe("So far, of an order in pieces that rests"),
  bought: trackedAmount.extend({ owner: address.nullable() }).optional().describe("By those pieces"),
  outputs: z
    .array(trackedAmount.extend({ owner: address.nullable() }))
    .optional()
    .describe("Each token of an exit from a pool"),
  position: z
    .object({ poolId: count, owner: address, shares: amount.optional(), positionId: count.optional() })
    .optional()
    .describe("What a zap made"),
  orderId: text.optional(),
  orderNumber: count.optional(),
  auctionId: count.optional().describe("For a bid, which is `resting` until it is paid out"),
  bidNumber: count.optional(),
  parkedClaim: count.optional(),
  lastDay: time.optional(),
  expired: z.boolean().optional(),
});

/** The bridge adapter's tracking result. */
export const transferStatusSchema = trackedTransfer.extend({
  transfers: z.array(trackedTransfer).optional(),
}) as z.ZodType<TransferStatus>;

export const orderSchema = z.object({
  orderNumber: count,
  orderId: text,
  state: openEnum(["resting", "filled", "cancelled", "expired"]),
  owner: address,
  tokenId: text,
  amount,
  message: text.describe("Read it with `decodeOrder`"),
  fullMessage: text.optional().describe("With its optional fields, if it has any"),
  sold: amount.optional().describe("How much of `amount` has been filled in pieces, if any"),
  bought: amount.optional().describe("What those pieces bought, after any integrator's fee"),
  time,
  expiresAt: time,
  txHash: text,
  closingTxHash: text.nullable(),
});
export type RestingOrder = z.infer<typeof orderSchema>;

export const claimSchema = z.object({ owner: address, tokenId: text, amount, time });
export type Claim = z.infer<typeof claimSchema>;

/** One change of a token's strays: negative when the operator returns some. */
export const straySchema = z.object({
  ...onNear,
  tokenId: text,
  delta: signedAmount,
  reason: text,
  owner: address.nullable(),
  message: text.nullable().describe("The start of an unreadable message. Untrusted text"),
  sender: address
    .nullable()
    .describe("Who sent the transfer over the bridge, and in which transaction, where the server has seen it"),
  sourceTx: text.nullable(),
});
export type Stray = z.infer<typeof straySchema>;

export const sponsorSchema = z.object({
  budget: amount
    .nullable()
    .describe(
      "YoctoNEAR. `spent7d` is net of storage that came back, and leaves out the operator's deposits and withdrawals",
    ),
  spent7d: amount,
});
export type Sponsor = z.infer<typeof sponsorSchema>;

export const backlogSchema = z.object({
  stages: z
    .array(z.object({ stage: text, count, oldestSeconds: count }))
    .describe("Unfinished transfers by what they wait for: a stage of the relayer, or `declined`"),
  pending: count.describe("Declined transfers are left out of this and the next two"),
  stalled: count,
  oldestSeconds: count.nullable(),
  declined: count,
});
export type Backlog = z.infer<typeof backlogSchema>;

export const stalledTransferSchema = z.object({
  id: text.describe("The origin chain and the bridge's nonce, as in `eth:12`"),
  sourceChain: chain,
  sourceTx: text.nullable(),
  stage: text,
  reason: text,
  since: time.describe("When the relayer took it up, on the database's clock"),
  attempts: count,
});
export type StalledTransfer = z.infer<typeof stalledTransferSchema>;

export const findingSchema = z.object({ part: text, message: text, fix: text.optional() });
export type Finding = z.infer<typeof findingSchema>;

/** `balance` is in raw units of the chain's coin. `stepsLeft` is how many steps it pays for at today's prices. */
export const gasMoneySchema = z.object({
  role: text,
  chain,
  address,
  balance: amount,
  stepsLeft: count,
  low: z.boolean(),
});
export type GasMoney = z.infer<typeof gasMoneySchema>;

export const healthSchema = z.object({
  status: openEnum(["ok", "degraded", "down"]).describe(
    "`degraded`: it answers, but has `problems`. `down`: it has no database",
  ),
  indexedHeight: count.nullable().describe("The last block read"),
  finalHeight: count.nullable().describe("NEAR's last final block"),
  problems: z.array(findingSchema).describe("What stops transfers now"),
  warnings: z
    .array(findingSchema)
    .optional()
    .describe("What will stop them if it is left, or has stopped some for good"),
  gasMoney: z.array(gasMoneySchema).optional(),
});
export type Health = z.infer<typeof healthSchema>;
