import type { DevnetChain } from "./local-chain.ts";

export interface WithheldProof {
  /** Resolves once a transfer has been caught. */
  sourceTx: Promise<string>;
  /** Lets the proof through after all, or calls the hold off if nothing was caught yet. */
  release(): Promise<void>;
}

type Deliver = () => void | Promise<void>;

/** Stands between the chains and what vouches for them: the light client and the guardians. */
export interface ProofGate {
  withholdNext(chain: DevnetChain): WithheldProof;
  /** Called for each final transfer. If it returns true, the gate has kept `deliver` to call on release. */
  catches(chain: DevnetChain, txHash: string, deliver: Deliver): boolean;
}

export function createProofGate(): ProofGate {
  const traps = new Set<{ chain: DevnetChain; spring(txHash: string, deliver: Deliver): void }>();
  return {
    withholdNext(chain) {
      let held: Deliver | undefined;
      const trap = { chain, spring: (_txHash: string, _deliver: Deliver): void => {} };
      const sourceTx = new Promise<string>((resolve) => {
        trap.spring = (txHash, deliver) => {
          held = deliver;
          resolve(txHash);
        };
      });
      traps.add(trap);
      return {
        sourceTx,
        async release() {
          traps.delete(trap);
          await held?.();
        },
      };
    },

    catches(chain, txHash, deliver) {
      const trap = [...traps].find((candidate) => candidate.chain === chain);
      trap?.spring(txHash, deliver);
      return trap !== undefined && traps.delete(trap);
    },
  };
}
