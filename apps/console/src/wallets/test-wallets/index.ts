// Wallets for a network's test accounts. They announce themselves as an extension would, so the rest of the console
// cannot tell them from one, and they sign without asking. Each loads its chain's SDK when it first signs.
import type { Network } from "@estuary/bridge-adapter";
import { TEST_WALLET_PREFIX, type TestAccount } from "../faucet.ts";
import { announceEvmWallet } from "./evm.ts";
import { injectNearWallet } from "./near.ts";
import { registerSolanaWallet } from "./solana.ts";

export function registerTestWallets(network: Network, accounts: TestAccount[]): void {
  for (const account of accounts) {
    const id = TEST_WALLET_PREFIX + account.name;
    injectNearWallet(id, network.near.rpcUrl, account.near);
    announceEvmWallet(id, Object.values(network.evm), account.evm);
    if (network.sol) registerSolanaWallet(id, network.sol.walletChain, account.sol);
  }
}
