// Refuses a delivery that could not be made, or that nobody could spend. An address without a private key passes,
// because multisig vaults are such addresses.
import type { PublicKey } from "@solana/web3.js";
import { formatUnits } from "viem/utils";
import { isKeylessOnSolana, KEYLESS } from "../checks/keyless.ts";
import { BridgeError } from "../errors.ts";
import { type BridgeAccounts, deriveTokenAccount } from "./addresses.ts";
import { toU64 } from "./builder.ts";
import { freezesNewAccounts, isTokenOwned, type Mint, parseTokenAccount, type SolanaAccount } from "./mints.ts";
import type { SolanaRpc } from "./rpc.ts";

export function refuseRecipient(recipient: PublicKey, reason: string): never {
  throw new BridgeError("BAD_RECIPIENT", `${recipient} cannot receive this on Solana: ${reason}.`);
}

/** What the address alone tells. */
export function checkAddress(bridge: BridgeAccounts, recipient: PublicKey): void {
  if (isKeylessOnSolana(recipient.toBase58())) refuseRecipient(recipient, KEYLESS);
  const { config, authority, solVault, wormholeState, feeCollector, sequence } = bridge;
  if ([config, authority, solVault, wormholeState, feeCollector, sequence].some((own) => own.equals(recipient))) {
    refuseRecipient(recipient, "it is one of the bridge's own accounts");
  }
}

export function checkAccount(recipient: PublicKey, account: SolanaAccount | null | undefined): void {
  if (account?.executable) refuseRecipient(recipient, "it is a program, not a wallet");
  if (isTokenOwned(account)) {
    refuseRecipient(recipient, "it is a token account or a mint. Give the wallet's own address");
  }
}

/** `mint` is null for SOL, and `rent` is that of an account with no data. */
export async function checkDelivery(
  rpc: SolanaRpc,
  bridge: BridgeAccounts,
  { mint, recipient, amount, rent }: { mint: Mint | null; recipient: PublicKey; amount: bigint; rent: bigint },
): Promise<{ isHolder: boolean }> {
  const refuse = (reason: string): never => refuseRecipient(recipient, reason);
  toU64("amount", amount);
  checkAddress(bridge, recipient);
  const addresses = mint ? [recipient, deriveTokenAccount(recipient, mint)] : [recipient];
  const [account, tokenAccount] = await rpc.getMultipleAccountsInfo(addresses);
  checkAccount(recipient, account);

  if (!mint) {
    if (!account && amount < rent) refuse(`it is a new account, which needs at least ${formatUnits(rent, 9)} SOL`);
  } else if (isTokenOwned(tokenAccount)) {
    const { owner, frozen } = parseTokenAccount(tokenAccount);
    if (frozen) refuse("its account for this token is frozen");
    if (!owner.equals(recipient)) refuse("its account for this token was handed to another owner");
  } else if (freezesNewAccounts(mint)) {
    refuse("this token freezes new accounts");
  }
  return { isHolder: isTokenOwned(tokenAccount) };
}
