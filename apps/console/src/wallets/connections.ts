import { type Chain, type ChainAddress, chainOf } from "@estuary/amm-contracts";
import type { Network, Signers } from "@estuary/bridge-adapter";
import { z } from "zod";
import { chainsOf } from "../data/chains.ts";
import { createSavedStore, createStore, useStore } from "../data/store.ts";
import { type Account, type Discovery, type Family, familyOf, type Wallet, WalletError } from "./wallet.ts";

export interface Connection extends Account {
  wallet: Wallet;
}

export type Connections = Partial<Record<Family, Connection>>;

export const walletStore = createStore<Partial<Record<Family, Wallet[]>>>({});
const connectionStore = createStore<Connections>({});
/** The id of the wallet last used in each family. */
const chosenStore = createSavedStore<Partial<Record<Family, string>>>(
  "wallets",
  z.partialRecord(z.enum(["near", "evm", "sol"]), z.string()),
  {},
);
const stopWatching: Partial<Record<Family, () => void>> = {};

export function familiesOf(network: Network): Family[] {
  return [...new Set(chainsOf(network).map(familyOf))];
}

function setAccount(wallet: Wallet, account: Account | null): void {
  const { [wallet.family]: _, ...others } = connectionStore.get();
  connectionStore.set(account ? { ...others, [wallet.family]: { ...account, wallet } } : others);
}

function adopt(wallet: Wallet, account: Account): void {
  stopWatching[wallet.family]?.();
  stopWatching[wallet.family] = wallet.watch((next) => setAccount(wallet, next));
  setAccount(wallet, account);
}

export async function connect(wallet: Wallet): Promise<void> {
  const account = await wallet.connect(false);
  if (!account) throw new WalletError("NO_SIGNER", "The wallet shared no account. Unlock it and try again.");
  adopt(wallet, account);
  chosenStore.set({ ...chosenStore.get(), [wallet.family]: wallet.id });
}

export function disconnect(wallet: Wallet): void {
  stopWatching[wallet.family]?.();
  setAccount(wallet, null);
  const { [wallet.family]: _, ...others } = chosenStore.get();
  chosenStore.set(others);
  // Not every wallet can forget a site. The console has forgotten the wallet either way.
  wallet.disconnect().catch(() => {});
}

async function loadDiscovery(network: Network, family: Family): Promise<Discovery> {
  if (family === "near") return (await import("./near.ts")).nearDiscovery(network);
  if (family === "evm") return (await import("./evm.ts")).evmDiscovery(network);
  return (await import("./solana.ts")).solanaDiscovery(network.sol?.walletChain ?? "");
}

async function discoverFamily(network: Network, family: Family): Promise<void> {
  let restored = false;
  async function restore(wallet: Wallet): Promise<void> {
    const account = await wallet.connect(true).catch(() => null);
    if (account && !connectionStore.get()[family]) adopt(wallet, account);
  }

  const discovery = await loadDiscovery(network, family);
  const chosenId = chosenStore.get()[family];
  await discovery((wallets) => {
    walletStore.set({ ...walletStore.get(), [family]: wallets });
    // Extensions can announce themselves late, so the last visit's wallet is looked for on every change.
    const chosen = wallets.find((wallet) => wallet.id === chosenId);
    if (!chosen || restored) return;
    restored = true;
    void restore(chosen);
  });
}

/** Loads the wallet libraries, lists their wallets in `walletStore`, and reconnects those of the last visit. */
export async function discoverWallets(network: Network): Promise<void> {
  await Promise.all(familiesOf(network).map((family) => discoverFamily(network, family)));
}

export function hasChosenWallet(): boolean {
  return Object.keys(chosenStore.get()).length > 0;
}

export function currentSigners(): Signers {
  return Object.assign({}, ...Object.values(connectionStore.get()).map((connection) => connection.signers));
}

export function useConnections(): Connections {
  return useStore(connectionStore);
}

export function addressOn(connections: Connections, chain: Chain): ChainAddress | undefined {
  const address = connections[familyOf(chain)]?.address;
  return address ? `${chain}:${address}` : undefined;
}

export function useNearAccount(): string | undefined {
  return useConnections().near?.address;
}

export function isConnectedAs(address: ChainAddress): boolean {
  return addressOn(connectionStore.get(), chainOf(address)) === address;
}

/** The connected wallets' address on each of the network's chains. */
export function useOwnAddresses(network: Network): ChainAddress[] {
  const connections = useConnections();
  return chainsOf(network).flatMap((chain) => addressOn(connections, chain) ?? []);
}
