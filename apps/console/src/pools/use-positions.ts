import { getPositions, type Position } from "@estuary/amm-client";
import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import { REFRESH_MS } from "../data/query-client.ts";
import { useServices } from "../data/services.ts";
import { useNearAccount } from "../wallets/connections.ts";

/** The connected NEAR account's positions; none without one. */
export function usePositions(): UseQueryResult<Position[]> {
  const { adapter } = useServices();
  const accountId = useNearAccount();
  return useQuery({
    queryKey: ["positions", accountId],
    queryFn: () => (accountId ? getPositions(adapter.exchange(), accountId) : []),
    refetchInterval: REFRESH_MS,
  });
}
