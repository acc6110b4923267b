import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import { READ_ONCE } from "../data/query-client.ts";
import { useServices } from "../data/services.ts";
import { discoverWallets } from "./connections.ts";
import { type FaucetOffer, getFaucetOffer } from "./faucet.ts";

/** The network's test accounts, with their wallets registered. Stays idle on a network with no faucet. */
export function useFaucetOffer(enabled = true): UseQueryResult<FaucetOffer> {
  const { network, faucetUrl } = useServices();
  return useQuery({
    ...READ_ONCE,
    queryKey: ["faucet"],
    enabled: enabled && faucetUrl !== undefined,
    async queryFn() {
      const [offer, { registerTestWallets }] = await Promise.all([
        getFaucetOffer(faucetUrl as string),
        import("./test-wallets/index.ts"),
      ]);
      registerTestWallets(network, offer.wallets);
      return offer;
    },
  });
}

/** Starts the search for wallets, once. Until someone wants a wallet, no wallet library is loaded. */
export function useDiscovery(enabled = true): UseQueryResult<true> {
  const { network } = useServices();
  useFaucetOffer(enabled);
  return useQuery({
    ...READ_ONCE,
    queryKey: ["wallets"],
    enabled,
    queryFn: () => discoverWallets(network).then(() => true as const),
  });
}
