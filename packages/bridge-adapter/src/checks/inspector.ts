// What the checks ask of a chain other than NEAR. Each method takes one round of requests.
import type { ChainAddress } from "@estuary/amm-contracts";

/**
 * What a chain knows of an address. "unused": nothing. "funded": it has been paid, and shows no sign of a key. "key":
 * it has signed. "wallet": a contract that answers as smart wallets do. "contract": any other code or program's data.
 */
export type AddressKind = "unused" | "funded" | "key" | "wallet" | "token" | "contract";

/** A simulated transfer, measured by the two balances. */
export interface Movement {
  /** What the token was told to move. */
  amount: bigint;
  debited: bigint;
  credited: bigint;
}

export interface PaymentTrial {
  /** Whether the payee already has some of the token. */
  isHolder: boolean;
  /** Absent for a coin or a token that the bridge mints, which arrive whole. */
  movement?: Movement;
}

export interface TokenInspection {
  /** The token's own answer now, if it gives one. */
  decimals: number | null;
  /** What the bridge has to pay out from. Null for a token that it mints. */
  locked: bigint | null;
  /** Whether balances can change without a transfer. */
  rebases: boolean;
  /**
   * Simulates the bridge taking the token: from `sender` if they can pay, or else from a made-up holder. Null if the
   * token lets neither through.
   * @throws BridgeError `UNSUPPORTED_TOKEN` if the token itself says that the bridge cannot carry it.
   */
  tryDeposit(deposit?: { sender: ChainAddress; amount: bigint }): Promise<Movement | null>;
  /**
   * Simulates the bridge's payment, of as much of the amount as it holds.
   * @throws BridgeError `BAD_RECIPIENT` if that fails.
   */
  tryPayment(payee: ChainAddress, amount: bigint): Promise<PaymentTrial>;
}

export interface ChainInspector {
  /** @throws BridgeError `BAD_RECIPIENT` for a burn or system address, or one of the bridge's own. */
  inspectAddress(address: ChainAddress): Promise<AddressKind>;
  inspectToken(token: ChainAddress): Promise<TokenInspection>;
}

/** The trial of a token that cannot take a share of a transfer. */
export const WHOLE: Movement = { amount: 1n, debited: 1n, credited: 1n };
