import type { Chain, ChainAddress } from "@estuary/amm-contracts";
import type { TokenDetails } from "../chain-port.ts";
import type { SwapWarning } from "../swap/types.ts";

/**
 * The hashes that a run has sent, by step id: plain JSON to keep between runs. The chains say what is done without
 * it; it adds the transactions that are still in flight, or too old for a search to find.
 */
export interface RegistrationRecord {
  version: 1;
  sent: Record<string, string>;
}

export interface RegistrationRequest {
  /** `chain:address`, on any chain where the token is. */
  token: string;
  /** Where it should be as well. NEAR is always included, since every transfer passes through it. */
  chains?: readonly Chain[];
  record?: RegistrationRecord;
  /** Whose recent transactions to search for a signature that is already paid for. `registerToken` uses its signer. */
  nearAccountId?: string;
}

export interface RegistrationStep {
  /** The kind and the chain, as in "deploy:base". The same in every run. */
  id: string;
  kind: "log" | "proof" | "deploy" | "bind" | "storage";
  /** Where it is signed; for a proof, the chain being proved. */
  chain: Chain;
  description: string;
  done: boolean;
  txHash?: string;
  /** An estimate in the chain's own coin, gas and deposits together. Zero once it is done, and for a wait. */
  cost: bigint;
  /** How long it usually takes. */
  seconds: number;
}

export interface RegistrationPlan {
  token: TokenDetails;
  /** Where the bridge can already carry it from and to. */
  addresses: Partial<Record<Chain, ChainAddress>>;
  /** In the order they run. */
  steps: RegistrationStep[];
  complete: boolean;
  /** Doubts about the token, for a person to accept first. Every plan from this package has it. */
  warnings?: SwapWarning[];
  record: RegistrationRecord;
}
