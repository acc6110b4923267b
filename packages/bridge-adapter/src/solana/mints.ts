import { PublicKey } from "@solana/web3.js";
import { b } from "@zorsh/zorsh";
import { BridgeError } from "../errors.ts";
import {
  type BridgeAccounts,
  deriveMetadata,
  METADATA_PROGRAM,
  TOKEN_2022_PROGRAM,
  TOKEN_PROGRAM,
} from "./addresses.ts";

export interface SolanaAccount {
  owner: PublicKey;
  data: Uint8Array;
  lamports: number;
  executable: boolean;
}

/** The part of a `Connection` that the builders use. */
export interface AccountReader {
  getMultipleAccountsInfo(keys: PublicKey[]): Promise<(SolanaAccount | null)[]>;
}

export interface Mint {
  address: PublicKey;
  /** SPL Token or Token-2022. */
  program: PublicKey;
  decimals: number;
  /** Where the bridge locks this token. Null until its metadata is logged, and always for a wrapped token. */
  vault: PublicKey | null;
  /** Whether the bridge mints and burns it. */
  wrapped: boolean;
  /** Token-2022's extensions, by type. */
  extensions: Map<number, Uint8Array>;
}

export const MINT_SIZE = 82;
export const TOKEN_ACCOUNT_SIZE = 165;
const EXTENSION = {
  transferFee: 1,
  defaultState: 6,
  nonTransferable: 9,
  interestBearing: 10,
  hook: 14,
  pointer: 18,
  metadata: 19,
  scaledAmount: 25,
};
const FROZEN = 2;

const MintLayout = b.struct({
  hasAuthority: b.u32(),
  authority: b.bytes(32),
  supply: b.u64(),
  decimals: b.u8(),
  initialized: b.u8(),
});
const TokenAccountLayout = b.struct({
  mint: b.bytes(32),
  owner: b.bytes(32),
  amount: b.u64(),
  delegate: b.bytes(36),
  state: b.u8(),
});
const ExtensionHead = b.struct({ type: b.u16(), length: b.u16() });
const FeeRate = b.struct({ epoch: b.u64(), maximum: b.u64(), basisPoints: b.u16() });
const TransferFee = b.struct({ authorities: b.bytes(64), withheld: b.u64(), older: FeeRate, newer: FeeRate });
/** How Token-2022's metadata and a Metaplex account (after its kind byte) both begin. */
const Names = b.struct({ keys: b.bytes(64), name: b.string(), symbol: b.string() });

export function isTokenOwned(account: SolanaAccount | null | undefined): account is SolanaAccount {
  return !!account && (account.owner.equals(TOKEN_PROGRAM) || account.owner.equals(TOKEN_2022_PROGRAM));
}

/** With extensions, a mint is padded to a token account's size and the next byte is 1. */
function isMint({ owner, data }: SolanaAccount): boolean {
  const fits = data.length === MINT_SIZE || (owner.equals(TOKEN_2022_PROGRAM) && data[TOKEN_ACCOUNT_SIZE] === 1);
  return fits && MintLayout.deserialize(data).initialized === 1;
}

function extensionsOf(data: Uint8Array): Map<number, Uint8Array> {
  const extensions = new Map<number, Uint8Array>();
  for (let rest = data.subarray(TOKEN_ACCOUNT_SIZE + 1); rest.length >= 4; ) {
    const { type, length } = ExtensionHead.deserialize(rest);
    extensions.set(type, rest.subarray(4, 4 + length));
    rest = rest.subarray(4 + length);
  }
  return extensions;
}

/** Null if the address holds no mint. Lamports alone make neither a mint nor a vault: anyone can send those. */
export async function findMint(
  reader: AccountReader,
  bridge: BridgeAccounts,
  address: PublicKey,
): Promise<Mint | null> {
  const vault = bridge.vault(address);
  const [account, vaultAccount] = await reader.getMultipleAccountsInfo([address, vault]);
  if (!isTokenOwned(account) || !isMint(account)) return null;
  const { hasAuthority, authority, decimals } = MintLayout.deserialize(account.data);
  const hasVault = isTokenOwned(vaultAccount);
  return {
    address,
    program: account.owner,
    decimals,
    vault: hasVault ? vault : null,
    wrapped: !hasVault && hasAuthority === 1 && bridge.authority.equals(new PublicKey(authority)),
    extensions: extensionsOf(account.data),
  };
}

export async function readMint(reader: AccountReader, bridge: BridgeAccounts, address: PublicKey): Promise<Mint> {
  const mint = await findMint(reader, bridge, address);
  if (mint) return mint;
  throw new BridgeError("NOT_A_TOKEN", `${address} is not a token mint on Solana.`);
}

/** @throws BridgeError `UNSUPPORTED_TOKEN` for a Token-2022 mint that the bridge cannot move, or would come short of. */
export function checkBridgeable(mint: Mint): void {
  const { address, extensions } = mint;
  const refuse = (reason: string): never => {
    throw new BridgeError("UNSUPPORTED_TOKEN", `The token ${address} cannot be bridged: ${reason}.`);
  };
  if (extensions.has(EXTENSION.nonTransferable)) refuse("it is non-transferable");
  if (extensions.get(EXTENSION.hook)?.subarray(32).some(Boolean)) {
    refuse("it has a transfer hook, which the bridge does not call");
  }
  if (transferFeeOn(mint, 1n) > 0n) refuse("it charges a transfer fee, so the bridge would hold less than it issues");
}

/** At the higher of the rate in force and the one announced, rounded up as the program does. */
export function transferFeeOn({ extensions }: Mint, amount: bigint): bigint {
  const extension = extensions.get(EXTENSION.transferFee);
  if (!extension) return 0n;
  const { older, newer } = TransferFee.deserialize(extension);
  const [first, second] = [older, newer].map(({ maximum, basisPoints }) => {
    const fee = (amount * BigInt(basisPoints) + 9_999n) / 10_000n;
    return fee < maximum ? fee : maximum;
  }) as [bigint, bigint];
  return first > second ? first : second;
}

/** Whether wallets show its balances times a factor that changes. A copy on another chain has no such factor. */
export function scalesAmounts({ extensions }: Mint): boolean {
  return extensions.has(EXTENSION.interestBearing) || extensions.has(EXTENSION.scaledAmount);
}

export function freezesNewAccounts(mint: Mint): boolean {
  return mint.extensions.get(EXTENSION.defaultState)?.[0] === FROZEN;
}

/** The account that the program reads a mint's names from, unless the mint holds them itself or has none. */
export function metadataAccountOf(mint: Mint): PublicKey | null {
  if (mint.program.equals(TOKEN_PROGRAM)) return deriveMetadata(mint.address);
  const pointer = mint.extensions.get(EXTENSION.pointer)?.subarray(32);
  return pointer?.some(Boolean) && !mint.address.equals(new PublicKey(pointer)) ? new PublicKey(pointer) : null;
}

/** The name and symbol that the program would log. They are empty for a mint without metadata. */
export async function readNames(reader: AccountReader, mint: Mint): Promise<{ name: string; symbol: string }> {
  const address = metadataAccountOf(mint);
  const [account] = address ? await reader.getMultipleAccountsInfo([address]) : [];
  const external = account?.owner.equals(METADATA_PROGRAM) ? account.data.subarray(1) : undefined;
  const data = address ? external : mint.extensions.get(EXTENSION.metadata);
  try {
    const { name, symbol } = data ? Names.deserialize(data) : { name: "", symbol: "" };
    return { name: name.replace(/\0+$/, ""), symbol: symbol.replace(/\0+$/, "") };
  } catch (cause) {
    throw new BridgeError("UNSUPPORTED_TOKEN", `The metadata of ${mint.address} cannot be read.`, { cause });
  }
}

export function parseTokenAccount({ data }: SolanaAccount): { owner: PublicKey; amount: bigint; frozen: boolean } {
  const { owner, amount, state } = TokenAccountLayout.deserialize(data);
  return { owner: new PublicKey(owner), amount, frozen: state === FROZEN };
}
