import type { Hex } from "viem";
import type { WormholeMessage } from "./message.ts";
import { vaaBody } from "./vaa.ts";

/** A final message. Signatures are deterministic, so they are made when asked for and never stored. */
export interface Observation {
  /** `chain/emitter in 64 hex digits/sequence`, as Wormhole writes it. */
  id: string;
  txHash: string;
  timestamp: number;
  body: Hex;
}

export interface Guardians {
  observe(message: WormholeMessage): void;
  byId(id: string): Observation | undefined;
  /** An EVM hash may have any letter case, and 0x or not. */
  byTransaction(txHash: string): Observation[];
}

/** Wormhole's API writes EVM hashes without 0x. */
function plainHash(txHash: string): string {
  return /^(?:0x)?([0-9a-f]{64})$/i.exec(txHash)?.[1]?.toLowerCase() ?? txHash;
}

/** They keep nothing on disk: after a restart the chains hand every message over again. */
export function createGuardians(): Guardians {
  const observations = new Map<string, Observation>();
  return {
    observe(message) {
      const id = `${message.emitterChain}/${Buffer.from(message.emitter).toString("hex")}/${message.sequence}`;
      observations.set(id, {
        id,
        txHash: plainHash(message.txHash),
        timestamp: message.timestamp,
        body: vaaBody(message),
      });
    },
    byId: (id) => observations.get(id.toLowerCase()),
    byTransaction(txHash) {
      const wanted = plainHash(txHash);
      return [...observations.values()].filter((entry) => entry.txHash === wanted);
    },
  };
}
