import type { TransferState, TransferStatus } from "@estuary/bridge-adapter";
import { type UseQueryResult, useQuery, useQueryClient } from "@tanstack/react-query";
import { useEffect } from "react";
import { REFRESH_MS } from "../data/query-client.ts";
import { useServices } from "../data/services.ts";

const ENDED: (TransferState | undefined)[] = ["delivered", "refunded", "failed", "unrelated"];
const MIN_POLL_MS = 700;

/** Follows a transfer until it ends. */
export function useTransfer(hash: string): UseQueryResult<TransferStatus> {
  const { api, network } = useServices();
  const queryClient = useQueryClient();
  const transfer = useQuery({
    queryKey: ["transfer", hash],
    queryFn: () => api.getTransfer(hash),
    refetchInterval({ state: { data, dataUpdateCount, errorUpdateCount } }) {
      if (ENDED.includes(data?.state)) return false;
      // Quickly at first, since most end within seconds.
      const backoff = MIN_POLL_MS + 100 * (dataUpdateCount + errorUpdateCount);
      return Math.max(network.pollIntervalMs, Math.min(backoff, REFRESH_MS));
    },
  });
  const ended = ENDED.includes(transfer.data?.state);
  useEffect(() => {
    if (ended) void queryClient.invalidateQueries({ queryKey: ["balance"] });
  }, [ended, queryClient]);
  return transfer;
}
