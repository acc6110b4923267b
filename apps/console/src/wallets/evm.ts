import type { Network } from "@estuary/bridge-adapter";
import { createStore, type EIP6963ProviderDetail } from "mipd";
import type { Account, Discovery, Wallet } from "./wallet.ts";

function toWallet(network: Network, { info, provider }: EIP6963ProviderDetail): Wallet {
  function toAccount([first]: readonly string[]): Account | null {
    if (!first) return null;
    const address = first.toLowerCase() as `0x${string}`;
    return {
      address,
      signers: {
        evm: {
          address,
          async sendTransaction(transaction) {
            const { sendWithWallet } = await import("./evm-send.ts");
            return sendWithWallet(network, provider, address, transaction);
          },
        },
      },
    };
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
