import { b } from "@zorsh/zorsh";
import {
  type Address,
  addressBytes,
  findAddress,
  METADATA_PROGRAM,
  rentExemptLamports,
  SYSTEM_PROGRAM,
} from "./accounts.ts";
import type { Execution } from "./execution.ts";
import { createAccount, transferLamports } from "./system.ts";
import { readonly, signer, writable } from "./transaction.ts";
import { InstructionFailure } from "./transaction-error.ts";

// Metaplex's Token Metadata program is not in litesvm. These are its accounts, and the one instruction of it that the
// bridge calls.

export interface TokenNames {
  name: string;
  symbol: string;
}

const ACCOUNT_SIZE = 607;
const CREATION_FEE = 10_000_000n;
const METADATA_V1 = 4;
const CREATE_METADATA_V3 = 33;
const ERROR = { nameTooLong: 11, symbolTooLong: 12 };

/** How a Metaplex account (after its kind byte) and Token-2022's metadata extension both begin. */
const Head = b.struct({ updateAuthority: b.bytes(32), mint: b.bytes(32), name: b.string(), symbol: b.string() });

export function metadataAddress(mint: Address): Address {
  return findAddress(METADATA_PROGRAM, "metadata", addressBytes(METADATA_PROGRAM), addressBytes(mint)).address;
}

export function parseNames(head: Uint8Array): TokenNames {
  const { name, symbol } = Head.deserialize(head);
  return { name: name.replace(/\0+$/, ""), symbol: symbol.replace(/\0+$/, "") };
}

/** Metaplex pads each text with zero bytes to its limit. */
function pad(text: string, limit: number, code: number): string {
  const room = limit - Buffer.byteLength(text);
  if (room < 0) throw new InstructionFailure({ Custom: code });
  return text + "\0".repeat(room);
}

export function metadataAccountData(mint: Address, authority: Address, { name, symbol }: TokenNames): Uint8Array {
  const head = Head.serialize({
    updateAuthority: addressBytes(authority),
    mint: addressBytes(mint),
    name: pad(name, 32, ERROR.nameTooLong),
    symbol: pad(symbol, 10, ERROR.symbolTooLong),
  });
  const emptyUri = b.string().serialize("\0".repeat(200));
  // No royalty, no creators, not sold, mutable.
  const settings = Uint8Array.of(0, 0, 0, 0, 1);
  return Buffer.concat([Uint8Array.of(METADATA_V1), head, emptyUri, settings], ACCOUNT_SIZE);
}

export function createMetadata(
  execution: Execution,
  { mint, authority, payer }: Record<"mint" | "authority" | "payer", Address>,
  names: TokenNames,
): Promise<void> {
  const address = metadataAddress(mint);
  const accounts = [
    writable(address),
    readonly(mint),
    signer(readonly(authority)),
    signer(writable(payer)),
    signer(readonly(authority)),
    readonly(SYSTEM_PROGRAM),
  ];
  const texts = [names.name, names.symbol, ""].map((text) => b.string().serialize(text));
  // No royalty, creators, collection or uses; mutable; no collection details.
  const data = Buffer.concat([Uint8Array.of(CREATE_METADATA_V3), ...texts, Uint8Array.of(0, 0, 0, 0, 0, 1, 0)]);

  return execution.emulate({ program: METADATA_PROGRAM, accounts, data }, async () => {
    execution.log("IX: Create Metadata Accounts v3");
    const contents = metadataAccountData(mint, authority, names);
    await transferLamports(execution, payer, address, CREATION_FEE + rentExemptLamports(ACCOUNT_SIZE));
    await createAccount(execution, payer, address, { owner: METADATA_PROGRAM, size: ACCOUNT_SIZE });
    execution.setData(address, contents);
  });
}
