import type { ChainAddress } from "@estuary/amm-contracts";
import { PublicKey } from "@solana/web3.js";
import { b } from "@zorsh/zorsh";
import { sha256 } from "viem/utils";
import { BridgeError, type BridgeErrorCode } from "../errors.ts";

export const TOKEN_PROGRAM = new PublicKey("TokenkegQfeZyiNwAJbNbGKPFXCWuBvf9Ss623VQ5DA");
export const TOKEN_2022_PROGRAM = new PublicKey("TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb");
export const ASSOCIATED_TOKEN_PROGRAM = new PublicKey("ATokenGPvbdGVxr1b2hvZbsiqW5xWH25efTNsLJA8knL");
export const METADATA_PROGRAM = new PublicKey("metaqbxxUerdq28cj1RbAWkYQm3ybzjb6a8bt518x1s");

export const NONCES_PER_ACCOUNT = 1024n;

/** The base58 ids of the three programs. Every other address of the bridge follows from them. */
export interface SolanaAddresses {
  bridge: string;
  wormhole: string;
  wormholeShim: string;
}

export const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

export function parseKey(base58: string, code: BridgeErrorCode = "BAD_ADDRESS"): PublicKey {
  try {
    if (base58.length <= 44) return new PublicKey(base58);
  } catch {
    // Reported below.
  }
  throw new BridgeError(code, `${JSON.stringify(base58.slice(0, 60))} is not a Solana address: 32 bytes in base58.`);
}

/** The key in `sol:<base58>`. */
export function keyOf(address: string, code: BridgeErrorCode = "BAD_ADDRESS"): PublicKey {
  if (address.startsWith("sol:")) return parseKey(address.slice(4), code);
  throw new BridgeError(code, `${JSON.stringify(address.slice(0, 60))} is not on Solana: it must start with "sol:".`);
}

/** A program's addresses are chosen to lie off the curve, where no key is. */
export function hasKey(address: ChainAddress): boolean {
  return PublicKey.isOnCurve(keyOf(address));
}

export function chainAddressOf(key: PublicKey | Uint8Array): ChainAddress {
  return `sol:${new PublicKey(key).toBase58()}`;
}

/** The bridge names SOL by the zero key. */
export function isNativeSol(token: PublicKey): boolean {
  return token.equals(PublicKey.default);
}

function derive(program: PublicKey, ...seeds: (string | PublicKey | Uint8Array)[]): PublicKey {
  const bytes = seeds.map((seed) =>
    typeof seed === "string" ? utf8(seed) : "toBytes" in seed ? seed.toBytes() : seed,
  );
  return PublicKey.findProgramAddressSync(bytes, program)[0];
}

export function deriveTokenAccount(owner: PublicKey, mint: { address: PublicKey; program: PublicKey }): PublicKey {
  return derive(ASSOCIATED_TOKEN_PROGRAM, owner, mint.program, mint.address);
}

export function deriveMetadata(mint: PublicKey): PublicKey {
  return derive(METADATA_PROGRAM, "metadata", METADATA_PROGRAM, mint);
}

/** The accounts of one deployment of the bridge. */
export class BridgeAccounts {
  readonly program: PublicKey;
  readonly wormhole: PublicKey;
  readonly shim: PublicKey;
  /** Also the bridge's Wormhole emitter. */
  readonly config: PublicKey;
  /** Owns the vaults, and mints wrapped tokens. */
  readonly authority: PublicKey;
  readonly solVault: PublicKey;
  readonly wormholeState: PublicKey;
  readonly feeCollector: PublicKey;
  readonly sequence: PublicKey;
  readonly shimMessage: PublicKey;
  readonly shimEventAuthority: PublicKey;

  constructor(addresses: SolanaAddresses) {
    this.program = parseKey(addresses.bridge, "BAD_NETWORK");
    this.wormhole = parseKey(addresses.wormhole, "BAD_NETWORK");
    this.shim = parseKey(addresses.wormholeShim, "BAD_NETWORK");
    this.config = derive(this.program, "config");
    this.authority = derive(this.program, "authority");
    this.solVault = derive(this.program, "sol_vault");
    this.wormholeState = derive(this.wormhole, "Bridge");
    this.feeCollector = derive(this.wormhole, "fee_collector");
    this.sequence = derive(this.wormhole, "Sequence", this.config);
    this.shimMessage = derive(this.shim, this.config);
    this.shimEventAuthority = derive(this.shim, "__event_authority");
  }

  vault(mint: PublicKey): PublicKey {
    return derive(this.program, "vault", mint);
  }

  /** The seed is the bare NEAR id, padded with zeros to 32 bytes, or hashed if it is longer. */
  wrappedMint(nearTokenId: string): PublicKey {
    const id = utf8(nearTokenId);
    const seed = new Uint8Array(32);
    seed.set(id.length > 32 ? sha256(id, "bytes") : id);
    return derive(this.program, "wrapped_mint", seed);
  }

  usedNonces(destinationNonce: bigint): PublicKey {
    return derive(this.program, "used_nonces", b.u64().serialize(destinationNonce / NONCES_PER_ACCOUNT));
  }
}
