import { ClientError, type NearSigner, type TransactionOutcome, toWalletTransaction } from "@estuary/amm-client";
import type { Network } from "@estuary/bridge-adapter";
import { NearConnector, type NearWalletBase } from "@hot-labs/near-connect";
import { isRejection, lacksGasMoney, messageOf } from "../transactions/failure.ts";
import { type Account, type Discovery, type Wallet, WalletError } from "./wallet.ts";

function createConnector({ near }: Network): NearConnector {
  const common = {
    autoConnect: false,
    footerBranding: null,
    cspNonce: document.querySelector<HTMLElement>("meta[name=csp-nonce]")?.nonce,
  };
  if (near.networkId === "mainnet" || near.networkId === "testnet") {
    return new NearConnector({ ...common, network: near.networkId, providers: { [near.networkId]: [near.rpcUrl] } });
  }
  // Hosted wallets serve only those two networks. Given no list of wallets, near-connect would fetch the public one.
  // An extension is told the network's true name, so that it refuses instead of signing on one that it knows.
  return new NearConnector({
    ...common,
    network: near.networkId as never,
    manifest: { version: "1.0.0", wallets: [] },
  });
}

function createSigner(wallet: NearWalletBase, accountId: string): NearSigner {
  return {
    accountId,
    async signAndSend(transaction) {
      try {
        return (await wallet.signAndSendTransaction(toWalletTransaction(transaction))) as TransactionOutcome;
      } catch (cause) {
        if (cause instanceof ClientError || isRejection(cause)) throw cause;
        if (lacksGasMoney(cause)) {
          throw new WalletError(
            "INSUFFICIENT_GAS",
            `${accountId} has too little NEAR for the gas and deposits. Add some and try again.`,
            { cause },
          );
        }
        // A NEAR wallet signs, sends and waits in one call, and does not say which part failed.
        throw new WalletError("UNCONFIRMED", `The wallet reported: ${messageOf(cause)}`, { cause });
      }
    },
  };
}

function toWallet(connector: NearConnector, wallet: NearWalletBase): Wallet {
  const { id, name, icon } = wallet.manifest;
  return {
    family: "near",
    id,
    name,
    icon,
    async connect(silent): Promise<Account | null> {
      if (!silent) await connector.connect({ walletId: id });
      const [account] = await wallet.getAccounts();
      return account
        ? { address: account.accountId, signers: { near: createSigner(wallet, account.accountId) } }
        : null;
    },
    // near-connect has no event for a change of account. Each transaction names its signer instead.
    watch: () => () => {},
    disconnect: () => connector.disconnect(wallet),
  };
}

export function nearDiscovery(network: Network): Discovery {
  return async (onWallets) => {
    const connector = createConnector(network);
    const report = (): void => onWallets(connector.availableWallets.map((wallet) => toWallet(connector, wallet)));
    connector.on("selector:walletsChanged", report);
    await connector.whenManifestLoaded;
    report();
  };
}
