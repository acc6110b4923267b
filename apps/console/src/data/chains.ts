import type { Chain } from "@estuary/amm-contracts";
import { foreignChainsOf, type Network } from "@estuary/bridge-adapter";

export function chainsOf(network: Network): Chain[] {
  return ["near", ...foreignChainsOf(network)];
}
