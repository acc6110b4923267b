// What goes into and comes out of a relay step is plain JSON, so that it can wait in a job queue.
import type { Chain, ChainAddress, ForeignChain } from "@estuary/amm-contracts";

/** A transfer that starts on another chain. */
export interface InboundTransfer {
  chain: ForeignChain;
  txHash: string;
  originNonce: string;
}

/** A transfer that the bridge on NEAR has accepted for another chain. Amounts are in the token's units on NEAR. */
export interface OutboundTransfer {
  /** "near", unless it is only passing through. */
  originChain: Chain;
  originNonce: string;
  destinationNonce: string;
  /** Its address on the origin chain. */
  token: ChainAddress;
  amount: string;
  fee: string;
  nativeFee: string;
  sender: ChainAddress;
  recipient: ChainAddress;
  /** The NEAR transaction in which the bridge accepted it. */
  nearTxHash: string;
}

/**
 * "waiting" resolves by itself; "stalled" needs somebody to act. Either way the step can be run again, as it can
 * after an error, which means that a node or a service was down or a signer is out of gas money.
 */
export type RelayResult<Done> = ({ status: "done" } & Done) | { status: "waiting" | "stalled"; reason: string };
