import type { Network } from "@estuary/bridge-adapter";
import { createStore, type EIP6963ProviderDetail } from "mipd";
import type { WalletSigner } from "./evm-send.ts";
import type { Account, Discovery, Wallet } from "./wallet.ts";

function toWallet(network: Network, { info, provider }: EIP6963ProviderDetail): Wallet {
  function toAccount([first]: readonly string[]): Account | null {
    if (!first) return null;
    const address = first.toLowerCase() as `0x${string}`;
    let loaded: WalletSigner | undefined;
    async function signer(): Promise<WalletSigner> {
      loaded ??= (await import("./evm-send.ts")).createWalletSigner(network, provider, address);
      return loaded;
    }
    const evm: WalletSigner = {
      address,
      sendTransaction: async (transaction) => (await signer()).sendTransaction(transaction),
      signMessage: async (text) => (await signer()).signMessage(text),
      getCapabilities: async (chain) => (await signer()).getCapabilities(chain),
      sendCalls: async (calls) => (await signer()).sendCalls(calls),
      getCallsStatus: async (id) => (await signer()).getCallsStatus(id),
    };
    return { address, signers: { evm } };
  }

  return {
    family: "evm",
    id: info.rdns,
    name: info.name,
    icon: info.icon,
    connect: async (silent) =>
      toAccount(await provider.request(silent ? { method: "eth_accounts" } : { method: "eth_requestAccounts" })),
    watch(onChange) {
      const listener = (accounts: readonly string[]): void => onChange(toAccount(accounts));
      provider.on("accountsChanged", listener);
      return () => provider.removeListener("accountsChanged", listener);
    },
    async disconnect() {
      await provider.request({ method: "wallet_revokePermissions", params: [{ eth_accounts: {} }] });
    },
  };
}

/** Wallets that announce themselves by EIP-6963. */
export function evmDiscovery(network: Network): Discovery {
  return (onWallets) => {
    createStore().subscribe((details) => onWallets(details.map((detail) => toWallet(network, detail))), {
      emitImmediately: true,
    });
  };
}
