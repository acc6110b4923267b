import { localAddressOf } from "@estuary/amm-contracts";
import { isNativeCoin, type SolanaChainConfig } from "@estuary/bridge-adapter";
import type { LocalChain } from "./local-chain.ts";
import type { SolanaOptions } from "./solana/index.ts";

export interface SolanaChain extends LocalChain {
  config: SolanaChainConfig;
  setFinality(milliseconds: number): void;
  stop(): Promise<void>;
}

export async function startSolanaChain(options: SolanaOptions): Promise<SolanaChain> {
  // Loaded only when asked for: Solana's libraries are slow to import.
  const { startSolana } = await import("./solana/index.ts");
  const node = await startSolana(options);
  const finalitySeconds = Math.ceil((options.finalityMs ?? 0) / 1000);
  return {
    config: { rpcUrl: node.rpcUrl, ...node.addresses, walletChain: "solana:localnet", finalitySeconds },
    emitter: `sol:${node.emitter}`,
    createToken: async ({ name, symbol, decimals }) => `sol:${await node.createMint({ name, symbol, decimals })}`,
    mint: (token, to, amount) =>
      isNativeCoin(token)
        ? node.airdrop(localAddressOf(to), amount)
        : node.mintTo(localAddressOf(token), localAddressOf(to), amount),
    balanceOf: (token, owner) =>
      node.balanceOf(isNativeCoin(token) ? undefined : localAddressOf(token), localAddressOf(owner)),
    advanceTime: node.advanceTime,
    setFinality: node.setFinality,
    stop: node.stop,
  };
}
