// The bridge program's instructions, from arguments that are already checked. Accounts are in the program's order.

import {
  type AccountMeta,
  type PublicKey,
  SYSVAR_CLOCK_PUBKEY,
  SYSVAR_RENT_PUBKEY,
  SystemProgram,
  TransactionInstruction,
} from "@solana/web3.js";
import { b } from "@zorsh/zorsh";
import { Buffer } from "buffer";
import { sha256 } from "viem/utils";
import {
  ASSOCIATED_TOKEN_PROGRAM,
  type BridgeAccounts,
  deriveMetadata,
  deriveTokenAccount,
  METADATA_PROGRAM,
  TOKEN_PROGRAM,
  utf8,
} from "./addresses.ts";
import { type Mint, metadataAccountOf } from "./mints.ts";

const InitTransfer = b.struct({
  amount: b.u128(),
  recipient: b.string(),
  fee: b.u128(),
  nativeFee: b.u64(),
  message: b.string(),
});
const FinalizeTransfer = b.struct({
  destinationNonce: b.u64(),
  originChain: b.u8(),
  originNonce: b.u64(),
  amount: b.u128(),
  feeRecipient: b.option(b.string()),
  signature: b.bytes(65),
});
const DeployToken = b.struct({
  token: b.string(),
  name: b.string(),
  symbol: b.string(),
  decimals: b.u8(),
  signature: b.bytes(65),
});

export const read = (pubkey: PublicKey): AccountMeta => ({ pubkey, isSigner: false, isWritable: false });
export const write = (pubkey: PublicKey): AccountMeta => ({ pubkey, isSigner: false, isWritable: true });
export const sign = (pubkey: PublicKey): AccountMeta => ({ pubkey, isSigner: true, isWritable: true });

/** Anchor's tag for an instruction (`global:name`) or an event (`event:Name`). */
export function discriminator(name: string): Uint8Array {
  return sha256(utf8(name), "bytes").subarray(0, 8);
}

function call(bridge: BridgeAccounts, name: string, args: Uint8Array, keys: AccountMeta[]): TransactionInstruction {
  const data = Buffer.concat([discriminator(`global:${name}`), args]);
  return new TransactionInstruction({ programId: bridge.program, keys, data });
}

/** The program's own id stands for an absent account. */
function vaultOf(bridge: BridgeAccounts, mint: Mint): AccountMeta {
  return mint.vault ? write(mint.vault) : read(bridge.program);
}

function wormholeAccounts(bridge: BridgeAccounts, payer: PublicKey): AccountMeta[] {
  return [
    read(bridge.config),
    ...[bridge.wormholeState, bridge.feeCollector, bridge.sequence, bridge.shimMessage].map(write),
    sign(payer),
    ...[SYSVAR_CLOCK_PUBKEY, SYSVAR_RENT_PUBKEY, bridge.wormhole, SystemProgram.programId].map(read),
    ...[bridge.shim, bridge.shimEventAuthority].map(read),
  ];
}

/** Without a mint it sends SOL. */
export function initTransfer(
  bridge: BridgeAccounts,
  { mint, user, payer }: { mint: Mint | null; user: PublicKey; payer: PublicKey },
  args: b.infer<typeof InitTransfer>,
): TransactionInstruction {
  const shared = [write(bridge.solVault), sign(user), ...wormholeAccounts(bridge, payer)];
  if (!mint) return call(bridge, "init_transfer_sol", InitTransfer.serialize(args), shared);
  return call(bridge, "init_transfer", InitTransfer.serialize(args), [
    read(bridge.authority),
    write(mint.address),
    write(deriveTokenAccount(user, mint)),
    vaultOf(bridge, mint),
    ...shared,
    read(mint.program),
  ]);
}

/** Without a mint it pays SOL. */
export function finalizeTransfer(
  bridge: BridgeAccounts,
  { mint, recipient, payer }: { mint: Mint | null; recipient: PublicKey; payer: PublicKey },
  args: b.infer<typeof FinalizeTransfer>,
): TransactionInstruction {
  const leading = [bridge.config, bridge.usedNonces(args.destinationNonce), bridge.authority].map(write);
  if (!mint) {
    return call(bridge, "finalize_transfer_sol", FinalizeTransfer.serialize(args), [
      ...leading,
      write(recipient),
      write(bridge.solVault),
      ...wormholeAccounts(bridge, payer),
      read(SystemProgram.programId),
    ]);
  }
  return call(bridge, "finalize_transfer", FinalizeTransfer.serialize(args), [
    ...leading,
    read(recipient),
    write(mint.address),
    vaultOf(bridge, mint),
    write(deriveTokenAccount(recipient, mint)),
    ...wormholeAccounts(bridge, payer),
    ...[ASSOCIATED_TOKEN_PROGRAM, SystemProgram.programId, mint.program].map(read),
  ]);
}

export function logMetadata(bridge: BridgeAccounts, mint: Mint, payer: PublicKey): TransactionInstruction {
  return call(bridge, "log_metadata", new Uint8Array(), [
    ...[bridge.authority, mint.address, metadataAccountOf(mint) ?? deriveMetadata(mint.address)].map(read),
    write(bridge.vault(mint.address)),
    ...wormholeAccounts(bridge, payer),
    ...[SystemProgram.programId, mint.program, ASSOCIATED_TOKEN_PROGRAM].map(read),
  ]);
}

export function deployToken(
  bridge: BridgeAccounts,
  payer: PublicKey,
  args: b.infer<typeof DeployToken>,
): TransactionInstruction {
  const mint = bridge.wrappedMint(args.token);
  return call(bridge, "deploy_token", DeployToken.serialize(args), [
    read(bridge.authority),
    write(mint),
    write(deriveMetadata(mint)),
    ...wormholeAccounts(bridge, payer),
    ...[SystemProgram.programId, TOKEN_PROGRAM, METADATA_PROGRAM].map(read),
  ]);
}
