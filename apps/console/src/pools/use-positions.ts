import { getOwnedPositions, type OwnedPosition } from "@estuary/amm-client";
import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import { REFRESH_MS } from "../data/query-client.ts";
import { useServices } from "../data/services.ts";
import { useOwnAddresses } from "../wallets/connections.ts";

/** The connected wallets' positions, on every chain. */
export function usePositions(): UseQueryResult<OwnedPosition[]> {
  const { adapter, network } = useServices();
  const owners = useOwnAddresses(network);
  return useQuery({
    queryKey: ["positions", ...owners],
    queryFn: async () =>
      (await Promise.all(owners.map((owner) => getOwnedPositions(adapter.exchange(), owner)))).flat(),
    refetchInterval: REFRESH_MS,
  });
}

export function keyOfPosition({ poolId, owner, homeAt }: OwnedPosition): string {
  return `${poolId} ${owner} ${homeAt}`;
}
