import type { Chain } from "@estuary/amm-contracts";
import type { Signers } from "@estuary/bridge-adapter";

/** One EVM wallet serves every EVM chain. */
export type Family = "near" | "evm" | "sol";

export const FAMILY_NAMES: Record<Family, string> = { near: "NEAR", evm: "EVM", sol: "Solana" };

/** The chain whose mark stands for each family. */
export const FAMILY_CHAINS: Record<Family, Chain> = { near: "near", evm: "eth", sol: "sol" };

export function familyOf(chain: Chain): Family {
  return chain === "near" || chain === "sol" ? chain : "evm";
}

export interface Account {
  /** Without a chain prefix; lower case on EVM. */
  address: string;
  /** Holds the one signer of its family. */
  signers: Signers;
}

/** A wallet that the browser offers, whichever standard it announced itself through. */
export interface Wallet {
  family: Family;
  /** The same on every visit. */
  id: string;
  /** Untrusted, as is `icon`. */
  name: string;
  icon?: string;
  /** With `silent`, asks nothing of the user, and gives null unless they allowed this site before. */
  connect(silent: boolean): Promise<Account | null>;
  /** Reports accounts chosen or removed in the wallet, until the returned function is called. */
  watch(onChange: (account: Account | null) => void): () => void;
  disconnect(): Promise<void>;
}

/** Calls back with the family's wallets, now and whenever they change. */
export type Discovery = (onWallets: (wallets: Wallet[]) => void) => Promise<void> | void;

export class WalletError extends Error {
  override name = "WalletError";
  /** `UNCONFIRMED`: the wallet failed in a way that leaves open whether it sent the transaction. */
  readonly code: "WRONG_CHAIN" | "INSUFFICIENT_GAS" | "NO_SIGNER" | "UNCONFIRMED";

  constructor(code: WalletError["code"], message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}
