import { type BridgeAdapter, getBalance, listTokens } from "@estuary/bridge-adapter";
import { type UseQueryOptions, type UseQueryResult, useQuery } from "@tanstack/react-query";
import { REFRESH_MS } from "../data/query-client.ts";
import { useServices } from "../data/services.ts";
import { addressOn, useConnections } from "../wallets/connections.ts";
import { saveCatalogue, savedCatalogue } from "./saved-catalogue.ts";
import { createTokenBook, type Token, type TokenBook } from "./token.ts";

export function useTokenBook(): UseQueryResult<TokenBook> {
  const { adapter, network } = useServices();
  return useQuery({
    queryKey: ["tokens", network.near.exchange],
    async queryFn() {
      const entries = network.near.exchange ? await listTokens(adapter) : [];
      saveCatalogue(network, entries);
      return createTokenBook(network, entries);
    },
    initialData() {
      const saved = savedCatalogue(network);
      return saved && createTokenBook(network, saved);
    },
    // A saved list is shown at once, and read again behind it.
    initialDataUpdatedAt: 0,
    // It takes a request for each token on each chain, and quotes do not depend on it.
    staleTime: 60_000,
  });
}

export function balanceQuery(
  adapter: BridgeAdapter,
  token: Token | undefined,
  owner: string | undefined,
): UseQueryOptions<bigint> {
  return {
    queryKey: ["balance", token?.address, owner],
    queryFn: () => getBalance(adapter, token?.address ?? "", owner ?? ""),
    enabled: owner !== undefined,
    refetchInterval: REFRESH_MS,
  };
}

/** The connected wallet's balance. Idle while the token's chain has no wallet. */
export function useBalance(token: Token | undefined): UseQueryResult<bigint> {
  const { adapter } = useServices();
  const connections = useConnections();
  return useQuery(balanceQuery(adapter, token, token && addressOn(connections, token.chain)));
}
