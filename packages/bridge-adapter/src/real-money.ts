import type { Network } from "./network.ts";
import { mainnet } from "./presets.ts";

/** Judged by the chains rather than by the name, which a config or a server is free to choose. */
export function holdsRealMoney({ name, near, evm, sol }: Network): boolean {
  const realChainIds = Object.values(mainnet.evm).map(({ chainId }) => chainId);
  return (
    name === mainnet.name ||
    near.networkId === mainnet.near.networkId ||
    near.bridge === mainnet.near.bridge ||
    sol?.walletChain === "solana:mainnet" ||
    Object.values(evm).some(({ chainId }) => realChainIds.includes(chainId))
  );
}
