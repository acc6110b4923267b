/** A message posted to a chain's Wormhole core contract, as a guardian sees it. */
export interface WormholeMessage {
  /** The posting transaction as its chain spells it: 0x-hex on EVM, a base58 signature on Solana. */
  txHash: string;
  /** Wormhole's own chain id, not the EVM one. */
  emitterChain: number;
  /** 32 bytes. */
  emitter: Uint8Array;
  sequence: bigint;
  /** Unix seconds. */
  timestamp: number;
  nonce: number;
  consistencyLevel: number;
  payload: Uint8Array;
}

/** What a chain needs from the rest of the bridge. */
export interface BridgeLink {
  /** The bridge's MPC key: uncompressed secp256k1 without the 0x04 prefix, 64 bytes. */
  mpcPublicKey: Uint8Array;
  /** Hands the guardians a message whose transaction is final. Handing it over again is harmless. */
  publish(message: WormholeMessage): void;
}
