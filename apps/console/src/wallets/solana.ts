import {
  SolanaSignMessage,
  type SolanaSignMessageFeature,
  SolanaSignTransaction,
  type SolanaSignTransactionFeature,
} from "@solana/wallet-standard-features";
import { getWallets } from "@wallet-standard/app";
import type { IdentifierString, Wallet as StandardWallet, WalletWithFeatures } from "@wallet-standard/base";
import {
  StandardConnect,
  type StandardConnectFeature,
  StandardDisconnect,
  type StandardDisconnectFeature,
  StandardEvents,
  type StandardEventsFeature,
} from "@wallet-standard/features";
import { type Account, type Discovery, type Wallet, WalletError } from "./wallet.ts";

type SolanaWallet = WalletWithFeatures<
  StandardConnectFeature &
    SolanaSignTransactionFeature &
    Partial<StandardDisconnectFeature & StandardEventsFeature & SolanaSignMessageFeature>
>;

function isSolanaWallet(wallet: StandardWallet): wallet is SolanaWallet {
  return StandardConnect in wallet.features && SolanaSignTransaction in wallet.features;
}

function noSignature(): never {
  throw new WalletError("NO_SIGNER", "The wallet returned no signature. Unlock it and try again.");
}

function currentAccount(wallet: SolanaWallet, chain: IdentifierString): Account | null {
  const account = wallet.accounts.find(({ chains }) => chains.some((name) => name.startsWith("solana:")));
  if (!account) return null;
  async function signTransaction(transaction: Uint8Array): Promise<Uint8Array> {
    if (!account?.chains.includes(chain)) {
      throw new WalletError("WRONG_CHAIN", `Your wallet is not on ${chain}. Switch its network and try again.`);
    }
    const [signed] = await wallet.features[SolanaSignTransaction].signTransaction({ account, chain, transaction });
    return signed?.signedTransaction ?? noSignature();
  }
  const messages = wallet.features[SolanaSignMessage];
  const signMessage =
    messages &&
    (async (message: Uint8Array): Promise<Uint8Array> =>
      (await messages.signMessage({ account, message }))[0]?.signature ?? noSignature());
  return { address: account.address, signers: { sol: { address: account.address, signTransaction, signMessage } } };
}

function toWallet(wallet: SolanaWallet, chain: IdentifierString): Wallet {
  return {
    family: "sol",
    id: wallet.name,
    name: wallet.name,
    icon: wallet.icon,
    async connect(silent) {
      await wallet.features[StandardConnect].connect({ silent });
      return currentAccount(wallet, chain);
    },
    watch: (onChange) =>
      wallet.features[StandardEvents]?.on("change", () => onChange(currentAccount(wallet, chain))) ?? (() => {}),
    disconnect: async () => wallet.features[StandardDisconnect]?.disconnect(),
  };
}

/** Wallets that register through the Wallet Standard. */
export function solanaDiscovery(chain: string): Discovery {
  return (onWallets) => {
    const registry = getWallets();
    function report(): void {
      const wallets = registry.get().filter(isSolanaWallet);
      onWallets(wallets.map((wallet) => toWallet(wallet, chain as IdentifierString)));
    }
    registry.on("register", report);
    registry.on("unregister", report);
    report();
  };
}
