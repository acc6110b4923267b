import type { TransferState, TransferStatus } from "@estuary/bridge-adapter";
import { type UseQueryResult, useQuery, useQueryClient } from "@tanstack/react-query";
import { useEffect } from "react";
import { REFRESH_MS } from "../data/query-client.ts";
import { type Services, useServices } from "../data/services.ts";
import { findSubmitted } from "./submissions.ts";

const ENDED: (TransferState | undefined)[] = ["delivered", "refunded", "failed", "unrelated"];
const MIN_POLL_MS = 700;

function hasEnded(status: TransferStatus | undefined): boolean {
  return (status?.transfers ?? [status]).every((each) => ENDED.includes(each?.state));
}

async function getTransfer({ api, adapter }: Services, hash: string): Promise<TransferStatus> {
  const status = await api.getTransfer(hash);
  // A multisig's proposal is a transaction too, but not the one that makes the transfer.
  if (status.state !== "unknown" && status.state !== "unrelated") return status;
  const found = status.state === "unknown" && status.source ? null : await findSubmitted(adapter, hash);
  if (found === hash) return status;
  return typeof found === "string" ? api.getTransfer(found) : (found ?? status);
}

/** Follows a transaction's transfers until they end. */
export function useTransfer(hash: string): UseQueryResult<TransferStatus> {
  const services = useServices();
  const queryClient = useQueryClient();
  const transfer = useQuery({
    queryKey: ["transfer", hash],
    queryFn: () => getTransfer(services, hash),
    refetchInterval({ state: { data, dataUpdateCount, errorUpdateCount } }) {
      if (hasEnded(data)) return false;
      // Quickly at first, since most end within seconds.
      const backoff = MIN_POLL_MS + 100 * (dataUpdateCount + errorUpdateCount);
      return Math.max(services.network.pollIntervalMs, Math.min(backoff, REFRESH_MS));
    },
  });
  const ended = hasEnded(transfer.data);
  useEffect(() => {
    if (ended) void queryClient.invalidateQueries({ queryKey: ["balance"] });
  }, [ended, queryClient]);
  return transfer;
}
