import type { ChainAddress } from "@estuary/amm-contracts";
import type { TransferId } from "../chain-port.ts";

export interface ParkedFate {
  /** The hash of the NEAR transaction that restored the claim, or null if it is parked still. */
  restoredBy: string | null;
}

/**
 * Finds the transactions that carry a transfer on, which no chain's RPC can search for. Each method gives a
 * transaction's hash, or null if it knows of none; the adapter then reads the transaction from the chain.
 * `since` is the hash of the NEAR transaction that started the wait.
 */
export interface TransferIndex {
  /** On NEAR: the one in which the bridge logged `FinTransferEvent`. */
  findFinalisation?(id: TransferId): Promise<string | null>;
  /**
   * On NEAR: the newest in which the bridge logged `FastTransferEvent` for the fill with this key. `before` is the
   * hash of a block in which the proof had not yet repaid it, given once there is a proof.
   */
  findFill?(fill: { key: string; id: TransferId; tokenId: string }, before?: string): Promise<string | null>;
  /** On NEAR: one in which the bridge logged `SignTransferEvent`. */
  findSignature?(id: TransferId, since: string): Promise<string | null>;
  /** On the destination: the one that paid the recipient. */
  findDelivery?(id: TransferId): Promise<string | null>;
  /** On NEAR: the one in which the exchange logged `order_closed`. */
  findOrderClosing?(orderNumber: number, since: string): Promise<string | null>;
  /** On NEAR: the one in which the exchange logged `bid_closed`. */
  findBidClosing?(auctionId: number, bidNumber: number, since: string): Promise<string | null>;
  /** On NEAR: the first after `since` with a `payout` of kind "claim" to this owner, or that parks their claim. */
  findClaimPayout?(claim: { owner: ChainAddress; tokenId: string }, since: string): Promise<string | null>;
  /** What became of the parked claim with this number. Null if the index has not seen it. */
  findParkedClaim?(index: number): Promise<ParkedFate | null>;
  /** Not a hash: why a relayer cannot move this transfer on, if it has found that it cannot. */
  findStall?(id: TransferId): Promise<string | null>;
}
