import type { PublicKey } from "@solana/web3.js";
import { formatUnits } from "viem/utils";
import { BridgeError } from "../errors.ts";
import { type BridgeAccounts, deriveTokenAccount, isNativeSol } from "./addresses.ts";
import { toU64 } from "./builder.ts";
import { freezesNewAccounts, isTokenOwned, parseTokenAccount, readMint } from "./mints.ts";
import type { SolanaRpc } from "./rpc.ts";

const INCINERATOR = "1nc1nerator11111111111111111111111111111111";
const SYSVAR_OWNER = "Sysvar1111111111111111111111111111111111111";

/**
 * Refuses a delivery that could not be made, or that nobody could spend. An address without a private key passes,
 * because multisig vaults are such addresses.
 */
export async function checkRecipient(
  rpc: SolanaRpc,
  bridge: BridgeAccounts,
  { recipient, token, amount }: { recipient: PublicKey; token: PublicKey; amount: bigint },
): Promise<void> {
  const refuse = (reason: string): never => {
    throw new BridgeError("BAD_RECIPIENT", `${recipient} cannot receive this on Solana: ${reason}.`);
  };
  toU64("amount", amount);
  if (isNativeSol(recipient) || recipient.toBase58() === INCINERATOR) refuse("what is sent there is destroyed");
  if ([bridge.config, bridge.authority, bridge.solVault].some((own) => own.equals(recipient))) {
    refuse("it is one of the bridge's own accounts");
  }

  const mint = isNativeSol(token) ? null : await readMint(rpc, bridge, token);
  const addresses = mint ? [recipient, deriveTokenAccount(recipient, mint)] : [recipient];
  const [account, tokenAccount] = await rpc.getMultipleAccountsInfo(addresses);
  if (account?.executable || account?.owner.toBase58() === SYSVAR_OWNER) refuse("it is a program, not a wallet");
  if (isTokenOwned(account)) refuse("it is a token account or a mint. Give the wallet's own address");

  if (!mint) {
    const missing = account ? 0n : await rpc.getRent(0);
    if (amount < missing) refuse(`it is a new account, which needs at least ${formatUnits(missing, 9)} SOL`);
  } else if (isTokenOwned(tokenAccount)) {
    const { owner, frozen } = parseTokenAccount(tokenAccount);
    if (frozen) refuse("its account for this token is frozen");
    if (!owner.equals(recipient)) refuse("its account for this token was handed to another owner");
  } else if (freezesNewAccounts(mint)) {
    refuse("this token freezes new accounts");
  }
}
