import { parseChainAddress } from "@estuary/amm-contracts";
import type { PublicKey, TransactionInstruction } from "@solana/web3.js";
import { CHAIN_KINDS, chainOfKind } from "../chain-kind.ts";
import type { MetadataPayload, TokenDetails, TransferParams } from "../chain-port.ts";
import { BridgeError } from "../errors.ts";
import { BridgeAccounts, isNativeSol, keyOf, type SolanaAddresses, utf8 } from "./addresses.ts";
import { deployToken, finalizeTransfer, initTransfer, logMetadata } from "./instructions.ts";
import { type AccountReader, checkBridgeable, type Mint, readMint } from "./mints.ts";
import { spareBytes } from "./packet.ts";

export interface SolanaBuilderConfig {
  addresses: SolanaAddresses;
  /** A `Connection` will do. The builders read a token's mint and vault. */
  connection: AccountReader;
}

/** 65 bytes: r, s and a recovery id of 0 or 1. An `MPCSignature` of Omni Bridge's SDK fits. */
export interface SolanaMpcSignature {
  toBytes(): Uint8Array;
}

/** The `message_payload` of the bridge's `SignTransferEvent` on NEAR. */
export interface SolanaTransferMessage {
  destination_nonce: bigint | number | string;
  /** The chain is a `ChainKind`, by byte or by name. */
  transfer_id: { origin_chain: number | string; origin_nonce: bigint | number | string };
  token_address: string;
  amount: bigint | string;
  recipient: string;
  fee_recipient?: string | null;
}

/**
 * Unsigned instructions for the bridge's program, with the methods and arguments of `@omni-bridge/solana`. What could
 * not succeed, or would lose tokens, is refused with a BridgeError.
 */
export interface SolanaBuilder {
  /** Spends from `user`'s associated token account. `payer`, by default `user`, pays Solana's and Wormhole's fees. */
  buildTransfer(
    validated: { params: Omit<TransferParams, "sender"> },
    user: PublicKey,
    payer?: PublicKey,
  ): Promise<TransactionInstruction[]>;
  buildFinalization(
    payload: SolanaTransferMessage,
    signature: SolanaMpcSignature,
    payer: PublicKey,
  ): Promise<TransactionInstruction[]>;
  buildLogMetadata(token: PublicKey, payer: PublicKey): Promise<TransactionInstruction[]>;
  buildDeployToken(
    signature: SolanaMpcSignature,
    metadata: MetadataPayload,
    payer: PublicKey,
  ): Promise<TransactionInstruction[]>;
  deriveConfig(): PublicKey;
  deriveAuthority(): PublicKey;
  deriveSolVault(): PublicKey;
  deriveVault(mint: PublicKey): PublicKey;
  /** `token` is the bare NEAR id, without `near:`. */
  deriveWrappedMint(token: string): PublicKey;
}

const MAX_U64 = 2n ** 64n - 1n;
/** Metaplex's limits, in bytes. */
const MAX_LENGTH = { name: 32, symbol: 10 };

export function createSolanaBuilder({ addresses, connection }: SolanaBuilderConfig): SolanaBuilder {
  const bridge = new BridgeAccounts(addresses);

  /** Null for SOL. */
  async function registeredMint(token: PublicKey): Promise<Mint | null> {
    if (isNativeSol(token)) return null;
    const mint = await readMint(connection, bridge, token);
    if (mint.vault || mint.wrapped) return mint;
    throw new BridgeError("TOKEN_NOT_REGISTERED", `The token ${token} is not registered with the bridge on Solana.`);
  }

  return {
    deriveConfig: () => bridge.config,
    deriveAuthority: () => bridge.authority,
    deriveSolVault: () => bridge.solVault,
    deriveVault: (mint) => bridge.vault(mint),
    deriveWrappedMint: (token) => bridge.wrappedMint(token),

    async buildTransfer({ params }, user, payer = user) {
      const token = keyOf(params.token);
      checkAmounts(params, isNativeSol(token));
      // The program takes any text as the recipient, and NEAR then cannot deliver or refund.
      const recipient = parseChainAddress(params.recipient);
      if (!recipient) {
        const quoted = JSON.stringify(params.recipient.slice(0, 80));
        throw new BridgeError("BAD_RECIPIENT", `${quoted} is not a recipient such as near:alice.near or eth:0x….`);
      }
      const mint = await registeredMint(token);
      if (mint) checkBridgeable(mint);

      const message = params.message ?? "";
      const instructions = [initTransfer(bridge, { mint, user, payer }, { ...params, recipient, message })];
      const spare = spareBytes(instructions, payer);
      if (spare >= 0) return instructions;
      throw new BridgeError(
        "MESSAGE_TOO_LONG",
        `The message has ${utf8(message).length} bytes, which is ${-spare} more than fit in a Solana transaction.`,
      );
    },

    async buildFinalization(payload, signature, payer) {
      const recipient = keyOf(payload.recipient, "BAD_RECIPIENT");
      const args = {
        destinationNonce: toU64("destination nonce", payload.destination_nonce),
        originChain: chainByte(payload.transfer_id.origin_chain),
        originNonce: toU64("origin nonce", payload.transfer_id.origin_nonce),
        amount: toU64("amount", payload.amount),
        // "No fee recipient" and an empty one are signed differently.
        feeRecipient: payload.fee_recipient ?? null,
        signature: signatureBytes(signature),
      };
      const mint = await registeredMint(keyOf(payload.token_address));
      return [finalizeTransfer(bridge, { mint, recipient, payer }, args)];
    },

    async buildLogMetadata(token, payer) {
      if (isNativeSol(token)) {
        throw new BridgeError("NATIVE_COIN_NEEDS_DAO", "SOL is no token: only the bridge's DAO can register it.");
      }
      const mint = await readMint(connection, bridge, token);
      if (mint.wrapped) {
        throw new BridgeError("UNSUPPORTED_TOKEN", `${token} is the bridge's own copy of a token on NEAR.`);
      }
      checkBridgeable(mint);
      return [logMetadata(bridge, mint, payer)];
    },

    async buildDeployToken(signature, metadata, payer) {
      checkDeployable(metadata);
      return [deployToken(bridge, payer, { ...metadata, signature: signatureBytes(signature) })];
    },
  };
}

export function toU64(what: string, value: bigint | number | string): bigint {
  const isWhole = typeof value === "number" ? Number.isSafeInteger(value) : true;
  if (isWhole && /^\d{1,20}$/.test(`${value}`) && BigInt(value) <= MAX_U64) return BigInt(value);
  throw new BridgeError("BAD_AMOUNT", `On Solana the ${what} must be a whole number from 0 to ${MAX_U64}.`);
}

function checkAmounts({ amount, fee, nativeFee }: Omit<TransferParams, "sender">, isSol: boolean): void {
  if (toU64("amount", amount) === 0n) throw new BridgeError("BAD_AMOUNT", "The amount must be more than zero.");
  toU64("native fee", nativeFee);
  if (isSol) toU64("amount plus the native fee", amount + nativeFee);
  if (isSol && fee !== 0n) {
    throw new BridgeError("BAD_AMOUNT", "A transfer of SOL takes no token fee: pay the relayer with the native fee.");
  }
  if (fee >= amount) throw new BridgeError("FEE_NOT_BELOW_AMOUNT", `The fee ${fee} is not below the amount ${amount}.`);
  toU64("fee", fee);
}

export function checkDeployable(metadata: TokenDetails): void {
  for (const field of ["name", "symbol"] as const) {
    const { length } = utf8(metadata[field]);
    if (length > MAX_LENGTH[field]) {
      const message = `The token's ${field} has ${length} bytes, and Solana allows at most ${MAX_LENGTH[field]}.`;
      throw new BridgeError("UNSUPPORTED_TOKEN", message);
    }
  }
}

function chainByte(kind: number | string): number {
  if (typeof kind === "number") return kind;
  const chain = chainOfKind(kind);
  if (chain) return CHAIN_KINDS[chain].byte;
  throw new BridgeError("UNKNOWN_CHAIN", `The origin chain ${JSON.stringify(kind)} is unknown: give its number.`);
}

function signatureBytes(signature: SolanaMpcSignature): Uint8Array {
  const bytes = signature.toBytes();
  if (bytes.length === 65 && (bytes[64] === 0 || bytes[64] === 1)) return bytes;
  throw new BridgeError("BAD_OPTION", "The bridge's signature must have 65 bytes and end in 0 or 1, not 27 or 28.");
}
