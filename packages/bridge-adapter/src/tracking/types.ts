import type { Chain, ChainAddress } from "@estuary/amm-contracts";

export type TransferState =
  /** No chain of the network knows the hash, or what became of it is too old to find. */
  | "unknown"
  /** A transaction that is neither a transfer nor a swap. */
  | "unrelated"
  /** The source transaction failed, and no tokens moved. */
  | "failed"
  | "pending"
  | "delivered"
  | "resting"
  | "refunded"
  | "claimable"
  | "stray"
  | "stalled";

export interface TrackedAmount {
  /** On the chain where the tokens are. */
  token: ChainAddress;
  /** Raw units there, in decimal. */
  amount: string;
  /** Untrusted text. Null, as `decimals` is, if the token cannot be read. */
  symbol: string | null;
  decimals: number | null;
}

export interface TrackedStep {
  kind: "send" | "prove" | "finalise" | "rest" | "swap" | "refund" | "claim" | "sign" | "deliver";
  chain: Chain;
  status: "done" | "active" | "failed";
  description: string;
  txHash?: string;
  /** Unix seconds. */
  timestamp?: number;
}

/** Plain JSON, so that a server can pass it on as it is. */
export interface TransferStatus {
  state: TransferState;
  /** What has happened, in a sentence or two; for a stalled transfer, the reason. Show it as text. */
  summary: string;
  /** What has been done so far and, last, what is being waited for. */
  steps: TrackedStep[];
  /** `txHash` is the transaction in the block, which for a contract wallet is not the hash that was asked for. */
  source?: { chain: Chain; txHash: string; sender?: ChainAddress; transferCount: number; transferIndex?: number };
  input?: TrackedAmount;
  /** Where the tokens are or are going. `owner` is null for a stray whose owner is unknown. */
  output?: TrackedAmount & { owner: ChainAddress | null };
  /** Each token of an exit from a pool that paid several. `output` is the one that the state is about. */
  outputs?: (TrackedAmount & { owner: ChainAddress | null })[];
  /** What a zap made: `shares` in raw units, or a concentrated pool's `positionId`. */
  position?: { poolId: number; owner: ChainAddress; shares?: string; positionId?: number };
  /** Unix seconds by which it must be proved on NEAR. Only while it waits, and only from a chain whose proofs expire. */
  lastDay?: number;
  /** Given with `lastDay`. True once the light client has forgotten its block: it will never arrive. */
  expired?: boolean;
  /** Of an order in pieces that rests: what it has sold so far. `output` is then what is left to sell. */
  sold?: TrackedAmount;
  /** What such an order holds for its recipient, or paid them when it ended with some left to refund. */
  bought?: TrackedAmount & { owner: ChainAddress | null };
  orderId?: string;
  /** For `buildCancelOrder`, `buildFillOrder` and `buildExpireOrder`. */
  orderNumber?: number;
  /** For a bid, which is "resting" until it is paid out. */
  auctionId?: number;
  bidNumber?: number;
  /** The number of the parked claim that holds the tokens, which is restored before it is pushed. */
  parkedClaim?: number;
  /**
   * Every transfer of a transaction that made several, up to 32, when no `transferIndex` was asked for. The other
   * fields are then those of the first.
   */
  transfers?: TransferStatus[];
}

export interface TrackOptions {
  /** Which of a transaction's transfers to follow, if it made several. By default, all of them. */
  transferIndex?: number;
  /** How long past its usual time a step may take before it counts as stalled; 20 minutes by default. */
  stallAfterSeconds?: number;
}
